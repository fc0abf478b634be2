// Serves one drawing over ssh and over TCP, with no option but `stream` and `fallback`, or draws it on its own tty.
import fs from 'node:fs';
import { createServer } from 'node:net';
import ssh2 from 'ssh2';
import { openTerminal } from 'tinfo';
import { readInput } from 'tinfo/input';

async function show(term) {
  term.put('clear').text(`${term.entry.description}\n${term.columns} by ${term.lines}, ${term.colors} colours\n`);
  term.print({ foreground: '#e08020', bold: true }, 'Привет,\nStraße,\r\n日本語\n').link('http://a/', 'two\nlines\n');
  term.drawLines('┌─┐\n└─┘\n').text(`${'a line that is long enough for the native encoder'}\nready\n`);
  for await (const { name } of readInput(term)) {
    if (name === 'q') break;
    term.text(`<${name}>\n`);
  }
}

function serveSession(session) {
  let pty;
  let env;
  session.on('pty', (accept, _, request) => {
    pty = request;
    accept();
  });
  session.on('env', (_, __, { key, val }) => {
    env = { ...env, [key]: val };
  });
  session.on('shell', async (accept) => {
    const stream = Object.assign(accept(), { rows: pty.rows, columns: pty.cols });
    await show(openTerminal(pty.term, { stream, fallback: true, ...(env && { env }) }));
    stream.end();
  });
}

if (process.argv[2] === 'local') await show(openTerminal({ fallback: true }));
else {
  // Prints each path that is opened or examined.
  for (const name of Object.keys(fs).filter((each) => each.endsWith('Sync') && each !== 'writeSync')) {
    const original = fs[name];
    fs[name] = (path, ...rest) => {
      if (typeof path === 'string') console.error(path);
      return original(path, ...rest);
    };
  }
  const hostKeys = [ssh2.utils.generateKeyPairSync('ecdsa', { bits: 256 }).private];
  const ssh = new ssh2.Server({ hostKeys }, (client) => {
    client.on('authentication', (context) => context.accept()).on('session', (accept) => serveSession(accept()));
    client.on('error', () => {});
  });
  const tcp = createServer(async (stream) => {
    await show(openTerminal('xterm-256color', { stream, fallback: true }));
    stream.end();
  });
  ssh.listen(0, '127.0.0.1', () =>
    tcp.listen(0, '127.0.0.1', () => console.log(`${ssh.address().port} ${tcp.address().port}`)),
  );
}
