// Escapes users' text for use in a styled string. SGR sequences are kept, and optionally links. All other control
// characters are made visible.
import { matchAt } from '../../base/byte-string.js';
import type { ControlEscaper } from './control-escaper.js';

const ANY_CONTROL = /[\0-\x1f\x7f-\x9f]/;
/** For the few terminals on which printable characters may also need escaping. */
const NOT_PLAIN = /[^ -}]/;

/**
 * An SGR sequence, or a character that may need escaping: usually a control, but on a few terminals any non-plain one.
 */
const SGR_OR_CONTROL = /\x1b\[[\d;:]*m|[\0-\x08\v\f\x0e-\x1f\x7f-\x9f]/g;
const SGR_OR_NOT_PLAIN = /\x1b\[[\d;:]*m|[^ -}]/gu;
/** `replace` collects all matches first, so long text is processed in pieces of about this length to limit memory. */
const PIECE = 1 << 16;
/** Extends a piece over the rest of a surrogate pair or SGR sequence, so that neither is split. */
const CONTINUATION = /[\udc00-\udfff]?\[?[\d;:]*m?/y;
/** A control, unless it is a tab, a newline, a return or the start of an SGR sequence. */
const OTHER_CONTROL = /[\0-\x1f\x7f-\x9f](?<![\t\n\r]|\x1b(?=\[[\d;:]*m))/;
/** OSC 8. The start of a link has parameters and an address, and its end has neither. */
const LINK_BOUNDARY = /\x1b]8;(?:([ -:<-~]*;[^\0-\x1f\x7f-\x9f]+)|;)(?:\x07|\x1b\\)/g;

export class SafeText {
  readonly #escaper: ControlEscaper;
  /** Whether only control characters need escaping. */
  readonly #escapesOnlyControls: boolean;
  readonly #needsEscaping: RegExp;
  readonly #hasStyles: boolean;
  readonly #hasLinks: boolean;

  /** If the terminal cannot have styles or links in a string, they are removed from the text. */
  constructor(escaper: ControlEscaper, hasStyles: boolean, hasLinks: boolean) {
    this.#escaper = escaper;
    this.#escapesOnlyControls = !escaper.nonUtf8Locale && !escaper.tildeGlitch;
    this.#needsEscaping = this.#escapesOnlyControls ? ANY_CONTROL : NOT_PLAIN;
    this.#hasStyles = hasStyles;
    this.#hasLinks = hasLinks;
  }

  /** Whether the text is a single line with no styles and nothing to escape. */
  isPlain(text: string): boolean {
    return !this.#needsEscaping.test(text);
  }

  /** A link that is not kept becomes its text. One with no end is not a link, and is escaped. */
  from(text: string, keepLinks: boolean): string {
    if (!text.includes('\x1b]8;')) return this.#escape(text);
    const boundary = (sequence: string): string => (keepLinks && this.#hasLinks ? this.#inLink(sequence) : '');
    let [safe, at] = ['', 0];
    let start: RegExpExecArray | undefined;
    for (const found of text.matchAll(LINK_BOUNDARY)) {
      if (start && found[1] === undefined) {
        const label = text.slice(start.index + start[0].length, found.index);
        safe +=
          this.#escape(text.slice(at, start.index)) + boundary(start[0]) + this.#escape(label) + boundary(found[0]);
        at = found.index + found[0].length;
      }
      start = found[1] === undefined ? undefined : found;
    }
    return safe + this.#escape(text.slice(at));
  }

  #escape(text: string): string {
    if (this.#escapesOnlyControls && this.#hasStyles && !OTHER_CONTROL.test(text)) return text;
    let escaped = '';
    for (let start = 0, end = 0; start < text.length; start = end) {
      end = start + PIECE + matchAt(CONTINUATION, text, start + PIECE).length;
      escaped += text
        .slice(start, end)
        .replace(this.#escapesOnlyControls ? SGR_OR_CONTROL : SGR_OR_NOT_PLAIN, this.#replacementFor);
    }
    return escaped;
  }

  readonly #replacementFor = (special: string): string => {
    if (special.startsWith('\x1b[')) return this.#hasStyles ? special : '';
    return this.#escaper.of(special.codePointAt(0)!) ?? special;
  };

  /** On a terminal that reads single bytes, a UTF-8 byte in the address could end the sequence. */
  #inLink(sequence: string): string {
    return sequence.replace(/[^\0-\x7f]+/g, (wide) => this.#escaper.inControlString(wide));
  }
}
