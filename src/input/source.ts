// The two kinds of input, as queries see them: Node's streams and xterm.js.
import { decodeText, encodeUtf8, fromBytes, NodeBuffer, toBytes } from '../base/byte-string.js';
import { forgetPendingRead, hasPushedEnd, setBlocking } from '../base/node-internals.js';
import {
  blockIfIdle,
  hasConsumer,
  type Readable,
  stopReading,
  type TerminalInput,
  type XtermInput,
} from '../base/readable.js';
import { replaceMethod } from '../base/shared.js';
import { afterThisTask, clearInterval, setInterval, setTimeout } from '../base/timers.js';

export interface Receiver {
  readonly isUtf8: boolean;
  /** Receives a chunk as a byte string. */
  receive(bytes: string): void;
  end(error?: unknown): void;
}

/** Reads an input for queries, without the program's noticing. */
export interface Source {
  /** How much the source has buffered. */
  readonly buffered: number;
  /** Delivers the bytes in place of the program's listeners, which get only what is passed on. Returns a function that ends this. */
  intercept(): () => void;
  /** Whether to keep reading. Otherwise the source reads only if the program does. */
  flow(on: boolean): void;
  /** Removes the buffered bytes, if they can be put back. */
  takeBuffered(): string;
  /** Gives bytes to the program after those that are buffered. */
  pass(bytes: string): void;
  /** Gives bytes back to the program before those that are buffered. */
  putBack(bytes: string): void;
}

export const sourceOf = (input: TerminalInput, receiver: Receiver): Source =>
  'read' in input ? new StreamSource(input as unknown as Readable, receiver) : xtermSource(input, receiver);

const READ_EVERY_MS = 10;

export class StreamSource implements Source {
  readonly #input: Readable;
  readonly #receiver: Receiver;
  /** The first half of a surrogate pair that ended the last string. */
  #half = '';
  /** Set while intercepting: the stream's own `push`. */
  #push: Readable['push'] | undefined;
  #readTimer: ReturnType<typeof setInterval> | undefined;
  #hasRoom = true;
  #isText = false;
  /** The buffered bytes that a query has set aside, since a stream with a full buffer does not read. */
  #aside = '';

  constructor(input: Readable, receiver: Receiver) {
    this.#input = input;
    this.#receiver = receiver;
  }

  get buffered(): number {
    return (this.#input.readableLength ?? 0) + this.#aside.length;
  }

  get isReading(): boolean {
    return this.#readTimer !== undefined;
  }

  /** Replaces `push`, so that the stream's flow, encoding and buffer stay as they are. */
  intercept(): () => void {
    const input = this.#input;
    const push = input.push.bind(input);
    const intercepted: Readable['push'] = (chunk, encoding) => {
      if (this.#push !== push) return push(chunk, encoding);
      if (chunk === null) this.#receiver.end();
      if (chunk === null) return push(null);
      this.#isText = input.readableObjectMode === true && typeof chunk === 'string';
      this.#hasRoom = true;
      this.#receiver.receive(
        fromBytes(typeof chunk === 'string' ? NodeBuffer!.from(chunk, encoding as BufferEncoding) : chunk),
      );
      // A source that pushes once for each `_read` waits for the next `_read`. An empty push allows that, but in object
      // mode it would be delivered as data.
      if (input.readableObjectMode) forgetPendingRead(input);
      else if (!push(new Uint8Array(0))) this.#hasRoom = false;
      afterThisTask(input.readableObjectMode ? () => input.read(0) : this.#keepReading);
      return this.#readTimer !== undefined || this.#hasRoom;
    };
    const restore = replaceMethod(input, 'push', intercepted);
    this.#push = push;
    return () => {
      this.flow(false);
      this.#push = undefined;
      if (input.push === intercepted) restore();
    };
  }

  pass(bytes: string): void {
    const input = this.#input;
    if (bytes === '') return;
    const chunk = this.#isText ? decodeText(bytes) : toBytes(bytes);
    if (!hasPushedEnd(input)) this.#hasRoom = this.#push ? this.#push(chunk) : input.push(chunk);
  }

  takeBuffered(): string {
    const input = this.#input;
    const canTake =
      this.buffered > 0 && input.listenerCount('data') === 0 && !input.readableObjectMode && !hasPushedEnd(input);
    return canTake ? this.bytesOf((input.read() as Uint8Array | string | null) ?? '') : '';
  }

  putBack(bytes: string): void {
    if (bytes + this.#half === '') return;
    const input = this.#input;
    const [buffer, encoding] = [NodeBuffer!.from(bytes, 'latin1'), input.readableEncoding ?? undefined];
    input.unshift(encoding ? buffer.toString(encoding as BufferEncoding) + this.#half : buffer, encoding);
    this.#half = '';
  }

  flow(on: boolean): void {
    const input = this.#input;
    if (on === (this.#readTimer !== undefined)) return;
    clearInterval(this.#readTimer);
    // The read is restarted, since the program may stop the stream at any time, for example by closing a readline.
    this.#readTimer = on ? setInterval(this.#keepReading, READ_EVERY_MS) : undefined;
    // The read fails if a tty or a client hangs up, and that error must not crash the program.
    if (input.isTTY || 'write' in input) input[on ? 'on' : 'off']('error', this.#onHangUp);
    // Another process may take the bytes that were ready, and a blocking read would then outlast the timeout.
    if (on && input.fd === 0) setBlocking(input, false);
    // Taking the bytes makes the stream read, which may end the query at once.
    if (on) this.#aside = this.takeBuffered();
    if (this.#readTimer === undefined) {
      const aside = this.#aside;
      this.#aside = '';
      this.putBack(aside);
    }
    if (on) afterThisTask(this.#keepReading);
    else if (!hasConsumer(input)) stopReading(input);
    if (!on) blockIfIdle(input);
  }

  readonly #onHangUp = (): void => this.#receiver.end();

  readonly #keepReading = (): void => {
    if (this.#readTimer === undefined) return;
    if (this.#input.destroyed) this.#receiver.end();
    else this.#input.read(0);
  };

  bytesOf(chunk: Uint8Array | string): string {
    if (typeof chunk !== 'string') return fromBytes(chunk);
    const text = this.#half + chunk;
    this.#half = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
    const encoding = this.#input.readableEncoding ?? (this.#receiver.isUtf8 ? 'utf8' : 'latin1');
    return fromBytes(NodeBuffer!.from(text.slice(0, text.length - this.#half.length), encoding as BufferEncoding));
  }
}

/** xterm.js has no buffer and cannot be paused, and its other listeners see everything. */
function xtermSource(input: XtermInput, receiver: Receiver): Source {
  let listening: { dispose(): void } | undefined;
  const flow = (on: boolean): void => {
    if (!on) listening?.dispose();
    listening = on ? (listening ?? input.onData((data) => receiver.receive(encodeUtf8(data)))) : undefined;
  };
  return {
    buffered: 0,
    intercept: () => () => flow(false),
    flow,
    takeBuffered: () => '',
    pass(bytes) {
      // The keys are replayed once the caller has had a chance to add a listener.
      if (bytes !== '') setTimeout(() => input.input?.(decodeText(bytes)));
    },
    putBack() {},
  };
}
