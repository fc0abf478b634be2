import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { openTerminal, parseEntry } from '../../../src/index.ts';
import { ROOT } from '../../support/system.js';
import { FIXTURES, fixture, Recorder, thrown } from '../../support/terminals.js';

const shorts = (...values) => Buffer.from(Int16Array.from(values).buffer);

/** A file laid out by term(5). */
function compiled({ names = 't|test', booleans = [], numbers = [], offsets = [], table = '' }) {
  const header = Buffer.from(`${names}\0`);
  return Buffer.concat([
    shorts(0o432, header.length, booleans.length, numbers.length, offsets.length, table.length),
    header,
    Buffer.from(booleans),
    Buffer.alloc((header.length + booleans.length) % 2),
    shorts(...numbers, ...offsets),
    Buffer.from(table, 'latin1'),
  ]);
}

describe('parseEntry', () => {
  it("loads term(5)'s adm3a, which has fewer capabilities than today's tables", () => {
    const dump = `1a01 1000 0200 0300 8200 3100 6164 6d33 617c 6c73 6920 6164 6d33 6100 0001 5000 ffff 1800 ffff 0000
      0200 ffff ffff 0400 ${'ffff'.repeat(4)} 0a00 2500 2700 ffff 2900 ffff ffff 2b00 ffff 2d00 ${'ffff'.repeat(109)}
      2f00 0700 0d00 1a24 3c31 3e00 1b3d 2570 3125 7b33 327d 252b 2563 2570 3225 7b33 327d 252b 2563 000a 001e
      0008 000c 000b 000a 00`;
    const entry = parseEntry(Buffer.from(dump.replace(/\s/g, ''), 'hex'));
    expect(entry.toJSON()).toMatchObject({
      names: ['adm3a'],
      description: 'lsi adm3a',
      booleans: { am: true },
      numbers: { cols: 80, lines: 24 },
      strings: { clear: '\x1a$<1>', ind: '\n' },
    });
    expect(entry.string('setaf')).toBeUndefined();
    expect(openTerminal(entry, { stream: new Recorder() }).expand('cup', 3, 12)).toBe('\x1b=#,');
  });

  it("skips capabilities past today's tables", () => {
    const [booleans, numbers, offsets] = [Array(50).fill(1), Array(45).fill(7), Array(420).fill(0)];
    const json = parseEntry(compiled({ booleans, numbers, offsets, table: 'x\0' })).toJSON();
    expect(Object.keys(json.booleans).length).toBe(44);
    expect(Object.keys(json.numbers).length).toBe(39);
    expect(Object.keys(json.strings).length).toBe(414);
  });

  it('reads cancelled values as absent', () => {
    const entry = parseEntry(compiled({ booleans: [2, 0xfe, 1], numbers: [-2, 8], offsets: [-2, 0], table: '\x07\0' }));
    expect(entry.flag('bw')).toBe(false);
    expect(entry.flag('am')).toBe(false);
    expect(entry.number('cols')).toBeUndefined();
    expect(entry.string('cbt')).toBeUndefined();
    const { booleans, numbers, strings } = entry.toJSON();
    expect(booleans).toEqual({ xsb: true });
    expect(numbers).toEqual({ it: 8 });
    expect(strings).toEqual({ bel: '\x07' });
  });

  it('reads 32-bit numbers', () => {
    expect(fixture('xterm-256color').number('pairs')).toBe(65536);
    expect(fixture('xterm-256color').string('pln')).toBeUndefined();
  });

  it('keeps extended names in place after a string that has no value', () => {
    const entry = fixture('screen.xterm-256color');
    expect(entry.string('E3')).toBeUndefined();
    expect(entry.string('Ms')).toBe('\x1b]52;%p1%s;%p2%s\x07');
    expect(entry.string('kUP5')).toBe('\x1b[1;5A');
  });

  it('expects no alignment byte where names and booleans are both of odd length', () => {
    const bytes = readFileSync(`${FIXTURES}/t/tmux-256color`);
    expect(bytes.readInt16LE(2) % 2).toBe(1);
    expect(bytes.readInt16LE(4) % 2).toBe(1);
    expect(parseEntry(bytes).number('cols')).toBe(80);
  });

  it('distinguishes an empty string from an absent one', () => {
    expect(parseEntry(compiled({ offsets: [0], table: '\0' })).toJSON().strings).toEqual({ cbt: '' });
  });

  it.each([
    ['solo', ['solo'], ''],
    ['a|b|Café', ['a', 'b'], 'Café'],
  ])('splits the header %s', (header, names, description) => {
    const entry = parseEntry(compiled({ names: header }));
    expect(entry.names).toEqual(names);
    expect(entry.description).toEqual(description);
  });

  it("does not depend on the caller's bytes afterwards", () => {
    const bytes = readFileSync(`${FIXTURES}/v/vt100`);
    const entry = parseEntry(bytes);
    bytes.fill(0);
    expect(entry.string('bel')).toBe('\x07');
  });

  it.each([
    ['a wrong magic number', Buffer.from('vt100|source, not compiled,'), 'header', 0],
    ['an offset past the table', compiled({ offsets: [2], table: 'x\0' }), 'strings', 20],
    ['a string with no end', compiled({ offsets: [-1, 0], table: 'xy' }), 'strings', 22],
    ['a cut table', compiled({ offsets: [0], table: 'abc\0' }).subarray(0, 24), 'string table', 24],
  ])('reports the section and offset of %s', (_, bytes, section, offset) => {
    expect(thrown(() => parseEntry(bytes))).toMatchObject({ code: 'CORRUPT_ENTRY', section, offset });
  });

  it('refuses more than 32,768 bytes, and an argument that is not bytes', () => {
    const padded = (size) => Buffer.concat([compiled({})], size);
    expect(parseEntry(padded(32_768)).names).toEqual(['t']);
    expect(thrown(() => parseEntry(padded(32_769))).code).toBe('LIMIT');
    expect(() => parseEntry('vt100')).toThrow(TypeError);
  });

  it('gives a whole entry or CORRUPT_ENTRY, however a file is damaged', () => {
    const files = ['x/xterm-256color', 'v/vt100', 'l/linux'].map((path) => readFileSync(`${FIXTURES}/${path}`));
    const outcomes = new Set();
    const edits = fc.array(fc.tuple(fc.nat(4000), fc.nat(255)), { maxLength: 6 });
    const property = fc.property(fc.constantFrom(...files), edits, fc.nat(12_000), (file, changes, length) => {
      const bytes = Buffer.from(file.subarray(0, length));
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      let entry;
      try {
        entry = parseEntry(bytes);
      } catch (error) {
        outcomes.add(error.code);
        return;
      }
      outcomes.add(typeof entry.toJSON());
    });
    fc.assert(property, { seed: 1, numRuns: 10_000 });
    expect([...outcomes].sort()).toEqual(['CORRUPT_ENTRY', 'object']);
  });
});

describe('Entry', () => {
  const xterm = fixture('xterm-256color');

  it('accepts short, long and extended names', () => {
    expect(xterm.string('bel')).toBe('\x07');
    expect(xterm.string('bell')).toBe('\x07');
    expect(xterm.string('E3')).toBe('\x1b[3J');
    expect(xterm.flag('auto_right_margin')).toBe(true);
    expect(xterm.flag('XT')).toBe(true);
    expect(xterm.number('max_colors')).toBe(256);
  });

  it.each(['constructor', '__proto__', 'toString', ''])('has no capability named %j', (name) => {
    expect(xterm.flag(name)).toBe(false);
    expect(xterm.number(name)).toBeUndefined();
    expect(xterm.string(name)).toBeUndefined();
  });

  it('returns a changed copy from with(), and is not modified', () => {
    const copy = xterm.with({ columns: 132, am: false, bel: null, E3: undefined, Tc: true, names: ['mine'] });
    expect(copy.number('cols')).toBe(132);
    expect(copy.flag('am')).toBe(false);
    expect(copy.string('bel')).toBeUndefined();
    expect(copy.string('E3')).toBeUndefined();
    expect(copy.flag('Tc')).toBe(true);
    expect(copy.names).toEqual(['mine']);
    expect(copy.description).toBe('xterm with 256 colors');
    expect(xterm.number('cols')).toBe(80);
    expect(xterm.flag('Tc')).toBe(false);
    expect(() => xterm.names.push('x')).toThrow(TypeError);
  });

  it.each([
    [{ cols: '80' }, TypeError],
    [{ cup: true }, TypeError],
    [{ Xy: {} }, TypeError],
    [{ cols: -1 }, RangeError],
    [{ bel: '☃' }, RangeError],
    [{ bel: '\0' }, RangeError],
    [{ 'a,b': true }, RangeError],
    [{ names: ['a|b'] }, RangeError],
  ])('refuses the override %j', (overrides, Kind) => {
    expect(() => xterm.with(overrides)).toThrow(Kind);
  });
});

it('has look-ups, types and a reference page that match the table', () => {
  const check = () => execFileSync(process.execPath, ['scripts/generate-capabilities.js', '--check'], { cwd: ROOT });
  expect(check).not.toThrow();
});
