import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { openTerminal } from '../../src/index.ts';
import { ENV, fixture, open, Recorder, thrown, written } from '../support/terminals.js';

describe('capabilities', () => {
  it('are written as bytes, not as text', () => {
    expect(written('kermit', (term) => term.put('cup', 100, 100))).toBe('\x1b\x59\x84\x84');
  });

  it('write nothing when absent', () => {
    const { term, stream } = open('vt102');
    term.put('civis').put('Smulx', 3).put('Undeclared').writer('setaf')(1);
    expect(stream.chunks).toEqual([]);
    expect(term.expand('civis')).toBe('');
    expect(term.has('civis')).toBe(false);
    expect(term.has('cup')).toBe(true);
  });

  it('can be given by their long names', () => {
    expect(written('vt100', (term) => term.put('cursor_address', 1, 2))).toBe('\x1b[2;3H');
  });

  it('keep their % if they take no parameters', () => {
    const entry = fixture('linux').with({ enacs: '\x1b%G%d$<1>', Utf: '\x1b%G' });
    expect(written(entry, (term) => term.put('enacs').put('Utf'))).toBe('\x1b%G%d\x1b%G');
    expect(open(entry).term.expand('enacs')).toBe('\x1b%G%d');
  });

  it('are still expanded if they use variables', () => {
    const { term, stream } = open('wy350');
    term.tparm('%{5}%PA');
    term.put('sgr0');
    expect(stream.take()).toBe('\x1bG0\x1b(\x1bH\x03');
    expect(term.tparm('%gA%d')).toBe('0');
  });

  it('of another type are refused', () => {
    expect(() => open('vt100').term.put('cols')).toThrow('"cols" is a number capability, not a string');
    expect(() => open('vt100').term.put()).toThrow(TypeError);
  });

  it('write no partial sequence when a parameter is bad', () => {
    const { term, stream } = open('xterm');
    expect(() => term.put('cup', 1, NaN)).toThrow(TypeError);
    expect(() => term.writer('cup')(1, 'x')).toThrow(TypeError);
    expect(term.text('ok') && stream.take()).toBe('ok');
  });
});

describe('text', () => {
  it('makes control characters visible, but not tab, newline and return', () => {
    expect(written('xterm', (term) => term.text('\x1b[2J\0\x7f\x9b\t\r\n$<5/>'))).toBe('^[[2J^@^?~[\t\r\n$<5/>');
  });

  it('escapes a control character at any position in text of any length', () => {
    const { term, stream } = open('xterm');
    for (const [control, spelt] of Object.entries({
      '\0': '^@',
      '\x1f': '^_',
      '\x7f': '^?',
      '\x9b': '~[',
      '\n': '\n',
    })) {
      for (let length = 0; length < 70; length++) {
        for (let at = 0; at <= length; at++) {
          const [before, after] = [' '.repeat(at), '~'.repeat(length - at)];
          expect(term.text(before + control + after) && stream.take()).toBe(before + spelt + after);
        }
      }
    }
  });

  it('is encoded as Node encodes it', () => {
    const { term, stream } = open('xterm');
    const units = fc.string({
      maxLength: 60,
      size: 'max',
      unit: fc.oneof(fc.nat(0xffff), fc.nat(0x10ffff), fc.nat(0x900)).map((point) => String.fromCodePoint(point)),
    });
    const property = fc.property(units, (text) => {
      term.raw(text);
      expect(stream.take()).toBe(Buffer.from(text).toString('latin1'));
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });

  it('can be Latin-1, in parameters too', () => {
    const bytes = written('xterm', (term) => term.text('é─😀').put('Cs', 'é'), { encoding: 'latin1' });
    expect(bytes).toBe('\xe9??\x1b]12;\xe9\x07');
  });

  it('is refused by tputs, which points to text()', () => {
    expect(() => open('xterm').term.tputs('─')).toThrow(/text\(\)/);
  });

  it('goes through raw untouched, as do bytes', () => {
    expect(written('xterm', (term) => term.raw('\x1b$<5/>').raw(Uint8Array.of(0x9b, 0)))).toBe('\x1b$<5/>\x9b\0');
  });
});

describe('size', () => {
  const sized = (rows, columns) => Object.assign(new Recorder(), { rows, columns });
  const sizeOf = ({ term }) => [term.lines, term.columns];

  it("is the environment's, else the stream's, else the entry's, else 24 by 80", () => {
    expect(sizeOf(open('linux', { stream: sized(40, 100), env: { LINES: '7', COLUMNS: 'wide' } }))).toEqual([7, 100]);
    expect(sizeOf(open('tty33', { stream: sized(0, 0) }))).toEqual([24, 72]);
    expect(sizeOf(open('linux'))).toEqual([24, 80]);
  });

  it('follows the stream, while the entry keeps its own', () => {
    const { term, stream } = open('xterm', { stream: sized(40, 100) });
    stream.columns = 132;
    expect(term.number('cols')).toBe(132);
    expect(term.number('columns')).toBe(132);
    expect(term.number('lines')).toBe(40);
    expect(term.entry.number('cols')).toBe(80);
  });
});

it('each method throws a helpful error when it is called without its terminal', () => {
  const members = Object.getOwnPropertyDescriptors(Object.getPrototypeOf(open('xterm').term));
  const methods = Object.entries(members).filter(([name, { value }]) => value && name !== 'constructor');
  expect(methods.length).toBeGreaterThan(25);
  for (const [name, { value: method }] of methods)
    for (const receiver of [undefined, {}]) expect(() => method.call(receiver, 'cup'), name).toThrow('.bind(term)');
});

describe('openTerminal', () => {
  it('ignores a misspelt option', () => {
    expect(thrown(() => openTerminal('no-such', { env: ENV, fallBack: true })).code).toBe('UNKNOWN_TERMINAL');
  });

  it('takes the name from TERM', () => {
    expect(openTerminal(undefined, { env: { ...ENV, TERM: 'vt52' } }).entry.names).toEqual(['vt52']);
    expect(thrown(() => openTerminal(undefined, { env: {} })).code).toBe('NO_TERM');
    expect(thrown(() => openTerminal(undefined, { env: { TERM: '' } })).code).toBe('NO_TERM');
  });

  it('opens hardcopy and generic entries', () => {
    expect(open('tty33').term.flag('hc')).toBe(true);
    expect(open('unknown').term.flag('gn')).toBe(true);
  });

  it.each([
    [{ stream: {} }, TypeError],
    [{ baudRate: '9600' }, TypeError],
    [{ baudRate: -1 }, RangeError],
    [{ padding: 'never' }, RangeError],
    [{ encoding: 'utf16' }, RangeError],
  ])('refuses the option %j by name', (options, Kind) => {
    const error = thrown(() => open('vt100', options));
    expect(error).toBeInstanceOf(Kind);
    expect(error.message).toContain(Object.keys(options)[0]);
  });
});
