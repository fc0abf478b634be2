import { clearTimeout, setTimeout } from '../base/timers.js';
import { type Closure, closureOf, silence } from './failure.js';
import {
  type AnyStream,
  abortOf,
  closedError,
  failureOf,
  hasWrappedWrite,
  isClosedPort,
  isSerialPort,
  isShut,
  toError,
} from './stream-kinds.js';

/** How often a stream that is waited for is looked at, in milliseconds, since some end without an event. */
const LOOK_EVERY = 100;
/** The same for a stream that only has a scope on it. */
const WATCH_EVERY = 1000;

/** A call of `flush` that has yet to settle. */
export interface Flush {
  resolve(): void;
  reject(error: Error): void;
}

/** Writes to a stream of any kind, and knows when the bytes are out or never will be. */
export class StreamWriter {
  /** The first failure. Nothing is written after it. */
  failure: Error | undefined = undefined;
  /** Writes are numbered from 1. This is the latest. */
  #written = 0;
  readonly #stream: AnyStream;
  readonly #closure: Closure;
  readonly #callsBack: boolean;
  readonly #isSerialPort: boolean;
  readonly #onChange: (interruption?: Error) => void;
  #calledBack = 0;
  /** The latest write that the stream has finished. */
  #finished = 0;
  /** The latest that a serial port has put on the line, and the `drain()` that is under way. */
  #drained = 0;
  #draining: object | undefined;
  /** Each waits for the write that came last before it. */
  readonly #flushes: { readonly write: number; readonly flush: Flush }[] = [];
  readonly #failureCallbacks = new Set<() => void>();
  #watchTimer: ReturnType<typeof setTimeout> | undefined;
  #references = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** Between `ref` and `unref`, `onChange` is told of progress, and of a failure or a closed port that ends the wait. */
  constructor(stream: AnyStream, onChange: (interruption?: Error) => void) {
    this.#stream = stream;
    this.#closure = closureOf(stream);
    this.#callsBack = stream.write.length > 1 || stream.writableLength !== undefined;
    this.#isSerialPort = isSerialPort(stream);
    this.#onChange = onChange;
  }

  write(bytes: Uint8Array): void {
    if (this.failure) return;
    const stream = this.#stream;
    const failure = this.#newFailure() ?? (stream.writableEnded || isShut(stream) ? closedError() : undefined);
    if (failure) {
      this.#fail(failure);
      return;
    }
    const number = ++this.#written;
    try {
      const result = stream.write(bytes, this.#onCallback) as Promise<unknown> | undefined;
      if (typeof result?.then === 'function') result.then(() => this.#callsBack || this.#finish(number), this.#fail);
      else if (!this.#callsBack || (stream.writableLength === 0 && !hasWrappedWrite(stream))) this.#finished = number;
    } catch (error) {
      this.#fail(error);
    }
  }

  /** Settles `flush` once all that has been written so far has left. */
  flush(flush: Flush): void {
    this.ref();
    this.#flushes.push({ write: this.#written, flush });
    this.#settleFlushes(this.interruption());
  }

  /** Whether all that has been written has left. */
  isIdle(): boolean {
    return this.#isOut(this.#written);
  }

  /** Calls `callback` when the stream is gone, unless the result is called first. Its errors stay the program's. */
  onceFailed(callback: () => void): () => void {
    const callbacks = this.#failureCallbacks;
    if (callbacks.size === 0) {
      this.#stream.on?.('close', this.#watch);
      this.#watchLater();
    }
    callbacks.add(callback);
    return () => {
      if (!callbacks.delete(callback) || callbacks.size > 0) return;
      this.#stream.off?.('close', this.#watch);
      clearTimeout(this.#watchTimer);
    };
  }

  #watchLater(): void {
    clearTimeout(this.#watchTimer);
    this.#watchTimer = setTimeout(this.#watch, WATCH_EVERY);
    this.#watchTimer.unref?.();
  }

  readonly #watch = (): void => {
    this.abort();
    this.interruption();
    if (this.failure) for (const callback of this.#failureCallbacks) callback();
    else this.#watchLater();
  };

  /** Whether the bytes up to that write have left. A serial port is asked to drain, and they have once it has. */
  #isOut(write: number): boolean {
    if (this.#finished < write) return false;
    if (!this.#isSerialPort || this.#drained >= write) return true;
    if (!this.#draining) this.#drain();
    return false;
  }

  /** Why waiting is of no use, if it is not. */
  interruption(): Error | undefined {
    const stream = this.#stream;
    this.failure ??=
      this.#newFailure() ?? (this.#finished < this.#written && isShut(stream) ? closedError() : undefined);
    if (this.failure || !isClosedPort(stream)) return this.failure;
    this.#draining = undefined;
    return closedError();
  }

  /** For a web stream's writer that has failed: its reason can only be had by waiting. */
  abort(): Promise<void> | undefined {
    return abortOf(this.#stream)?.then(() => this.#fail(undefined), this.#fail);
  }

  /** Something begins to wait for the stream. Listeners and the timer are there only while something does. */
  ref(): void {
    if (this.#references++ > 0) return;
    for (const event of ['error', 'close']) this.#stream.on?.(event, this.#heard);
    this.#timer = setTimeout(this.#look, LOOK_EVERY);
  }

  unref(): void {
    if (--this.#references > 0) return;
    for (const event of ['error', 'close']) this.#stream.off?.(event, this.#heard);
    clearTimeout(this.#timer);
  }

  #changed(interruption?: Error): void {
    this.#settleFlushes(interruption);
    this.#onChange(interruption);
  }

  #settleFlushes(interruption: Error | undefined): void {
    const waiting = interruption ? -1 : this.#flushes.findIndex(({ write }) => !this.#isOut(write));
    for (const { flush } of this.#flushes.splice(0, waiting < 0 ? Infinity : waiting)) {
      if (interruption) flush.reject(interruption);
      else flush.resolve();
      this.unref();
    }
  }

  #newFailure(): Error | undefined {
    return failureOf(this.#stream) ?? (this.#closure.closed ? closedError() : undefined);
  }

  readonly #onCallback = (error?: unknown): void => {
    const stream = this.#stream;
    if (error) {
      silence(stream);
      this.#fail(error);
    } else if (this.#callsBack) {
      const emptied = stream.writableLength === 0 && !hasWrappedWrite(stream);
      this.#calledBack++;
      this.#finish(emptied ? this.#written : this.#calledBack);
    }
  };

  #finish(write: number): void {
    if (write <= this.#finished) return;
    const failure = failureOf(this.#stream);
    if (failure) this.#fail(failure);
    else {
      this.#finished = write;
      if (this.#references > 0) this.#changed();
    }
  }

  #drain(): void {
    const draining = { upTo: this.#finished };
    const done = (error?: unknown): void => {
      if (this.#draining !== draining) return;
      this.#draining = undefined;
      if (!error) this.#drained = draining.upTo;
      this.#changed(error ? toError(error) : undefined);
    };
    this.#draining = draining;
    // Deferred, so that `done` never runs inside the caller. A port's binding answers with a promise.
    Promise.resolve()
      .then(() => (this.#stream.drain!(done) as Promise<unknown> | undefined)?.then?.(() => done()))
      .catch((error) => done(toError(error)));
  }

  readonly #fail = (reason: unknown): void => {
    this.failure ??= toError(reason);
    this.#changed(this.failure);
  };

  /** A serial port's errors and its closing need not be its end. */
  readonly #heard = (reason: unknown): void => {
    if (!this.#isSerialPort) this.#fail(reason instanceof Error ? reason : (this.#stream.errored ?? undefined));
    else if (this.interruption() || !(this.#stream.isOpen || this.#stream.opening))
      this.#changed(toError(reason ?? this.failure));
  };

  readonly #look = (): void => {
    const holdsNothing = this.#stream.writableLength === 0;
    this.#timer = setTimeout(this.#look, LOOK_EVERY);
    // A stream that merely takes nothing must not keep the process running.
    if (!holdsNothing) this.#timer.unref?.();
    this.abort();
    const interruption = this.interruption();
    if (interruption) this.#changed(interruption);
    // A wrapped `write` that has had this long is not going to call back.
    else if (holdsNothing) this.#finish(this.#written);
  };
}
