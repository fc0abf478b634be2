// Finds the next event in a terminal's input: a key listed in the entry, a control sequence, or a character.
import { characterEvent, type InputEvent, type KeyEvent, keyEvent, Modifier } from './events.js';
import type { KeyNode } from './keys.js';
import { sequenceEvent, tailEvent } from './sequences.js';
import { ESC, Token, type Tokenizer } from './tokenizer.js';

const unknown = (sequence: string): InputEvent => ({ type: 'unknown', sequence });

/** With spread syntax, the decoder falls below three times the speed of `readline` in the `input` benchmark. */
function copyOf(event: Required<KeyEvent>): KeyEvent {
  const { name, text, ctrl, meta, shift, sequence, capability } = event;
  return { type: 'key', name, text, ctrl, meta, shift, super: event.super, sequence, capability };
}

export class Scanner {
  /** The offset after the last event. */
  end = 0;
  readonly #keys: KeyNode;
  readonly #tokenizer: Tokenizer;
  readonly #isUtf8: boolean;

  constructor(keys: KeyNode, tokenizer: Tokenizer, isUtf8: boolean) {
    this.#keys = keys;
    this.#tokenizer = tokenizer;
    this.#isUtf8 = isUtf8;
  }

  /**
   * Reads the event at `at`, or returns undefined if that needs more bytes and `final` is false. `afterEscape` means that
   * an ESC came just before, so that another one is the Escape key and not a second Alt.
   */
  next(bytes: string, at: number, final: boolean, afterEscape = false): InputEvent | undefined {
    const code = bytes.charCodeAt(at);
    let node = this.#keys.next?.get(code);
    if (node) {
      let { key } = node;
      this.end = at + 1;
      for (let place = at + 1; node?.next; ) {
        if (place === bytes.length && !final) return undefined;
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
    const tokenizer = this.#tokenizer;
    const token = tokenizer.next(bytes, at, final);
    if (token === Token.Incomplete) return undefined;
    const { end, bodyStart, bodyEnd } = tokenizer;
    this.end = end;
    if (token === Token.Character)
      return code === ESC ? this.#escape(bytes, at, final, afterEscape) : this.#character(bytes, at);
    const sequence = bytes.slice(at, end);
    // An introducer alone is a key with Alt, such as Alt-[.
    if (end === bodyStart && code === ESC) return characterEvent(sequence[1]!, Modifier.Alt, sequence);
    if (token !== Token.Sequence) return unknown(sequence);
    const event =
      end > bodyEnd + 1
        ? tailEvent(bytes.slice(bodyEnd, end), sequence)
        : sequenceEvent(bytes.slice(bodyStart, bodyEnd), bytes[bodyEnd]!, tokenizer.isSs3, sequence);
    return event ?? unknown(sequence);
  }

  /** ESC before a key is Alt. */
  #escape(bytes: string, at: number, final: boolean, afterEscape: boolean): InputEvent | undefined {
    if (at + 1 < bytes.length && !afterEscape) {
      const event = this.next(bytes, at + 1, final, true);
      if (!event) return undefined;
      if (event.type === 'key' && !event.meta) {
        const held =
          (event.ctrl ? Modifier.Ctrl : 0) | (event.shift ? Modifier.Shift : 0) | (event.super ? Modifier.Super : 0);
        return keyEvent(event.name, '', held | Modifier.Alt, `\x1b${event.sequence}`);
      }
      // What follows will be read again.
      this.#tokenizer.reset();
    }
    this.end = at + 1;
    return keyEvent('escape', '', 0, '\x1b');
  }

  /** Calling `decodeUtf8` for each character makes the `input` benchmark take a sixth longer. */
  #character(bytes: string, at: number): InputEvent {
    const lead = bytes.charCodeAt(at);
    const length = !this.#isUtf8 ? 1 : lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    let point = length === 1 ? lead : lead & (0x7f >> length);
    for (let index = at + 1; index < this.end; index++) point = (point << 6) | (bytes.charCodeAt(index) & 0x3f);
    const character = this.end - at === length ? String.fromCodePoint(point) : '\ufffd';
    return characterEvent(character, 0, character);
  }
}
