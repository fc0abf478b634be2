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
    term.put('clear').put('bold').put('setaf', 2).text(`Hello, ${term.entry.names[0]}`).put('sgr0');
    term.text(`\r\nYour emulator: ${term.emulator?.name ?? 'unknown'}, with ${term.colors} colours.`);
    term.text('\r\nResize the window, or press q.\r\n');
    term.put('cup', term.lines - 1, Math.max(term.columns - size.length - 1, 0)).text(size);
  });
}

async function run(term, input) {
  draw(term);
  for await (const { type, name, ctrl } of readInput(term, { input })) {
    // A client's Ctrl-C is a key, and sends the server no signal.
    if (name === 'q' || (ctrl && name === 'c')) break;
    if (type === 'resize') draw(term);
    // Wait for a slow client, so that frames do not pile up in memory.
    await term.flush();
  }
  await term.put('clear').flush();
}

function serve(session) {
  let pty = { term: 'dumb' };
  let resized;
  session.on('pty', (accept, _reject, request) => {
    pty = request;
    accept?.();
  });
  session.on('window-change', (accept, _reject, size) => {
    pty = { ...pty, ...size };
    accept?.();
    resized?.();
  });
  session.on('shell', async (accept) => {
    const channel = accept();
    const quit = (status) => {
      channel.exit(status);
      channel.end();
    };
    let term;
    try {
      // The empty env keeps the server's variables from applying. The probe asks the client for its features instead.
      term = await probeTerminal(pty.term, { stream: channel, input: channel, env: {}, fallback: true });
    } catch (error) {
      // The name comes from the client, and may be invalid.
      channel.write(`${error.message}\r\n`);
      return quit(1);
    }
    // A Terminal reads the size from its stream each time, and `readInput` listens for the stream's `resize`.
    resized = () => Object.assign(channel, { rows: pty.rows, columns: pty.cols }).emit('resize');
    resized();
    try {
      await run(term, channel);
      quit(0);
    } catch (error) {
      // The usual cause is that the client has disconnected.
      console.error(error.message);
      quit(1);
    }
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
