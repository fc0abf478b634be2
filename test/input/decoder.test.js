import { EventEmitter } from 'node:events';
import { emitKeypressEvents } from 'node:readline';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { loadEntry } from '../../src/index.ts';
import { createDecoder } from '../../src/input.ts';
import { installedEntries, itWith } from '../support/system.js';
import { fixture, open } from '../support/terminals.js';

const XTERM = 'xterm-256color';
const bytesOf = (string) => Buffer.from(string, 'latin1');
const paste = (text) => `\x1b[200~${text}\x1b[201~`;

function decode(name, ...chunks) {
  const decoder = createDecoder(typeof name === 'string' ? fixture(name) : name);
  return [...chunks.flatMap((chunk) => decoder.push(chunk)), ...decoder.flush()];
}

/** A key as `ctrl+meta+shift+super+name`, and any other event by its type. */
const label = (event) =>
  event.type === 'key'
    ? [...['ctrl', 'meta', 'shift', 'super'].filter((each) => event[each]), event.name].join('+')
    : event.type;
const labels = (...parameters) =>
  decode(...parameters)
    .map(label)
    .join(' ');

describe('keys', () => {
  const modified = [2, 3, 4, 5, 6, 7, 8].flatMap((code) => [
    ...[...'ABCDFHPQRS'].map((final) => `\x1b[1;${code}${final}`),
    ...[2, 3, 5, 6, 15, 24].map((number) => `\x1b[${number};${code}~`),
  ]);
  const plain = [
    ...'aZ7 \r\n\t\b\x7f\x01\x1a',
    ...[...'ABCDEFHPQRS'].flatMap((final) => [`\x1b[${final}`, `\x1bO${final}`]),
  ];
  const others = [
    '\x1b[Z',
    '\x1bb',
    '\x1bB',
    '\x1b\x7f',
    '\x1b\r',
    '\x1b[[A',
    '\x1b[a',
    '\x1bOa',
    '\x1b[3$',
    '\x1b[5^',
  ];

  it("have readline's names and modifiers", () => {
    for (const sequence of [
      ...plain,
      ...modified,
      ...others,
      ...[1, 2, 3, 4, 5, 6, 7, 8, 11, 17, 21, 23].map((number) => `\x1b[${number}~`),
    ]) {
      const [emitter, keys] = [new EventEmitter(), []];
      emitKeypressEvents(emitter);
      emitter.on('keypress', (_, key) => keys.push(label({ type: 'key', ...key }))).emit('data', Buffer.from(sequence));
      expect(labels(XTERM, sequence), JSON.stringify(sequence)).toBe(keys.join(' '));
    }
  });

  it('report their text, their capability and their sequence', () => {
    const unmodified = { type: 'key', ctrl: false, meta: false, shift: false, super: false };
    expect(decode(XTERM, Buffer.from('é😀\x1bOA\x1b[1;2P\x1bx'))).toEqual([
      { ...unmodified, name: 'é', text: 'é', sequence: 'é' },
      { ...unmodified, name: '😀', text: '😀', sequence: '😀' },
      { ...unmodified, name: 'up', text: '', capability: 'kcuu1', sequence: '\x1bOA' },
      { ...unmodified, name: 'f1', text: '', shift: true, capability: 'kf13', sequence: '\x1b[1;2P' },
      { ...unmodified, name: 'x', text: '', meta: true, sequence: '\x1bx' },
    ]);
  });

  it.each([
    ['adm3a', '\x0b\n\b\f', 'up down left right'],
    ['vt52', '\x1bA\x1bP\x1b[A', 'up f1 meta+[ shift+a'],
    ['vt220', '\x1b[28~\x1b[25~\x1b[1~', 'help f13 find'],
    ['linux', '\x1b[[A\x1b[25~\x1b\t', 'f1 f13 shift+tab'],
    ['rxvt', '\x1b[3$\x1b[a\x1bOd', 'shift+delete shift+up ctrl+left'],
    ['dumb', '\x1b[A', 'up'],
    [XTERM, '\x1b[', 'meta+['],
    [XTERM, '\x1b\x01\x1b\x1b[A', 'ctrl+meta+a meta+up'],
    [XTERM, '\x1b]\x03', 'meta+] ctrl+c'],
    [XTERM, '\x1b\x1b\x1b', 'meta+escape escape'],
    [XTERM, '\x1b\x1b[I', 'escape focus'],
    [XTERM, '\0\x1c\x1bOk\x1bOM', 'ctrl+space ctrl+\\ + return'],
    [XTERM, '\x9bA\xc2\x9bB', 'up down'],
    // From the examples and tables of kitty's protocol, and from xterm's modifyOtherKeys.
    [
      XTERM,
      '\x1b[27u\x1b[99;5u\x1b[13;2u\x1b[97;67u\x1b[57376u\x1b[57414u',
      'escape ctrl+c shift+return meta+a f13 return',
    ],
    [XTERM, '\x1b[97;1:3u\x1b[1;1:2A\x1b[27;5;9~', 'unknown up ctrl+tab'],
    [XTERM, '\x1b[97:65;2u\x1b[99::99;5:1u\x1b[97;;97u\x1b[97;2;65:66u', 'shift+a ctrl+c a shift+a'],
    // ECMA-48 says that leading zeros are not significant.
    [XTERM, '\x1b[02~\x1b[001;05A', 'insert ctrl+up'],
    [XTERM, '\x1b[-97u\x1b[97;-u\x1b[9<7u\x1b[>97u\x1b[<0;1;12345678901M', 'unknown unknown unknown unknown unknown'],
  ])('on %s, %j is %s', (name, sequence, expected) => {
    expect(labels(name, bytesOf(sequence))).toBe(expected);
  });

  it('are not shared between the decoders of one entry', () => {
    const entry = fixture(XTERM);
    const [one, other] = [createDecoder(entry), createDecoder(entry)];
    one.push('\x1bOA\x1bO')[0].name = 'changed';
    expect(other.push('\x1bOA').map(label)).toEqual(['up']);
    expect(
      createDecoder(entry.with({ kcuu1: '\x0b' }))
        .push('\x0b')
        .map(label),
    ).toEqual(['up']);
  });

  it('wait after a lone ESC until flush', () => {
    const decoder = createDecoder(fixture(XTERM));
    expect(decoder.push('\x1b')).toEqual([]);
    expect(decoder.pending).toBe(true);
    expect(decoder.flush().map(label)).toEqual(['escape']);
    expect(decoder.pending).toBe(false);
  });

  it("are text in the terminal's encoding", () => {
    const { term } = open(XTERM, { encoding: 'latin1' });
    expect(decode(term, bytesOf(`\xe9${paste('\xe9')}`)).map(({ text }) => text)).toEqual(['é', 'é']);
  });

  it('replace malformed UTF-8 as TextDecoder does', () => {
    const byte = fc.constantFrom(0x41, 0xa0, 0xbf, 0xc0, 0xc3, 0xe0, 0xe2, 0xed, 0xf0, 0xf4, 0xf5, 0xff);
    const property = fc.property(fc.array(byte), (list) => {
      const bytes = Uint8Array.from(list);
      expect(
        decode(XTERM, bytes)
          .map(({ text }) => text)
          .join(''),
      ).toBe(new TextDecoder().decode(bytes));
    });
    fc.assert(property, { seed: 25, numRuns: 1000 });
  });

  itWith('ncurses-term')('of every installed entry decode to their capabilities', () => {
    const wrong = [];
    let checked = 0;
    for (const { name, directory } of installedEntries()) {
      const entry = loadEntry(name, { env: { TERMINFO: directory } });
      const decoder = createDecoder(entry);
      const keys = Object.entries(entry.toJSON().strings)
        .filter(([capability, value]) => /^k(?!mous$|xIN$|xOUT$)/.test(capability) && value !== '')
        .map(([capability, value]) => [capability, value.replace(/\$<[\d*/]+>/g, '')]);
      for (const [capability, sequence] of keys) {
        const sharing = keys.filter(([, other]) => other === sequence).map(([each]) => each);
        const events = [...decoder.push(bytesOf(sequence)), ...decoder.flush()];
        if (events.length !== 1 || !sharing.includes(events[0].capability)) wrong.push(`${name} ${capability}`);
        checked++;
      }
    }
    expect(wrong).toEqual([]);
    expect(checked).toBeGreaterThan(50_000);
  });
});

describe('reports', () => {
  const mouse = (action, button, row, column, modifiers) => ({
    type: 'mouse',
    action,
    button,
    row,
    column,
    ctrl: false,
    meta: false,
    shift: false,
    ...modifiers,
  });

  // The forms are those of xterm's "Control Sequences", and of the specifications of modes 2031 and 2048.
  it.each([
    ['\x1b[<0;10;5M', mouse('press', 'left', 4, 9)],
    ['\x1b[<22;300;1m', mouse('release', 'right', 0, 299, { ctrl: true, shift: true })],
    ['\x1b[<35;1;1M', mouse('move', 'none', 0, 0)],
    ['\x1b[<41;1;1M', mouse('move', 'middle', 0, 0, { meta: true })],
    ['\x1b[<65;1;1M', mouse('press', 'wheelDown', 0, 0)],
    ['\x1b[<128;1;1M', mouse('press', 'back', 0, 0)],
    ['\x1b[M \xff%', mouse('press', 'left', 4, 222)],
    ['\x1b[M#!!', mouse('release', 'none', 0, 0)],
    ['\x1b[M`!!', mouse('press', 'wheelUp', 0, 0)],
    ['\x1b[I', { type: 'focus', focused: true }],
    ['\x1b[O', { type: 'focus', focused: false }],
    ['\x1b[48;24;80;480;800t', { type: 'resize', lines: 24, columns: 80 }],
    ['\x1b[?997;1n', { type: 'colorScheme', dark: true }],
    ['\x1b[?997;2n', { type: 'colorScheme', dark: false }],
    [paste('a\x03\x1b[A\r'), { type: 'paste', text: 'a\x03\x1b[A\r' }],
    [paste(''), { type: 'paste', text: '' }],
    ['\x9b200~a\x9b201~', { type: 'paste', text: 'a' }],
    ['\xc2\x9b200~a\xc2\x9b201~', { type: 'paste', text: 'a' }],
    [paste('a\xc2\x9b201~q'), { type: 'paste', text: 'a\x9b201~q' }],
  ])('%j is one event', (sequence, event) => {
    expect(decode(XTERM, bytesOf(sequence))).toEqual([event]);
  });

  it.each([
    '\x1b[?62;4c',
    '\x1b[12;40R',
    '\x1b[?2026;2$y',
    '\x1b[?1u',
    '\x1b[<0;-;1M',
    '\x1b[<0;1;-M',
    '\x1b]11;rgb:0/0/0\x07',
    '\x1bP>|kitty\x1b\\',
    '\x1b_Gi=1;OK\x1b\\',
    '\x1b[201~',
    '\x1b[1;',
    '\x1b]11;rg',
  ])('%j is an unknown event, not text', (sequence) =>
    expect(decode(XTERM, sequence)).toEqual([{ type: 'unknown', sequence }]),
  );

  it('keep a paste open through flush, so that the rest is not decoded as keys', () => {
    const decoder = createDecoder(fixture(XTERM));
    const events = [...decoder.push('\x1b[200~a'), ...decoder.flush(), ...decoder.push('q\x1b[201~q')];
    expect(events.map((event) => `${event.type} ${event.text}`)).toEqual(['paste a', 'paste q', 'key q']);
  });

  it('cut a paste of over 1 MiB between characters', () => {
    const text = `a${'€'.repeat(1e6)}`;
    const events = decode(XTERM, Buffer.from(paste(text)));
    expect(events).toHaveLength(3);
    expect(events.map((event) => event.text).join('') === text).toBe(true);
  });

  it.each([
    ['\x1b[', 'm'],
    ['\x1b]', '\x1b\\'],
  ])('drop the rest of an endless %j', (start, end) => {
    const events = decode(XTERM, start, ...Array(1000).fill('1'.repeat(1000)), `${end}a`);
    expect(events.map(label)).toEqual(['unknown', 'a']);
    expect(events[0].sequence).toHaveLength(1026);
  });
});

describe('the events do not depend on how the input is split', () => {
  const pieces = [
    ...'\x1b\x1b\x1b[[O;:<?1025~$MmAua\x07\\]P\x03\0\x9b\xc2\xe2\x82\xac\xf0\x9f',
    '\x1b[200~',
    '\x1b[201~',
    '\x1b[20',
    '\x9b200~',
    '\x9b201~',
    '\x1b[M',
    '\x1b[<0;1;1M',
    '\x1b[1;5',
    '1'.repeat(1020),
  ];
  const split = (whole, cuts) =>
    [0, ...cuts.map((cut) => cut % (whole.length + 1)).sort((a, b) => a - b)].map((from, index, all) =>
      whole.slice(from, all[index + 1]),
    );

  it.each([XTERM, 'linux', 'vt52', 'rxvt', 'wy60-42'])('into bytes, on %s', (name) => {
    const entry = fixture(name);
    const property = fc.property(
      fc.array(fc.constantFrom(...pieces), { size: 'medium' }),
      fc.array(fc.nat()),
      (list, cuts) => {
        const bytes = bytesOf(list.join(''));
        const whole = decode(entry, bytes);
        expect(decode(entry, ...split(bytes, cuts))).toEqual(whole);
        if (bytes.length < 200) expect(decode(entry, ...[...bytes].map((byte) => Uint8Array.of(byte)))).toEqual(whole);
        for (const { type, text } of whole) if (type === 'key') expect(text).not.toMatch(/[\0-\x1f\x7f-\x9f]/);
      },
    );
    fc.assert(property, { seed: 25, numRuns: Number(process.env.TINFO_RUNS ?? 300) });
  });

  it('into strings, even inside a surrogate pair', () => {
    const text = `a😀\x1b[A${paste('😀é')}😀`;
    expect(decode(XTERM, ...text.split(''))).toEqual(decode(XTERM, Buffer.from(text)));
  });
});

it('names the invalid argument in its error', () => {
  expect(() => createDecoder('xterm')).toThrow('termOrEntry must be a Terminal or an Entry');
  expect(() => createDecoder(fixture(XTERM)).push(1)).toThrow('must be a Uint8Array or a string');
});
