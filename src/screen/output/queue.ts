import type { Host } from '../../base/host.js';
import { isExiting } from '../../base/node-internals.js';
import { sleepBlocking } from '../../base/timers.js';
import type { AnyStream } from './stream-kinds.js';
import { type Flush, StreamWriter } from './writer.js';

/** Bytes, a pause in milliseconds, or a call of `flush` that waits for its turn. */
type Item = Uint8Array | number | Flush;

interface Queued {
  readonly writer: StreamWriter;
  readonly item: Item;
}

/** The longest time, in milliseconds, that an exit or a `leave` blocks for queued pauses. */
const MAX_BLOCKING = 1000;

const isFlush = (item: Item): item is Flush => typeof item === 'object' && 'reject' in item;

/** The screen, whose host may be set later. */
export interface HostHolder {
  readonly host: Host | undefined;
}

/** Delivers one screen's bytes and pauses to its streams, in order and without blocking. */
export class OutputQueue {
  /** True during a call of a stream's `write`. */
  isWriting = false;
  readonly #screen: HostHolder;
  readonly #writers = new WeakMap<AnyStream, StreamWriter>();
  #items: Queued[] = [];
  #head = 0;
  /** Set while the item at `#head` is a pause that is running. */
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** A stream may call back from inside `write`, which must not start a second loop over the items. */
  #advancing = false;
  #blockingLeft = MAX_BLOCKING;

  constructor(screen: HostHolder) {
    this.#screen = screen;
  }

  get isEmpty(): boolean {
    return this.#head === this.#items.length;
  }

  /** Terminals on one stream share a writer. A failed writer is replaced, because standard output can recover. */
  writerFor(stream: AnyStream): StreamWriter {
    const known = this.#writers.get(stream);
    if (known && !known.failure) return known;
    const writer: StreamWriter = new StreamWriter(stream, (interruption) => {
      if (interruption) this.#interrupt(writer, interruption);
      this.#advance();
    });
    this.#writers.set(stream, writer);
    return writer;
  }

  /** Queues an item. Nothing is written until the next `send`. */
  add(writer: StreamWriter, item: Item): void {
    if (writer.failure && !isFlush(item)) return;
    writer.ref();
    this.#items.push({ writer, item });
  }

  /** Writes the queued items and then `bytes`. Anything behind a pause stays in the queue. */
  send(writer: StreamWriter, bytes: Uint8Array | undefined): void {
    if (this.isEmpty) {
      if (bytes) this.#write(writer, bytes);
      return;
    }
    if (bytes) this.add(writer, bytes);
    if (isExiting() || writer.isSynchronous) this.drainBlocking(Infinity);
    else this.#advance();
  }

  /** Resolves when everything queued so far has been written, and the writer's stream has finished its writes. */
  flush(writer: StreamWriter): Promise<void> {
    const flushed = (): Promise<void> =>
      new Promise((resolve, reject) => {
        this.add(writer, { resolve, reject });
        this.#advance();
      });
    return writer.abort()?.then(flushed) ?? flushed();
  }

  /** Writes out the queue now, for a caller that cannot wait for a timer. An exit has one limit for all its calls. */
  readonly drainBlocking = (limit = MAX_BLOCKING): void => {
    this.#blockingLeft = isExiting() ? Math.min(this.#blockingLeft, MAX_BLOCKING) : limit;
    for (let next = this.#items[this.#head]; next; next = this.#items[this.#head]) {
      if (typeof next.item === 'number' && !next.writer.failure) {
        sleepBlocking(Math.min(next.item, this.#blockingLeft));
        this.#blockingLeft = Math.max(this.#blockingLeft - next.item, 0);
      }
      this.#shift();
    }
    this.#advance();
  };

  /** Writes items up to the first pause, and starts that pause once the stream has finished the earlier writes. */
  #advance(): void {
    if (this.#advancing) return;
    this.#advancing = true;
    for (let next = this.#items[this.#head]; next && this.#timer === undefined; next = this.#items[this.#head]) {
      const { writer, item } = next;
      const interruption = typeof item === 'number' && writer.interruption();
      if (interruption) this.#interrupt(writer, interruption);
      else if (typeof item !== 'number') this.#shift();
      else if (writer.isIdle()) this.#wait(performance.now() + item, item);
      else break;
    }
    this.#advancing = false;
    // Trimming the array only occasionally keeps the total time linear, unlike `Array.prototype.shift`.
    if (2 * this.#head >= this.#items.length) {
      this.#items = this.#items.slice(this.#head);
      this.#head = 0;
    }
    this.#screen.host?.[this.#items.length > 0 ? 'atExit' : 'cancelAtExit'](this.drainBlocking);
  }

  #write(writer: StreamWriter, bytes: Uint8Array): void {
    this.isWriting = true;
    if (writer.standardPipe && this.#screen.host) this.#writeToPipe(writer, bytes);
    else writer.write(bytes);
    this.isWriting = false;
  }

  #writeToPipe(writer: StreamWriter, bytes: Uint8Array): void {
    this.#screen.host!.writeToStandardPipe(writer.standardPipe!, () => writer.write(bytes));
  }

  /** Removes the first item and passes it to its writer. If the item is a pause, this ends it. */
  #shift(): void {
    const { writer, item } = this.#items[this.#head++]!;
    this.#stopTimer();
    if (isFlush(item)) writer.flush(item);
    else if (typeof item !== 'number') this.#write(writer, item);
    writer.unref();
  }

  #wait(deadline: number, milliseconds: number): void {
    this.#timer = setTimeout(() => {
      // Timers count whole milliseconds, and can fire a little early.
      const left = deadline - performance.now();
      if (left > 0) return this.#wait(deadline, left);
      this.#shift();
      this.#advance();
    }, Math.ceil(milliseconds));
  }

  #stopTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  /**
   * Drops a writer's pauses and rejects its flushes. Its bytes stay queued, because a closed serial port buffers them.
   */
  #interrupt(interrupted: StreamWriter, error: Error): void {
    const rest = this.#items.slice(this.#head);
    if (rest[0]?.writer === interrupted) this.#stopTimer();
    this.#head = 0;
    this.#items = rest.filter(({ writer, item }) => {
      if (writer !== interrupted || ArrayBuffer.isView(item)) return true;
      if (isFlush(item)) item.reject(error);
      writer.unref();
      return false;
    });
  }
}
