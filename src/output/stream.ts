/**
 * Where a terminal's bytes go: a Node `Writable`, an xterm.js terminal, or anything else with `write`. A `write`
 * that takes a callback must call it when the bytes are out; one that takes none may return a promise.
 */
export interface TerminalStream {
  /** Takes bytes, which are its own to keep. */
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

/** What Node's streams have besides. */
export interface NodeStream extends TerminalStream {
  readonly isTTY?: boolean;
  readonly fd?: number;
  on?(event: string, listener: (error?: unknown) => void): unknown;
  off?(event: string, listener: (error?: unknown) => void): unknown;
}

/** A size or speed that is really known. Ptys and pipes report 0 for what they do not know. */
export function positive(value: unknown): number | undefined {
  return typeof value === 'number' && value > 0 && value < Infinity ? value : undefined;
}

/** Asks the system for a tty's speed. */
export type TtySpeed = (stream: TerminalStream) => number | undefined;

/** The line's speed: the one given, else the stream's as it is now, else the tty's, which is asked at most once. */
export function speedOf(
  stream: TerminalStream,
  given: number | undefined,
  ttySpeed?: TtySpeed,
): () => number | undefined {
  let asked: { speed: number | undefined } | undefined;
  const askTty = (): number | undefined => {
    asked ??= { speed: ttySpeed?.(stream) };
    return asked.speed;
  };
  return () => positive(given ?? positive(stream.baudRate) ?? askTty());
}
