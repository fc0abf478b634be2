import { ByteBuffer, FIRST_CAPACITY } from '../base/byte-buffer.js';
import { NodeBuffer } from '../base/byte-string.js';
import type { PaddedOutput } from '../padding/line.js';
import { atExit, cancelAtExit } from '../tty/node-process.js';
import { Channel, type Item } from './channel.js';
import { Stale, stateOf, type TerminalState } from './state.js';
import type { NodeStream } from './stream.js';

/** A buffer past this size is given up once it is mostly unused. */
const LARGE_CAPACITY = 1 << 20;
/** Up to here a loop copies faster than `set`, which needs a view. */
const SHORT_COPY = 48;

/** Collects bytes. The parts only append; each public call ends with one `commit`, so it leaves as one write. */
export class Output extends ByteBuffer implements PaddedOutput {
  readonly channel: Channel;
  readonly state: TerminalState;
  #openBatches = 0;
  /** What lies before the latest pause. */
  #held: Item[] = [];

  constructor(stream: NodeStream) {
    super();
    this.channel = new Channel(stream);
    this.state = stateOf(stream);
    // Another entry may have another alternate set.
    this.state.stale |= Stale.AlternateSetEnabled;
  }

  pause(milliseconds: number): void {
    if (this.length > 0) this.#held.push(this.#take());
    this.#held.push(milliseconds);
  }

  /** Ends a call: outside a batch, its bytes leave. */
  commit(): void {
    if (this.#openBatches === 0) this.release();
  }

  batch(draw: () => void): void {
    if (this.#openBatches++ === 0) atExit(this.#endBatches);
    try {
      draw();
    } finally {
      if (--this.#openBatches <= 0) this.#endBatches();
    }
  }

  /** A batch that is open now has ended by the next microtask. */
  flush(): Promise<void> {
    return this.#openBatches === 0 ? this.channel.flush() : Promise.resolve().then(() => this.channel.flush());
  }

  /** Sends what has been collected, even inside a batch. */
  release(): void {
    const bytes = this.length > 0 ? this.#take() : undefined;
    if (this.#held.length > 0) for (const item of this.#held.splice(0)) this.channel.send(item);
    if (bytes) this.channel.send(bytes);
  }

  readonly #endBatches = (): void => {
    this.#openBatches = 0;
    cancelAtExit(this.#endBatches);
    this.release();
  };

  /** A copy, since a stream may keep a chunk for as long as it likes. */
  #take(): Uint8Array {
    const { bytes, length } = this;
    const copy = NodeBuffer ? NodeBuffer.allocUnsafe(length) : new Uint8Array(length);
    if (length > SHORT_COPY) copy.set(bytes.subarray(0, length));
    else for (let at = 0; at < length; at++) copy[at] = bytes[at]!;
    this.length = 0;
    if (this.capacity > LARGE_CAPACITY && length < this.capacity / 16) this.resize(FIRST_CAPACITY);
    return copy;
  }
}
