import { isTransform, isWriteOnly } from './node-internals.js';
import { isInput } from './readable.js';

/**
 * The destination of a terminal's output: a Node `Writable`, an xterm.js terminal, or any other object with a `write`
 * method. If `write` takes a callback, it must call it once the bytes are written. Otherwise it may return a promise.
 */
export interface TerminalStream {
  /** Writes bytes. tinfo never reuses the array, so the stream may keep it. */
  write(bytes: Uint8Array, done: (error?: Error | null) => void): unknown;
  /** The screen's height. The default is the entry's. */
  readonly rows?: number | undefined;
  /** The screen's width. The default is the entry's. */
  readonly columns?: number | undefined;
  /** xterm.js' name for `columns`. */
  readonly cols?: number | undefined;
  /** The line speed, for padding. */
  readonly baudRate?: number | undefined;
}

/** The additional members of Node's streams. */
export interface NodeStream extends TerminalStream {
  readonly isTTY?: boolean;
  readonly fd?: number;
  /** Set for a descriptor, which its program may close after any call. A pause therefore blocks. */
  readonly isSynchronous?: boolean;
  on?(event: string, listener: (error?: unknown) => void): unknown;
  off?(event: string, listener: (error?: unknown) => void): unknown;
}

/** Returns a size or speed only if it is a positive, finite number. Ptys and pipes report 0 for unknown values. */
export function positive(value: unknown): number | undefined {
  return typeof value === 'number' && value > 0 && value < Infinity ? value : undefined;
}

/** An object that reports a window's size. */
export type WindowSize = Pick<TerminalStream, 'rows' | 'columns' | 'cols'>;

/**
 * Whether the stream is a connection to a terminal, such as a socket, an ssh channel, a serial port or xterm.js. A
 * `Transform` is not, since what is read from it is what was written.
 */
export function isClient(stream: TerminalStream): boolean {
  if (!isInput(stream)) return false;
  const { isTTY, fd = -1 } = stream as NodeStream;
  return !isTTY && !(fd >= 0 && fd <= 2) && !isTransform(stream) && !isWriteOnly(stream);
}
