// The private fields of Node that tinfo uses where no documented API exists. Any of them may be absent.

interface Stream {
  readonly fd?: number;
  readonly _handle?: {
    readonly fd?: number;
    reading?: boolean;
    readStop?(): void;
    setBlocking?(on: boolean): number;
    getWindowSize?(size: number[]): number;
  };
  readonly _readableState?: { reading: boolean; readonly readable?: boolean; readonly ended?: boolean };
  readonly _transform?: unknown;
  readonly _writableState?: { readonly emitClose?: boolean; readonly errorEmitted?: boolean };
}

const internals = globalThis.process as { _exiting?: boolean; _getActiveHandles?(): object[] } | undefined;

/** True inside `exit` listeners, where no timer will ever fire. */
export const isExiting = (): boolean => internals?._exiting === true;

/** The open sockets, pipes and ttys. There is no other way to find a stream that the program opened on `/dev/tty`. */
export const openStreams = (): object[] => internals?._getActiveHandles?.() ?? [];

/** Only the three standard streams have a public `fd`. */
export const descriptorOf = (stream: object): number | undefined =>
  (stream as Stream).fd ?? (stream as Stream)._handle?.fd;

/** Fills `size` with the current columns and rows, or returns an error number. */
export const readWindowSize = (stream: object, size: number[]): number | undefined =>
  (stream as Stream)._handle?.getWindowSize?.(size);

/** Whether the tty behind an output stream has hung up, which makes the query for its size fail. */
export const hasHungUp = (stream: object): boolean => Boolean(readWindowSize(stream, []));

/** Node makes a pipe or a tty non-blocking when it opens a stream on it. Returns whether the call worked. */
export const setBlocking = (stream: object, on = true): boolean => (stream as Stream)._handle?.setBlocking?.(on) === 0;

/**
 * Stops the stream's handle. After `pause()` alone, a stream keeps reading until its buffer is full, and so takes input
 * away from other readers of the tty.
 */
export function stopHandle(stream: object): void {
  const { _handle: handle } = stream as Stream;
  if (!handle?.reading) return;
  handle.reading = false;
  handle.readStop?.();
  forgetPendingRead(stream);
}

/** Allows another `_read`. A `Readable` normally calls it again only after the previous call has pushed something. */
export function forgetPendingRead(stream: object): void {
  const { _readableState: state } = stream as Stream;
  if (state) state.reading = false;
}

/** The public `errored` is set before the event is emitted, so it does not show whether a listener is still needed. */
export const hasEmittedError = (stream: object): boolean => (stream as Stream)._writableState?.errorEmitted === true;

/** Sockets also have `emitClose: false`, but emit `close` themselves. */
export const emitsNoClose = (stream: object): boolean =>
  (stream as Stream)._writableState?.emitClose === false && !('_handle' in stream);

/** `instanceof` would need Node's `stream` module, and would miss the streams of the readable-stream package. */
export const isTransform = (stream: object): boolean => typeof (stream as Stream)._transform === 'function';

/** A child's standard input is a `Duplex` that was never readable. The public `readable` is also false after an end. */
export const isWriteOnly = (stream: object): boolean => (stream as Stream)._readableState?.readable === false;

/** Whether a `Readable` has been given its end. The public `readableEnded` waits until its buffer has been read. */
export const hasPushedEnd = (stream: object): boolean => (stream as Stream)._readableState?.ended === true;
