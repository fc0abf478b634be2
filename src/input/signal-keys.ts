// The keys that a tty turns into signals, unless it is in raw mode.
import type { KeySignal } from '../base/host.js';
import { parseParameters } from './parameters.js';

const BY_CHARACTER: Partial<Record<string, KeySignal>> = { c: 'interrupt', z: 'stop', '\\': 'quit' };

const CTRL = 4;
/** Caps Lock and Num Lock, in kitty's modifiers. */
const LOCKS = 64 | 128;
const RELEASE = 3;

/** The signal of a control character. The tty acts on the byte, even if the entry names it as a key. */
export const signalOfByte = (byte: number): KeySignal | undefined =>
  byte < 0x20 ? BY_CHARACTER[String.fromCharCode(byte + 0x40).toLowerCase()] : undefined;

/** The signal of a key in kitty's protocol, or in xterm's modifyOtherKeys. */
export function signalOfSequence(parameters: string, final: string): KeySignal | undefined {
  const parsed = final === 'u' || final === '~' ? parseParameters(parameters) : undefined;
  if (parsed?.marker !== '') return undefined;
  const [[first, , base] = [], [modifiers = 1, type] = [], [third] = []] = parsed.list;
  // On a layout that is not Latin, the key is that of the base layout.
  const code = final === '~' ? first === 27 && third : first! > 0x24f && base ? base : first;
  if (!code || code > 0x7f || ((modifiers - 1) & ~LOCKS) !== CTRL || type === RELEASE) return undefined;
  return BY_CHARACTER[String.fromCharCode(code).toLowerCase()];
}
