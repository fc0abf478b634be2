// The keypad, kitty's keyboard protocol and xterm's modifyOtherKeys.
import { describe, expect, it } from 'vitest';
import { loadEntry } from '../../src/index.ts';
import { signalOfSequence } from '../../src/input/signal-keys.ts';
import { createDecoder } from '../../src/input.ts';
import { installedEntries, itWith } from '../support/system.js';
import { fixture } from '../support/terminals.js';

const XTERM = fixture('xterm-256color');

function decode(entry, sequence) {
  const decoder = createDecoder(entry);
  return [...decoder.push(Buffer.from(sequence, 'latin1')), ...decoder.flush()];
}

/** Each key as `['ctrl+name', text]`, and any other event by its type. */
const keysOf = (entry, sequence) =>
  decode(entry, sequence).map((event) =>
    event.type === 'key'
      ? [[...['ctrl', 'meta', 'shift', 'super'].filter((each) => event[each]), event.name].join('+'), event.text]
      : event.type,
  );

describe('the keypad', () => {
  // From "VT220-Style Function Keys" in xterm's "Control Sequences".
  const CHARACTERS = Object.fromEntries([...'jklmnopqrstuvwxyX'].map((final, at) => [final, '*+,-./0123456789='[at]]));
  const installed = (name) => loadEntry(name, { env: {} });
  const withDatabase = itWith('ncurses-term');

  it('types its characters in xterm, and keeps the capability', () => {
    for (const [final, character] of Object.entries(CHARACTERS))
      expect(keysOf(XTERM, `\x1bO${final}`)).toEqual([[character, character]]);
    expect(decode(XTERM, '\x1bOq\x1bOM')).toMatchObject([
      { capability: 'kc1' },
      { capability: 'kent', name: 'return' },
    ]);
  });

  withDatabase('types its digits, and has Return, in every installed entry that turns it on', () => {
    const wrong = [];
    let checked = 0;
    for (const { name, directory } of installedEntries()) {
      const entry = loadEntry(name, { env: { TERMINFO: directory } });
      if (!entry.string('smkx')?.includes('\x1b=') || !entry.string('cup')?.startsWith('\x1b[')) continue;
      for (const final of 'pqrstuvwxyM') {
        const [{ name: key, text, capability = '' }] = decode(entry, `\x1bO${final}`);
        const names = /^kf\d+$/.test(capability) ? capability.slice(1) : (CHARACTERS[final] ?? 'return');
        if (key !== names || text !== (CHARACTERS[final] ?? '')) wrong.push(`${name} ${final} ${capability}`);
        checked++;
      }
    }
    expect(wrong).toEqual([]);
    expect(checked).toBeGreaterThan(2000);
  });

  withDatabase("has the operators that PuTTY's entry names", () => {
    const putty = installed('putty');
    const pressed = ['kpADD', 'kpSUB', 'kpMUL', 'kpDIV', 'kpDOT'].map((name) => putty.string(name)).join('');
    expect(keysOf(putty, pressed)).toEqual([...'+-*/.'].map((character) => [character, character]));
  });

  withDatabase('is not mistaken for the function keys of an AT&T 610', () => {
    expect(keysOf(installed('att610'), '\x1bOj')).toEqual([['f8', '']]);
  });

  it('types its digits on a VT52', () => {
    const digits = [...'pqrstuvwxy'].map((final) => keysOf(fixture('vt52'), `\x1b?${final}`)[0][1]);
    expect(digits.join('')).toBe('0123456789');
  });

  it("types its characters in kitty's protocol, with Num Lock on", () => {
    for (const [at, character] of [...'0123456789./*-+'].entries())
      expect(keysOf(XTERM, `\x1b[${57399 + at};129u`)).toEqual([[character, character]]);
  });
});

// The forms are from kitty's protocol, or were recorded from kitty 0.26 and xterm 379.
it.each([
  ['\x1b[57414;129u', 'return', ''],
  ['\x1bO2M', 'shift+return', ''],
  ['\x1b[G', 'clear', ''],
  ['\x1b[[5~', 'pageup', ''],
  ['\x1b[[6~', 'pagedown', ''],
  // Super, Hyper and Meta.
  ['\x1b[107;9u', 'super+k', ''],
  ['\x1b[1;9A', 'super+up', ''],
  ['\x1b[3;11~', 'meta+super+delete', ''],
  ['\x1b\x1b[107;9u', 'meta+super+k', ''],
  ['\x1b[97;17u', 'a', ''],
  ['\x1b[97;33u', 'a', ''],
  ['\x1b[57400;9u', 'super+1', ''],
  // A Russian layout.
  ['\x1b[1089::99;5u', 'ctrl+c', ''],
  ['\x1b[1080::98;3u', 'meta+b', ''],
  ['\x1b[1083::107;9u', 'super+k', ''],
  ['\x1b[1089:1057:99;6u', 'ctrl+shift+c', ''],
  ['\x1b[1089::99u', 'с', 'с'],
  ['\x1b[1089::9999999;5u', 'ctrl+с', ''],
  // A German layout is Latin, so its keys keep their own names.
  ['\x1b[122::121;5u', 'ctrl+z', ''],
  ['\x1b[246::59;3u', 'meta+ö', ''],
  // The text field.
  ['\x1b[0;;229u', 'å', 'å'],
  ['\x1b[97;;229u', 'å', 'å'],
  ['\x1b[49;2;33u', 'shift+!', '!'],
  ['\x1b[49:33;2u', 'shift+!', '!'],
  ['\x1b[0;;26085:26412u', '日本', '日本'],
  ['\x1b[101;;101:769u', 'e', 'e\u0301'],
  ['\x1b[97;;27:155:55296:1114112u', 'a', 'a'],
  ['\x1b[97;5;97u', 'ctrl+a', ''],
  // modifyOtherKeys. The last two are with Caps Lock.
  ['\x1b[27;2;13~', 'shift+return', ''],
  ['\x1b[27;2;32~', 'shift+space', ' '],
  ['\x1b[27;2;65~', 'shift+a', 'A'],
  ['\x1b[65;2u', 'shift+a', 'A'],
  ['\x1b[27;6;67~', 'ctrl+shift+c', ''],
  ['\x1b[27;5;67~', 'ctrl+c', ''],
  ['\x1b[27;2;97~', 'shift+a', 'a'],
])('%j is %s, and types %j', (sequence, name, text) => expect(keysOf(XTERM, sequence)).toEqual([[name, text]]));

it('gives no key for text that is only control characters', () => {
  expect(keysOf(XTERM, '\x1b[0;;3u')).toEqual(['unknown']);
});

it("takes bit 8 as Alt where the entry says so, as iTerm2's does", () => {
  const entry = XTERM.with({ kHOM3: '\x1b[1;9H', kf40: '\x1b[1;9P' });
  expect(keysOf(entry, '\x1b[1;9H\x1b[1;9P').map(([name]) => name)).toEqual(['meta+home', 'super+f1']);
});

describe.each([
  ['c', 1089, 'interrupt'],
  ['z', 1103, 'stop'],
  ['\\', 1105, 'quit'],
])('Ctrl-%s', (key, russian, signal) => {
  const [code, capital] = [key, key.toUpperCase()].map((character) => character.charCodeAt(0));
  const signalOf = (body) => signalOfSequence(body.slice(0, -1), body.at(-1));

  it('is a signal key in each form, with Caps Lock and Num Lock', () => {
    const kitty = [5, 69, 133, 197].flatMap((held) => [`${code};${held}u`, `${russian}::${code};${held}u`]);
    for (const body of [...kitty, `27;5;${code}~`, `27;5;${capital}~`, `${capital};5u`, `${code};5:2u`]) {
      expect(signalOf(body), body).toBe(signal);
      expect(keysOf(XTERM, `\x1b[${body}`), body).toEqual([[`ctrl+${key}`, '']]);
    }
  });

  it('is none with another modifier, when released, or at that place in a Latin layout', () => {
    const others = [1, 6, 7, 13, 21].flatMap((held) => [`${code};${held}u`, `27;${held};${code}~`]);
    for (const body of [...others, `${code};5:3u`, `106::${code};5u`, `${code};5~`, `?${code};5u`])
      expect(signalOf(body), body).toBeUndefined();
  });
});
