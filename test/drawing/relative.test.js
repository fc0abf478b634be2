// moveBy and scroll, as xterm.js shows them.
import { describe, expect, it } from 'vitest';
import { loadEntry } from '../../src/index.ts';
import { Screen } from '../support/pty.js';
import { installedEntries, itWith } from '../support/system.js';
import { fixture, open, Recorder, written } from '../support/terminals.js';

const ROWS = [...'abcdefgh'];
const FILLED = `\x1bc${ROWS.join('\r\n')}`;
const MOVES = [
  [0, 0],
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
  [2, 3],
  [-3, -2],
  [4, 30],
  [-2, -12],
];
const RANGES = [{}, { top: 2, bottom: 5 }, { top: 3 }, { bottom: 6 }, { top: 4, bottom: 4 }];
const SCROLLS = RANGES.flatMap((range) => [1, -1, 3, -2, 100].map((count) => [count, range]));

function onScreen(entry, convertEol = true) {
  const screen = new Screen({ rows: ROWS.length, convertEol, scrollback: 0 });
  const { term, stream } = open(entry, {
    stream: Object.assign(new Recorder(), { rows: ROWS.length }),
    padding: 'none',
  });
  // xterm.js parses `write` on a timer, which is too slow for a whole database.
  const show = (bytes) => screen.emulator._core.writeSync(Buffer.from(bytes, 'latin1'));
  return { screen, term, show, after: (before) => show(before + stream.take()) };
}

function wrongMoves({ screen, term, after }, moves = MOVES) {
  return moves.filter(([rows, columns]) => {
    term.moveBy(rows, columns);
    after(`${FILLED}\x1b[4;21H`);
    return `${screen.cursor}` !== `${[3 + rows, 20 + columns]}` || screen.text !== ROWS.join('\n');
  });
}

function wrongScrolls({ screen, term, after }) {
  return SCROLLS.filter(([count, range]) => {
    const { top = 0, bottom = ROWS.length - 1 } = range;
    const inRange = (row) => row >= top && row <= bottom;
    const expected = ROWS.map((text, row) => (!inRange(row) ? text : inRange(row + count) ? ROWS[row + count] : ''));
    term.scroll(count, range);
    after(FILLED);
    const { scrollTop, scrollBottom } = screen.emulator._core.buffer;
    return (
      screen.text.replace(/ +$/gm, '') !== expected.join('\n') || scrollTop !== 0 || scrollBottom !== ROWS.length - 1
    );
  });
}

describe.each([true, false])('with newline translation %s', (convertEol) => {
  it.each([
    ['xterm', {}],
    ['vt100', {}],
    ['linux', {}],
    ['tmux-256color', {}],
    ['xterm', { csr: null }],
    ['linux', { csr: null, il: null, dl: null, cuu: null, cub: null, cuf: null }],
  ])('%s with %j moves and scrolls', (name, changes) => {
    const terminal = onScreen(fixture(name).with(changes), convertEol);
    expect(wrongMoves(terminal)).toEqual([]);
    expect(wrongScrolls(terminal)).toEqual([]);
  });
});

itWith('ncurses-term')('every installed entry whose capabilities xterm.js knows moves and scrolls', () => {
  // By ECMA-48, each of these with a parameter of 2, or alone.
  const KNOWN = {
    cuu: '[2A',
    cud: '[2B',
    cuf: '[2C',
    cub: '[2D',
    cuu1: '[A [1A M',
    cud1: '[B [1B D \n',
    cuf1: '[C [1C',
    cub1: '[D [1D \b',
    cup: '[3;1H',
    csr: '[3;1r',
    el: '[K [0K',
    ind: 'D \n [S',
    indn: '[2S',
    ri: 'M [T',
    rin: '[2T',
    il: '[2L',
    dl: '[2M',
    il1: '[L [1L',
    dl1: '[M [1M',
  };
  const isKnown = (term) =>
    Object.entries(KNOWN).every(
      ([name, forms]) => !term.has(name) || forms.split(' ').includes(term.expand(name, 2, 0).replace('\x1b', '')),
    );
  const [wrong, seen] = [[], new Set()];
  let checked = 0;
  for (const { name, directory } of installedEntries()) {
    const entry = loadEntry(name, { env: { TERMINFO: directory } });
    const { term } = open(entry);
    if (!['cup', 'cuu1', 'cuf1', 'cub1', 'cud1'].every((each) => term.has(each)) || !isKnown(term)) continue;
    checked++;
    const signature = JSON.stringify([
      ...Object.keys(KNOWN).map((each) => entry.string(each)),
      ...['da', 'db', 'ndscr'].map((each) => entry.flag(each)),
    ]);
    if (seen.has(signature)) continue;
    seen.add(signature);
    // With a newline as the only way down, the column is kept only where the tty does not translate it.
    const terminal = onScreen(entry, term.has('cud') || term.expand('cud1') !== '\n');
    if (wrongMoves(terminal).length > 0 || (term.supports('scroll') && wrongScrolls(terminal).length > 0))
      wrong.push(name);
  }
  expect(wrong).toEqual([]);
  expect(checked).toBeGreaterThan(500);
});

it.each([
  [[0, 0], ''],
  [[0, -3], '\b\b\b'],
  [[0, -5], '\x1b[5D'],
  [[-1, 1], '\x1b[A\x1b[C'],
  [[1, 0], '\x1b[1B'],
])('moveBy%j takes the shortest form that keeps the column', (move, bytes) => {
  expect(written('xterm', (term) => term.moveBy(...move))).toBe(bytes);
});

it('pads as put does', () => {
  const options = { baudRate: 9600, padding: 'always' };
  const vt100 = fixture('vt100').with({ cuu: null });
  expect(written(vt100, (term) => term.moveBy(-2, 0), options)).toBe(
    written(vt100, (term) => term.put('cuu1').put('cuu1'), options),
  );
  expect(written('vt100', (term) => term.scroll(-1), options)).toBe(
    written('vt100', (term) => term.put('cup', 0, 0).put('ri'), options),
  );
});

it("scroll leaves the program's region and style as they were, and new rows without a background", () => {
  const { screen, term, after } = onScreen('xterm');
  term.put('csr', 1, 2).style({ background: 'red' }).scroll(1, { top: 4 }).put('cup', 0, 0).text('x');
  after(FILLED);
  expect(screen.emulator._core.buffer).toMatchObject({ scrollTop: 1, scrollBottom: 2 });
  expect(screen.cell(7, 0).isBgDefault()).toBe(true);
  expect(screen.cell(0, 0).getBgColor()).toBe(1);
});

it('scroll writes nothing if the terminal cannot scroll', () => {
  const { term, stream } = open('adm3a');
  expect(term.scroll(1).supports('scroll')).toBe(false);
  expect(stream.take()).toBe('');
});

it('names the invalid argument in its error', () => {
  const { term } = open('xterm');
  expect(() => term.moveBy(1.5, 0)).toThrow('rows must be');
  expect(() => term.scroll('1')).toThrow('count must be a number');
  expect(() => term.scroll(1, { top: 5, bottom: 4 })).toThrow('bottom must be');
});
