import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as tinfo from '../../../src/index.ts';
import { Screen } from '../../support/pty.js';
import { FLAGS, hex, shown, styleOf } from '../../support/styles.js';
import { askNcurses, installedEntries, itWith, runScript, unhex } from '../../support/system.js';
import { FIXTURES, fixture, open, Recorder, written } from '../../support/terminals.js';

/** The bytes that lead from one style to another. */
function change(entry, from, to, options) {
  const { term, stream } = open(entry, options);
  term.style(from);
  stream.take();
  term.style(to);
  return stream.take();
}

describe('a run of styles', () => {
  const meddlers = [
    (term) => term.put('bold').put('setaf', 3),
    (term) => term.put('sgr0'),
    (term) => term.writer('rev')(),
    (term) => term.raw('\x1b[4;45m'),
    (term) => term.tputs('\x1b[5m'),
    (term) => term.put('sc').style({ blink: true }).put('rc'),
    (term) => tinfo.set_curterm(term) + tinfo.vidattr(tinfo.A_UNDERLINE),
  ];
  const rgb = fc.nat(0xffffff).map(hex);

  it.each([
    ['xterm-256color', FLAGS, fc.nat(255)],
    ['tmux-256color', FLAGS, fc.nat(255)],
    ['xterm-direct', FLAGS, fc.oneof(fc.nat(7), rgb)],
    ['linux', ['bold', 'reverse', 'blink'], fc.nat(7)],
    ['vt100', ['bold', 'underline', 'reverse', 'blink'], undefined],
  ])('gives each cell exactly its own style on %s, whatever was written in between', async (name, flags, color) => {
    const fields = {
      ...Object.fromEntries(flags.map((flag) => [flag, fc.constant(true)])),
      ...(color && { foreground: color, background: color }),
    };
    const sparse = fc
      .tuple(fc.record(fields), fc.subarray(Object.keys(fields)))
      .map(([all, keys]) => Object.fromEntries(keys.map((key) => [key, all[key]])));
    const cells = fc.sample(fc.tuple(sparse, fc.nat(40)), { seed: 5, numRuns: 1900 });
    const { term, stream } = open(name);
    cells.forEach(([style, meddler], index) => {
      meddlers[meddler]?.(term);
      term
        .put('cup', Math.floor(index / 80), index % 80)
        .style(style)
        .text('x');
    });
    const screen = new Screen();
    await screen.write(stream.take());
    expect(cells.map((_, index) => styleOf(screen.cell(Math.floor(index / 80), index % 80)))).toEqual(
      cells.map(([style]) => style),
    );
  });

  it.each([
    [{ bold: true }, { bold: true }, ''],
    [{ bold: true, foreground: 1 }, { bold: true, foreground: 2 }, '\x1b[32m'],
    [{ foreground: 1 }, { foreground: 1, italic: true }, '\x1b[3m'],
    [{ foreground: 200, underline: true }, { foreground: 200 }, '\x1b[0;38;5;200m'],
    [{ bold: true, foreground: 1 }, {}, '\x1b[m'],
    [{}, { bold: true, foreground: 1 }, '\x1b[1;31m'],
    [{ bold: true }, { italic: true, background: 100 }, '\x1b[0;3;48;5;100m'],
    [{ foreground: 200, background: 4 }, { foreground: 200 }, '\x1b[0;38;5;200m'],
  ])('sends little from %j to %j', (from, to, expected) => expect(change('xterm-256color', from, to)).toBe(expected));

  it('is not disturbed by motion, text or generated code', () => {
    const { term, stream } = open('xterm');
    const [move, color] = [term.writer('cup'), term.writer('setaf')];
    term.style({ foreground: 1 }).put('el').text('x');
    move(1, 1);
    stream.take();
    term.style({ foreground: 1 });
    expect(stream.take()).toBe('');
    color(2);
    term.style({ foreground: 1 });
    expect(stream.take()).toBe('\x1b[32m\x1b[0;31m');
  });
});

describe('standard SGR', () => {
  it('leaves the alternate set only where that may be on', () => {
    const bytes = (name) =>
      written(name, (term) => term.style({ bold: true }).drawLines('─').style({ dim: true }).put('smacs').style({}));
    expect(bytes('xterm')).toBe('\x1b[0;1m\x1b(0q\x1b(B\x1b[0;2m\x1b(0\x1b(B\x1b[m');
    expect(bytes('tmux-256color')).toBe('\x1b[0;1m\x1b(B\x1b)0\x0eq\x0f\x1b[0;2m\x0e\x1b[m\x0f');
  });

  it('holds 16 parameters at most', async () => {
    const style = {
      ...Object.fromEntries(FLAGS.map((flag) => [flag, true])),
      foreground: '#fffefd',
      background: '#010203',
    };
    const env = { COLORTERM: 'truecolor' };
    expect(change('xterm-256color', {}, style, { env })).toBe('\x1b[1;2;3;4;5;7;8;9m\x1b[38;2;255;254;253;48;2;1;2;3m');
    expect(await shown('xterm-256color', style, env)).toEqual(style);
  });

  it("is detected from the entry's capabilities, not its name", () => {
    const style = { bold: true, foreground: 1 };
    expect(change(fixture('xterm').with({ names: ['adm3a'] }), {}, style)).toBe('\x1b[1;31m');
    expect(change(fixture('xterm').with({ bold: '\x1b[1m$<1/>', npc: false }), {}, style, { baudRate: 9000 })).toBe(
      '\x1b[1m\0\x1b[31m',
    );
    expect(change(fixture('xterm').with({ setaf: '\x1b[=%p1%dF' }), { dim: true }, style)).toBe(
      '\x1b(B\x1b[m\x1b[=1F\x1b[1m',
    );
    const eightBit = fixture('xterm').with({ sgr0: '\x9b0m', bold: '\x9b1m', setaf: '\x9b3%p1%dm' });
    expect(change(eightBit, {}, style)).toBe('\x9b1m\x9b31m');
  });
});

it('style reads its object on each call, while a styler keeps a copy', () => {
  const { term, stream } = open('xterm');
  const style = { foreground: 1 };
  const red = term.style(style).styler(style);
  stream.take();
  style.foreground = 2;
  term.style(style);
  red();
  expect(stream.writes).toEqual(['\x1b[32m', '\x1b[31m']);
  expect(() => term.styler({ color: 1 })).toThrow(/no field "color"/);
});

it.each([
  ['vt100', {}, 0],
  ['linux', {}, 8],
  ['xterm-16color', {}, 16],
  ['xterm-88color', {}, 88],
  ['xterm-256color', {}, 256],
  ['xterm-256color', { NO_COLOR: '1' }, 0],
  ['xterm-256color', { COLORTERM: 'truecolor' }, 16777216],
  ['xterm-direct', {}, 16777216],
])('%s with %j has %d colours', (name, env, count) => expect(open(name, { env }).term.colors).toBe(count));

it('allocates nothing for a change of style, a motion, text or lines', () => {
  const script = `import { getHeapSpaceStatistics } from 'node:v8';
    const term = (await import('tinfo')).openTerminal('xterm-256color', { stream: { write() {} }, env: {} });
    const young = () => getHeapSpaceStatistics().find((space) => space.space_name === 'new_space').space_used_size;
    const [style, styler] = [{ foreground: [0, 0, 0], bold: false, underline: true }, term.styler({ dim: true })];
    function draw() {
      for (let n = 0; n < 10000; n++) {
        style.foreground[n % 3] = n % 251;
        style.bold = n % 2 === 0;
        term.style(style).mvcur(n % 24, n % 80, n % 23, n % 79).text('né').drawLines('a─');
        if (n % 7 === 0) styler();
      }
    }
    let least = Infinity;
    for (let round = 0; round < 300 && least > 10000; round++) {
      gc({ type: 'minor' });
      const before = young();
      term.batch(draw);
      least = Math.min(least, Math.abs(young() - before));
    }
    console.log(least);`;
  // Under a byte for each call: the frame's own chunk, and the measuring.
  const { stdout } = runScript(script, { flags: ['--expose-gc', '--min-semi-space-size=64'] });
  expect(Number.parseInt(stdout, 10)).toBeLessThanOrEqual(10_000);
});

it('draws the same bytes on the interpreter alone', () => {
  const script = `const term = (await import('tinfo')).openTerminal('xterm-direct', { env: {} });
    const [styler, move] = [term.styler({ dim: true }), term.writer('cup')];
    for (let n = 0; n < 2000; n++) {
      term.style({ foreground: n % 256, background: [n % 256, 0, 9], bold: n % 3 === 0 }).mvcur(n % 24, n % 80, n % 23, n % 79);
      term.drawLines('a─').raw(term.styleText({ foreground: n % 256 }, 'b'));
      styler();
      move(n % 24, n % 80);
    }`;
  const [generated, interpreted] = [[], ['--disallow-code-generation-from-strings']].map(
    (flags) => runScript(script, { flags }).stdout,
  );
  expect(interpreted === generated).toBe(true);
  expect(generated.length > 1e5).toBe(true);
});

describe('a colour', () => {
  it.each([
    ['xterm-256color', 'brightBlue', {}, 12],
    ['xterm-256color', '#ff8700', {}, 208],
    ['xterm-256color', '#f80', {}, 208],
    ['xterm-256color', [128, 128, 128], {}, 244],
    ['xterm-256color', '#123456', { COLORTERM: 'truecolor' }, '#123456'],
    ['xterm-256color', 200, { COLORTERM: 'truecolor' }, 200],
    ['xterm-direct', 200, {}, '#ff00d7'],
    ['xterm-direct', 'red', {}, 1],
    ['xterm-direct', [0, 0, 5], {}, '#000005'],
    ['xterm-88color', '#ff0000', {}, 64],
    ['xterm-88color', 21, {}, 19],
    ['xterm-16color', 196, {}, 9],
    ['xterm', 196, {}, 1],
    ['xterm', 'brightGreen', {}, 2],
    ['xterm', '#00d0d0', {}, 6],
    ['xterm', 'gray', {}, 7],
    ['xterm', '#808080', {}, 7],
    ['xterm', 234, {}, 0],
    ['xterm-16color', '#708090', {}, 8],
    ['vt100', 'red', { COLORTERM: 'truecolor' }, undefined],
    ['xterm-256color', 'red', { NO_COLOR: '1' }, undefined],
    ['xterm-256color', 'red', { NO_COLOR: '' }, 1],
    ['xterm-256color', 'default', {}, undefined],
  ])('on %s, %j with %j shows as %j', async (name, color, env, expected) => {
    expect(await shown(name, { foreground: color, background: color, bold: true }, env)).toEqual({
      foreground: expected,
      background: expected,
      bold: true,
    });
  });

  it('is 24-bit with Tc, and through setrgbf where there is one', async () => {
    expect(await shown(fixture('xterm-256color').with({ Tc: true }), { foreground: '#123456' })).toEqual({
      foreground: '#123456',
    });
    expect(change('xterm-ghostty', {}, { foreground: [1, 2, 3] })).toBe('\x1b[38:2:1:2:3m');
  });

  itWith('ncurses-term')('stays an index as far as a direct entry keeps the palette', async () => {
    expect(await shown('xterm-direct256', { foreground: 200, background: [0, 0, 200] })).toEqual({
      foreground: 200,
      background: '#0000c8',
    });
    expect(await shown('xterm-direct16', { foreground: 12, background: 16 })).toEqual({
      foreground: 12,
      background: '#000000',
    });
  });

  it.each(['linux', 'xterm-16color', 'xterm-88color'])(
    'stays apart from a background that differs, on %s',
    async (name) => {
      const colors = [0, 1, 7, 8, 9, 15, 17, 196, 240, 241, 250, '#102030'];
      for (const foreground of colors) {
        for (const background of colors.filter(
          (each) => each !== foreground && `${[each, foreground].sort()}` !== '196,9',
        )) {
          const cell = await shown(name, { foreground, background });
          expect(cell.foreground, `${foreground} on ${background}`).not.toBe(cell.background);
        }
      }
    },
  );

  it('stays readable beside the default colours', async () => {
    expect(await shown('linux', { foreground: 240, background: 'black' })).toEqual({ foreground: 7, background: 0 });
    expect(await shown('linux', { foreground: 'white', background: 'gray' })).toEqual({ foreground: 7, background: 0 });
    expect(await shown('linux', { foreground: 240 })).toEqual({});
    expect(await shown('linux', { background: 'gray' })).toEqual({ foreground: 0, background: 7 });
  });

  itWith('ncurses-term')('takes with it what it turned on, on linux-16color', async () => {
    const screen = new Screen();
    await screen.write(
      written('linux-16color', (term) =>
        term.style({ foreground: 'brightRed' }).text('a').style({ background: 4 }).text('b'),
      ),
    );
    expect([0, 1].map((column) => styleOf(screen.cell(0, column)))).toEqual([
      { foreground: 1, bold: true },
      { background: 4 },
    ]);
  });

  it("goes through setf's order", async () => {
    const entry = fixture('xterm').with({ setaf: null, setab: null });
    for (let color = 0; color < 8; color++) {
      expect(await shown(entry, { foreground: color, background: 7 - color })).toEqual({
        foreground: color,
        background: 7 - color,
      });
    }
  });

  it('displaces the attributes in ncv', async () => {
    expect(await shown('linux', { underline: true })).toEqual({ underline: true });
    expect(await shown('linux', { underline: true, bold: true, foreground: 1 })).toEqual({ bold: true, foreground: 1 });
    expect(await shown(fixture('xterm').with({ ncv: 4 }), { reverse: true, foreground: 1, background: 2 })).toEqual({
      foreground: 2,
      background: 1,
    });
  });

  it('is ended by op where sgr0 may not end it', () => {
    expect(change(fixture('xterm').with({ sgr0: '<sgr0>', sgr: null, op: '<op>' }), { foreground: 1 }, {})).toBe(
      '<op><sgr0>',
    );
  });
});

describe('an underline', () => {
  it('is curly and coloured where it can be, and plain elsewhere', () => {
    const style = { underline: 'curly', underlineColor: '#123456' };
    expect(change('wezterm', {}, style)).toBe('\x1b[4:3m\x1b[58:2::18:52:86m');
    expect(change('wezterm', { underline: 'curly' }, { underline: true })).toBe('\x1b[4:1m');
    expect(change('xterm', {}, style)).toBe('\x1b[4m');
  });
});

it("draws an overline by the entry's Smol or the emulator table, and nowhere else", async () => {
  const overlined = async (name, env) => {
    const { term, stream } = open(name, { env });
    const screen = new Screen();
    term
      .style({ overline: true })
      .text('a')
      .style({})
      .text('b')
      .raw(term.styleText({ overline: true }, 'c'))
      .text('d');
    await screen.write(stream.take());
    return [...'abcd'].filter((_, column) => screen.cell(0, column).isOverline()).join('');
  };
  expect(await overlined(fixture('xterm').with({ Smol: '\x1b[53m' }))).toBe('ac');
  expect(await overlined(fixture('xterm').with({ Smol: '\x1b[53m', setaf: '\x1b[38;5;%p1%dm' }))).toBe('ac');
  expect(await overlined('xterm-256color', { VTE_VERSION: '7006' })).toBe('ac');
  expect(await overlined('xterm-256color')).toBe('');
});

it('uses sgr where one attribute would replace another', () => {
  const entry = fixture('dumb').with({
    rev: '\x1bG4',
    smul: '\x1bG8',
    sgr0: '\x1bG0',
    sgr: "\x1bG%'0'%?%p2%t%{8}%|%;%?%p3%t%{4}%|%;%c",
  });
  expect(change(entry, { reverse: true }, { reverse: true, underline: true })).toBe('\x1bG<');
});

it('uses standout when reverse is missing, and ends it without sgr0', () => {
  const entry = fixture('dumb').with({ smso: '<', rmso: '>' });
  expect(change(entry, {}, { reverse: true })).toBe('<');
  expect(change(entry, { reverse: true }, {})).toBe('>');
});

it.each([
  [{ color: 'red' }, TypeError, /no field "color"/],
  [{ foreground: 'purple' }, RangeError, /magenta/],
  [{ foreground: 256 }, RangeError, /0 to 255/],
  [{ background: [1, 2] }, TypeError, /background/],
  [{ background: [1, 2, 300] }, RangeError, /level/],
  [{ bold: 'yes' }, TypeError, /boolean/],
  [{ underline: 'wavy' }, RangeError, /curly/],
  [null, TypeError, /object/],
])('refuses %j, and writes nothing', (style, Kind, message) => {
  const { term, stream } = open('dumb');
  expect(() => term.style(style)).toThrow(Kind);
  expect(() => term.style(style)).toThrow(message);
  expect(stream.take()).toBe('');
});

it('works on every installed entry', () => {
  for (const { directory, name } of installedEntries()) {
    const { term, stream } = open(name, { env: { TERMINFO: directory }, padding: 'none' });
    term
      .style({ bold: true, underline: 'curly', foreground: '#ff8700', background: 12 })
      .mvcur(3, 4, 9, 10)
      .drawLines('┌─┐')
      .title('t');
    term.style({ reverse: true }).style({});
    stream.take();
    term.style({});
    expect(stream.take(), name).toBe('');
  }
});

describe('vidputs', () => {
  const { A_BOLD, A_UNDERLINE, A_REVERSE, A_STANDOUT, A_ITALIC, A_DIM, A_BLINK, A_INVIS, A_ALTCHARSET } = tinfo;

  itWith('libncurses-dev')("gives ncurses' bytes", () => {
    const sets = [
      A_BOLD,
      A_UNDERLINE | A_REVERSE,
      A_STANDOUT,
      A_BOLD | A_ITALIC,
      A_DIM | A_BLINK | A_INVIS,
      A_ALTCHARSET,
    ];
    for (const name of ['xterm', 'tmux-256color', 'linux', 'vt100']) {
      const { term } = open(name);
      tinfo.set_curterm(term);
      const ours = sets.map((set) => {
        let bytes = '';
        tinfo.vidputs(set, (byte) => {
          bytes += String.fromCharCode(byte);
        });
        return bytes;
      });
      const answers = askNcurses([['screen', FIXTURES, name], ...sets.map((set) => ['vidputs', set >>> 0])]);
      expect(ours, name).toEqual(answers.slice(1).map(([word]) => unhex(word)));
    }
  });

  it('is an error with no current terminal', () => {
    tinfo.set_curterm(null);
    expect(tinfo.vidattr(A_BOLD)).toBe(-1);
  });
});

it.each([
  ['nothing', () => {}, false],
  ['clear and raw text', (term) => term.put('clear').raw('\x1b[1ma'), false],
  ['smacs', (term) => term.put('smacs'), true],
  ['a raw shift-out', (term) => term.raw(Uint8Array.of(0x0e)), true],
])('after %s, a style shifts in: %s', (_, before, expected) => {
  const { term, stream } = open('tmux-256color');
  before(term);
  stream.take();
  term.style({ bold: true });
  expect(stream.take().includes('\x0f')).toBe(expected);
});

describe('a style that other code may have changed', () => {
  it.each([{ isTTY: true }, { fd: 1 }, { fd: 2 }])('is sent again in each write to a stream with %j', async (kind) => {
    const screen = new Screen();
    const { term, stream } = open('xterm', { stream: Object.assign(new Recorder(), kind) });
    const red = { foreground: 'red' };
    const ways = [() => term.style(red), term.styler(red), () => term.batch(() => term.style(red))];
    for (const way of [...ways.map((set) => () => [set(), term.text('a')]), () => term.print(red, 'a')]) {
      term.style(red);
      stream.write('\x1b[1;32m');
      way();
    }
    await screen.write(stream.take());
    const cells = [0, 1, 2, 3].map((column) => screen.cell(0, column));
    expect(cells.map((cell) => [cell.getFgColor(), cell.isBold()])).toEqual(Array(4).fill([1, 0]));
  });
});

describe('print with a background, on the last row,', () => {
  it.each(['err\n', 'err\r\n', '\nerr\n\n', 'e\r\nr\r\nr'])('colours only the text of %j', async (text) => {
    const screen = new Screen({ rows: 6, cols: 10 });
    await screen.write(written('xterm', (term) => term.put('cup', 5, 0).print({ background: 'red' }, text)));
    const cells = Array.from({ length: 60 }, (_, at) => screen.cell(Math.floor(at / 10), at % 10));
    expect(cells.filter((cell) => cell.getBgColor() === 1).map((cell) => cell.getChars())).toEqual([...'err']);
  });
});
