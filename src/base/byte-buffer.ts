import { NodeBuffer } from './byte-string.js';

export const FIRST_CAPACITY = 1024;

/** Allocates a `Buffer` if the runtime has them, because their encoders are native. */
const allocate = (size: number): Uint8Array => (NodeBuffer ? NodeBuffer.alloc(size) : new Uint8Array(size));

/** Packs up to four bytes into a little-endian word, so that a single store can write them. */
export function wordOf(bytes: string): number {
  let word = 0;
  for (let at = 0; at < bytes.length; at++) word |= bytes.charCodeAt(at) << (8 * at);
  return word;
}

const NO_BYTES = allocate(0);
const NO_VIEW = new DataView(NO_BYTES.buffer);

/** A growable byte array. Hot paths write through `view` and advance `length` directly. */
export class ByteBuffer {
  bytes = NO_BYTES;
  view = NO_VIEW;
  capacity = 0;
  length = 0;

  /** Makes room for `count` more bytes. This may replace `bytes` and `view`. */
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

  /** Appends a byte string, or the part of it from `start` up to `end`. */
  write(string: string, start = 0, end = string.length): void {
    this.reserve(end - start);
    const { bytes } = this;
    let { length } = this;
    for (let at = start; at < end; at++) bytes[length++] = string.charCodeAt(at);
    this.length = length;
  }

  repeat(byte: number, count: number): void {
    this.reserve(count);
    const { bytes, length } = this;
    for (let at = 0; at < count; at++) bytes[length + at] = byte;
    this.length = length + count;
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
