// The two kinds of input, as loops see them: Node's streams and xterm.js.
import { setBlocking } from '../base/node-internals.js';
import { blockIfIdle, hasConsumer, type Readable, stopReading, type TerminalInput } from '../base/readable.js';
import { replaceMethod } from '../base/shared.js';
import { isClient, type TerminalStream } from '../base/stream.js';
import { setImmediate } from '../base/timers.js';
import type { Receiver, Source, StreamSource } from './source.js';

/** Reads an input as any other listener would. */
export interface Listener {
  /** Whether other code has begun to read a line, as `readline` does. */
  readonly hasPrompt: boolean;
  /** Whether the program can still have bytes back, and has not seen them already. */
  readonly canPutBack: boolean;
  /** Whether another listener has come since `acceptListeners`, and there was none before it. */
  readonly hasNewcomer: boolean;
  /** Calls `onOther` if the input has or gets another listener. Returns a function that ends the listening. */
  consume(onOther: () => void): () => void;
  /** `hasUnread` is passed if no client is waiting, and tells whether any bytes may have to be put back. */
  flow(on: boolean, hasUnread?: () => boolean): void;
  /** Lets the input end, if it has been read ahead that far. */
  releaseEnd(): void;
  /** Delivers up to `size` of the buffered bytes now. */
  pull(size: number): void;
  /** Delivers bytes after those that are buffered. */
  append(bytes: string): void;
  /** Counts the listeners that there are now as no prompt. */
  acceptListeners(): void;
  /** Makes `hasPrompt` true until `acceptListeners`. */
  notePrompt(): void;
}

export const isClientInput = (input: object): boolean =>
  typeof (input as TerminalStream).write === 'function' && isClient(input as TerminalStream);

export function listenerOf(input: TerminalInput, source: Source, receiver: Receiver): Listener {
  if ('read' in input) return new StreamListener(input as unknown as Readable, source as StreamSource, receiver);
  return {
    hasPrompt: false,
    canPutBack: false,
    hasNewcomer: false,
    consume() {
      source.flow(true);
      return () => source.flow(false);
    },
    flow() {},
    releaseEnd() {},
    pull() {},
    append: (bytes) => void (bytes && receiver.receive(bytes)),
    acceptListeners() {},
    notePrompt() {},
  };
}

const SHORT_TEXT = 256;
const DISCONNECTED: readonly unknown[] = ['ECONNRESET', 'ECONNABORTED', 'EPIPE', 'ETIMEDOUT'];

class StreamListener implements Listener {
  hasNewcomer = false;
  readonly #input: Readable;
  readonly #source: StreamSource;
  readonly #receiver: Receiver;
  #isConsuming = false;
  #isStopping = false;
  #knownListeners = 0;
  #isPromptByKeypress = false;
  #onOther!: () => void;
  #stopHoldingEnd: (() => void) | undefined = undefined;

  constructor(input: Readable, source: StreamSource, receiver: Receiver) {
    this.#input = input;
    this.#source = source;
    this.#receiver = receiver;
  }

  get hasPrompt(): boolean {
    // A prompt that reads `keypress` events leaves its `data` listener behind.
    if (this.#isPromptByKeypress && this.#input.listenerCount('keypress') === 0) return false;
    return this.#countListeners() > this.#knownListeners;
  }

  get canPutBack(): boolean {
    return this.#input.readable !== false && this.#input.listenerCount('data') === Number(this.#isConsuming);
  }

  consume(onOther: () => void): () => void {
    const input = this.#input;
    const hasOthers = input.listenerCount('data') > 0;
    const wasFlowing = input.readableFlowing;
    if (!wasFlowing) input.pause();
    // A prompt that has read its line may have closed before a later listener is called.
    input[hasOthers ? 'prependListener' : 'on']('data', this.#onData);
    this.#watch('on');
    this.#isConsuming = true;
    this.#onOther = onOther;
    this.acceptListeners();
    if (hasOthers) onOther();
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

  flow(on: boolean, hasUnread?: () => boolean): void {
    const input = this.#input;
    if (on && hasUnread) this.#stopHoldingEnd ??= this.#holdEnd(hasUnread);
    else if (on) this.releaseEnd();
    if (!on) input.pause();
    else if (!input.readableFlowing) {
      if (input.fd === 0) setBlocking(input, false);
      input.resume();
    }
  }

  releaseEnd(): void {
    this.#stopHoldingEnd?.();
    this.#stopHoldingEnd = undefined;
  }

  append(bytes: string): void {
    this.#source.pass(bytes);
  }

  pull(size: number): void {
    const input = this.#input;
    if (this.#source.buffered === 0) return;
    // A flowing stream would give only its first chunk, and a size would raise the stream's high-water mark.
    input.pause();
    if (size >= this.#source.buffered || input.readableObjectMode) input.read();
    else if (!input.readableEncoding) input.read(size);
    // Node 20 miscounts its buffer after a read of text that spans two chunks, and later throws.
    else if (size > SHORT_TEXT) input.read();
    else for (let count = 0; count < size; count++) input.read(1);
  }

  acceptListeners(): void {
    this.#knownListeners = this.#countListeners();
    this.hasNewcomer = false;
    this.#isPromptByKeypress = false;
  }

  notePrompt(): void {
    this.acceptListeners();
    this.#knownListeners = -1;
    this.flow(true);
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
    input[change]('newListener', this.#onNewListener);
  }

  /** A pipe or a file that has emitted `end` takes no bytes back, so reading ahead must stop short of that. */
  #holdEnd(hasUnread: () => boolean): (() => void) | undefined {
    const input = this.#input;
    if (input.isTTY || !this.canPutBack || isClientInput(input)) return undefined;
    const { push } = input;
    let isHeld = false;
    const restore = replaceMethod(input, 'push', (chunk, encoding) => {
      isHeld ||= chunk === null && hasUnread();
      return !isHeld && push.call(input, chunk, encoding);
    });
    return () => {
      restore();
      if (isHeld) input.push(null);
    };
  }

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
      if (!this.#isConsuming && !this.#source.isReading && !hasConsumer(input)) stopReading(input);
    });
  }

  /** A connection with unread bytes never closes, so they are dropped once the program has ended its own side. */
  #drainOnEnd(): void {
    const input = this.#input;
    if (!isClientInput(input)) return;
    for (const change of ['off', 'on'] as const) input[change]('finish', this.#onFinish);
    if (input.writableFinished) this.#onFinish();
  }

  readonly #onNewListener = (event: unknown): void => {
    this.#isPromptByKeypress ||= event === 'keypress';
    if (event !== 'data' && event !== 'readable') return;
    this.hasNewcomer ||= this.canPutBack;
    this.#onOther();
    this.releaseEnd();
  };

  readonly #onFinish = (): void => {
    if (!this.#isConsuming && this.#countListeners() === 0) this.#input.resume();
  };

  readonly #onData = (chunk: Uint8Array | string): void => this.#receiver.receive(this.#source.bytesOf(chunk));

  readonly #onEnd = (): void => this.#receiver.end();

  /** A tty that hangs up and a client that drops its connection have ended their input, and have not failed. */
  readonly #onError = (error: unknown): void => {
    const isHangUp = this.#input.isTTY || DISCONNECTED.includes((error as { code?: string })?.code);
    this.#receiver.end(isHangUp ? undefined : error);
  };
}
