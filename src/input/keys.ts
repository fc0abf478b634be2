// An entry's keys, as a trie of their bytes.
import { encodeUtf8 } from '../base/byte-string.js';
import type { StoredValue } from '../terminfo/entry/capabilities.js';
import { Entry } from '../terminfo/entry/entry.js';
import { STANDARD } from '../terminfo/entry/tables.js';
import { splitDelays } from '../terminfo/padding/delays.js';
import { type KeyEvent, keyEvent, Modifier } from './events.js';
import { keypadEvent, sequenceEvent } from './sequences.js';

export interface KeyNode {
  /** The child nodes, by byte. Undefined in a leaf. */
  next: Map<number, KeyNode> | undefined;
  key: Key | undefined;
}

/** The keys that `readline` has names for. Where two share a sequence, the earlier wins. */
const NAMES: Readonly<Record<string, string>> = {
  kbs: 'backspace',
  kcuu1: 'up',
  kcud1: 'down',
  kcub1: 'left',
  kcuf1: 'right',
  khome: 'home',
  kend: 'end',
  kpp: 'pageup',
  knp: 'pagedown',
  kdch1: 'delete',
  kich1: 'insert',
};
/** Keys with Shift, or with the modifiers given by a digit after the name, as in `kUP5`. See user_caps(5). */
const SHIFTED: Partial<Record<string, string>> = {
  kUP: 'up',
  kDN: 'down',
  kLFT: 'left',
  kRIT: 'right',
  kHOM: 'home',
  kEND: 'end',
  kPRV: 'pageup',
  kNXT: 'pagedown',
  kDC: 'delete',
  kIC: 'insert',
  kcbt: 'tab',
};

/** The keypad's operators. PuTTY sends them as the keys at the same places on a VT100, so that its + is a comma. */
const OPERATORS: Partial<Record<string, string>> = {
  kpADD: '+',
  kpSUB: '-',
  kpMUL: '*',
  kpDIV: '/',
  kpDOT: '.',
  kpCMA: ',',
};
/** The capabilities that name a key only by its place on the keypad. */
const KEYPAD_CAPABILITY = /^k(?:[abc][123]|beg|p\d|pZRO)$/;
/** The keypad in application mode, on a VT100 and on a VT52. */
const KEYPAD_SEQUENCE = /^(?:\x1b[O?]|\x8f)(.)$/;

/** What an entry's other capabilities say about its keys. */
interface Keyboard {
  readonly isEcma48: boolean;
  /** `smkx` sends DECKPAM. Other terminals use the keypad's sequences for real function keys. */
  readonly hasApplicationKeypad: boolean;
}

const CONTROL_SEQUENCE = /^(?:\x1b([[O])|([\x9b\x8f]))([\d;]*)([$@-~])$/;

/** Whether a capability starts a mouse or focus report, and so is not a key. */
function isReport(capability: string, bytes: string): boolean {
  if (capability === 'kmous') return ['\x1b[M', '\x1b[<', '\x9bM', '\x9b<'].includes(bytes);
  return capability === 'kxIN' || capability === 'kxOUT';
}

function keyOf(capability: string, sequence: string, { isEcma48, hasApplicationKeypad }: Keyboard): KeyEvent {
  const [, seven, eight, parameters = '', final] = (isEcma48 && CONTROL_SEQUENCE.exec(sequence)) || [];
  const parsed = final && sequenceEvent(parameters, final, seven === 'O' || eight === '\x8f', sequence);
  const usual = parsed && parsed.type === 'key' ? parsed : undefined;
  const [, base = capability, digit] = /^(k[A-Z]+|kcbt)([2-8])?$/.exec(capability) ?? [];
  const longName = STANDARD.strings.longNames[STANDARD.strings.indexOf(capability) ?? -1];

  if (NAMES[capability]) return keyEvent(NAMES[capability], '', 0, sequence);
  if (capability === 'kent' && sequence !== '\n') return keyEvent('return', '', 0, sequence);
  if (OPERATORS[capability]) return keyEvent(OPERATORS[capability], OPERATORS[capability], 0, sequence);
  const keypad = keypadEvent(KEYPAD_SEQUENCE.exec(sequence)?.[1] ?? '', 0, sequence);
  if (keypad && KEYPAD_CAPABILITY.test(capability)) return keypad;
  // Entries list Shift-F1 as `kf13`, so modifiers in the sequence take priority. SCO's `CSI a` really is F15, though,
  // and not rxvt's Shift-Up. iTerm2's entry lists Super's bit as Alt, which is how iTerm2 sends Option.
  if (usual && !(usual.super && SHIFTED[base]) && /;|\d[$^@PQRS]$/.test(sequence)) return usual;
  if (SHIFTED[base]) return keyEvent(SHIFTED[base], '', Number(digit ?? 2) - 1 || Modifier.Shift, sequence);
  if (usual && (!longName || (usual.name === 'clear' && /^kb(?:eg|2)$/.test(capability)))) return usual;
  const text = hasApplicationKeypad && keypad ? keypad.text : '';
  return keyEvent(longName?.slice('key_'.length) ?? capability.slice(1), text, 0, sequence);
}

/** One key of an entry. Its event is built on first use, since most keys are never pressed. */
class Key {
  readonly #capability: string;
  readonly #sequence: string;
  readonly #keyboard: Keyboard;
  #event: Required<KeyEvent> | undefined;

  constructor(capability: string, sequence: string, keyboard: Keyboard) {
    this.#capability = capability;
    this.#sequence = sequence;
    this.#keyboard = keyboard;
  }

  get event(): Required<KeyEvent> {
    this.#event ??= { ...keyOf(this.#capability, this.#sequence, this.#keyboard), capability: this.#capability };
    return this.#event;
  }
}

/** An entry is immutable, so its decoders share one trie for as long as it lives. */
const tries = new WeakMap<Entry, KeyNode>();

export function keyTrieOf(entry: Entry, isEcma48: boolean): KeyNode {
  if (!tries.has(entry)) tries.set(entry, buildTrie(entry, isEcma48));
  return tries.get(entry)!;
}

function buildTrie(entry: Entry, isEcma48: boolean): KeyNode {
  const root: KeyNode = { next: undefined, key: undefined };
  const keyboard = { isEcma48, hasApplicationKeypad: entry.string('smkx')?.includes('\x1b=') === true };
  const add = (capability: string, value: StoredValue<string>): void => {
    const bytes = value && splitDelays(value).bytes;
    if (!bytes || isReport(capability, bytes)) return;
    const key = new Key(capability, bytes, keyboard);
    insert(root, bytes, key);
    // An entry stores NUL as \200, and an emulator in UTF-8 encodes its 8-bit controls.
    if (bytes.includes('\x80')) insert(root, bytes.replaceAll('\x80', '\0'), key);
    if (bytes.length > 1 && bytes >= '\x80' && bytes < '\xa0') insert(root, encodeUtf8(bytes), key);
  };
  const { strings } = Entry.contents(entry).sections;
  for (const capability of Object.keys(NAMES)) add(capability, entry.string(capability));
  STANDARD.strings.names.forEach((capability, index) => {
    if (capability[0] === 'k') add(capability, strings.standard(index));
  });
  strings.extended().forEach((value, capability) => {
    if (capability[0] === 'k' && STANDARD.strings.indexOf(capability) === undefined) add(capability, value);
  });
  return root;
}

/** If two keys have the same bytes, the first one stays. */
function insert(root: KeyNode, bytes: string, key: Key): void {
  let node = root;
  for (let at = 0; at < bytes.length; at++) {
    node.next ??= new Map();
    let child = node.next.get(bytes.charCodeAt(at));
    if (!child) {
      child = { next: undefined, key: undefined };
      node.next.set(bytes.charCodeAt(at), child);
    }
    node = child;
  }
  node.key ??= key;
}
