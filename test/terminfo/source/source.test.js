import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { encodeEntry, loadEntry } from '../../../src/index.ts';
import { formatSource, parseSource } from '../../../src/source.ts';
import { ENV, fixture, thrown } from '../../support/terminals.js';

const one = (fields, options) => parseSource(`t|a test,\n\t${fields}\n`, options)[0];
const last = (source, options) => parseSource(source, options).at(-1);
const chain = (depth) =>
  `e0|base,\n\tam,\n${Array.from({ length: depth }, (_, at) => `e${at + 1}|link,\n\tuse=e${at},\n`).join('')}`;

describe('terminfo source', () => {
  it.each([
    ['0x100', 256],
    ['0X1f', 31],
    ['010', 8],
    ['80', 80],
    ['0', 0],
  ])('reads the number %s', (text, value) => {
    expect(one(`colors#${text},`).number('colors')).toBe(value);
  });

  // terminfo(5), "Types of Capabilities".
  it.each([
    ['\\E[m\\017', '\x1b[m\x0f'],
    ['\\e\\n\\l\\r\\t\\b\\f\\s\\a', '\x1b\n\n\r\t\b\f \x07'],
    ['\\^\\\\\\,\\:', '^\\,:'],
    ['^A^z^[^?', '\x01\x1a\x1b\x7f'],
    ['\\0\\000^@', '\x80\x80\x80'],
    ['\\377\\1234', '\xffS4'],
    ['%p1%p2%^%d', '%p1%p2%^%d'],
    ['ab\n\t  cd', 'abcd'],
    ['', ''],
  ])('reads the string %j', (text, value) => {
    expect(one(`sgr0=${text},`).string('sgr0')).toBe(value);
  });

  it('skips comments and capabilities that start with a dot', () => {
    const { booleans, strings } = last('# one\nt|test,\n# two\n\tam, .bw, .bel=^G,\n\n\txon,\n').toJSON();
    expect(booleans).toEqual({ am: true, xon: true });
    expect(strings).toEqual({});
  });

  it('keeps user-defined capabilities by default, and drops them with a warning if extended is false', () => {
    expect(one('Tc, U8#1, Ms=x,').toJSON()).toMatchObject({
      booleans: { Tc: true },
      numbers: { U8: 1 },
      strings: { Ms: 'x' },
    });
    const warnings = [];
    expect(one('Tc,', { extended: false, onWarning: (each) => warnings.push(each) }).flag('Tc')).toBe(false);
    expect(warnings).toEqual([{ file: '<source>', line: 2, column: 2, message: expect.stringContaining('"Tc"') }]);
  });

  it.each([
    'one|a b:\\\n\t:am:\\\n#\t:bw:\n\ntwo|b c:\\\n\t:co#80:\n',
    'one|a b:\\\n\t:am:\\\ntwo:\\\n\t:co#80:\n',
    'one|a b:\\\nam:\\\nli#2:\ntwo|\\\nb c:co#80:\n',
    'one|a b,\n\tam, bel=\\E\\\\\ntwo|b c,\n\tcols#80,\n',
  ])('starts a new entry after a trailing backslash: %j', (text) => {
    expect(parseSource(text).map((entry) => [entry.names[0], entry.flag('am'), entry.number('cols')])).toEqual([
      ['one', true, undefined],
      ['two', false, 80],
    ]);
  });

  it('reads both syntaxes in one file', () => {
    const entry = last('old|termcap one:\\\n\t:co#72:cl=^Z:\nnew|terminfo one,\n\tlines#30, use=old,\n');
    expect(entry.number('cols')).toBe(72);
    expect(entry.number('lines')).toBe(30);
    expect(entry.string('clear')).toBe('\x1a');
  });
});

describe('use=', () => {
  it("prefers the entry's own, then the leftmost use, wherever that is defined", () => {
    const [entry] = parseSource(
      't|t t,\n\tuse=a, use=b, it#4, bel@,\na|a a,\n\tcols#1, it#1, am@,\nb|b b,\n\tcols#2, lines#2, am, bel=^G,\n',
    );
    expect(entry.toJSON()).toMatchObject({ numbers: { it: 4, cols: 1, lines: 2 } });
    expect(entry.flag('am')).toBe(false);
    expect(entry.string('bel')).toBeUndefined();
  });

  it('looks in the file first, and then in the database', () => {
    const use = (name) => loadEntry(name, { env: ENV });
    expect(one('use=vt100,', { use }).number('cols')).toBe(80);
    expect(last('vt100|mine,\n\tcols#7,\nt|t t,\n\tuse=vt100,\n', { use }).number('cols')).toBe(7);
    expect(last('vt100|more,\n\tlines#7, use=vt100,\n', { use }).number('cols')).toBe(80);
    expect(thrown(() => one('use=nowhere,', { use })).message).toMatch(/^<source>:2:2: .*"nowhere"/);
  });

  it('follows 256 links, and reports a longer chain or a cycle', () => {
    expect(last(chain(256)).flag('am')).toBe(true);
    expect(thrown(() => parseSource(chain(257))).message).toMatch(/over 256 deep: e257 -> e256 -> .* -> e0$/);
    expect(thrown(() => parseSource('a|a a,\n\tuse=b,\nb|b b,\n\tuse=a,\n')).message).toMatch(
      /^[^\n]*circular: a -> b -> a$/,
    );
  });

  it('refuses a very long chain of forward references without overflowing the stack', () => {
    const reversed = chain(20_000)
      .split(/^(?=e)/m)
      .reverse()
      .join('');
    expect(thrown(() => parseSource(reversed)).code).toBe('SYNTAX');
  });
});

describe('a file as people save it', () => {
  const terminfo = '# déjà vu\nt|Café terminal,\n\tam, cols#80,\n\tbel=^G, cup=\\E[%i%p1%d;\n\t%p2%dH,\n';
  const termcap = '# déjà vu\ntt1|Café terminal:\\\n\t:am:co#80:\\\n\t:bl=^G:cm=\\E[%i%d;%dH:\n';
  const utf16 = (text) => Buffer.from(text, 'utf16le');

  it.each(
    Object.entries({
      CRLF: (text) => text.replaceAll('\n', '\r\n'),
      CR: (text) => text.replaceAll('\n', '\r'),
      'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
      'UTF-16': (text) => utf16(`\ufeff${text}`),
      'big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
      'UTF-16 with no mark': utf16,
      'Latin-1': (text) => Buffer.from(text, 'latin1'),
      'spaces for tabs': (text) => text.replaceAll('\t', '    '),
      'no-break spaces for tabs': (text) => text.replaceAll('\t', '\xa0\xa0'),
      'no last newline': (text) => text.trimEnd(),
      'trailing blanks': (text) => text.replaceAll('\n', ' \t \n'),
    }),
  )('with %s gives the same entry', (_, save) => {
    for (const text of [terminfo, termcap]) {
      expect(last(save(text)).toJSON()).toEqual(last(text).toJSON());
      expect(last(text).description).toBe('Café terminal');
      expect(last(text).string('cup')).toBe('\x1b[%i%p1%d;%p2%dH');
    }
  });
});

describe('errors', () => {
  it('are all reported, each with its file, line and column', () => {
    const error = thrown(() =>
      parseSource('t|a test,\n\tcols#8x, am,\n\tb$w, use=none,\n../x|y y,\n', { file: 'a.ti' }),
    );
    expect(error).toMatchObject({ code: 'SYNTAX', file: 'a.ti', line: 2, column: 7 });
    expect(error.message.split('\n').map((line) => line.split(': ')[0])).toEqual([
      'a.ti:2:7',
      'a.ti:3:3',
      'a.ti:3:7',
      'a.ti:4:1',
    ]);
  });

  it('identify a compiled entry, colour codes, and a file over 64 MiB', () => {
    expect(() => parseSource(encodeEntry(fixture('vt100')))).toThrow(/compiled entry/);
    expect(() => parseSource('\x1b[32mt|test,\x1b[0m\n')).toThrow(/colour codes/);
    expect(thrown(() => parseSource(new Uint8Array(64 * 2 ** 20 + 1))).code).toBe('LIMIT');
  });

  it('always have the code SYNTAX, for any text', () => {
    const piece = fc.constantFrom(
      ...'t|,:\\^%#=@.$ \t\n1xé',
      'use=',
      'tc=',
      'cm=',
      'ko=',
      'cols',
      'co',
      '\n\t',
      '\\\n',
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 40, size: 'max' }), (pieces) => {
        try {
          for (const entry of parseSource(`t|${pieces.join('')}`)) formatSource(entry, { syntax: 'termcap' });
        } catch (error) {
          expect(error.code, error.stack).toBe('SYNTAX');
        }
      }),
      { seed: 4, numRuns: 5000 },
    );
  });
});

describe('formatSource', () => {
  it('writes what infocmp writes', () => {
    expect(formatSource(fixture('dumb'))).toBe(
      'dumb|80-column dumb tty,\n\tam,\n\tcols#80,\n\tbel=^G, cr=\\r, cud1=\\n, ind=\\n,\n',
    );
    expect(formatSource(fixture('dumb'), { syntax: 'termcap', width: Infinity })).toBe(
      'dumb|80-column dumb tty:am:co#80:bl=^G:cr=\\r:do=\\n:sf=\\n:\n',
    );
  });

  it('writes any bytes so that they read back', () => {
    const byte = fc.oneof(
      fc.constantFrom(...'%^\\,: 0\x01\x7f\x80'),
      fc.integer({ min: 1, max: 255 }).map(String.fromCharCode),
    );
    fc.assert(
      fc.property(fc.string({ unit: byte }), (u1) => {
        expect(last(formatSource(fixture('dumb').with({ u1 }))).string('u1')).toBe(u1);
      }),
      { seed: 4, numRuns: 5000 },
    );
  });
});
