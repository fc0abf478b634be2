import { ByteBuffer, FIRST_CAPACITY } from '../../base/byte-buffer.js';
import { NodeBuffer } from '../../base/byte-string.js';
import { atExit, cancelAtExit } from '../../node/exit.js';
import type { OutputQueue } from './queue.js';
import type { StreamWriter } from './writer.js';

/** A buffer larger than this is shrunk once it is mostly unused. */
const LARGE_CAPACITY = 1 << 20;
/** Up to this length, a loop copies faster than `set`, which needs a subarray. */
const SHORT_COPY = 48;

/**
 * Collects the bytes of a call or a batch before they enter the screen's queue. Code appends without naming a stream,
 * and the `commit` at the end of each public call assigns the new bytes to one.
 */
export class OutputBuffer extends ByteBuffer {
  readonly #queue: OutputQueue;
  #openBatches = 0;
  /** Inside a batch, the first `#committed` bytes are for this writer. Undefined outside one. */
  #writer: StreamWriter | undefined = undefined;
  #committed = 0;

  constructor(queue: OutputQueue) {
    super();
    this.#queue = queue;
  }

  get inBatch(): boolean {
    return this.#openBatches > 0;
  }

  /** Ends a call. Outside a batch, the call's bytes are sent as one write. */
  commit(writer: StreamWriter): void {
    if (writer === this.#writer) this.#committed = this.length;
    else this.#commitToOther(writer);
  }

  pause(writer: StreamWriter, milliseconds: number): void {
    this.#queueOthersBytes(writer);
    if (this.length > 0) this.#queue.add(writer, this.#take(this.length));
    this.#queue.add(writer, milliseconds);
  }

  batch(writer: StreamWriter, draw: () => void): void {
    const end = (): void => {
      this.#openBatches = 0;
      cancelAtExit(end);
      this.release(writer);
    };
    if (this.#openBatches++ === 0) atExit(end);
    try {
      draw();
    } finally {
      if (--this.#openBatches <= 0) end();
    }
  }

  /** Sends what has been collected, even inside a batch. */
  release(writer: StreamWriter): void {
    this.#queueOthersBytes(writer);
    this.#writer = undefined;
    this.#queue.send(writer, this.length > 0 ? this.#take(this.length) : undefined);
  }

  #commitToOther(writer: StreamWriter): void {
    if (this.#openBatches === 0) {
      this.release(writer);
      return;
    }
    this.#queueOthersBytes(writer);
    this.#writer = writer;
    this.#committed = this.length;
  }

  #queueOthersBytes(writer: StreamWriter): void {
    if (this.#committed > 0 && writer !== this.#writer) this.#queue.add(this.#writer!, this.#take(this.#committed));
  }

  /** Removes the first `count` bytes and returns a copy, because a stream may keep a chunk indefinitely. */
  #take(count: number): Uint8Array {
    const { bytes, length } = this;
    const copy = NodeBuffer ? NodeBuffer.allocUnsafe(count) : new Uint8Array(count);
    if (count > SHORT_COPY) copy.set(bytes.subarray(0, count));
    else for (let at = 0; at < count; at++) copy[at] = bytes[at]!;
    this.length = length - count;
    this.#committed = 0;
    if (count < length) bytes.copyWithin(0, count, length);
    else if (this.capacity > LARGE_CAPACITY && length < this.capacity / 16) this.resize(FIRST_CAPACITY);
    return copy;
  }
}
