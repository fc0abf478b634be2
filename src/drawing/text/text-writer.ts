import type { ByteBuffer } from '../../base/byte-buffer.js';
import { NodeBuffer } from '../../base/byte-string.js';
import type { Encoding } from '../../base/encoding.js';
import { CONTROL, type ControlEscaper } from './control-escaper.js';

/** No UTF-16 code unit becomes more bytes than this. */
const MAX_BYTES_PER_UNIT = 3;
/** From this length on, Node's native encoder is faster than a loop. */
const LONG = 32;

/** Appends users' text to a buffer, in the terminal's encoding. */
export class TextWriter {
  readonly #buffer: ByteBuffer;
  readonly #utf8: boolean;
  readonly #escaper: ControlEscaper;
  /** The characters from space up to this one are written unchanged. */
  readonly #lastPlain: number;
  /** Whether the encoding is UTF-8 and only control characters need escaping. */
  readonly #unchanged: boolean;
  readonly #addsReturns: boolean;

  /** `addsReturns` is for a terminal that has no tty to put a carriage return before each newline. */
  constructor(buffer: ByteBuffer, encoding: Encoding, escaper: ControlEscaper, addsReturns: boolean) {
    this.#addsReturns = addsReturns;
    this.#buffer = buffer;
    this.#utf8 = encoding === 'utf8';
    this.#escaper = escaper;
    this.#lastPlain = escaper.tildeGlitch ? 0x7d : 0x7e;
    this.#unchanged = this.#utf8 && !escaper.nonUtf8Locale && !escaper.tildeGlitch;
  }

  /**
   * Writes text with control characters escaped. This fast path for short printable ASCII is small enough to inline.
   */
  write(text: string): void {
    const buffer = this.#buffer;
    const { bytes, length } = buffer;
    const count = text.length;
    const lastPlain = this.#lastPlain;
    let index = 0;
    if (count < LONG && length + LONG <= buffer.capacity) {
      for (; index < count; index++) {
        const unit = text.charCodeAt(index);
        if (unit < 0x20 || unit > lastPlain) break;
        bytes[length + index] = unit;
      }
      buffer.length = length + index;
    }
    if (index < count) this.writeRange(text, index, count);
  }

  /** Writes text without escaping control characters. */
  writeRaw(text: string): void {
    this.writeRange(text, 0, text.length, false);
  }

  writeRange(text: string, start: number, end: number, visible = true): void {
    const buffer = this.#buffer;
    buffer.reserve(MAX_BYTES_PER_UNIT * (end - start) + 1);
    const unchanged = visible ? this.#unchanged : this.#utf8;
    if (end - start >= LONG && end - start === text.length && unchanged && this.#writeNatively(text, visible)) return;
    const { view } = buffer;
    const firstPlain = visible ? 0x20 : 0;
    const lastPlain = this.#lastPlain;
    let at = buffer.length;
    for (let index = start; index < end; index++) {
      const unit = text.charCodeAt(index);
      if (unit >= firstPlain && unit <= lastPlain) view.setUint8(at++, unit);
      else if (unit >= 0x800 && (unit & 0xf800) !== 0xd800 && unchanged) {
        // Writes three UTF-8 bytes, 1110xxxx 10xxxxxx 10xxxxxx, in one store. This covers box drawing and CJK.
        // Without this branch, the `video` benchmark takes a seventh longer.
        view.setInt32(at, 0x8080e0 | (unit >> 12) | ((unit << 2) & 0x3f00) | ((unit & 0x3f) << 16), true);
        at += 3;
      } else {
        const point = text.codePointAt(index)!;
        if (point > 0xffff) index++;
        else if (point === 0x0a && visible && this.#addsReturns && text[index - 1] !== '\r') view.setUint8(at++, 0x0d);
        at = this.#storeOther(at, point, visible);
      }
    }
    buffer.length = at;
  }

  /** Uses Node's encoder. Returns false if that is unavailable or the text needs escaping. */
  #writeNatively(text: string, visible: boolean): boolean {
    if (!NodeBuffer || (visible && this.#addsReturns && text.includes('\n'))) return false;
    const buffer = this.#buffer;
    const start = buffer.length;
    const end = start + (buffer.bytes as Buffer).write(text, start);
    const isAscii = end - start === text.length;
    if (visible && !(isAscii && isPrintable(buffer.view, start, end)) && CONTROL.test(text)) return false;
    buffer.length = end;
    return true;
  }

  #storeOther(at: number, point: number, visible: boolean): number {
    const { bytes } = this.#buffer;
    const escaped = visible ? this.#escaper.of(point) : undefined;
    if (escaped !== undefined) {
      for (let index = 0; index < escaped.length; index++) bytes[at + index] = escaped.charCodeAt(index);
      return at + escaped.length;
    }
    if (point < 0x80 || !this.#utf8) {
      bytes[at] = point <= 0xff ? point : 0x3f;
      return at + 1;
    }
    return storeUtf8(bytes, at, point >= 0xd800 && point <= 0xdfff ? 0xfffd : point);
  }
}

/**
 * Tests four ASCII bytes at a time. A byte below space or above tilde gets its top bit set by a borrow or a carry. With
 * `CONTROL` alone, the `ascii` benchmark takes half as long again.
 */
function isPrintable(view: DataView, start: number, end: number): boolean {
  const last = view.getInt32(end - 4, true);
  let found = (last - 0x20202020) | (last + 0x01010101);
  for (let at = start; at < end - 4; at += 4) {
    const word = view.getInt32(at, true);
    found |= (word - 0x20202020) | (word + 0x01010101);
  }
  return (found & 0x80808080) === 0;
}

/**
 * Stores the UTF-8 of a code point above ASCII, and returns the offset after it. A call to Node's encoder for each
 * character makes the `video` benchmark take twice as long.
 */
function storeUtf8(bytes: Uint8Array, at: number, point: number): number {
  const trailing = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
  bytes[at] = (0xff80 >> trailing) | (point >> (6 * trailing));
  for (let index = 1; index <= trailing; index++)
    bytes[at + index] = 0x80 | ((point >> (6 * (trailing - index))) & 0x3f);
  return at + 1 + trailing;
}
