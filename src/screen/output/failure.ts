// What happens when a stream fails or closes. These listeners may outlive the stream's writer.
import { hasEmittedError } from '../../base/node-internals.js';
import { setTimeout } from '../../base/timers.js';
import { type AnyStream, needsCloseListener } from './stream-kinds.js';

const ignoringErrors = new WeakSet<AnyStream>();
const closeStates = new WeakMap<AnyStream, CloseState>();

/** A write error is raised as it would be without tinfo, unless `flush` reports it or only means that the reader has gone. */
export class WriteErrors {
  readonly #stream: AnyStream;
  readonly #isClient: boolean;
  readonly #onError: (error: unknown) => void;
  #pendingFlushes = 0;
  #isReported = false;

  /** `onError` receives the stream's `error` events while a flush is pending. */
  constructor(stream: AnyStream, isClient: boolean, onError: (error: unknown) => void) {
    this.#stream = stream;
    this.#isClient = isClient;
    this.#onError = onError;
  }

  async reportedBy(flushed: Promise<void>): Promise<void> {
    if (this.#pendingFlushes++ === 0) this.#stream.on?.('error', this.#onError);
    try {
      await flushed;
    } catch (error) {
      this.#isReported = true;
      if (this.#stream.errored) ignoreNextError(this.#stream);
      throw error;
    } finally {
      if (--this.#pendingFlushes === 0) this.#stream.off?.('error', this.#onError);
    }
  }

  /** A stream that passes an error to a write's callback emits it next. */
  onCallback(error: unknown): void {
    if (this.#pendingFlushes > 0 || this.#isDropped(error)) ignoreNextError(this.#stream);
  }

  /** For a `write` that throws or rejects. A web stream's writer rejects when its reader cancels. */
  onThrow(error: Error): void {
    if ('desiredSize' in this.#stream) return;
    // The program may call `flush` right after the write.
    setTimeout(() => {
      if (this.#pendingFlushes === 0 && !this.#isDropped(error)) throw error;
    });
  }

  #isDropped(error: unknown): boolean {
    const { code } = error as { code?: string };
    const isHangUp = this.#stream.isTTY && (code === 'EIO' || code === 'ENXIO');
    // Windows reports a broken pipe as EOF.
    return this.#isClient || this.#isReported || isHangUp || code === 'EPIPE' || code === 'EOF';
  }
}

/** Absorbs the `error` event that follows a failed write, which would end the process if it had no listener. */
function ignoreNextError(stream: AnyStream): void {
  if (ignoringErrors.has(stream) || hasEmittedError(stream)) return;
  const end = (): void => {
    ignoringErrors.delete(stream);
    stream.off?.('error', end);
    stream.off?.('close', end);
  };
  ignoringErrors.add(stream);
  stream.on?.('error', end);
  stream.on?.('close', end);
}

export interface CloseState {
  closed: boolean;
}

/** Tracks `close` for a stream that has no closed flag of its own. The listener stays until the stream closes. */
export function closeStateOf(stream: AnyStream): CloseState {
  const closeState = closeStates.get(stream) ?? { closed: false };
  if (closeStates.has(stream) || !needsCloseListener(stream)) return closeState;
  const listener = (): void => {
    closeState.closed = true;
    stream.off?.('close', listener);
  };
  closeStates.set(stream, closeState);
  stream.on!('close', listener);
  return closeState;
}
