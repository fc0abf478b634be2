import { fork } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it, onTestFinished } from 'vitest';
import { ANSWERS, answering } from '../support/answers.js';
import { Session, until } from '../support/pty.js';
import { directoryWith, ROOT } from '../support/system.js';

it.each([
  ['tsx watch, which reads keys itself', 'test/tools/node_modules/.bin/tsx watch', 'undefined'],
  ['tsx', 'test/tools/node_modules/.bin/tsx', 'xterm.js'],
  ['node --watch', '$NODE --watch', 'xterm.js'],
])('probes under %s', async (_, runner, expected) => {
  const program = `import { probeTerminal } from ${JSON.stringify(join(ROOT, 'dist/index.js'))};
    console.log('[' + (await probeTerminal('xterm', { timeout: 2e4 })).emulator?.name + ']');`;
  const session = new Session(`${runner} ${directoryWith({ 'a.mjs': program })}/a.mjs`, { answers: true });
  onTestFinished(() => session.child.kill());
  await session.shows(`[${expected}]`);
  expect(session.bytes.includes('\x1b[c')).toBe(expected !== 'undefined');
});

const flood = (bytes) => (socket) => {
  const chunk = Buffer.from(bytes.repeat(65_536 / bytes.length));
  const write = () => {
    while (socket.write(chunk));
  };
  socket.on('drain', write);
  write();
};

function answer(socket, send) {
  const { stream } = answering(ANSWERS.kitty, send);
  socket.on('data', (bytes) => stream.write(bytes));
}

const CLIENTS = [
  ['undefined', flood('k')],
  ['undefined', flood('\x1b')],
  ['undefined', flood('\x1b[>1c')],
  ['undefined', (socket) => socket.write('\x1bP>|', () => flood('x')(socket))],
  ['undefined', () => {}],
  ['undefined', (socket) => setTimeout(flood('k'), 4200, socket)],
  [
    'kitty',
    (socket) =>
      answer(socket, async (bytes) => {
        for (const byte of bytes) await sleep(1, socket.write(byte));
      }),
  ],
];

it('a server that probes 100 clients keeps serving, in bounded memory', async () => {
  const server = fork(join(ROOT, 'test/programs/probing-server.js'), { execArgv: ['--expose-gc'] });
  onTestFinished(() => server.kill());
  const [port] = await once(server, 'message');
  const memory = async () => server.send('') && (await once(server, 'message'))[0];
  const visit = async (behave) => {
    const socket = connect({ port, host: '127.0.0.1', noDelay: true }).on('error', () => {});
    onTestFinished(() => socket.destroy());
    let heard = '';
    behave(socket.on('data', (bytes) => (heard += bytes)));
    return until(() => /\[(\w+)\]$/.exec(heard)[1]);
  };

  const before = await memory();
  const clients = Array.from({ length: 100 }, (_, index) => CLIENTS[index % CLIENTS.length]);
  expect(await Promise.all(clients.map(([, behave]) => visit(behave)))).toEqual(clients.map(([name]) => name));
  await sleep(1000);
  // Each may have 64 KiB of keys, the chunk that went past that, and as much in its stream.
  expect((await memory()) - before).toBeLessThan(100 * 4 * 65_536);
  expect(await visit((socket) => answer(socket, (bytes) => socket.write(bytes)))).toBe('kitty');
});
