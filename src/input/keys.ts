// An entry's keys, as a trie of their bytes.
import { encodeUtf8 } from '../base/byte-string.js';
import type { Entry } from '../entry/entry.js';
import { STANDARD } from '../entry/tables.js';
import { splitDelays } from '../padding/delays.js';
import { type KeyEvent, keyEvent, Modifier } from './events.js';
import { sequenceEvent } from './sequences.js';

export interface KeyNode {
  /** The child nodes, indexed by byte. */
  readonly next: (KeyNode | undefined)[];
  key: Required<KeyEvent> | undefined;
}

/** The keys that `readline` has names for. Where two share a sequence, the earlier wins. */
const NAMES: Readonly<Record<string, string>> = {
  ...{ kbs: 'backspace', kcuu1: 'up', kcud1: 'down', kcub1: 'left', kcuf1: 'right', khome: 'home', kend: 'end' },
  ...{ kpp: 'pageup', knp: 'pagedown', kdch1: 'delete', kich1: 'insert' },
};
/** Keys with Shift, or with the modifiers given by a digit after the name, as in `kUP5`. See user_caps(5). */
const SHIFTED: Partial<Record<string, string>> = {
  ...{ kUP: 'up', kDN: 'down', kLFT: 'left', kRIT: 'right', kHOM: 'home', kEND: 'end' },
  ...{ kPRV: 'pageup', kNXT: 'pagedown', kDC: 'delete', kIC: 'insert', kcbt: 'tab' },
};

const CONTROL_SEQUENCE = /^(?:\x1b([[O])|([\x9b\x8f]))([\d;]*)([$@-~])$/;
/** These capabilities start a mouse or focus report, and are not keys. */
const REPORTS = /^(?:kmous=(?:\x1b\[|\x9b)[M<]|kxIN=.*|kxOUT=.*)$/s;

function keyOf(capability: string, sequence: string, isEcma48: boolean): KeyEvent {
  const [, seven, eight, parameters = '', final] = (isEcma48 && CONTROL_SEQUENCE.exec(sequence)) || [];
  const parsed = final && sequenceEvent(parameters, final, seven === 'O' || eight === '\x8f', sequence);
  const usual = parsed && parsed.type === 'key' ? parsed : undefined;
  const [, base = capability, digit] = /^(k[A-Z]+|kcbt)([2-8])?$/.exec(capability) ?? [];
  const longName = STANDARD.strings.longNames[STANDARD.strings.indexOf(capability) ?? -1];

  if (NAMES[capability]) return keyEvent(NAMES[capability], '', 0, sequence);
  // Entries list Shift-F1 as `kf13`, so modifiers in the sequence take priority. SCO's `CSI a` really is F15, though,
  // and not rxvt's Shift-Up.
  if (usual && /;|\d[$^@PQRS]$/.test(sequence)) return usual;
  if (SHIFTED[base]) return keyEvent(SHIFTED[base], '', Number(digit ?? 2) - 1 || Modifier.Shift, sequence);
  if (usual && (!longName || (usual.name === 'clear' && /^kb(?:eg|2)$/.test(capability)))) return usual;
  if (sequence === '\r' && capability === 'kent') return keyEvent('return', '', 0, sequence);
  return keyEvent(longName?.slice('key_'.length) ?? capability.slice(1), '', 0, sequence);
}

export function keyTrieOf(entry: Entry, isEcma48: boolean): KeyNode {
  const root: KeyNode = { next: new Array(256).fill(undefined), key: undefined };
  const { strings } = entry.toJSON();
  for (const capability of new Set([...Object.keys(NAMES), ...Object.keys(strings)])) {
    const { bytes } = splitDelays(strings[capability] ?? '');
    if (!capability.startsWith('k') || bytes === '' || REPORTS.test(`${capability}=${bytes}`)) continue;
    const key = { ...keyOf(capability, bytes, isEcma48), capability };
    // An entry stores NUL as \200, and an emulator in UTF-8 encodes its 8-bit controls.
    for (const form of [
      bytes,
      bytes.replaceAll('\x80', '\0'),
      /^[\x80-\x9f]./s.test(bytes) ? encodeUtf8(bytes) : bytes,
    ]) {
      let node = root;
      for (let at = 0; at < form.length; at++) {
        const next = node.next[form.charCodeAt(at)] ?? { next: [], key: undefined };
        node.next[form.charCodeAt(at)] = next;
        node = next;
      }
      node.key ??= key;
    }
  }
  return root;
}
