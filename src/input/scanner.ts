// Finds the next event in a terminal's input: a key listed in the entry, a control sequence, or a character.
import { matchAt, utf8At } from '../base/byte-string.js';
import { characterEvent, type InputEvent, type KeyEvent, keyEvent, Modifier } from './events.js';
import type { KeyNode } from './keys.js';
import { mouseEvent, sequenceEvent } from './sequences.js';

/** Control sequences and control strings are truncated at this length. */
const MAX_SEQUENCE = 1024;

const ESC = 0x1b;
const DOLLAR = 0x24;
const CSI = 0x9b;
const SS3 = 0x8f;
/** DCS, OSC and APC, which terminals use to reply to queries. */
const STRING_START = /\x1b[P\]_]/y;

/**
 * The bytes that continue a sequence or string, and those that end it. Any other byte aborts it, so Ctrl-C is never
 * lost.
 */
export interface Syntax {
  readonly body: RegExp;
  readonly end: RegExp;
}
const SEQUENCE: Syntax = { body: new RegExp(`[ -?]{0,${MAX_SEQUENCE}}`, 'y'), end: /[@-~]/y };
const STRING: Syntax = { body: new RegExp(`[^\\0-\\x1f]{0,${MAX_SEQUENCE}}`, 'y'), end: /\x07|\x1b\\/y };

const unknown = (sequence: string): InputEvent => ({ type: 'unknown', sequence });

/** With spread syntax, the decoder falls below three times the speed of `readline` in the `input` benchmark. */
function copyOf({ name, text, ctrl, meta, shift, sequence, capability }: Required<KeyEvent>): KeyEvent {
  return { type: 'key', name, text, ctrl, meta, shift, sequence, capability };
}

/** Each method reads one event at `at` and sets `end`, or returns undefined if it needs more bytes. */
export class Scanner {
  /** The offset after the last event. */
  end = 0;
  /** Set when the last event was cut at `MAX_SEQUENCE`, so that the rest can be skipped. */
  overlong: Syntax | undefined;
  readonly #keys: KeyNode;
  readonly #isEcma48: boolean;
  readonly #isUtf8: boolean;
  #bytes = '';
  /** No more bytes are expected. */
  #final = false;

  constructor(keys: KeyNode, isEcma48: boolean, isUtf8: boolean) {
    this.#keys = keys;
    this.#isEcma48 = isEcma48;
    this.#isUtf8 = isUtf8;
  }

  load(bytes: string, final: boolean): void {
    this.#bytes = bytes;
    this.#final = final;
  }

  /** `afterEscape`: an ESC came just before, so another one is the Escape key and not a second Alt. */
  next(at: number, afterEscape = false): InputEvent | undefined {
    const bytes = this.#bytes;
    const code = bytes.charCodeAt(at);
    let node = this.#keys.next?.get(code);
    if (node) {
      let { key } = node;
      this.end = at + 1;
      for (let place = at + 1; node?.next; ) {
        if (place === bytes.length && !this.#final) return undefined;
        node = place < bytes.length ? node.next.get(bytes.charCodeAt(place++)) : undefined;
        if (node?.key) {
          key = node.key;
          this.end = place;
        }
      }
      if (key) return copyOf(key.event);
    }
    if (code !== ESC && code < 0x80) {
      this.end = at + 1;
      return characterEvent(bytes[at]!, 0, bytes[at]!);
    }
    if (this.#isEcma48) {
      // CSI and SS3, in eight bits, in seven, and in UTF-8.
      if (code === CSI || code === SS3) return this.#sequence(at, at + 1, code === SS3);
      const second = at + 1 < bytes.length ? bytes.charCodeAt(at + 1) : 0;
      const control = code === ESC ? second + 0x40 : code === 0xc2 && this.#isUtf8 ? second : 0;
      if (control === CSI || control === SS3) return this.#sequence(at, at + 2, control === SS3);
      if (code === ESC && matchAt(STRING_START, bytes, at)) return this.#string(at);
    }
    return code === ESC ? this.#escape(at, afterEscape) : this.#character(at);
  }

  /** ESC before a key is Alt. */
  #escape(at: number, afterEscape: boolean): InputEvent | undefined {
    const isLast = at + 1 === this.#bytes.length;
    if (isLast && !this.#final) return undefined;
    if (!isLast && !afterEscape) {
      const event = this.next(at + 1, true);
      if (!event) return undefined;
      if (event.type === 'key' && !event.meta) {
        const modifiers = Modifier.Alt | (event.ctrl ? Modifier.Ctrl : 0) | (event.shift ? Modifier.Shift : 0);
        return keyEvent(event.name, '', modifiers, `\x1b${event.sequence}`);
      }
    }
    this.overlong = undefined;
    this.end = at + 1;
    return keyEvent('escape', '', 0, '\x1b');
  }

  /** Calling `decodeUtf8` for each character makes the `input` benchmark take a sixth longer. */
  #character(at: number): InputEvent | undefined {
    const bytes = this.#isUtf8 ? utf8At(this.#bytes, at) : this.#bytes[at]!;
    const lead = bytes.charCodeAt(0);
    const length = !this.#isUtf8 ? 1 : lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    this.end = at + bytes.length;
    if (bytes.length < length && this.end === this.#bytes.length && !this.#final) return undefined;
    let point = length === 1 ? lead : lead & (0x7f >> length);
    for (let index = 1; index < bytes.length; index++) point = (point << 6) | (bytes.charCodeAt(index) & 0x3f);
    const character = bytes.length === length ? String.fromCodePoint(point) : '\ufffd';
    return characterEvent(character, 0, character);
  }

  /** `from` is the offset after the introducer. */
  #sequence(at: number, from: number, ss3: boolean): InputEvent | undefined {
    const bytes = this.#bytes;
    // Matching `SEQUENCE` here would make a sequence take a quarter longer.
    const limit = Math.min(bytes.length, from + MAX_SEQUENCE);
    let to = from;
    let code = 0;
    for (; to < limit; to++) {
      code = bytes.charCodeAt(to);
      // rxvt ends shifted keys with `$`, which elsewhere comes before a final byte.
      if (code < 0x20 || code >= 0x40 || (code === DOLLAR && /^\d\d?$/.test(bytes.slice(from, to)))) break;
    }
    const parameters = bytes.slice(from, to);
    if (to === limit || code < 0x20 || code > 0x7e) return this.#unfinished(at, from, parameters, SEQUENCE);
    const final = bytes[to]!;
    this.end = to + 1;
    if (!ss3 && parameters === '' && (final === 'M' || final === '[')) return this.#withTail(at, final);
    const sequence = bytes.slice(at, this.end);
    return sequenceEvent(parameters, final, ss3, sequence) ?? unknown(sequence);
  }

  /** Two sequences continue after their final byte: the X10 mouse report, and the Linux console's F1 to F5. */
  #withTail(at: number, final: string): InputEvent | undefined {
    const length = final === 'M' ? 3 : 1;
    const tail = /^[^\x01-\x1f]*/.exec(this.#bytes.slice(this.end, this.end + length))![0];
    this.end += tail.length;
    if (tail.length < length && this.end === this.#bytes.length && !this.#final) return undefined;
    const sequence = this.#bytes.slice(at, this.end);
    if (tail.length < length) return unknown(sequence);
    if (final === '[')
      return /[A-E]/.test(tail) ? keyEvent(`f${tail.charCodeAt(0) - 0x40}`, '', 0, sequence) : unknown(sequence);
    // xterm sends NUL for a coordinate that a byte cannot hold.
    const [code, x, y] = [0, 1, 2].map((index) => (tail.charCodeAt(index) || 256) - 0x20);
    return mouseEvent(code!, x!, y!, false) ?? unknown(sequence);
  }

  #string(at: number): InputEvent | undefined {
    const body = matchAt(STRING.body, this.#bytes, at + 2);
    const after = at + 2 + body.length;
    if (body.length === MAX_SEQUENCE) return this.#unfinished(at, at + 2, body, STRING);
    const terminator = matchAt(STRING.end, this.#bytes, after);
    if (terminator) {
      this.end = after + terminator.length;
      return unknown(this.#bytes.slice(at, this.end));
    }
    const mayEnd = after + 1 === this.#bytes.length && this.#bytes.charCodeAt(after) === ESC && !this.#final;
    return mayEnd ? undefined : this.#unfinished(at, at + 2, body, STRING);
  }

  /** Handles an unterminated sequence. An introducer alone is a key with Alt, such as Alt-[. */
  #unfinished(at: number, from: number, body: string, syntax: Syntax): InputEvent | undefined {
    this.end = from + body.length;
    if (body.length === MAX_SEQUENCE) this.overlong = syntax;
    else if (this.end === this.#bytes.length && !this.#final) return undefined;
    const sequence = this.#bytes.slice(at, this.end);
    return body === '' && sequence[0] === '\x1b'
      ? characterEvent(sequence[1]!, Modifier.Alt, sequence)
      : unknown(sequence);
  }
}
