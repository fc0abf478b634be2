// Node's private fields that tinfo uses where the documented API has no way. Any may be absent.
import { nodeProcess } from './node-process.js';

interface Stream {
  readonly fd?: number;
  readonly _handle?: {
    readonly fd?: number;
    reading?: boolean;
    readStop?(): void;
    setBlocking?(on: boolean): void;
    getWindowSize?(size: number[]): number;
  };
  readonly _readableState?: { reading: boolean };
  readonly _writableState?: { readonly emitClose?: boolean; readonly errorEmitted?: boolean };
}

const internals = nodeProcess as { _exiting?: boolean; _getActiveHandles?(): object[] } | undefined;

/** True inside `exit` listeners, where no timer will ever fire. */
export const isExiting = (): boolean => internals?._exiting === true;

/** The open sockets, pipes and ttys. Nothing else leads to the program's `/dev/tty`. */
export const openStreams = (): object[] => internals?._getActiveHandles?.() ?? [];

/** Only the three standard streams tell their descriptor. */
export const descriptorOf = (stream: object): number | undefined =>
  (stream as Stream).fd ?? (stream as Stream)._handle?.fd;

/** Fills `size` with the current columns and rows, or returns an error number. */
export const readWindowSize = (stream: object, size: number[]): number | undefined =>
  (stream as Stream)._handle?.getWindowSize?.(size);

/** For an output stream. */
export const hasHungUp = (stream: object): boolean => Boolean(readWindowSize(stream, []));

/** Node makes a pipe or a tty non-blocking when it opens a stream on it. */
export function setBlocking(stream: object, on = true): void {
  (stream as Stream)._handle?.setBlocking?.(on);
}

/** `pause()` lets a stream read on until its buffer is full, which takes keys from whoever else reads the tty. */
export function stopHandle(stream: object): void {
  const { _handle: handle } = stream as Stream;
  if (!handle?.reading) return;
  handle.reading = false;
  handle.readStop?.();
  forgetPendingRead(stream);
}

/** A `Readable` calls `_read` again only once the last call has pushed something. */
export function forgetPendingRead(stream: object): void {
  const { _readableState: state } = stream as Stream;
  if (state) state.reading = false;
}

/** `errored` is set before the event, so it does not tell whether a listener is still needed. */
export const hasEmittedError = (stream: object): boolean => (stream as Stream)._writableState?.errorEmitted === true;

/** Sockets also have `emitClose: false`, but emit `close` themselves. */
export const emitsNoClose = (stream: object): boolean =>
  (stream as Stream)._writableState?.emitClose === false && !('_handle' in stream);
