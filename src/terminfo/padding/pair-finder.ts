import type { ByteBuffer } from '../../base/byte-buffer.js';
import { DOLLAR } from './delays.js';

/** A callback that receives the output one byte at a time. Its bytes are not queued, so a pause blocks, as in C. */
export type Putc = (byte: number) => unknown;

/** Two adjacent bytes, each given as the bytes that it can be. Undefined stands for any byte. */
export type Pair = readonly [first: string | undefined, second: string | undefined];

/** The number of bits that stand for pairs. */
export const PAIR_BITS = 16;
export const ALL_PAIRS = (1 << PAIR_BITS) - 1;

/**
 * Sends the plain part of a string for `tputs`, and looks for many pairs of bytes on the way. This takes less time than
 * one regular expression, so a caller runs its exact tests only if their pair is found.
 *
 * `copy` and `pass` start at `at`, and return the index of the first `$` or character that is not a byte, or else the
 * length. They are two loops because one that served both was a quarter slower.
 */
export class PairFinder {
  /** The bits of the pairs that the last call found. */
  found = 0;
  /** For each byte, the pairs that it can end, and above those bits, the pairs that it can start. */
  readonly #table = new Int32Array(256);
  /** The pairs whose first byte can be anything, or nothing. */
  #atStart = 0;

  /** With `except`, the second byte can be any other. */
  add(bit: number, [first, second]: Pair, except = ''): this {
    const mark = (bytes: string | undefined, mask: number): void => {
      for (let at = 0; at < (bytes?.length ?? 256); at++) this.#table[bytes?.charCodeAt(at) ?? at]! |= mask;
    };
    mark(first, bit << PAIR_BITS);
    mark(second, bit);
    if (except) this.#table[except.charCodeAt(0)]! &= ~bit;
    if (first === undefined) this.#atStart |= bit;
    return this;
  }

  copy(string: string, at: number, buffer: ByteBuffer): number {
    const end = string.length;
    buffer.reserve(end - at);
    const table = this.#table;
    const { view } = buffer;
    const shift = (buffer.length - at) | 0;
    let started = at === 0 ? this.#atStart : ALL_PAIRS;
    let found = 0;
    for (; at < end; at++) {
      const byte = string.charCodeAt(at);
      if (byte === DOLLAR || byte > 0xff) break;
      view.setUint8((shift + at) | 0, byte);
      const bits = table[byte]!;
      found |= started & bits;
      started = bits >>> PAIR_BITS;
    }
    buffer.length = shift + at;
    this.found = found;
    return at;
  }

  pass(string: string, at: number, putc: Putc): number {
    const end = string.length;
    const table = this.#table;
    let started = at === 0 ? this.#atStart : ALL_PAIRS;
    let found = 0;
    for (; at < end; at++) {
      const byte = string.charCodeAt(at);
      if (byte === DOLLAR || byte > 0xff) break;
      putc(byte);
      const bits = table[byte]!;
      found |= started & bits;
      started = bits >>> PAIR_BITS;
    }
    this.found = found;
    return at;
  }
}
