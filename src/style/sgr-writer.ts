// Most terminals take ECMA-48's SELECT GRAPHIC RENDITION. For them a style is stored as digits, with no capability run.
import { type ByteBuffer, decimalWords, wordOf } from '../base/byte-buffer.js';
import type { Layer } from './color-capabilities.js';
import { type ColorCode, RGB } from './color-code.js';
import { Attribute, type Rendition, shapeOf, Underline } from './rendition.js';
import { ATTRIBUTE_CODES, type SgrColors } from './sgr.js';

/** Bytes enough for any change. */
const ROOM = 96;
const [CSI, SEMICOLON, FINAL] = [wordOf('\x1b['), 0x3b, 0x6d];
const [THIRTY_EIGHT, FORTY_EIGHT] = [wordOf('38'), wordOf('48')];
/**
 * DEC's terminals and the Linux console drop the parameters after the sixteenth, and two RGB colours may take twelve.
 * So the colours get a sequence of their own once it has more bytes than this: CSI and four codes.
 */
const MAX_BEFORE_COLORS = 10;

export class SgrWriter {
  readonly #buffer: ByteBuffer;
  readonly #decimals = decimalWords();
  /** What follows 38 or 48, such as `;5;` and `:2::`. */
  readonly #beforeIndex: number;
  readonly #beforeRgb: number;
  readonly #beforeRgbLength: number;
  readonly #rgbSeparator: number;

  constructor(buffer: ByteBuffer, { beforeIndex, beforeRgb }: SgrColors) {
    this.#buffer = buffer;
    this.#beforeIndex = wordOf(beforeIndex);
    this.#beforeRgb = wordOf(beforeRgb);
    this.#beforeRgbLength = beforeRgb.length;
    this.#rgbSeparator = beforeRgb.charCodeAt(0);
  }

  /** Appends one sequence with what `to` adds to `from`. With `reset` it starts with a reset, and `from` is plain. */
  write(from: Rendition, to: Rendition, reset: boolean): void {
    const buffer = this.#buffer;
    if (buffer.length + ROOM > buffer.capacity) buffer.reserve(ROOM);
    const { view, length: start } = buffer;
    view.setUint16(start, CSI, true);
    let at = start + 2;
    if (reset) at = this.#code(view, at, 0);

    const reshaped = ((to.attributes ^ from.attributes) & Underline.Shape) !== 0;
    // A shape starts its underline too.
    const started = to.attributes & ~from.attributes & ~(reshaped ? Attribute.Underline : 0);
    // `rest & -rest` is the lowest bit that is set.
    for (let rest = started & ~Underline.Special; rest !== 0; rest &= rest - 1)
      at = this.#code(view, at, ATTRIBUTE_CODES[31 - Math.clz32(rest & -rest)]!);
    if (reshaped) at = this.#shape(view, at, shapeOf(to.attributes));
    if (at - start > MAX_BEFORE_COLORS && to.foreground >= RGB && to.background >= RGB) {
      view.setInt32(at - 1, FINAL | (CSI << 8), true);
      at += 2;
    }

    if (to.foreground !== from.foreground) at = this.#color(view, at, 0, to.foreground);
    if (to.background !== from.background) at = this.#color(view, at, 1, to.background);
    // Nothing has changed that this writer sends.
    if (at === start + 2) return;
    // A reset alone needs no zero.
    if (reset && at === start + 4) at--;
    view.setUint8(at - 1, FINAL);
    buffer.length = at;
  }

  /** Each of these stores its bytes and a separator, and returns the place after them. */
  #code(view: DataView, at: number, code: number, separator = SEMICOLON): number {
    const digits = this.#decimals[code]!;
    const end = at + (digits >> 24);
    view.setInt32(at, digits, true);
    view.setUint8(end, separator);
    return end + 1;
  }

  #shape(view: DataView, at: number, shape: number): number {
    return this.#code(view, this.#code(view, at, 4, 0x3a), shape || 1);
  }

  #color(view: DataView, at: number, layer: Layer, color: ColorCode): number {
    if (color < 16) return this.#code(view, at, (color < 8 ? 30 : 82) + 10 * layer + color);
    view.setUint16(at, layer === 0 ? THIRTY_EIGHT : FORTY_EIGHT, true);
    if (color < RGB) {
      view.setInt32(at + 2, this.#beforeIndex, true);
      return this.#code(view, at + 5, color);
    }
    view.setInt32(at + 2, this.#beforeRgb, true);
    at = this.#code(view, at + 2 + this.#beforeRgbLength, (color >> 16) & 0xff, this.#rgbSeparator);
    at = this.#code(view, at, (color >> 8) & 0xff, this.#rgbSeparator);
    return this.#code(view, at, color & 0xff);
  }
}
