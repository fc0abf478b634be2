// The expected entries are those of ncurses 6.4's `tic -x`, unless a test says otherwise.
import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { encodeEntry, loadEntry, parseEntry } from '../../../src/index.ts';
import { formatSource, parseSource } from '../../../src/source.ts';
import { filesOf, system, tinfo } from '../../support/commands.js';
import { directoryWith, itWith } from '../../support/system.js';

const termcap = (fields) => `t|a test:\\\n\t:${fields}:li#2:\n`;
const last = (source, options) => parseSource(source, options).at(-1);

function warningsOf(source) {
  const messages = [];
  parseSource(source, { onWarning: ({ message }) => messages.push(message) });
  return messages.join('\n');
}

const TYPOS = [
  ['so@=^N', { smso: undefined }, 'unexpected "=" after so@'],
  ['kl=a:\\:kd=b', { kcub1: 'a', kcud1: 'b' }, 'stray backslash'],
  ['\\k6=a', { kf6: undefined }, 'left out'],
  ['am:\\k6=\\EP', { kf6: '\x1bP' }, 'stray backslash'],
  ['am:\\ k6=a', { kf6: 'a' }, 'stray backslash'],
  ['am:\\\\k6=a', { kf6: undefined }, 'left out'],
  ['k6:^X', { kf6: '' }, 'unexpected "^"'],
  ['k6^X', { kf6: undefined }, 'unexpected "^" after k6'],
  ['k6\\EP', { kf6: undefined }, 'left out'],
  ['=a:$<2>', {}, 'unexpected "$"'],
  ['is=\\E[m:\\E[?7h', { is2: '\x1b[m' }, 'unexpected "["'],
  ['ps=:\\Ed&\\E7\\\n\t', { mc0: '' }, 'unexpected "&" after Ed'],
];

const CODES = Object.entries({
  HM: 'khome',
  PD: 'knp',
  GS: 'smacs',
  CI: 'civis',
  CF: 'civis',
  CO: 'cnorm',
  EE: 'dim',
  PS: 'mc4',
  KA: 'kf10',
});

const SOLARIS = [
  'daisy,\n\tcols#132,\n',
  'a|b c,\n\tam,\ndaisy,\n\tcols#132,\n',
  'a|b c,\n\tam,\n# A printer\ndaisy,\n\tcols#132,\nd|e f,\n\tuse=daisy,\n',
  'a|b c,\n\tam,\n\nhc,\n\tcols#132,\n',
  't|a test,\n\tcr=\r, kf1=a \rb,\n#\tkf2=\r, am,\n\tnel=\r\\n,\n',
];

describe('a typo in termcap', () => {
  it.each(TYPOS)('%j is a warning, and the entry is kept', (fields, strings, warning) => {
    const TERMCAP = `${directoryWith({ termcap: termcap(fields) })}/termcap`;
    for (const entry of [last(termcap(fields)), loadEntry('t', { env: { TERMCAP } })]) {
      expect(entry.number('lines')).toBe(2);
      for (const [name, value] of Object.entries(strings)) expect(entry.string(name), name).toBe(value);
    }
    expect(warningsOf(termcap(fields))).toContain(warning);
  });

  it('leaves a cancellation in force', () => {
    expect(last(`base|a b:so=x:\n${termcap('so@=^N:tc=base')}`).string('smso')).toBeUndefined();
  });

  it.each([
    [termcap('co#8x'), 'needs a decimal'],
    [termcap('co#8.5'), 'unexpected "."'],
    [termcap('am:“bw”'), 'U+201C'],
    [termcap('am:<br>'), 'unexpected "<"'],
    ['t|a test:\\\n-\t:co#80:\\\n+\t:co#132:\n', 'unexpected "-"'],
  ])('is not assumed in %j, which is an error', (source, cause) => {
    expect(() => parseSource(source)).toThrow(cause);
  });

  it('does not let a terminfo name replace a termcap code', () => {
    expect(last(termcap('ce=a:el=b')).string('el')).toBe('a');
    expect(warningsOf(termcap('ce=a:el=b'))).toContain('el is a terminfo name');
  });
});

describe("a vendor's termcap code", () => {
  it.each(CODES)('%s is read as %s', (code, name) => {
    const TERMCAP = `t|a test:${code}=x:`;
    expect(last(TERMCAP, { extended: false }).string(name)).toBe('x');
    expect(last(TERMCAP).string(name)).toBe('x');
    expect(loadEntry('t', { env: { TERMCAP } }).string(name)).toBe('x');
  });

  it('keeps the meaning that user_caps(5) gives it, where ncurses loses that', () => {
    const entry = last(termcap('PS=\\E[200~:CO#8'));
    expect(entry.string('PS')).toBe('\x1b[200~');
    expect(entry.string('mc4')).toBeUndefined();
    expect(entry.number('CO')).toBe(8);
  });
});

describe('an alias with a slash', () => {
  const compile = (input, directory) => tinfo(['tic', '-o', directory, '-'], { input });

  it('is a warning, and the other names are installed', () => {
    const directory = directoryWith();
    const { status, stderr } = compile('one|one/2|two|a test,\n\tam,\n', directory);
    expect(status).toBe(0);
    expect(stderr).toContain('warning: the alias "one/2"');
    expect(Object.keys(filesOf(directory)).sort()).toEqual(['o/one', 't/two']);
  });

  it.each(['a/b|c|d e,\n', 'ab|c/d|e f:am:\n', 'a|b/../../c|d e,\n', 'a|/b|d e,\n'])('is an error in %j', (input) => {
    const directory = directoryWith();
    expect(compile(input, directory).stderr).toContain('cannot name a terminal');
    expect(readdirSync(directory)).toEqual([]);
  });
});

describe("Solaris' terminfo", () => {
  it.each(SOLARIS.slice(0, 3))('has an entry named daisy in %j', (source) => {
    const daisy = parseSource(source).find(({ names }) => names[0] === 'daisy');
    expect(daisy.number('cols')).toBe(132);
  });

  it("warns of an entry with another boolean's name", () => {
    expect(warningsOf(SOLARIS[3])).toContain('hc is taken as the name of an entry');
  });

  it.each(['\n', '\r\n'])('keeps a raw carriage return in a string, where lines end in %j', (end) => {
    const { booleans, strings } = last(SOLARIS[4].replaceAll('\n', end)).toJSON();
    expect(strings).toEqual({ cr: '\r', kf1: 'a \rb', nel: '\r\n' });
    expect(booleans).toEqual({});
  });

  it('still ends a line at a carriage return after a separator', () => {
    expect(last('a|b c,\n\tbel=^G,\rt|a test,\r\tcols#2,\n').names).toEqual(['t']);
  });
});

itWith('tic')(
  "vendors' sources compile to the same bytes as with ncurses",
  () => {
    const sources = [
      ...TYPOS.map(([fields]) => termcap(fields)),
      ...CODES.map(([code]) => termcap(`${code}=x`)),
      ...SOLARIS,
      'one|one/2|two|a test,\n\tam,\n',
    ];
    for (const source of sources) {
      const file = `${directoryWith({ source })}/source`;
      const [ours, theirs] = [directoryWith(), directoryWith()];
      tinfo(['tic', '-x', '-o', ours, file]);
      system(['tic', '-x', '-o', theirs, file]);
      expect(filesOf(ours), source).toEqual(filesOf(theirs));
    }
  },
  60_000,
);

// ncurses has done this for booleans since May 2026.
describe.each([
  ['XT', 'XT', 'booleans'],
  ['U8', 'U8#1', 'numbers'],
  ['Ms', 'Ms=x', 'strings'],
])('cancelling the user-defined %s', (name, field, kind) => {
  const base = `base|a b,\n\t${field},\nlink|a b,\n\tuse=base,\noff|a b,\n\t${name}@,\n`;
  const valueWith = (fields, more = '') => last(`${base}${more}t|a test,\n\t${fields},\n`).toJSON()[kind][name];

  it.each([`${name}@, use=base`, `use=base, ${name}@`, `${name}@, use=link`, 'use=off, use=base'])(
    'works in %s',
    (fields) => expect(valueWith(fields)).toBeUndefined(),
  );

  it('also applies to entries that use the cancelling entry', () => {
    const middle = `middle|a b,\n\t${name}@, use=base,\n`;
    expect(valueWith('use=middle', middle)).toBeUndefined();
    expect(valueWith('use=middle, use=base', middle)).toBeUndefined();
  });

  it.each(['use=base, use=off', `${field}, use=off`, `${name}@, ${field}, use=base`])(
    'is overridden in %s',
    (fields) => {
      expect(valueWith(fields)).toBeDefined();
    },
  );

  it('stays in the compiled entry', () => {
    const compiled = parseEntry(encodeEntry(last(`${base}t|a test,\n\t${name}@, use=base,\n`)));
    expect(formatSource(compiled)).toContain(`${name}@,`);
  });
});
