// Decides which characters in users' text must not reach the terminal, and what replaces them.
import { unctrl } from '../../base/visible.js';

/** The control characters that are escaped in text: all except tab, newline and carriage return. */
export const CONTROL = /[\0-\x08\v\f\x0e-\x1f\x7f-\x9f]/;

/** Set for the bytes DCS, SOS, CSI, OSC, PM and APC. */
const IS_OPENER = new Uint8Array(256);
for (const byte of [0x90, 0x98, 0x9b, 0x9d, 0x9e, 0x9f]) IS_OPENER[byte] = 1;

/**
 * Whether a character's UTF-8 has a byte that opens a control sequence or string on an 8-bit terminal. Encoding the
 * character to find out makes such text take at least a third longer.
 */
function opensControl(point: number): boolean {
  const trailing = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
  for (let index = 0; index < trailing; index++) if (IS_OPENER[0x80 | ((point >> (6 * index)) & 0x3f)]) return true;
  return false;
}

export class ControlEscaper {
  /** UTF-8 is sent, but the locale says that the terminal reads single bytes. */
  readonly nonUtf8Locale: boolean;
  /** `hz`: a Hazeltine takes `~` as the start of a command. */
  readonly tildeGlitch: boolean;

  constructor(nonUtf8Locale: boolean, tildeGlitch: boolean) {
    this.nonUtf8Locale = nonUtf8Locale;
    this.tildeGlitch = tildeGlitch;
  }

  /** Returns the replacement for a code point, or undefined if it is safe to send. */
  of(point: number): string | undefined {
    if (point === 0x09 || point === 0x0a || point === 0x0d) return undefined;
    if (point < 0x20 || (point >= 0x7f && point < 0xa0)) return this.#unctrl(point);
    // ncurses makes the same substitution.
    if (point === 0x7e && this.tildeGlitch) return '`';
    return this.nonUtf8Locale && !(point >= 0xd800 && point <= 0xdfff) && opensControl(point) ? '?' : undefined;
  }

  /**
   * Escapes text for use inside a control string. Any control character could end the string, and so could a byte of
   * UTF-8 that the terminal misreads as one.
   */
  inControlString(text: string, controls = /[\0-\x1f\x7f-\x9f]/g): string {
    const visible = text.replace(controls, (control) => this.#unctrl(control.charCodeAt(0)));
    return this.nonUtf8Locale ? visible.replace(/[^\0-\x7f]/gu, '?') : visible;
  }

  #unctrl(control: number): string {
    return this.tildeGlitch ? unctrl(control).replace('~', '`') : unctrl(control);
  }
}
