// The keys that a tty turns into signals, unless it is in raw mode.
import type { KeySignal } from '../base/host.js';
import { shortcutKey } from './base-layout.js';

const BY_CHARACTER: Partial<Record<string, KeySignal>> = { c: 'interrupt', z: 'stop', '\\': 'quit' };

const CTRL = 4;
/** Caps Lock and Num Lock, in kitty's modifiers. */
const LOCKS = 64 | 128;
/** A press or a repeat in kitty's protocol. The groups are the key, the key in the base layout, and the modifiers. */
const KITTY_KEY = /^(\d+)(?::\d*(?::(\d*))?)?;(\d+)(?::[12])?(?:;[\d:]*)?u$/;
/** xterm's other format, which has the modifiers first. */
const OTHER_KEY = /^27;(\d+);(\d+)~$/;

/** The signal of a control character. The tty acts on the byte, even if the entry names it as a key. */
export const signalOfByte = (byte: number): KeySignal | undefined =>
  byte < 0x20 ? BY_CHARACTER[String.fromCharCode(byte + 0x40).toLowerCase()] : undefined;

/** The signal of a key in kitty's protocol, or in xterm's modifyOtherKeys. */
export function signalOfSequence(parameters: string, final: string): KeySignal | undefined {
  const [, code, base, modifiers] = KITTY_KEY.exec((parameters + final).replace(OTHER_KEY, '$2;$1u')) ?? [];
  const key = shortcutKey(Number(code), Number(base));
  return key < 0x80 && ((Number(modifiers) - 1) & ~LOCKS) === CTRL
    ? BY_CHARACTER[String.fromCharCode(key).toLowerCase()]
    : undefined;
}
