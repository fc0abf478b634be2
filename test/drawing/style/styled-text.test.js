import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Screen } from '../../support/pty.js';
import { FLAGS, hex, shown, styleOf } from '../../support/styles.js';
import { installedEntries, runScript } from '../../support/system.js';
import { fixture, open } from '../../support/terminals.js';

async function stylesOf(text) {
  const screen = new Screen({ cols: 400 });
  await screen.write(Buffer.from(text));
  return Array.from({ length: screen.cursor[1] }, (_, column) => styleOf(screen.cell(0, column)));
}

it('styleText closes each style with its ECMA-48 end code, and writes nothing', () => {
  const { term, stream } = open('xterm-256color');
  expect(term.styleText({ bold: true, foreground: 'red' }, 'é')).toBe('\x1b[1m\x1b[31mé\x1b[39m\x1b[22m');
  expect(term.styleText({}, 'a')).toBe('a');
  expect(term.styleText({ bold: true }, '')).toBe('');
  expect(stream.take()).toBe('');
  expect(open('vt100').term.styleText({ bold: true, foreground: 'red' }, 'a')).toBe('\x1b[1ma\x1b[0m');
});

it.each(['xterm-256color', 'xterm-direct', 'xterm-16color', 'linux', 'vt100'])(
  'is fitted as style is on %s',
  async (name) => {
    const style = { bold: true, underline: true, foreground: '#ff8700', background: 21 };
    expect(await stylesOf(`${open(name).term.styleText(style, 'a')}b`)).toEqual([await shown(name, style), {}]);
  },
);

const NAMED = fc.constantFrom('default', 'black', 'red', 'blue', 'white', 'gray', 'brightRed', 'brightWhite');
const COLOR = fc.oneof(NAMED, fc.nat(255), fc.nat(0xffffff).map(hex), fc.constantFrom('#101010', '#f0f0f0'));
const STYLE = fc.record(
  { ...Object.fromEntries(FLAGS.map((flag) => [flag, fc.boolean()])), foreground: COLOR, background: COLOR },
  { requiredKeys: [], noNullPrototype: true },
);
const ENTRIES = [
  ['vt100'],
  ['xterm'],
  ['linux'],
  ['xterm-16color'],
  ['linux-16color'],
  ['xterm-256color'],
  ['tmux-256color'],
  ['xterm-direct'],
  ['xterm', { COLORTERM: 'truecolor' }],
  ['xterm-256color', { COLORTERM: 'truecolor' }],
].map(([name, env = {}]) => [name, env]);

const nest = (term, [style, ...inner]) =>
  style ? term.styleText(style, `a${nest(term, inner)}${inner.length % 2 ? '\r\n' : ''}b`) : '';

/** With under 256 colours, an inner string's bytes no longer show which colour was requested. */
const FEW_COLORS = ENTRIES.filter(([name, env]) => [8, 16].includes(open(name, { env }).term.colors));

it.each(ENTRIES.filter((entry) => !FEW_COLORS.includes(entry)))(
  'nests on %s with %j, as style shows each style laid over the outer ones',
  async (name, env) => {
    const { term, stream } = open(name, { env });
    for (const styles of fc.sample(fc.array(STYLE, { minLength: 1, maxLength: 5 }), { seed: 3, numRuns: 200 })) {
      const draw = ([style, ...inner], outer) => {
        const both = { ...outer, ...style };
        term.style(both).text('a');
        if (inner.length > 0) draw(inner, both);
        term.style(both).text('b');
      };
      draw(styles, {});
      term.style({}).text('.');
      const text = `${nest(term, styles)}.`;
      expect(await stylesOf(text.replaceAll('\r\n', '')), JSON.stringify(styles)).toEqual(
        await stylesOf(stream.take()),
      );
      expect(stripVTControlCharacters(text)).toMatch(/^a+[b\r\n]+\.$/);
    }
  },
);

it.each(ENTRIES)('grows linearly with the depth on %s with %j', (name, env) => {
  const { term } = open(name, { env });
  const styles = [{ foreground: 'blue', bold: true }, { foreground: 'brightRed', underline: true }, { bold: false }];
  const lengthAt = (depth) =>
    Array.from({ length: depth }).reduce((text, _, level) => term.styleText(styles[level % 3], `a${text}b`), '').length;
  expect(lengthAt(36) - lengthAt(24)).toBe(lengthAt(24) - lengthAt(12));
});

it.each(FEW_COLORS)('keeps an inner string legible on %s with %j', async (name, env) => {
  const { term } = open(name, { env });
  const colors = ['black', 'red', 'blue', 'white', 'gray', 'brightRed', 'brightWhite', 240, '#f0f0f0'];
  for (const foreground of colors) {
    const nested = colors.flatMap((background) => [
      term.styleText({ background }, term.styleText({ foreground }, 'a')),
      term.styleText({ foreground }, term.styleText({ background }, 'a')),
    ]);
    for (const cell of await stylesOf(nested.join('')))
      expect(cell.foreground ?? 7, `${foreground}`).not.toBe(cell.background ?? 0);
  }
});

describe.each(ENTRIES)('on %s with %j', (name, env) => {
  const unit = fc.constantFrom(
    'a',
    'b',
    '\n',
    '\r\n',
    '\x1b[',
    ...'8 1;4 0 22 7 21 53 31 44 39 4:3 38;5;0 48;2;0;0;0 22;22 039 9;2'.split(' ').map((code) => `\x1b[${code}m`),
  );
  const call = fc.tuple(STYLE, STYLE, fc.string({ unit }));
  const run = (term, [outer, inner, text]) =>
    term.styleText(outer, `${text}${term.styleText(inner, text || 'a')}${text}`);

  it('a string is the same on a fresh terminal and after any history', () => {
    const { term } = open(name, { env });
    for (const each of fc.sample(call, { seed: 26, numRuns: 300 })) {
      // The same word in a colour that may be fitted to the same bytes.
      term.styleText({ ...each[1], foreground: 'brightRed' }, each[2] || 'a');
      expect(run(term, each)).toBe(run(open(name, { env }).term, each));
    }
  });

  it('nothing that its text turns on outlasts a string, or a line of it', async () => {
    const { term } = open(name, { env });
    const lines = fc
      .sample(call, { seed: 27, numRuns: 200 })
      .flatMap((each) => `${run(term, each)}\n${term.linkText('http://a/', each[2])}`.split(/\r?\n/));
    const screen = new Screen({ cols: 200, rows: lines.length });
    await screen.write(Buffer.from(lines.map((line) => `\x1b[m${line}\r.`).join('\r\n')));
    expect(lines.filter((_, row) => !screen.cell(row, 0).isAttributeDefault())).toEqual([]);
  });
});

it('carries what the text has turned on over to its next line', () => {
  expect(open('xterm').term.styleText({}, '\x1b[4ma\nb')).toBe('\x1b[4ma\x1b[24m\n\x1b[4mb\x1b[24m');
});

it('escapes a long text in a small heap, wherever its sequences lie', () => {
  const script = `const term = (await import('tinfo')).openTerminal('xterm', { env: {} });
    const long = 'é'.repeat(1e7), styled = '\\x1b[1;4m\\x07'.repeat(1e5);
    console.log(term.styleText({}, long + '\\x07') === long + '^G', term.styleText({}, styled).includes('^['));`;
  expect(runScript(script, { flags: ['--max-old-space-size=100'] }).stdout).toBe('true false\n');
});

it.each(['38;5:196;8', '48;2:1:2:3;8'])('ends what follows the mixed separators of SGR %s', async (parameters) => {
  const styled = open('xterm-256color').term.styleText({ bold: true }, `\x1b[${parameters}ma`);
  expect((await stylesOf(`${styled}b`))[1]).toEqual({});
});

it('does not keep a text in memory after styling it', () => {
  const script = `import { setupterm } from 'tinfo';
    const term = setupterm('xterm-256color', { stream: { write() {}, isTTY: true }, env: {} });
    const heapAfter = (count, length) => {
      for (let n = 0; n < count; n++) term.styleText({ bold: true }, '\\x1b[38;2;100;100;' + n + 'm' + 'x'.repeat(length));
      // V8 keeps the last string that a regular expression matched.
      /a/.test('a');
      gc();
      return process.memoryUsage().heapUsed;
    };
    const before = heapAfter(1, 1);
    console.log(heapAfter(30, 1e6) - before);`;
  expect(Number.parseInt(runScript(script, { flags: ['--expose-gc'] }).stdout, 10)).toBeLessThan(3e6);
});

it('colours the underline of an outer style', () => {
  const { term } = open('foot');
  expect(term.styleText({ underline: true }, term.styleText({ underlineColor: [1, 2, 3] }, 'a'))).toBe(
    '\x1b[4m\x1b[58;2;1;2;3ma\x1b[59m\x1b[24m',
  );
});

it('nests a string that was made long ago', async () => {
  const { term } = open('linux-16color');
  const blue = term.styleText({ foreground: 'blue' }, 'b');
  for (let count = 0; count < 1000; count++) term.styleText({ bold: true }, count);
  expect(await stylesOf(term.styleText({ foreground: 'red' }, `a${blue}c`))).toEqual(
    [1, 4, 1].map((foreground) => ({ foreground })),
  );
});

it("keeps another library's SGR, and makes all other controls visible", async () => {
  const { term } = open('xterm');
  expect(await stylesOf(term.styleText({ bold: true, foreground: 1 }, '\x1b[0;32ma\x1b[mb'))).toEqual([
    { bold: true, foreground: 2 },
    { bold: true, foreground: 1 },
  ]);
  expect(term.styleText({}, '\x1b[2J\x1b]0;\x07\x9b1m\x1b[>4m\t$<5>')).toBe('^[[2J^[]0;^G~[1m^[[>4m\t$<5>');
});

it('is off at the end of each line', () => {
  expect(open('xterm').term.styleText({ background: 1 }, 'a\r\nb')).toBe('\x1b[41ma\x1b[49m\r\n\x1b[41mb\x1b[49m');
});

it('gives the plain text where styles need padding, eight bits or other escapes', () => {
  const padded = fixture('vt100').with({ xon: false });
  const eightBit = fixture('xterm').with({ sgr0: '\x9b0m', bold: '\x9b1m' });
  for (const entry of [padded, eightBit, 'wy60-42', 'dumb'])
    expect(open(entry).term.styleText({ bold: true, reverse: true }, 'a\x1b[1mb\x07')).toBe('ab^G');
});

it('can be stripped on every installed entry', () => {
  const style = {
    ...Object.fromEntries(FLAGS.map((flag) => [flag, true])),
    underline: 'curly',
    underlineColor: 3,
    foreground: '#ff8700',
    background: 12,
  };
  for (const { directory, name } of installedEntries()) {
    const { term } = open(name, { env: { TERMINFO: directory } });
    expect(stripVTControlCharacters(term.styleText(style, `a${term.styleText({ dim: true }, 'b')}`)), name).toBe('ab');
  }
});

it('checks its arguments', () => {
  expect(() => open('dumb').term.styleText({ color: 1 }, 'a')).toThrow(/no field "color"/);
  expect(() => open('dumb').term.styleText({}, null)).toThrow(/text must be a string, a number.*not null/);
  expect(() => open('dumb').term.textStyler({}, { keepLinks: 1 })).toThrow('keepLinks must be a boolean');
  expect(() => open('dumb').term.linkText('a', 'b', { fallback: 'url' })).toThrow(/fallback must be one of/);
});

it('has a styler that takes numbers, needs no this, and ignores further arguments', () => {
  const style = { bold: true };
  const bold = open('xterm').term.textStyler(style);
  style.bold = false;
  expect([0, 1n, false].map(bold)).toEqual(['0', '1', 'false'].map((text) => `\x1b[1m${text}\x1b[22m`));
});

describe('links in strings', () => {
  const linking = open('foot').term;
  const LINK = '\x1b]8;;http://a/\x07a\x1b]8;;\x07';

  it('keep the styles of their text', () => {
    expect(linking.linkText('http://a/', 'a')).toBe(LINK);
    expect(linking.linkText('http://a/é', '\x1b[1m5')).toBe('\x1b]8;;http://a/%C3%A9\x07\x1b[1m5\x1b[22m\x1b]8;;\x07');
  });

  it.each([
    [['http://a/', 'a'], 'a'],
    [['http://a/', 'a', { fallback: 'both' }], 'a (http://a/)'],
    [['http://a/', undefined, { fallback: 'both' }], 'http://a/'],
    [['http://a/\x1b[8m\n', 7, { fallback: 'both' }], '7 (http://a/%1B[8m%0A)'],
    [['http://a/\x1b[8m'], 'http://a/^[[8m'],
  ])('of %j are %j without links, written or not', (parameters, expected) => {
    const { term, stream } = open('xterm');
    term.link(...parameters);
    expect(term.linkText(...parameters)).toEqual(expected);
    expect(stream.take()).toEqual(expected);
  });

  it('take an id, which can neither end the link nor add a parameter', () => {
    const { term, stream } = open('foot');
    const id = 'a:b=c;\x07é';
    const start = '\x1b]8;id=a%3Ab%3Dc%3B%07%C3%A9;http://a/';
    expect(term.linkText('http://a/', 'a', { id })).toBe(`${start}\x07a\x1b]8;;\x07`);
    term.link('http://a/', 'a', { id }).text(42);
    expect(stream.take()).toBe(`${start}\x1b\\a\x1b]8;;\x1b\\42`);
    expect(() => term.link('a', 'a', { id: {} })).toThrow('id must be a string or a number');
  });

  it('stay in a styled string on request, if they are whole', () => {
    const keeping = (term, text) => term.styleText({}, text, { keepLinks: true });
    const byAnother = '\x1b]8;id=1;http://a/é\x1b\\a\x1b]8;;\x1b\\';
    expect(keeping(linking, LINK)).toEqual(LINK);
    expect(keeping(linking, byAnother)).toEqual(byAnother);
    expect(keeping(open('dumb').term, LINK)).toBe('a');
    expect(keeping(linking, '\x1b]8;;\x07a\x1b]8;;http://b/\x07')).toBe('^[]8;;^Ga^[]8;;http://b/^G');
  });

  it('become their text in a styled string, as on a terminal without links', () => {
    const red = (text) => linking.styleText({ foreground: 'red' }, text);
    expect(red(`<${LINK}${LINK}>`)).toBe(red('<aa>'));
    expect(linking.linkText('http://a/', linking.linkText('http://b/', 'a'))).toBe(LINK);
  });

  it('are escaped if they have no end, however long the text is', () => {
    const styled = '\x1b[1mb\x1b[22m'.repeat(3_000_000);
    const result = linking.styleText({}, `\x1b]8;;http://a/\x07${styled}`, { keepLinks: true });
    expect(result.startsWith('^[]8;;http://a/^G\x1b[1mb')).toBe(true);
  });

  it('cannot be ended by untrusted text or an untrusted address', async () => {
    const unit = fc.constantFrom('\x07', '\x1b', '\\', ']8;;', '[2J', '[', '1m', '\x9c', '\x9d', '\x18', 'a', LINK);
    const screen = new Screen({ cols: 2000 });
    const heard = [];
    screen.emulator.parser.registerOscHandler(8, (data) => heard.push(data === ';' ? 'end' : 'start') > 0);
    for (const [url, text] of fc.sample(fc.tuple(fc.string({ unit }), fc.string({ unit })), {
      seed: 5,
      numRuns: 300,
    })) {
      const string = linking.linkText(`a${url}`, `${linking.styleText({ bold: true }, text)}${text}.`);
      await screen.write(Buffer.from(`\r${string}`));
      expect(heard.splice(0)).toEqual(['start', 'end']);
      expect(string.replace(/^\x1b]8;;[!-~]+\x07|\x1b]8;;\x07$|\x1b\[\d*m/g, '')).toMatch(/^[ -~]+$/);
    }
  });
});

describe('print', () => {
  const RED = { foreground: 1 };
  it.each([
    ['nothing', () => {}, {}],
    ['a style', (term) => term.style(RED), RED],
    ['a style and clear', (term) => term.style(RED).put('clear').raw(''), RED],
    ['a style and sgr0', (term) => term.style(RED).put('sgr0'), {}],
    ['a style and a raw reset', (term) => term.style(RED).raw('\x1b[m'), {}],
    ["another terminal's style", (_, stream) => open('xterm', { stream }).term.style(RED), RED],
  ])('is one write, and restores the style left by %s', async (_, before, expected) => {
    const { term, stream } = open('xterm-256color');
    before(term, stream);
    const earlier = stream.take();
    expect(term.print({ bold: true }, 1)).toBe(term);
    expect(stream.writes.length).toBe(1);
    expect(await stylesOf(`${earlier + stream.take()}.`)).toEqual([{ bold: true }, expected]);
  });

  it('escapes control characters, and applies padding', () => {
    const entry = fixture('vt100').with({ xon: false });
    const { term, stream } = open(entry, { baudRate: 9600 });
    term.print({ bold: true }, '\x1b[m$<9>');
    expect(stream.take()).toMatch(/\x1b\[1m\0+\^\[\[m\$<9>\x1b\[m\x0f\0+$/);
  });
});
