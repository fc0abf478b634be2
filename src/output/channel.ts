import { sleepBlocking } from '../base/sleep.js';
import { isExiting } from '../tty/node-internals.js';
import { atExit, cancelAtExit } from '../tty/node-process.js';
import type { AnyStream } from './stream-kinds.js';
import { StreamWriter } from './writer.js';

/** Bytes, or a pause in milliseconds. */
export type Item = Uint8Array | number;

/** A call of `flush`. It waits in the queue, and then for the write that came last before it. */
class Waiter {
  write = 0;
  readonly resolve: () => void;
  readonly reject: (error: Error) => void;

  constructor(resolve: () => void, reject: (error: Error) => void) {
    this.resolve = resolve;
    this.reject = reject;
  }
}

/** An exit or a `leave` waits this many milliseconds, at most, for the pauses that are still queued. */
const MAX_BLOCKING = 1000;

/** Carries bytes and pauses to a stream, in order, without blocking. */
export class Channel {
  readonly #writer: StreamWriter;
  /** While it is not empty, the item at `#head` is a pause that is running or about to. */
  #queue: (Item | Waiter)[] = [];
  #head = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #waiters: Waiter[] = [];
  #blockingLeft = MAX_BLOCKING;

  constructor(stream: AnyStream) {
    this.#writer = new StreamWriter(stream, (interruption) => this.#advance(interruption));
  }

  send(item: Item): void {
    if (this.#writer.failure) return;
    if (this.#queue.length === 0 && typeof item !== 'number') {
      this.#writer.write(item);
      return;
    }
    this.#queue.push(item);
    if (isExiting()) this.drainBlocking();
    else if (this.#queue.length === 1) this.#advance(this.#writer.interruption());
  }

  flush(): Promise<void> {
    const flushed = (): Promise<void> =>
      new Promise((resolve, reject) => {
        const waiter = new Waiter(resolve, reject);
        if (this.#queue.length > 0) this.#queue.push(waiter);
        else this.#pass(waiter);
        this.#advance(this.#writer.interruption());
      });
    return this.#writer.abort()?.then(flushed) ?? flushed();
  }

  /** Writes out the queue now, for a caller that cannot wait for a timer. */
  readonly drainBlocking = (): void => {
    if (!isExiting()) this.#blockingLeft = MAX_BLOCKING;
    for (const item of this.#takeQueue()) {
      if (typeof item !== 'number') this.#pass(item);
      else if (!this.#writer.failure) {
        sleepBlocking(Math.min(item, this.#blockingLeft));
        this.#blockingLeft = Math.max(this.#blockingLeft - item, 0);
      }
    }
    this.#advance(this.#writer.failure);
  };

  #pass(item: Uint8Array | Waiter): void {
    if (item instanceof Waiter) {
      item.write = this.#writer.written;
      this.#waiters.push(item);
    } else this.#writer.write(item);
  }

  /** Does whatever has become possible, and keeps listeners only while there is something to wait for. */
  #advance(interruption?: Error): void {
    const writer = this.#writer;
    if (interruption) {
      // Pauses are of no use now. A closed serial port keeps the bytes for when it opens again.
      for (const item of this.#takeQueue())
        if (typeof item !== 'number' && (item instanceof Waiter || !writer.failure)) this.#pass(item);
      for (const { reject } of this.#waiters.splice(0)) reject(interruption);
    }
    const queued = this.#queue.length > 0;
    const waiting = this.#waiters.findIndex(({ write }) => !writer.isOut(write));
    for (const { resolve } of this.#waiters.splice(0, waiting < 0 ? Infinity : waiting)) resolve();
    writer.waitedFor = queued || this.#waiters.length > 0;
    if (queued) atExit(this.drainBlocking);
    else cancelAtExit(this.drainBlocking);

    // A pause is for the terminal, so it starts when the bytes before it have left.
    const pause = this.#queue[this.#head];
    if (typeof pause === 'number' && this.#timer === undefined && writer.isOut(writer.written))
      this.#wait(performance.now() + pause, pause);
  }

  #wait(deadline: number, milliseconds: number): void {
    this.#timer = setTimeout(() => {
      // Timers count whole milliseconds, and can fire a little early.
      const left = deadline - performance.now();
      if (left > 0) this.#wait(deadline, left);
      else this.#resume();
    }, Math.ceil(milliseconds));
  }

  /** The timer stays set until the end, so that a write which calls back at once starts no second one. */
  #resume(): void {
    for (this.#head++; typeof this.#queue[this.#head] === 'object'; )
      this.#pass(this.#queue[this.#head++] as Uint8Array | Waiter);
    // Dropping the front now and then keeps this linear, where `shift` would not.
    if (2 * this.#head >= this.#queue.length) this.#queue = this.#takeQueue();
    this.#timer = undefined;
    this.#advance(this.#writer.failure);
  }

  #takeQueue(): (Item | Waiter)[] {
    const rest = this.#queue.slice(this.#head);
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#queue = [];
    this.#head = 0;
    return rest;
  }
}
