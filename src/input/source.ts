// The two kinds of input, behind one interface: Node's streams and xterm.js.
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
import { isClient, type TerminalStream } from '../base/stream.js';
import { afterThisTask, clearInterval, setImmediate, setInterval, setTimeout } from '../base/timers.js';

export interface Receiver {
  readonly isUtf8: boolean;
  /** Receives a chunk as a byte string. */
  receive(bytes: string): void;
  end(error?: unknown): void;
}

/** A source delivers bytes in one of two ways at a time. Each of those methods returns the function that ends it. */
export interface Source {
  /** How much the source has buffered. */
  readonly buffered: number;
  /** Whether other code has begun to read a line, as `readline` does. */
  readonly hasPrompt: boolean;
  /** Whether the program can still have bytes back, and has not seen them already. */
  readonly canPutBack: boolean;
  /** Delivers the bytes as to any other listener. */
  consume(): () => void;
  /** Delivers the bytes in place of the program's listeners, which get only what is passed on. */
  intercept(): () => void;
  /** Whether to keep reading. While intercepting, the source otherwise reads only if the program does. */
  flow(on: boolean): void;
  /** While consuming: delivers up to `size` of the buffered bytes now. */
  pull(size: number): void;
  /** While consuming: counts the listeners that there are now as no prompt. */
  acceptListeners(): void;
  /** While consuming: makes `hasPrompt` true until `acceptListeners`. */
  notePrompt(): void;
  /** While intercepting: removes the buffered bytes, if they can be put back. */
  takeBuffered(): string;
  /** Gives bytes to the program after those that are buffered. */
  pass(bytes: string): void;
  /** Gives bytes back to the program before those that are buffered. */
  putBack(bytes: string): void;
}

export const sourceOf = (input: TerminalInput, receiver: Receiver): Source =>
  'read' in input ? new StreamSource(input as unknown as Readable, receiver) : xtermSource(input, receiver);

const READ_EVERY_MS = 10;
const SHORT_TEXT = 256;
const DISCONNECTED: readonly unknown[] = ['ECONNRESET', 'ECONNABORTED', 'EPIPE', 'ETIMEDOUT'];

class StreamSource implements Source {
  readonly #input: Readable;
  readonly #receiver: Receiver;
  #isConsuming = false;
  #knownListeners = 0;
  /** The first half of a surrogate pair that ended the last string. */
  #half = '';
  /** Set while intercepting: the stream's own `push`. */
  #push: Readable['push'] | undefined;
  #readTimer: ReturnType<typeof setInterval> | undefined;
  #hasRoom = true;
  #isText = false;
  #isStopping = false;
  /** The buffered bytes that a query has set aside, since a stream with a full buffer does not read. */
  #aside = '';

  constructor(input: Readable, receiver: Receiver) {
    this.#input = input;
    this.#receiver = receiver;
  }

  get buffered(): number {
    return (this.#input.readableLength ?? 0) + this.#aside.length;
  }

  get hasPrompt(): boolean {
    return this.#countListeners() > this.#knownListeners;
  }

  get canPutBack(): boolean {
    return this.#input.readable !== false && this.#input.listenerCount('data') === Number(this.#isConsuming);
  }

  consume(): () => void {
    const input = this.#input;
    const wasFlowing = input.readableFlowing;
    if (!wasFlowing) input.pause();
    // A prompt that has read its line may have closed before a later listener is called.
    input[input.listenerCount('data') > 0 ? 'prependListener' : 'on']('data', this.#onData);
    this.#watch('on');
    this.#isConsuming = true;
    this.acceptListeners();
    return () => {
      this.#isConsuming = false;
      this.#watch('off');
      input.off('data', this.#onData);
      if (wasFlowing || (this.hasPrompt && hasConsumer(input))) input.resume();
      else this.#stop();
      // A stream that was never paused starts by itself when it gets a `data` listener.
      if (wasFlowing === null && !hasConsumer(input)) Reflect.set(input, 'readableFlowing', null);
      this.#drainOnEnd();
    };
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

  flow(on: boolean): void {
    const input = this.#input;
    if (!this.#isConsuming) this.#readForQuery(on);
    else if (!on) input.pause();
    else if (!input.readableFlowing) {
      if (input.fd === 0) setBlocking(input, false);
      input.resume();
    }
  }

  pull(size: number): void {
    const input = this.#input;
    if (this.buffered === 0) return;
    // A flowing stream would give only its first chunk, and a size would raise the stream's high-water mark.
    input.pause();
    if (size >= this.buffered || input.readableObjectMode) input.read();
    else if (!input.readableEncoding) input.read(size);
    // Node 20 miscounts its buffer after a read of text that spans two chunks, and later throws.
    else if (size > SHORT_TEXT) input.read();
    else for (let count = 0; count < size; count++) input.read(1);
  }

  acceptListeners(): void {
    this.#knownListeners = this.#countListeners();
  }

  notePrompt(): void {
    this.#knownListeners = -1;
    this.flow(true);
  }

  pass(bytes: string): void {
    const input = this.#input;
    if (bytes === '') return;
    const chunk = this.#isText ? decodeText(bytes) : toBytes(bytes);
    if (!hasPushedEnd(input)) this.#hasRoom = this.#push ? this.#push(chunk) : input.push(chunk);
  }

  takeBuffered(): string {
    const input = this.#input;
    const canTake = this.buffered > 0 && this.canPutBack && !input.readableObjectMode && !hasPushedEnd(input);
    return canTake ? this.#bytesOf((input.read() as Uint8Array | string | null) ?? '') : '';
  }

  putBack(bytes: string): void {
    if (bytes + this.#half === '') return;
    const input = this.#input;
    const [buffer, encoding] = [NodeBuffer!.from(bytes, 'latin1'), input.readableEncoding ?? undefined];
    if (this.#isConsuming) input.pause();
    input.unshift(encoding ? buffer.toString(encoding) + this.#half : buffer, encoding);
    this.#half = '';
  }

  /** A `readline` on a tty listens for `keypress`, and may reuse the `data` listener of an earlier one. */
  #countListeners(): number {
    const input = this.#input;
    const count = input.listenerCount('data') + input.listenerCount('readable') + input.listenerCount('keypress');
    return count - Number(this.#isConsuming);
  }

  #watch(change: 'on' | 'off'): void {
    const input = this.#input;
    input[change]('end', this.#onEnd);
    input[change]('close', this.#onEnd);
    input[change]('error', this.#onError);
  }

  #readForQuery(on: boolean): void {
    const input = this.#input;
    if (on === (this.#readTimer !== undefined)) return;
    clearInterval(this.#readTimer);
    // The read is restarted, since the program may stop the stream at any time, for example by closing a readline.
    this.#readTimer = on ? setInterval(this.#keepReading, READ_EVERY_MS) : undefined;
    // The read fails if the tty hangs up, and that error must not crash the program.
    if (input.isTTY) input[on ? 'on' : 'off']('error', this.#onError);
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

  readonly #keepReading = (): void => {
    if (this.#readTimer === undefined) return;
    if (this.#input.destroyed) this.#receiver.end();
    else this.#input.read(0);
  };

  /** Reading from a tty or standard input would keep the process alive, and take keys from the next program. */
  #stop(): void {
    const input = this.#input;
    input.pause();
    if (!input.isTTY && input.fd !== 0) return;
    stopReading(input);
    if (input.isTTY) blockIfIdle(input);
    if (this.#isStopping) return;
    this.#isStopping = true;
    // After `unshift` or a new chunk, a stream starts another read on the next tick.
    setImmediate(() => {
      this.#isStopping = false;
      if (!this.#isConsuming && !this.#readTimer && !hasConsumer(input)) stopReading(input);
    });
  }

  /** A connection with unread bytes never closes, so they are dropped once the program has ended its own side. */
  #drainOnEnd(): void {
    const input = this.#input as Readable & TerminalStream;
    if (input.fd === 0 || typeof input.write !== 'function' || !isClient(input)) return;
    for (const change of ['off', 'on'] as const) input[change]('finish', this.#onFinish);
    if (input.writableFinished) this.#onFinish();
  }

  readonly #onFinish = (): void => {
    if (!this.#isConsuming && this.#countListeners() === 0) this.#input.resume();
  };

  #bytesOf(chunk: Uint8Array | string): string {
    if (typeof chunk !== 'string') return fromBytes(chunk);
    const text = this.#half + chunk;
    this.#half = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
    const encoding = this.#input.readableEncoding ?? (this.#receiver.isUtf8 ? 'utf8' : 'latin1');
    return fromBytes(NodeBuffer!.from(text.slice(0, text.length - this.#half.length), encoding));
  }

  readonly #onData = (chunk: Uint8Array | string): void => this.#receiver.receive(this.#bytesOf(chunk));

  readonly #onEnd = (): void => this.#receiver.end();

  /** A tty that hangs up and a client that drops its connection have ended their input, and have not failed. */
  readonly #onError = (error: unknown): void => {
    const isHangUp = this.#input.isTTY || DISCONNECTED.includes((error as { code?: string })?.code);
    this.#receiver.end(isHangUp ? undefined : error);
  };
}

/** xterm.js has no buffer and cannot be paused, and its other listeners see everything. */
function xtermSource(input: XtermInput, receiver: Receiver): Source {
  let listening: { dispose(): void } | undefined;
  const flow = (on: boolean): void => {
    if (!on) listening?.dispose();
    listening = on ? (listening ?? input.onData((data) => receiver.receive(encodeUtf8(data)))) : undefined;
  };
  let isConsuming = false;
  return {
    buffered: 0,
    hasPrompt: false,
    canPutBack: false,
    consume() {
      isConsuming = true;
      flow(true);
      return () => {
        isConsuming = false;
        flow(false);
      };
    },
    intercept: () => () => flow(false),
    flow: (on) => flow(on || isConsuming),
    pull() {},
    acceptListeners() {},
    notePrompt() {},
    takeBuffered: () => '',
    pass(bytes) {
      if (isConsuming) receiver.receive(bytes);
      // The keys are replayed once the caller has had a chance to add a listener.
      else if (bytes !== '') setTimeout(() => input.input?.(decodeText(bytes)));
    },
    putBack() {},
  };
}
