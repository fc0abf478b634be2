export const FIRST_CAPACITY = 1024;

const NO_BYTES = new Uint8Array(0);
const NO_VIEW = new DataView(NO_BYTES.buffer);

/** A growing run of bytes. Generated code writes through `view` and moves `length` itself. */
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
    const bytes = new Uint8Array(capacity);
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

  writeBytes(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }
}
