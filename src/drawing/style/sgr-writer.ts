// The fast path for terminals that use ECMA-48's SELECT GRAPHIC RENDITION: it writes the digits directly, without
// expanding a capability. Each short piece is stored as one 32-bit word, and the last semicolon is replaced by `m`.
import { type ByteBuffer, wordOf } from '../../base/byte-buffer.js';
import { Attribute, type ColorCode, type Rendition, RGB, shapeOf, Underline } from '../../screen/rendition.js';
import { ATTRIBUTES } from './attributes.js';
import { Layer } from './color-capabilities.js';
import type { SgrColors } from './sgr.js';

/** Enough bytes for any change of style. */
const ROOM = 96;
const CSI_AND_RESET = wordOf('\x1b[0;');
const FINAL_AND_CSI = wordOf('m\x1b[');
const UNDERLINE_SHAPE = wordOf('4:0;');
const EXTENDED_FOREGROUND = wordOf('38');
/**
 * DEC's terminals and the Linux console drop the parameters after the sixteenth, and two RGB colours may take twelve.
 * So the colours get a sequence of their own after more bytes than this: CSI and four codes.
 */
const MAX_BEFORE_COLORS = 10;

/** The code that starts each attribute, by the number of zeros before its bit. */
const START_CODES = new Uint8Array(32);
for (const { bit, start = 0 } of ATTRIBUTES) START_CODES[Math.clz32(bit)] = start;

const numberWords = new Map<string, Int32Array>();

/** The words for `0;` to `255;`, or the same with a colon. */
function numbersWith(separator: string): Int32Array {
  let words = numberWords.get(separator);
  if (words) return words;
  words = new Int32Array(256);
  for (let number = 0; number < 256; number++) {
    let word = separator.charCodeAt(0);
    for (let rest = number; word < 0x100 || rest > 0; rest = (rest / 10) | 0) word = (word << 8) | (0x30 + (rest % 10));
    words[number] = word;
  }
  numberWords.set(separator, words);
  return words;
}

/** Stores a word, and returns the offset after its last non-zero byte. */
function store(view: DataView, at: number, word: number): number {
  view.setInt32(at, word, true);
  return at + 4 - (Math.clz32(word) >> 3);
}

export class SgrWriter {
  readonly #buffer: ByteBuffer;
  readonly #codes = numbersWith(';');
  /** The words for the red and green values, which end with the terminal's own separator. */
  readonly #levels: Int32Array;
  /** What follows 38 or 48, such as `;5;` and `:2::`. */
  readonly #beforeIndex: number;
  readonly #beforeRgb: number;

  constructor(buffer: ByteBuffer, { beforeIndex, beforeRgb }: SgrColors) {
    this.#buffer = buffer;
    this.#levels = numbersWith(beforeRgb[0]!);
    this.#beforeIndex = wordOf(beforeIndex);
    this.#beforeRgb = wordOf(beforeRgb);
  }

  /** Appends one sequence with what `to` adds to `from`. With `reset` it starts with a reset, and `from` is plain. */
  write(from: Rendition, to: Rendition, reset: boolean): void {
    const buffer = this.#buffer;
    if (buffer.length + ROOM > buffer.capacity) buffer.reserve(ROOM);
    const { view, length: start } = buffer;
    view.setInt32(start, CSI_AND_RESET, true);
    const first = start + (reset ? 4 : 2);
    let at = to.attributes === from.attributes ? first : this.#attributes(view, first, from.attributes, to.attributes);
    if (at - start > MAX_BEFORE_COLORS && to.foreground >= RGB && to.background >= RGB)
      at = store(view, at - 1, FINAL_AND_CSI);
    if (to.foreground !== from.foreground) at = this.#color(view, at, Layer.Foreground, to.foreground);
    if (to.background !== from.background) at = this.#color(view, at, Layer.Background, to.background);
    if (at === first) {
      if (!reset) return;
      // A reset alone needs no zero.
      at--;
    }
    view.setUint8(at - 1, FINAL_AND_CSI);
    buffer.length = at;
  }

  #attributes(view: DataView, at: number, from: number, to: number): number {
    let started = to & ~from & ~Underline.Special;
    if ((to ^ from) & Underline.Shape) {
      at = store(view, at, UNDERLINE_SHAPE + ((shapeOf(to) || 1) << 16));
      started &= ~Attribute.Underline;
    }
    // `started & -started` is the lowest bit that is set.
    for (; started !== 0; started &= started - 1)
      at = store(view, at, this.#codes[START_CODES[Math.clz32(started & -started)]!]!);
    return at;
  }

  #color(view: DataView, at: number, layer: Layer, color: ColorCode): number {
    const codes = this.#codes;
    // 30 to 37, and 90 to 97 for the bright ones. A background's codes are ten more.
    if (color < 16) return store(view, at, codes[30 + 60 * (color >> 3) + (color & 7) + 10 * layer]!);
    view.setInt16(at, EXTENDED_FOREGROUND + layer, true);
    if (color < RGB) return store(view, store(view, at + 2, this.#beforeIndex), codes[color]!);
    const levels = this.#levels;
    at = store(view, at + 2, this.#beforeRgb);
    at = store(view, at, levels[(color >> 16) & 0xff]!);
    at = store(view, at, levels[(color >> 8) & 0xff]!);
    return store(view, at, codes[color & 0xff]!);
  }
}
