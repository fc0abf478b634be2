// The entries and worked examples are those of termcap(5), 4.3BSD.
import { describe, expect, it } from 'vitest';
import * as tinfo from '../../../src/index.ts';
import { formatSource, parseSource } from '../../../src/source.ts';
import { askNcurses, directoryWith, installedEntries, itWith, unhex } from '../../support/system.js';
import { ENV, open, Recorder, thrown, written } from '../../support/terminals.js';

const { loadEntry, tgetent, tgetflag, tgetnum, tgetstr, tgoto } = tinfo;

const CONCEPT = String.raw`ca|concept100|c100|concept|c104|concept100-4p|HDS Concept-100:\
  :al=3*\E^R:am:bl=^G:cd=16*\E^C:ce=16\E^U:cl=2*^L:cm=\Ea%+ %+ :\
  :co#80:.cr=9^M:db:dc=16\E^A:dl=3*\E^B:do=^J:ei=\E\200:eo:im=\E^P:in:\
  :ip=16*:is=\EU\Ef\E7\E5\E8\El\ENH\EK\E\200\Eo&\200\Eo\47\E:k1=\E5:\
  :k2=\E6:k3=\E7:kb=^h:kd=\E<:ke=\Ex:kh=\E?:kl=\E>:kr=\E=:ks=\EX:\
  :ku=\E;:le=^H:li#24:mb=\EC:me=\EN\200:mh=\EE:mi:mk=\EH:mp=\EI:\
  :mr=\ED:nd=\E=:pb#9600:rp=0.2*\Er%.%+ :se=\Ed\Ee:sf=^J:so=\EE\ED:\
  :.ta=8\t:te=\Ev    \200\200\200\200\200\200\Ep\r\n:\
  :ti=\EU\Ev  8p\Ep\r:ue=\Eg:ul:up=\E;:us=\EG:\
  :vb=\Ek\200\200\200\200\200\200\200\200\200\200\200\200\200\200\EK:\
  :ve=\Ew:vs=\EW:vt#8:xn:\
  :bs:cr=^M:dC#9:dT#8:nl=^J:ta=^I:pt:
`;
const TTY33 = 'T3|tty33|33|tty|Teletype model 33:\\\n  :bl=^G:co#72:cr=^M:do=^J:hc:os:\n';
const ADM3 = 'l3|adm3|3|LSI ADM-3:\\\n  :am:bl=^G:cl=^Z:co#80:cr=^M:do=^J:le=^H:li#24:sf=^J:\n';

const entryWith = (fields) => parseSource(`test|a test:${fields}:\n`)[0];
const cup = (format, row, column) => open(entryWith(`cm=${format}`)).term.expand('cup', row, column);

describe("the manual's entries", () => {
  it('give the Concept-100 its strings and padding', () => {
    const [entry] = parseSource(CONCEPT);
    expect(entry.names).toContain('concept100');
    expect(entry.toJSON().strings).toMatchObject({
      clear: '\f$<2*/>',
      el: '\x1b\x15$<16/>',
      ip: '$<16*/>',
      cr: '\r',
      ht: '\t',
      kbs: '\b',
      rmir: '\x1b\x80',
      is2: "\x1bU\x1bf\x1b7\x1b5\x1b8\x1bl\x1bNH\x1bK\x1b\x80\x1bo&\x80\x1bo'\x1b",
      rep: '\x1br%p1%c%p2%{32}%+%c$<0.2*/>',
    });
    expect(written(entry, (term) => term.put('cup', 3, 12))).toBe('\x1ba#,');
    // 2 ms for each of 24 lines.
    expect(written(entry, (term) => term.put('clear'), { baudRate: 9600 })).toBe(`\f${'\0'.repeat(51)}`);
  });

  it('describe the Teletype 33 as a hardcopy terminal', () => {
    expect(parseSource(TTY33)[0].toJSON()).toMatchObject({
      description: 'Teletype model 33',
      booleans: { hc: true, os: true },
      numbers: { cols: 72 },
      strings: { bel: '\x07', cr: '\r', cud1: '\n' },
    });
  });

  it('give the ADM-3 its size and default controls', () => {
    expect(parseSource(ADM3)[0].toJSON()).toMatchObject({
      booleans: { am: true },
      numbers: { cols: 80, lines: 24 },
      strings: { clear: '\x1a', cub1: '\b', ind: '\n' },
    });
  });

  it('address the HP 2645 column first, with padding', () => {
    // The manual's cm lacks the "a" of its own example.
    const entry = entryWith('cm=6\\E&a%r%2c%2Y');
    expect(written(entry, (term) => term.put('cup', 3, 12), { baudRate: 9600 })).toBe(`\x1b&a12c03Y${'\0'.repeat(6)}`);
    expect(cup('6\\E&%r%2c%2Y', 3, 12)).toBe('\x1b&12c03Y');
  });

  it('address the ACT-IV with raw bytes', () => expect(cup('^T%.%.', 3, 12)).toBe('\x14\x03\x0c'));
  it('address the ADM-3a with bytes offset by a space', () => expect(cup('\\E=%+ %+ ', 3, 12)).toBe('\x1b=#,'));
});

describe('% codes', () => {
  it.each([
    ['%d;%d', 3, 12, '3;12'],
    ['%3;%2', 3, 112, '003;112'],
    ['%i%d;%d', 3, 12, '4;13'],
    ['%r%d;%d', 3, 12, '12;3'],
    ['%%%d%%%d', 3, 12, '%3%12'],
    ['%>^J^A%d;%>^J^A%d', 10, 11, '10;12'],
    ['%n%d;%d', 3, 12, '99;108'],
    ['%B%d;%B%d', 3, 25, '3;37'],
    ['%D%d;%D%d', 3, 35, '-3;29'],
    ['%r%>/0%+P%+ ', 3, 48, '\xb0#'],
  ])('%s formats row %d and column %d as termcap(5) specifies', (format, row, column, expected) => {
    expect(cup(format, row, column)).toBe(expected);
    expect(tgoto(format.replaceAll('^J^A', '\n\x01'), column, row)).toBe(expected);
  });

  it.each(['3*\\E[%i%d;%dH', '3.5*\\E=%r%+ %+ ', '\\024%.%.', '\\E&a%2c%3Y', '%n%.%.'])(
    '%s is written back as it was',
    (format) => {
      expect(formatSource(entryWith(`cm=${format}`), { syntax: 'termcap' })).toContain(`:cm=${format}:`);
    },
  );
});

describe('the termcap search', () => {
  const mine = 'mine|my terminal:co#99:tc=other:\n';
  const other = 'other|another:li#50:co#1:\n';

  it('reads the entry itself from $TERMCAP, with tc= from a compiled one', () => {
    const entry = loadEntry('mine', { env: { ...ENV, TERMCAP: 'mine|my terminal:co#99:tc=vt100:' } });
    expect(entry.number('cols')).toBe(99);
    expect(entry.number('lines')).toBe(24);
    expect(entry.origin.kind).toBe('environment');
  });

  it.each([
    ['$TERMCAP', { file: mine + other }, (at) => ({ TERMCAP: `${at}/file` })],
    ['$TERMPATH', { file: mine, second: other }, (at) => ({ TERMPATH: `${at}/none:${at}/file ${at}/second` })],
    ['~/.termcap', { '.termcap': other + mine }, (at) => ({ HOME: at })],
  ])('reads %s', (_, files, envOf) => {
    const entry = loadEntry('mine', { env: envOf(directoryWith(files)) });
    expect(entry.number('cols')).toBe(99);
    expect(entry.number('lines')).toBe(50);
    expect(entry.origin.kind).toBe('termcap');
  });

  it('puts termcap after the compiled entries and before the built-in ones', () => {
    const TERMCAP = `${directoryWith({ file: 'vt100|x y:co#1:\nxterm-ghostty|x y:co#2:\n' })}/file`;
    expect(
      ['vt100', 'xterm-ghostty'].map((name) => loadEntry(name, { env: { ...ENV, TERMCAP } }).number('cols')),
    ).toEqual([80, 2]);
  });

  it("reports an entry's error, and ignores errors in other entries", () => {
    const env = { TERMCAP: `${directoryWith({ file: `broken|b b:co#x:\n${other}` })}/file` };
    expect(loadEntry('other', { env }).number('lines')).toBe(50);
    expect(thrown(() => loadEntry('broken', { env })).message).toMatch(/file:1:15: co needs/);
  });
});

describe('the termcap functions', () => {
  const options = { env: ENV, stream: new Recorder() };

  it('return the same values as in C', () => {
    expect(tgetent('no-such', options)).toBe(0);
    expect(tgetent(null, 'vt100', options)).toBe(1);
    expect(tgetent('xterm', options)).toBe(1);
    expect(tgetflag('am')).toBe(1);
    expect(tgetflag('hc')).toBe(0);
    expect(tgetflag('AX')).toBe(1);
    expect(tgetnum('co')).toBe(80);
    expect(tgetnum('pb')).toBe(-1);
    expect(tgetstr('ho')).toBe('\x1b[H');
    expect(tgetstr('zz')).toBe(null);
    expect(tgoto(null, 1, 2)).toBe(null);
    expect(tgoto(tgetstr('cm'), 12, 3)).toBe('\x1b[4;13H');
    expect(tgoto('\x1b[%i%d;%dH', 12, 3)).toBe('\x1b[4;13H');
  });

  itWith('libncurses-dev')("tgoto gives libtinfo's bytes", () => {
    const formats = ['\x1b[%i%p1%d;%p2%dH$<5>', '\x1b[%p1%dA', '%d;%d'];
    const questions = formats.flatMap((format) =>
      [
        [12, 3],
        [79, 40],
      ].map((to) => ['tgoto', format, ...to]),
    );
    const answers = askNcurses(questions).map(([word]) => unhex(word));
    expect(questions.map(([, ...rest]) => tgoto(...rest))).toEqual(answers);
  });

  itWith('libncurses-dev')("tgetflag, tgetnum and tgetstr give libtinfo's answers for every installed entry", () => {
    const entries = installedEntries();
    const answers = askNcurses(entries.map(({ directory, name }) => ['termcap', directory, name]));
    entries.forEach(({ directory, name }, index) => {
      // libtinfo refuses hardcopy and generic terminals.
      if (answers[index][0] === '') return;
      tgetent(name, { ...options, env: { TERMINFO: directory } });
      const present = (kind, codes, value) =>
        codes.flatMap((code) => (value(code) ? `${kind}:${code}:${value(code)}` : []));
      const ours = [
        ...present('booleans', tinfo.boolcodes, tgetflag),
        ...present('numbers', tinfo.numcodes, (code) => tgetnum(code) >= 0 && `${tgetnum(code)}`),
        ...present(
          'strings',
          tinfo.strcodes,
          (code) => tgetstr(code) !== null && `x${Buffer.from(tgetstr(code), 'latin1').toString('hex')}`,
        ),
      ];
      // The oracle has no screen, and so no size where the entry gives none.
      const withoutSize = (words) => words.filter((word) => !/^numbers:(?:co|li):/.test(word));
      expect(withoutSize(ours), name).toEqual(withoutSize(answers[index]));
    });
  });
});
