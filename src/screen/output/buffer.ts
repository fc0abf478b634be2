import { ByteBuffer, FIRST_CAPACITY } from '../../base/byte-buffer.js';
import { NodeBuffer } from '../../base/byte-string.js';
import type { HostHolder, OutputQueue } from './queue.js';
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
  readonly #screen: HostHolder;
  readonly #onRelease: (dropped: boolean) => void;
  #isMuted: (() => boolean) | undefined = undefined;
  #openBatches = 0;
  /** Inside a batch, the first `#committed` bytes are for this writer. Undefined outside one. */
  #writer: StreamWriter | undefined = undefined;
  #committed = 0;

  /** `onRelease` is called whenever bytes are sent, or dropped. */
  constructor(queue: OutputQueue, screen: HostHolder, onRelease: (dropped: boolean) => void) {
    super();
    this.#queue = queue;
    this.#screen = screen;
    this.#onRelease = onRelease;
  }

  get isMuted(): boolean {
    return this.#isMuted?.() === true;
  }

  /** Drops the bytes of each call that is made while `isMuted` returns true. */
  muteWhile(isMuted: (() => boolean) | undefined): void {
    this.#isMuted = isMuted;
  }

  /** Ends a call without sending its bytes. */
  drop(): void {
    this.length = this.#committed;
    this.#onRelease(true);
  }

  /** Ends a call. Outside a batch, the call's bytes are sent as one write. */
  commit(writer: StreamWriter): void {
    if (writer === this.#writer) this.#committed = this.length;
    else this.#commitToOther(writer);
  }

  pause(writer: StreamWriter, milliseconds: number): void {
    if (this.isMuted) return;
    this.#queueOthersBytes(writer);
    if (this.length > 0) this.#queue.add(writer, this.#take(this.length));
    this.#queue.add(writer, milliseconds);
  }

  batch(writer: StreamWriter, draw: () => void): void {
    const { host } = this.#screen;
    const end = (): void => {
      this.#openBatches = 0;
      host?.cancelAtExit(end);
      this.release(writer);
    };
    if (this.#openBatches++ === 0) host?.atExit(end);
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
    this.#onRelease(false);
    this.#queue.send(writer, this.length > 0 ? this.#take(this.length) : undefined);
  }

  /** Writes all of the screen's output to its streams now, even if it is in an open batch or behind a pause. */
  drain(writer: StreamWriter): void {
    this.release(writer);
    this.#queue.drainBlocking();
  }

  /** Inside a batch, this waits one microtask, by which time the batch has ended. */
  flush(writer: StreamWriter): Promise<void> {
    const flush = (): Promise<void> => this.#queue.flush(writer);
    return this.#openBatches > 0 ? Promise.resolve().then(flush) : flush();
  }

  #commitToOther(writer: StreamWriter): void {
    if (this.isMuted) this.drop();
    else if (this.#openBatches === 0) this.release(writer);
    else {
      this.#queueOthersBytes(writer);
      this.#writer = writer;
      this.#committed = this.length;
    }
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
