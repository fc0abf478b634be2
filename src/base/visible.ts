// Escapes control characters in untrusted text, such as entries, file names and environment variables.
import { decodeText, encodeUtf8 } from './byte-string.js';

/** Every control character except tab. A newline or a carriage return could forge a line of output. */
const CONTROLS = /[\0-\x08\n-\x1f\x7f-\x9f]/g;

/** Works like curses' `unctrl`: `^[` for ESC, `^?` for DEL, `~[` for CSI. */
export function unctrl(control: number): string {
  return String.fromCharCode(control < 0x80 ? 0x5e : 0x7e, (control & 0x7f) ^ 0x40);
}

/** Escapes the control characters in one line of text, so that ESC becomes `^[`. */
export function visible(text: string): string {
  return text.replace(CONTROLS, (control) => unctrl(control.charCodeAt(0)));
}

export function visibleLines(text: string): string {
  return text.split('\n').map(visible).join('\n');
}

/** Like `visible`, for a byte string. The result has the same encoding as the input. */
export function visibleBytes(bytes: string): string {
  const text = decodeText(bytes);
  return text === bytes ? visible(text) : encodeUtf8(visible(text));
}
