// An ssh server that opens a Terminal for each client, with the client's terminal type, size and features.
//
//   node examples/ssh-server.js [PORT]
//   ssh -p 2222 -o UserKnownHostsFile=/dev/null 127.0.0.1
//
// The server accepts any user, so it listens only on the loopback address.
import ssh2 from 'ssh2';
import { probeTerminal } from 'tinfo';
import { readInput } from 'tinfo/input';

function draw(term) {
  const size = `${term.columns} x ${term.lines}`;
  term.batch(() => {
    term.put('clear').print({ bold: true, foreground: 'green' }, `Hello, ${term.entry.names[0]}\n`);
    term.text(`Your emulator: ${term.emulator?.name ?? 'unknown'}, with ${term.colors} colours.\n`);
    term.text('Resize the window, or press q.\n');
    term.put('cup', term.lines - 1, Math.max(term.columns - size.length - 1, 0)).text(size);
  });
}

async function run(name, stream) {
  const term = await probeTerminal(name, { stream, fallback: true });
  draw(term);
  for await (const { type, name, ctrl } of readInput(term)) {
    // A client's Ctrl-C is a key, and sends the server no signal.
    if (name === 'q' || (ctrl && name === 'c')) break;
    if (type === 'resize') draw(term);
    // Wait for a slow client, so that frames do not pile up in memory.
    await term.flush();
  }
  term.put('clear');
}

function serve(session) {
  let pty = { term: 'dumb' };
  let channel;
  const onWindow = (accept, _reject, request) => {
    pty = { ...pty, ...request };
    accept?.();
    // A Terminal reads the size from its stream, and `readInput` listens for the stream's `resize`.
    if (channel) Object.assign(channel, { rows: pty.rows, columns: pty.cols }).emit('resize');
  };
  session.on('pty', onWindow).on('window-change', onWindow);
  session.on('shell', async (accept) => {
    channel = Object.assign(accept(), { rows: pty.rows, columns: pty.cols });
    try {
      await run(pty.term, channel);
      channel.exit(0);
    } catch (error) {
      // The client has sent an invalid name, or has disconnected.
      channel.write(`${error.message}\r\n`);
      channel.exit(1);
    }
    channel.end();
  });
}

const hostKeys = [ssh2.utils.generateKeyPairSync('ecdsa', { bits: 256 }).private];
const server = new ssh2.Server({ hostKeys }, (client) => {
  client.on('authentication', (context) => context.accept());
  client.on('session', (accept) => serve(accept()));
  client.on('error', (error) => console.error(error.message));
});
server.listen(Number(process.argv[2] ?? 2222), '127.0.0.1', () =>
  console.log(`Listening on port ${server.address().port}`),
);
