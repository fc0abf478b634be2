import { rmSync, utimesSync, writeFileSync } from 'node:fs';
import { afterEach, expect, it } from 'vitest';
import * as curses from '../../src/index.ts';
import { Session } from '../support/pty.js';
import { askNcurses, directoryWith, itWith } from '../support/system.js';
import { ENV, FIXTURES, fixture, open, Recorder } from '../support/terminals.js';

const { restartterm, setupterm, tgetent, tigetnum, use_env, use_tioctl } = curses;
const withOracle = itWith('libncurses-dev');

const window = () => Object.assign(new Recorder(), { rows: 40, columns: 100 });

afterEach(() => {
  use_env(true);
  use_tioctl(false);
  curses.set_curterm(null);
});

it('has the OK and ERR of curses.h', () => {
  expect(curses.OK).toBe(0);
  expect(curses.ERR).toBe(-1);
});

withOracle('chooses the same size as libtinfo for each use_env and use_tioctl setting', async () => {
  const cases = ['7', 'x'].flatMap((LINES) => [0, 1, 2, 3].map((bits) => [LINES, bits >> 1, bits & 1]));
  const questions = cases.map(([LINES, ...flags]) => `size x${Buffer.from(LINES).toString('hex')} ${flags.join(' ')}`);
  const env = { QUESTIONS: questions.join('\n'), ORACLE: `${process.env.TINFO_TEST_SCRATCH}/oracle` };
  const session = new Session('echo "$QUESTIONS" | "$ORACLE"', { rows: 40, cols: 100, env });
  await session.ended;
  const ours = cases.map(([LINES, useEnv, useTioctl]) => {
    const env = { ...ENV, LINES };
    use_env(useEnv === 1);
    use_tioctl(useTioctl === 1);
    setupterm('vt100', { env, stream: window() });
    return `${tigetnum('lines')} ${tigetnum('cols')} ${env.LINES}`;
  });
  expect(ours).toEqual(session.bytes.trim().split('\r\n'));
});

it('applies use_env only to later setups, and never to openTerminal', () => {
  const options = { env: { ...ENV, LINES: '7' }, stream: window() };
  const earlier = setupterm('vt100', options);
  use_env(false);
  expect(earlier.lines).toBe(7);
  expect(open('vt100', options).term.lines).toBe(7);
  expect(restartterm('vt100').lines).toBe(24);
  expect(tgetent('linux', options)).toBe(1);
  expect(curses.tgetnum('li')).toBe(-1);
  expect(tigetnum('cols')).toBe(-1);
});

it('restarts with another type or speed, on the same stream', () => {
  const stream = new Recorder();
  setupterm('vt100', { env: ENV, stream, baudRate: 1200 });
  restartterm('vt52').put('home');
  expect(curses.termname()).toBe('vt52');
  expect(curses.baudrate()).toBe(1200);
  expect(stream.take()).toBe('\x1bH');
  expect(restartterm('vt52', { baudRate: 300 }).baudRate).toBe(300);
  expect(restartterm('vt52', { stream: new Recorder() }).baudRate).toBeUndefined();
  expect(() => restartterm('nosuch')).toThrow('unknown terminal');
  expect(curses.termname()).toBe('vt52');
});

it('sees an entry that is installed, changed or removed between two calls', () => {
  const TERMINFO = directoryWith({ 'v/other': '' });
  const path = `${TERMINFO}/v/vt52`;
  const tabWidth = () =>
    setupterm('vt52', { env: { TERMINFO, TERMINFO_DIRS: FIXTURES }, stream: window() }).number('it');
  expect(tabWidth()).toBe(8);
  // Both versions have the same size and the same time.
  for (const width of [4, 5]) {
    writeFileSync(path, curses.encodeEntry(fixture('vt52').with({ it: width })));
    utimesSync(path, 1, 1);
    expect(tabWidth()).toBe(width);
  }
  rmSync(path);
  expect(tabWidth()).toBe(8);
});

it('reads variables by name, including inherited ones, and only while it opens the terminal', () => {
  const variables = Object.create({ ...ENV, LINES: '7', NO_COLOR: '1' });
  const env = new Proxy(variables, { ownKeys: () => expect.unreachable('the variables were listed') });
  const term = setupterm('xterm-256color', { env, stream: window() });
  Object.assign(variables, { LINES: '9', NO_COLOR: '' });
  expect([term.lines, term.colors]).toEqual([7, 0]);
});

it('follows the current terminal and its window in repeated look-ups', () => {
  const stream = window();
  const vt52 = setupterm('vt52', { env: ENV, stream });
  const values = () => [curses.tgetstr('ho', new Uint8Array(9)), curses.tgetnum('co'), tigetnum('columns')];
  expect(values()).toEqual(['\x1bH', 100, 100]);
  setupterm('adm3a', { env: ENV, stream });
  stream.columns = 90;
  expect(values()).toEqual(['\x1e', 90, 90]);
  curses.set_curterm(vt52);
  expect(values()).toEqual(['\x1bH', 90, 90]);
});

it('answers the same for any name, however many have been looked up', () => {
  setupterm(fixture('vt52').with({}), { stream: window() });
  const names = [
    '__proto__',
    'constructor',
    '0',
    '',
    'x'.repeat(100),
    ...Array.from({ length: 3000 }, (_, at) => `n${at}`),
  ];
  const answers = [...names, ...names].map(
    (name) => `${curses.tigetflag(name)} ${tigetnum(name)} ${curses.tigetstr(name)}`,
  );
  expect(new Set(answers)).toEqual(new Set(['-1 -2 null']));
  expect([curses.tigetflag('bw'), tigetnum('xmc'), curses.tigetstr('home')]).toEqual([0, -1, '\x1bH']);
});

withOracle("gives libtinfo's results from tgetent", () => {
  const entries = { generic: fixture('dumb').with({ gn: true }), mistaken: fixture('vt52').with({ gn: true }) };
  entries.printer = fixture('dumb').with({ hc: true });
  const files = Object.entries(entries).map(([name, entry]) => [`${name[0]}/${name}`, curses.encodeEntry(entry)]);
  const TERMINFO = directoryWith(Object.fromEntries(files));
  const names = [...Object.keys(entries), 'unknown', 'nosuch', '', 'a/b', 'x'.repeat(512), 'x'.repeat(513)];
  const answers = askNcurses(names.map((name) => ['tgetent', TERMINFO, name]));
  expect(names.map((name) => tgetent(name, { env: { TERMINFO }, stream: window() }))).toEqual(answers.map(Number));
});

it('gives -1 from tgetent with no TERM', () => {
  const env = { ...ENV, TERM: '' };
  expect(tgetent(undefined, { env: ENV })).toBe(-1);
  expect(tgetent(null, { env })).toBe(-1);
  expect(tgetent(null, null, { env })).toBe(-1);
});

withOracle('pads a negative count of lines as libtinfo does', () => {
  const string = 'a$<5*>b$<3>c$<5*/>';
  const [, [expected]] = askNcurses([
    ['open', FIXTURES, 'adm3a'],
    ['tputs', string, -2],
  ]);
  const stream = new Recorder();
  const term = setupterm('adm3a', { env: ENV, stream, baudRate: 9600 });
  const sent = () => `x${Buffer.from(stream.take(), 'latin1').toString('hex')}`;
  expect(curses.tputs(string, -2)).toBe(0);
  expect(curses.delay_output(-5)).toBe(0);
  expect(sent()).toBe(expected);
  term.tputs(string, -2);
  expect(sent()).toBe(expected);
});

withOracle('scans formats as libtinfo does', () => {
  const stored = ['xterm-256color', 'vt220', 'linux'].flatMap((name) => Object.values(fixture(name).toJSON().strings));
  const formats = [...stored, '%d;%d', '%p3%s', '%p1%l%d%p2%c', '%p9%d'];
  const answers = askNcurses([['open', FIXTURES, 'vt100'], ...formats.map((format) => ['scan', format])]).slice(1);
  expect(formats.map((format) => curses.tiscan_s(format))).toEqual(
    answers.map(([expected, mask]) => ({ expected: Number(expected), mask: Number(mask) })),
  );
});

it('expands a format with tiparm_s only if it takes the expected parameters', () => {
  const expand = (expected, mask) => curses.tiparm_s(expected, mask, '%p1%d;%p2%s', 5, 'x');
  expect(expand(2, 2)).toBe('5;x');
  expect(expand(2, 0)).toBe(null);
  expect(expand(1, 2)).toBe(null);
  expect(expand(3, 2)).toBe(null);
  expect(curses.tiparm_s(0, 0, null)).toBe(null);
  expect(curses.tiscan_s(null)).toBe(null);
});
