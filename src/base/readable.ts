// The streams that deliver a terminal's input.
import { setBlocking, stopHandle } from './node-internals.js';

/** The source of a terminal's answers: a Node `Readable`, such as a tty or an ssh channel, or an xterm.js terminal. */
export type TerminalInput = NodeInput | XtermInput;

interface NodeInput {
  /** See `Readable.pause`. */
  pause(): unknown;
  /** See `Readable.read`. */
  read(size?: number): unknown;
}

export interface XtermInput {
  /** Adds a listener for typed keys and the terminal's answers. */
  onData(listener: (data: string) => void): {
    /** Removes the listener. */
    dispose(): void;
  };
  /** Sends keys as if they were typed. */
  input?(data: string): void;
}

export interface Readable {
  push(chunk: Uint8Array | string | null, encoding?: string): boolean;
  read(size?: number): unknown;
  listenerCount(event: string): number;
  unshift(chunk: Uint8Array | string, encoding?: string): void;
  on(event: string, listener: (value: Uint8Array | string) => void): unknown;
  off: Readable['on'];
  prependListener: Readable['on'];
  pause(): unknown;
  resume(): unknown;
  readonly readable?: boolean;
  readonly readableLength?: number;
  readonly readableEncoding?: string | null;
  readonly readableFlowing?: boolean | null;
  readonly readableObjectMode?: boolean;
  readonly writableFinished?: boolean;
  readonly destroyed?: boolean;
  readonly fd?: number;
  readonly isTTY?: boolean;
}

/** `'io'` also turns off the processing of output. */
export type RawMode = boolean | 'raw' | 'io';

export type RawTty = Readable & {
  readonly isRaw?: boolean;
  /** Since Node 26. */
  readonly rawMode?: RawMode;
  setRawMode(mode: RawMode): unknown;
};

/** Marks the `setRawMode` with which a reader has replaced a tty's own. */
export const HOLD = Symbol.for('tinfo.hold');

export interface Hold {
  /** The method that was replaced. */
  readonly setRawMode: RawTty['setRawMode'];
  /** The settings of `stty` that raw mode must leave as they are. */
  readonly keep: readonly string[];
  /** Set once the reader has ended, if the program does not want raw mode for itself. */
  isOver?: true;
  /** Whether the reader has room for more bytes. */
  hasRoom(): boolean;
}

export const hasRawMode = (input: object): input is RawTty => typeof (input as RawTty).setRawMode === 'function';

export function isInput(input: unknown): input is TerminalInput {
  const { push, read, onData } = (input ?? {}) as Record<string, unknown>;
  return typeof onData === 'function' || (typeof push === 'function' && typeof read === 'function');
}

export function hasEnded(input: TerminalInput): boolean {
  return (input as { readable?: boolean }).readable === false;
}

/** Opening `process.stdin` makes its descriptor non-blocking, and then `readFileSync(0)` fails with EAGAIN. */
export function blockIfIdle(input: Readable): void {
  if (input.fd === 0 && !hasConsumer(input)) setBlocking(input);
}

/** Stops reading so that further input stays in the kernel, unlike `pause()`. Returns a function that undoes this. */
export function stopReading(input: Readable): () => void {
  const flowed = input.readableFlowing;
  // Pausing a stream that is not flowing would prevent a later `on('data')` from starting it.
  if (flowed) input.pause();
  stopHandle(input);
  const hadListener = input.listenerCount('data') > 0;
  return () => {
    // The loop or the prompt that was reading may have ended since.
    if (flowed && (!hadListener || input.listenerCount('data') > 0)) input.resume();
    else if (hasReadableListener(input)) input.read(0);
  };
}

const hasReadableListener = (input: Readable): boolean => input.listenerCount('readable') > 0;
export const hasConsumer = (input: Readable): boolean => input.readableFlowing === true || hasReadableListener(input);
