import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs, { closeSync, constants, openSync, readdirSync, readFileSync, writeSync } from 'node:fs';
import pty from 'node-pty';
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { baudrate, putp, restartterm, set_curterm, setupterm, termname, tigetnum } from '../../src/index.ts';
import { streamFor } from '../../src/node/descriptor.ts';
import { Session } from '../support/pty.js';
import { directoryWith, ROOT } from '../support/system.js';
import { FIXTURES } from '../support/terminals.js';

beforeEach(() => {
  for (const [name, value] of Object.entries({ TERM: 'vt52', TERMINFO: FIXTURES, LINES: '', COLUMNS: '' }))
    vi.stubEnv(name, value);
});

afterEach(() => {
  set_curterm(null);
  vi.restoreAllMocks();
});

function openFile(flags = 'w') {
  const path = `${directoryWith({ file: '' })}/file`;
  const fd = openSync(path, flags);
  onTestFinished(() => closeSync(fd));
  return { fd, contents: () => readFileSync(path, 'latin1') };
}

it('takes null for $TERM, and 1 and 2 for the standard streams', () => {
  const code = `const { setupterm, restartterm, putp } = require('tinfo');
    process.stdout.write('a'); setupterm(null, 1, {}).put('home'); restartterm(null, 2, null); putp('b');`;
  const { stdout, stderr } = spawnSync(process.execPath, ['-e', code], { cwd: ROOT, encoding: 'latin1' });
  expect([stdout, stderr]).toEqual(['a\x1bH', 'b']);
  expect(streamFor(1)).toBe(process.stdout);
  expect(streamFor(2)).toBe(process.stderr);
});

it('writes to another descriptor at once, and leaves it open', async () => {
  const { fd, contents } = openFile();
  const term = setupterm(null, fd).put('home');
  expect(contents()).toBe('\x1bH');
  expect([termname(), tigetnum('lines'), baudrate()]).toEqual(['vt52', 24, 0]);
  await term.flush();
  writeSync(fd, 'a');
  restartterm('adm3a');
  putp('b');
  expect(contents()).toBe('\x1bHab');
});

it('waits for a pause before it returns, since the program may close the descriptor next', () => {
  const { fd, contents } = openFile();
  setupterm(null, fd);
  const start = performance.now();
  putp('a$<1100/>b');
  expect(contents()).toBe('ab');
  expect(performance.now() - start).toBeGreaterThanOrEqual(1099);
});

it('keeps the order of two terminals on one descriptor', () => {
  const { fd, contents } = openFile();
  const [first, second] = [setupterm(null, fd), setupterm(null, fd)];
  first.batch(() => {
    first.text('a');
    second.text('b');
  });
  expect(contents()).toBe('ab');
});

it('gives a new stream when the number is reused for another file', () => {
  const directory = directoryWith();
  const fd = openSync(`${directory}/first`, 'w');
  const stream = streamFor(fd);
  closeSync(fd);
  expect(openSync(`${directory}/second`, 'w')).toBe(fd);
  expect(streamFor(fd)).not.toBe(stream);
  closeSync(fd);
});

it('writes everything to a full pipe that does not block', async () => {
  const directory = directoryWith();
  execFileSync('mkfifo', [`${directory}/fifo`]);
  const fd = openSync(`${directory}/fifo`, constants.O_RDWR | constants.O_NONBLOCK);
  onTestFinished(() => closeSync(fd));
  const text = Array.from({ length: 100_000 }, (_, index) => index).join(' ');
  const reader = spawn('sh', ['-c', `sleep 0.1; head -c ${text.length} fifo > copy`], { cwd: directory });
  setupterm(null, fd).text(text);
  await once(reader, 'exit');
  expect(readFileSync(`${directory}/copy`, 'latin1')).toBe(text);
});

it('repeats a write that a signal interrupted, and reports any other failure', async () => {
  const { fd, contents } = openFile();
  const term = setupterm(null, fd);
  const failOnce = (code) =>
    vi.spyOn(fs, 'writeSync').mockImplementationOnce(() => {
      throw Object.assign(new Error(code), { code });
    });
  failOnce('EINTR');
  term.text('a');
  expect(contents()).toBe('a');
  failOnce('ENOSPC');
  await expect(term.text('b').flush()).rejects.toThrow('ENOSPC');
});

it('refuses a bad descriptor, and keeps the current terminal', () => {
  setupterm('adm3a', openFile().fd);
  for (const fd of [9999, openFile('r').fd])
    expect(() => setupterm(null, fd)).toThrow(`file descriptor ${fd} is not open for writing (EBADF)`);
  for (const fd of [-1, 1.5, Number.NaN]) expect(() => restartterm(null, fd)).toThrow('fd must be a whole number');
  expect(termname()).toBe('adm3a');
});

it("gives a tty's speed and current size", async () => {
  const CODE = `const term = require('tinfo').setupterm(null, 7);
    const before = [term.lines, term.columns];
    child_process.execSync('stty rows 33 cols 77', { stdio: [7] });
    term.text([...before, term.lines, term.columns, term.baudRate].join(' '));`;
  const command = 'stty 9600; $NODE -e "$CODE" 7>&1 >/dev/null 2>&1 </dev/null';
  const session = new Session(command, { rows: 40, cols: 100, env: { CODE } });
  expect(await session.ended).toBe(0);
  expect(session.bytes).toBe('40 100 33 77 9600');
});

it.each(['slave', 'master'])("reads the size from a pty's %s side, and keeps no descriptor open", async (side) => {
  const pair = pty.native.open(100, 40);
  onTestFinished(() => [pair.slave, pair.master].forEach(closeSync));
  const term = setupterm(null, pair[side]);
  expect(streamFor(pair[side])).toMatchObject({ fd: pair[side], isTTY: true });
  const copies = () =>
    readdirSync('/dev/fd').filter(
      (fd) => fs.statSync(`/dev/fd/${fd}`, { throwIfNoEntry: false })?.rdev === fs.fstatSync(pair[side]).rdev,
    );
  const before = copies();
  expect([term.lines, term.columns]).toEqual([40, 100]);
  await term.flush();
  expect(copies()).toEqual(before);
  pty.native.resize(pair.master, 90, 30);
  expect([term.lines, term.columns]).toEqual([30, 90]);
});

it('reads the speed and the flow control of a tty again for each terminal', async () => {
  const code = `const { setupterm, restartterm, baudrate, putp } = require("tinfo");
    setupterm("vt100", 1); putp("<$<10>>" + baudrate());
    require("child_process").execSync("stty 38400 -ixon", { stdio: "inherit" });
    restartterm("vt100", 1); putp("<$<10>>" + baudrate())`;
  const session = new Session(`stty 9600 ixon; $NODE -e '${code}'`);
  await session.ended;
  expect(session.bytes).toBe(`<>9600<${'\0'.repeat(42)}>38400`);
});
