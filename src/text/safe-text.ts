// Users' text as part of a string. Its styles stay, and on request its links; all other controls are made visible.
import { matchAt } from '../base/byte-string.js';
import type { ControlEscaper } from './control-escaper.js';

const ANY_CONTROL = /[\0-\x1f\x7f-\x9f]/;
/** For the few terminals where printable characters may need a stand-in. */
const NOT_PLAIN = /[^ -}]/;

/** An SGR sequence, or a character that may need a stand-in: on most terminals a control, on a few any but plain ASCII. */
const SGR_OR_CONTROL = /\x1b\[[\d;:]*m|[\0-\x08\v\f\x0e-\x1f\x7f-\x9f]/g;
const SGR_OR_NOT_PLAIN = /\x1b\[[\d;:]*m|[^ -}]/gu;
/** `replace` collects all of its matches first, so a long text is taken in pieces of about this length. */
const PIECE = 1 << 16;
/** What a piece must not be cut before: the rest of a character, or of an SGR sequence. */
const UNCUT = /[\udc00-\udfff]?\[?[\d;:]*m?/y;
/** A control, unless it is a tab, a newline, a return or the start of an SGR sequence. */
const OTHER_CONTROL = /[\0-\x1f\x7f-\x9f](?<![\t\n\r]|\x1b(?=\[[\d;:]*m))/;
/** OSC 8 with parameters and an address; the link's text; and OSC 8 with neither. */
const LINK =
  /(\x1b]8;[ -:<-~]*;[^\0-\x1f\x7f-\x9f]+(?:\x07|\x1b\\))([^\x1b]*(?:\x1b(?!]8;)[^\x1b]*)*)(\x1b]8;;(?:\x07|\x1b\\))/;

export class SafeText {
  readonly #escaper: ControlEscaper;
  /** Only controls need a stand-in. */
  readonly #isOrdinary: boolean;
  readonly #needsCare: RegExp;
  readonly #hasStyles: boolean;
  readonly #hasLinks: boolean;

  /** Styles and links are dropped from a text where the terminal cannot have them in a string. */
  constructor(escaper: ControlEscaper, hasStyles: boolean, hasLinks: boolean) {
    this.#escaper = escaper;
    this.#isOrdinary = !escaper.nonUtf8Locale && !escaper.tildeGlitch;
    this.#needsCare = this.#isOrdinary ? ANY_CONTROL : NOT_PLAIN;
    this.#hasStyles = hasStyles;
    this.#hasLinks = hasLinks;
  }

  /** Whether it is one line, with no styles and nothing to make visible. */
  isPlain(text: string): boolean {
    return !this.#needsCare.test(text);
  }

  from(text: string, keepLinks: boolean): string {
    if (!keepLinks) return this.#escape(text);
    // After each stretch without links come a link's start, its text and its end.
    const pieces = text.split(LINK);
    return pieces
      .map((piece, index) => (index % 2 === 0 ? this.#escape(piece) : this.#hasLinks ? this.#inLink(piece) : ''))
      .join('');
  }

  #escape(text: string): string {
    if (this.#isOrdinary && this.#hasStyles && !OTHER_CONTROL.test(text)) return text;
    let escaped = '';
    for (let start = 0, end = 0; start < text.length; start = end) {
      end = start + PIECE + matchAt(UNCUT, text, start + PIECE).length;
      escaped += text.slice(start, end).replace(this.#isOrdinary ? SGR_OR_CONTROL : SGR_OR_NOT_PLAIN, this.#standIn);
    }
    return escaped;
  }

  readonly #standIn = (special: string): string => {
    if (special.startsWith('\x1b[')) return this.#hasStyles ? special : '';
    return this.#escaper.of(special.codePointAt(0)!) ?? special;
  };

  /** A byte of an address in UTF-8 could end the sequence, on a terminal that reads single bytes. */
  #inLink(sequence: string): string {
    return sequence.replace(/[^\0-\x7f]+/g, (wide) => this.#escaper.inControlString(wide));
  }
}
