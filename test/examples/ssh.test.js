import { spawn } from 'node:child_process';
import { once } from 'node:events';
import ssh2 from 'ssh2';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { Screen } from '../support/pty.js';
import { ROOT } from '../support/system.js';

let server;
let port;

beforeAll(async () => {
  server = spawn(process.execPath, ['examples/ssh-server.js', '0'], { cwd: ROOT, env: { COLUMNS: '7' } });
  port = Number(/\d+/.exec(await once(server.stdout, 'data')));
});
afterAll(() => server.kill());

async function connect(term, cols, rows) {
  const client = new ssh2.Client().connect({ host: '127.0.0.1', port, username: 'guest' });
  await once(client, 'ready');
  const screen = new Screen({ cols, rows });
  const channel = await new Promise((resolve) => client.shell({ term, cols, rows }, (_, shell) => resolve(shell)));
  channel.on('data', (bytes) => screen.write(bytes));
  screen.emulator.onData((bytes) => channel.write(bytes));
  // The connection has to be closed before the server is killed, or the client gets a reset.
  const status = once(channel, 'close').then(([code]) => once(client.end(), 'close').then(() => code));
  return { screen, channel, status };
}

it('serves two clients at once, each as its own type and size', async () => {
  const [modern, old] = await Promise.all([connect('xterm-ghostty', 100, 30), connect('vt100', 80, 24)]);
  await Promise.all([modern.screen.shows('100 x 30'), old.screen.shows('80 x 24')]);
  expect(modern.screen.line(0)).toBe('Hello, xterm-ghostty');
  expect(modern.screen.cell(0, 0).getFgColor()).toBe(2);
  expect(old.screen.line(0)).toBe('Hello, vt100');
  expect(old.screen.cell(0, 0).isFgDefault()).toBe(true);
  expect(modern.screen.line(1)).toBe('Your emulator: xterm.js, with 16777216 colours.');

  modern.screen.emulator.resize(60, 10);
  modern.channel.setWindow(10, 60);
  await modern.screen.shows('60 x 10');
  expect(modern.screen.line(9).indexOf('60 x 10')).toBe(52);
  expect(old.screen.line(23).indexOf('80 x 24')).toBe(72);

  for (const { channel } of [modern, old]) channel.write('q');
  expect(await Promise.all([modern.status, old.status])).toEqual([0, 0]);
});

it('rejects a client whose TERM is a path', async () => {
  const { screen, status } = await connect('../v/vt100', 80, 24);
  await screen.shows('cannot name a terminal');
  expect(await status).toBe(1);
});

it("outlives a client that hangs up, and takes a client's Ctrl-C as a key", async () => {
  const gone = await connect('xterm', 80, 24);
  await gone.screen.shows('80 x 24');
  gone.channel.close();
  await gone.status;
  const { screen, channel, status } = await connect('xterm', 80, 24);
  await screen.shows('80 x 24');
  channel.write('\x03');
  expect(await status).toBe(0);
  expect(server.signalCode ?? server.exitCode).toBeNull();
});
