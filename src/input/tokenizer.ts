// Splits a terminal's input into characters, control sequences, control strings and pastes, by their syntax alone.
import { isUnfinishedUtf8, matchAt, utf8At } from '../base/byte-string.js';
import type { Encoding } from '../base/encoding.js';
import { hasNoEscapes, isEcma48 } from '../terminfo/entry/ansi.js';
import type { CapabilityView } from '../terminfo/entry/entry.js';

export enum Token {
  /** More bytes are needed. */
  Incomplete,
  /** One character, which may be a control character. An ESC that starts nothing is one. */
  Character,
  /** A whole CSI or SS3 sequence. */
  Sequence,
  /** A control string, or a sequence that was cut off. */
  Other,
  /** The rest of a sequence or string that was too long. */
  Excess,
  PasteStart,
  PasteText,
  PasteEnd,
}

/** How a terminal encodes its input. */
export interface Dialect {
  readonly isEcma48: boolean;
  readonly isUtf8: boolean;
}

export function dialectOf(entry: CapabilityView, encoding: Encoding): Dialect {
  // `dumb` is the fallback for unknown terminals, and nearly all of those follow ECMA-48.
  const isUnknown = hasNoEscapes(entry) && !entry.string('kcuu1');
  return { isEcma48: isEcma48(entry) || isUnknown, isUtf8: encoding === 'utf8' };
}

/** Control sequences and control strings are truncated at this length. */
const MAX_BODY = 1024;

export const ESC = 0x1b;
const DOLLAR = 0x24;
const CSI = 0x9b;
const SS3 = 0x8f;
/** DCS, OSC and APC, which terminals use to reply to queries. */
const STRING_START = /\x1b[P\]_]/y;

/** The bytes that continue a sequence or string, and those that end it. Any other aborts it, so Ctrl-C is never lost. */
interface Syntax {
  readonly body: RegExp;
  readonly end: RegExp;
}
const SEQUENCE: Syntax = { body: new RegExp(`[ -?]{0,${MAX_BODY}}`, 'y'), end: /[@-~]/y };
// urxvt sends only the first byte of ST, and then its next answer.
const STRING: Syntax = {
  body: new RegExp(`[^\\0-\\x1f]{0,${MAX_BODY}}`, 'y'),
  end: /\x07|\x1b\\|(?<!\x1b.)\x1b(?=\x1b)/y,
};

/** What follows the final byte of the X10 mouse report, and of the `CSI [` of the Linux console and PuTTY. */
const MOUSE_TAIL = /[^\x01-\x1f]{0,3}/y;
const KEY_TAIL = /\d~?|[^\x01-\x1f]?/y;

export class Tokenizer {
  /** The offset after the last token. */
  end = 0;
  /** For a sequence or string: the offsets after its introducer, and after its parameters or text. */
  bodyStart = 0;
  bodyEnd = 0;
  isSs3 = false;
  readonly #isEcma48: boolean;
  readonly #isUtf8: boolean;
  #pasteCsi = '';
  #overlong: Syntax | undefined = undefined;

  constructor({ isEcma48, isUtf8 }: Dialect) {
    this.#isEcma48 = isEcma48;
    this.#isUtf8 = isUtf8;
  }

  /**
   * The form of CSI that started the current paste, or `''`. The end marker has the same form. Any other is pasted text,
   * which must not be able to end the paste and send keys.
   */
  get pasteCsi(): string {
    return this.#pasteCsi;
  }

  /** Whether the next byte can start a key. */
  get isBetweenTokens(): boolean {
    return this.#pasteCsi === '' && this.#overlong === undefined;
  }

  reset(): void {
    this.#pasteCsi = '';
    this.#overlong = undefined;
  }

  /** Reads the token at `at`. With `final`, no more bytes are expected, so only a paste can be incomplete. */
  next(bytes: string, at: number, final: boolean): Token {
    if (this.#pasteCsi !== '') return this.#paste(bytes, at);
    if (this.#overlong) return this.#excess(bytes, at, final, this.#overlong);
    const code = bytes.charCodeAt(at);
    if (this.#isEcma48) {
      // CSI and SS3, in eight bits, in seven, and in UTF-8.
      if (code === CSI || code === SS3) return this.#sequence(bytes, at, at + 1, code === SS3, final);
      const second = at + 1 < bytes.length ? bytes.charCodeAt(at + 1) : 0;
      const control = code === ESC ? second + 0x40 : code === 0xc2 && this.#isUtf8 ? second : 0;
      if (control === CSI || control === SS3) return this.#sequence(bytes, at, at + 2, control === SS3, final);
      if (code === ESC && matchAt(STRING_START, bytes, at)) return this.#string(bytes, at + 2, final);
    }
    this.end = at + (code >= 0x80 && this.#isUtf8 ? utf8At(bytes, at).length : 1);
    if (this.end < bytes.length || final) return Token.Character;
    return code === ESC || (code >= 0x80 && this.#isUtf8 && isUnfinishedUtf8(bytes.slice(at)))
      ? Token.Incomplete
      : Token.Character;
  }

  #sequence(bytes: string, at: number, from: number, isSs3: boolean, final: boolean): Token {
    // Matching `SEQUENCE` here would make a sequence take a quarter longer.
    const limit = Math.min(bytes.length, from + MAX_BODY);
    let to = from;
    let code = 0;
    for (; to < limit; to++) {
      code = bytes.charCodeAt(to);
      // rxvt ends shifted keys with `$`, which elsewhere comes before a final byte.
      if (code < 0x20 || code >= 0x40 || (code === DOLLAR && /^\d\d?$/.test(bytes.slice(from, to)))) break;
    }
    this.bodyStart = from;
    this.bodyEnd = to;
    this.isSs3 = isSs3;
    if (to === limit || code < 0x20 || code > 0x7e) return this.#unfinished(bytes, final, SEQUENCE);
    this.end = to + 1;
    if (isSs3) return Token.Sequence;
    if (to === from && (bytes[to] === 'M' || bytes[to] === '[')) return this.#tail(bytes, bytes[to] === 'M', final);
    if (to !== from + 3 || !bytes.startsWith('200~', from)) return Token.Sequence;
    this.#pasteCsi = bytes.slice(at, from);
    return Token.PasteStart;
  }

  #tail(bytes: string, isMouse: boolean, final: boolean): Token {
    const tail = matchAt(isMouse ? MOUSE_TAIL : KEY_TAIL, bytes, this.end);
    const isShort = isMouse ? tail.length < 3 : /^\d?$/.test(tail);
    this.end += tail.length;
    return isShort && this.end === bytes.length && !final ? Token.Incomplete : Token.Sequence;
  }

  #string(bytes: string, from: number, final: boolean): Token {
    this.bodyStart = from;
    this.bodyEnd = from + matchAt(STRING.body, bytes, from).length;
    if (this.bodyEnd - from === MAX_BODY) return this.#unfinished(bytes, final, STRING);
    this.end = this.bodyEnd + matchAt(STRING.end, bytes, this.bodyEnd).length;
    if (this.end > this.bodyEnd) return Token.Other;
    return endsInEscape(bytes, this.end) && !final ? Token.Incomplete : this.#unfinished(bytes, final, STRING);
  }

  #unfinished(bytes: string, final: boolean, syntax: Syntax): Token {
    this.end = this.bodyEnd;
    if (this.bodyEnd - this.bodyStart === MAX_BODY) this.#overlong = syntax;
    else if (this.end === bytes.length && !final) return Token.Incomplete;
    return Token.Other;
  }

  #excess(bytes: string, at: number, final: boolean, { body, end }: Syntax): Token {
    this.end = at + matchAt(body, bytes, at).length;
    if (this.end > at) return Token.Excess;
    if (endsInEscape(bytes, at) && !final) return Token.Incomplete;
    this.#overlong = undefined;
    this.end = at + matchAt(end, bytes, at).length;
    return Token.Excess;
  }

  #paste(bytes: string, at: number): Token {
    const marker = `${this.#pasteCsi}201~`;
    this.end = bytes.indexOf(marker, at);
    if (this.end === at) {
      this.end += marker.length;
      this.#pasteCsi = '';
      return Token.PasteEnd;
    }
    // The last bytes may be the start of the marker.
    if (this.end < 0) this.end = Math.max(bytes.length - marker.length, at);
    while (!marker.startsWith(bytes.slice(this.end, this.end + marker.length))) this.end++;
    return this.end === at ? Token.Incomplete : Token.PasteText;
  }
}

const endsInEscape = (bytes: string, at: number): boolean => at + 1 === bytes.length && bytes.charCodeAt(at) === ESC;
