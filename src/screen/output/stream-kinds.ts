// How each kind of stream reports progress and failure, according to its documentation or source.
//
// | kind                | a write is done when         | it has ended when                | signalled by            |
// | ------------------- | ---------------------------- | -------------------------------- | ----------------------- |
// | Node's Writable     | it calls back                | `destroyed`, `errored`           | `close`, unless it is   |
// |                     |                              |                                  | made without emitClose  |
// | tty, pipe, socket   | the kernel has the bytes     | the same; stdout is revived      | `error`, then `close`   |
// | ssh2's channel      | the socket has the bytes     | `incoming.state` is `closed`, or | `close`, but only once  |
// |                     |                              | `outgoing.state` is not `open`   | its input has been read |
// | serialport          | `drain()` calls back, after  | it had a `port`, and is neither  | `close`; it may be      |
// |                     | the write has                | `isOpen` nor `opening`           | opened again            |
// | web stream's writer | its promise resolves         | `desiredSize` is null            | rejecting `ready`, with |
// |                     |                              |                                  | any value at all        |
// | xterm.js            | it calls back, having parsed | never: it parses on if disposed  |                         |
//
// No kind guarantees a callback for a write that is in progress when the stream ends, and a socket may call back with
// no error. A Writable has written everything when its `writableLength` is 0. It completes writes made before `end()`,
// and fails later ones. A serialport buffers what is written while it is closed.
import { emitsNoClose } from '../../base/node-internals.js';
import type { NodeStream } from '../../base/stream.js';

/** Every property that tinfo reads from any of these kinds of stream. */
export interface AnyStream extends NodeStream {
  readonly destroyed?: boolean;
  readonly errored?: unknown;
  readonly writableEnded?: boolean;
  readonly writableLength?: number;
  /** On an HTTP response. */
  readonly socket?: { readonly destroyed?: boolean } | null;
  // ssh2
  readonly incoming?: { readonly state?: string };
  readonly outgoing?: { readonly state?: string };
  // serialport
  readonly port?: unknown;
  readonly isOpen?: boolean;
  readonly opening?: boolean;
  readonly settings?: { readonly autoOpen?: boolean; readonly xon?: boolean; readonly rtscts?: boolean };
  drain?(done: (error?: unknown) => void): unknown;
  // A web stream's writer
  readonly desiredSize?: number | null;
  readonly ready?: Promise<unknown>;
}

export function closedError(): Error {
  return Object.assign(new Error("the terminal's stream is closed"), { code: 'ERR_STREAM_DESTROYED' });
}

/** A promise can reject with any value. A web stream's `abort()` rejects with undefined. */
export function toError(reason: unknown): Error {
  if (typeof reason === 'object' && reason !== null && 'message' in reason) return reason as Error;
  return Object.assign(closedError(), reason === undefined || typeof reason === 'boolean' ? {} : { cause: reason });
}

/** Returns the error if the stream has failed permanently. */
export function failureOf(stream: AnyStream): Error | undefined {
  if (stream.errored) return toError(stream.errored);
  return stream.destroyed || stream.socket?.destroyed || stream.incoming?.state === 'closed'
    ? closedError()
    : undefined;
}

/** Whether either side has begun to close an ssh2 channel, which then discards its buffered data. */
export function isChannelClosing({ outgoing }: AnyStream): boolean {
  return typeof outgoing?.state === 'string' && outgoing.state !== 'open';
}

/** Tests and loggers wrap `process.stdout.write`. A wrapper that declares a callback may write and call back later. */
export function hasWrappedWrite(stream: AnyStream): boolean {
  return stream.write.length > 1 && Object.hasOwn(stream, 'write');
}

export function isSerialPort(stream: AnyStream): boolean {
  return typeof stream.drain === 'function' && stream.baudRate !== undefined;
}

/** Whether a serial port is closed. A port that the program has not opened yet does not count, and is waited for. */
export function isClosedPort(stream: AnyStream): boolean {
  return (
    (stream.port !== undefined || stream.settings?.autoOpen === true) && stream.isOpen === false && !stream.opening
  );
}

/** If the stream is a web stream's writer that has failed, returns a promise that rejects with the reason. */
export function webStreamFailure(stream: AnyStream): Promise<unknown> | undefined {
  try {
    return stream.desiredSize === null ? stream.ready : undefined;
  } catch (error) {
    // The writer's lock has been released.
    return Promise.reject(error);
  }
}

/** Whether the `close` event may be the only sign that the stream has ended. */
export function needsCloseListener(stream: AnyStream): boolean {
  if (typeof stream.on !== 'function' || isSerialPort(stream) || stream.incoming) return false;
  return stream.destroyed === undefined || emitsNoClose(stream);
}
