import { NodeBuffer } from './byte-string.js';

export const FIRST_CAPACITY = 1024;

/** A `Buffer` where there is one, for its native encoders. */
const allocate = (size: number): Uint8Array => (NodeBuffer ? NodeBuffer.alloc(size) : new Uint8Array(size));

/** Up to four bytes as one little-endian word, which a single store writes. */
export function wordOf(bytes: string): number {
  let word = 0;
  for (let at = 0; at < bytes.length; at++) word |= bytes.charCodeAt(at) << (8 * at);
  return word;
}

let decimals: Int32Array | undefined;

/** For 0 to 999, a word of four bytes, lowest first: 42 is `| '4' | '2' | 0 | 2 |`, with the count of digits last. */
export function decimalWords(): Int32Array {
  if (decimals) return decimals;
  decimals = new Int32Array(1000);
  for (let value = 0; value < 1000; value++) {
    const before = value < 10 ? 0 : decimals[(value / 10) | 0]!;
    decimals[value] = before + ((0x30 + (value % 10)) << (8 * (before >> 24))) + (1 << 24);
  }
  return decimals;
}

const NO_BYTES = allocate(0);
const NO_VIEW = new DataView(NO_BYTES.buffer);

/** A growing run of bytes. Hot code writes through `view` and moves `length` itself. */
export class ByteBuffer {
  bytes = NO_BYTES;
  view = NO_VIEW;
  capacity = 0;
  length = 0;

  /** Makes room for `count` more bytes. `bytes` and `view` may be new afterwards. */
  reserve(count: number): void {
    if (this.length + count > this.capacity)
      this.resize(Math.max(FIRST_CAPACITY, 2 * this.capacity, this.length + count));
  }

  resize(capacity: number): void {
    const bytes = allocate(capacity);
    bytes.set(this.bytes.subarray(0, this.length));
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
    this.capacity = capacity;
  }

  /** Appends a byte string. */
  write(string: string): void {
    this.reserve(string.length);
    const { bytes, length } = this;
    for (let at = 0; at < string.length; at++) bytes[length + at] = string.charCodeAt(at);
    this.length = length + string.length;
  }

  writeByte(byte: number): void {
    this.reserve(1);
    this.bytes[this.length++] = byte;
  }

  writeBytes(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }
}
