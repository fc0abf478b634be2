/** A growing run of bytes. Generated code writes through `view` and moves `length` itself. */
export class ByteBuffer {
  bytes: Uint8Array;
  view: DataView;
  capacity: number;
  length = 0;

  constructor(capacity: number) {
    this.bytes = new Uint8Array(capacity);
    this.view = new DataView(this.bytes.buffer);
    this.capacity = capacity;
  }

  /** Makes room for `count` more bytes. `bytes` and `view` may be new afterwards. */
  reserve(count: number): void {
    if (this.length + count > this.capacity) this.resize(Math.max(2 * this.capacity, this.length + count));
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
