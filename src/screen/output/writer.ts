import { Queue } from '../../base/queue.js';
import { isClient } from '../../base/stream.js';
import { clearTimeout, setTimeout } from '../../base/timers.js';
import { type CloseState, closeStateOf, WriteErrors } from './failure.js';
import {
  type AnyStream,
  closedError,
  failureOf,
  hasWrappedWrite,
  isChannelClosing,
  isClosedPort,
  isSerialPort,
  toError,
  webStreamFailure,
} from './stream-kinds.js';

/** The interval, in milliseconds, for polling a stream during a wait. Some streams end without an event. */
const POLL_INTERVAL = 100;
/** The polling interval for a stream that has an open scope but nothing waiting for it. */
const WATCH_INTERVAL = 1000;

/** A call of `flush` that has yet to settle. */
export interface Flush {
  resolve(): void;
  reject(error: Error): void;
}

/** Writes to any kind of stream, and tracks whether each write has completed or failed. */
export class StreamWriter {
  /** The first failure. Nothing is written after it. */
  failure: Error | undefined = undefined;
  readonly isClient: boolean;
  readonly isSynchronous: boolean;
  /** The stream, if it is standard output or error and not a tty. */
  readonly standardPipe: AnyStream | undefined;
  /** Writes are numbered from 1. This is the latest. */
  #written = 0;
  readonly #stream: AnyStream;
  readonly #errors: WriteErrors;
  readonly #closeState: CloseState;
  readonly #callsBack: boolean;
  readonly #isSerialPort: boolean;
  readonly #onChange: (interruption?: Error) => void;
  #calledBack = 0;
  /** The latest write that the stream has finished. */
  #finished = 0;
  /** The latest write that a serial port has transmitted, and the `drain()` call in progress. */
  #drained = 0;
  #draining: object | undefined;
  /** Pending flushes, each with the number of the last write before it. */
  readonly #flushes = new Queue<{ readonly write: number; readonly flush: Flush }>();
  readonly #failureCallbacks = new Set<() => void>();
  #watchTimer: ReturnType<typeof setTimeout> | undefined;
  #references = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /**
   * Between `ref` and `unref`, `onChange` is called on progress, and with an error if a failure or a closed port ends
   * the wait.
   */
  constructor(stream: AnyStream, onChange: (interruption?: Error) => void) {
    this.#stream = stream;
    this.isClient = isClient(stream);
    this.isSynchronous = stream.isSynchronous === true;
    this.standardPipe = (stream.fd === 1 || stream.fd === 2) && !stream.isTTY ? stream : undefined;
    this.#errors = new WriteErrors(stream, this.isClient, this.#onErrorOrClose);
    this.#closeState = closeStateOf(stream);
    this.#callsBack = stream.write.length > 1 || stream.writableLength !== undefined;
    this.#isSerialPort = isSerialPort(stream);
    this.#onChange = onChange;
  }

  write(bytes: Uint8Array): void {
    if (this.failure) return;
    const stream = this.#stream;
    const failure =
      this.#newFailure() ?? (stream.writableEnded || isChannelClosing(stream) ? closedError() : undefined);
    if (failure) {
      this.#fail(failure);
      return;
    }
    const number = ++this.#written;
    try {
      const result = stream.write(bytes, this.#onCallback) as Promise<unknown> | undefined;
      if (typeof result?.then === 'function') result.then(() => this.#callsBack || this.#finish(number), this.#onThrow);
      else if (!this.#callsBack || (stream.writableLength === 0 && !hasWrappedWrite(stream))) this.#finished = number;
    } catch (error) {
      this.#onThrow(error);
    }
  }

  /** Marks a flush as the program's own, which reports a failure in place of the stream. */
  reporting(flushed: Promise<void>): Promise<void> {
    return this.#errors.reportedBy(flushed);
  }

  /** Settles `flush` once all writes so far have completed. */
  flush(flush: Flush): void {
    this.ref();
    this.#flushes.push({ write: this.#written, flush });
    this.#settleFlushes(this.interruption());
  }

  /** Whether all writes have completed. */
  isIdle(): boolean {
    return this.#isComplete(this.#written);
  }

  /**
   * Calls `callback` when the stream fails or closes, and returns a function that cancels this. No `error` listener is
   * added, so the program still has to handle the stream's errors.
   */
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
    this.#watchTimer = setTimeout(this.#watch, WATCH_INTERVAL);
    this.#watchTimer.unref?.();
  }

  readonly #watch = (): void => {
    this.abort();
    this.interruption();
    if (this.failure) for (const callback of this.#failureCallbacks) callback();
    else this.#watchLater();
  };

  /**
   * Whether all writes up to this one have completed. For a serial port this starts a drain, which must also finish.
   */
  #isComplete(write: number): boolean {
    if (this.#finished < write) return false;
    if (!this.#isSerialPort || this.#drained >= write) return true;
    if (!this.#draining) this.#drain();
    return false;
  }

  /** Returns the error that makes further waiting pointless, if there is one. */
  interruption(): Error | undefined {
    const stream = this.#stream;
    this.failure ??=
      this.#newFailure() ?? (this.#finished < this.#written && isChannelClosing(stream) ? closedError() : undefined);
    if (this.failure || !isClosedPort(stream)) return this.failure;
    this.#draining = undefined;
    return closedError();
  }

  /** Records the failure of a web stream's writer, whose reason is only available asynchronously. */
  abort(): Promise<void> | undefined {
    return webStreamFailure(this.#stream)?.then(() => this.#fail(undefined), this.#fail);
  }

  /** Starts a wait for the stream. The listeners and the polling timer exist only while there is a wait. */
  ref(): void {
    if (this.#references++ > 0) return;
    for (const event of this.#events) this.#stream.on?.(event, this.#onErrorOrClose);
    this.#timer = setTimeout(this.#poll, POLL_INTERVAL);
  }

  unref(): void {
    if (--this.#references > 0) return;
    for (const event of this.#events) this.#stream.off?.(event, this.#onErrorOrClose);
    clearTimeout(this.#timer);
  }

  /** A listener for `error` keeps the error from being raised. */
  get #events(): readonly string[] {
    return this.isClient ? ['error', 'close'] : ['close'];
  }

  #changed(interruption?: Error): void {
    this.#settleFlushes(interruption);
    this.#onChange(interruption);
  }

  #settleFlushes(interruption: Error | undefined): void {
    const flushes = this.#flushes;
    for (let next = flushes.first; next; next = flushes.first) {
      if (!interruption && !this.#isComplete(next.write)) break;
      flushes.shift();
      if (interruption) next.flush.reject(interruption);
      else next.flush.resolve();
      this.unref();
    }
  }

  #newFailure(): Error | undefined {
    return failureOf(this.#stream) ?? (this.#closeState.closed ? closedError() : undefined);
  }

  readonly #onCallback = (error?: unknown): void => {
    const stream = this.#stream;
    if (error) {
      this.#errors.onCallback(error);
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
    // Deferred, so that `done` never runs synchronously. A port's binding returns a promise instead of calling back.
    Promise.resolve()
      .then(() => (this.#stream.drain!(done) as Promise<unknown> | undefined)?.then?.(() => done()))
      .catch((error) => done(toError(error)));
  }

  readonly #fail = (reason: unknown): void => {
    this.failure ??= toError(reason);
    this.#changed(this.failure);
  };

  readonly #onThrow = (reason: unknown): void => {
    if (!this.failure) this.#errors.onThrow(toError(reason));
    this.#fail(reason);
  };

  /** Handles `error` and `close`. Neither is necessarily permanent on a serial port. */
  readonly #onErrorOrClose = (reason: unknown): void => {
    if (!this.#isSerialPort) this.#fail(reason instanceof Error ? reason : (this.#stream.errored ?? undefined));
    else if (this.interruption() || !(this.#stream.isOpen || this.#stream.opening))
      this.#changed(toError(reason ?? this.failure));
  };

  readonly #poll = (): void => {
    const isEmpty = this.#stream.writableLength === 0;
    this.#timer = setTimeout(this.#poll, POLL_INTERVAL);
    // A stream that has only stalled must not keep the process alive.
    if (!isEmpty) this.#timer.unref?.();
    this.abort();
    const interruption = this.interruption();
    if (interruption) this.#changed(interruption);
    // A wrapped `write` that has not called back by now is assumed never to do so.
    else if (isEmpty) this.#finish(this.#written);
  };
}
