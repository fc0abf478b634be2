// The iterator that `readInput` returns. It is not a generator, whose `return` would have to wait for a key.
import { requireMilliseconds } from '../base/arguments.js';
import { Queue } from '../base/queue.js';
import { afterInput, clearTimeout, setTimeoutAfterInput } from '../base/timers.js';
import type { Events, Loop } from './client.js';
import type { InputEvent } from './events.js';
import type { Reader } from './reader.js';

/** The events of a terminal, for use with `for await`. */
export interface InputEvents extends AsyncGenerator<InputEvent, void, undefined> {
  /**
   * Resolves to `true` once `next()` would not wait, or to `false` after `timeout` milliseconds. It takes no event.
   */
  poll(timeout: number): Promise<boolean>;
}

/** The part of `AbortSignal` that tinfo uses, declared here so that users need neither Node's nor the DOM's types. */
export interface Abortable {
  /** See `AbortSignal.aborted`. */
  readonly aborted: boolean;
  /** See `AbortSignal.addEventListener`. */
  addEventListener(type: 'abort', listener: () => void): void;
  /** See `AbortSignal.removeEventListener`. */
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** A loop's hold on its terminal and its reader. @internal */
export interface Session {
  readonly reader: Reader;
  readonly events: Events;
  /** Called when the loop has to wait for input. */
  beforeWait(): void;
  end(): Promise<unknown> | undefined;
}

type Result = IteratorResult<InputEvent, void>;

/** Promises that are already settled keep the event loop from running, so every so many calls wait for its turn. */
const CALLS_PER_TURN = 1024;
let callsLeft = CALLS_PER_TURN;

/** Compilers that transpile `await using` for an engine without the symbol fall back to the registered one. */
const ASYNC_DISPOSE: typeof Symbol.asyncDispose = Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose');

const done = (): Result => ({ value: undefined, done: true });

/** @internal */
export class InputLoop implements InputEvents {
  readonly #begin: (loop: InputLoop) => Session;
  readonly #signal: Abortable | undefined;
  /** The calls of `next` and of `poll` that have not settled. */
  readonly #nexts = new Queue<(result: Result | Promise<Result>) => void>();
  #polls: Set<(isReady: boolean) => void> | undefined = undefined;
  #session: Session | undefined = undefined;
  #isEnded = false;
  /** Settles when the terminal has been restored. */
  #ending: Promise<unknown> | undefined = undefined;
  #isYielding = false;
  #hasSeenEnd = false;

  constructor(begin: (loop: Pick<Loop, 'isWaiting' | 'serve'>) => Session, signal: Abortable | undefined) {
    this.#begin = begin;
    this.#signal = signal;
  }

  get isWaiting(): boolean {
    return (!this.#nexts.isEmpty || Boolean(this.#polls?.size)) && !this.#isYielding;
  }

  next(): Promise<Result> {
    const isDue = this.#nexts.isEmpty && callsLeft-- > 0;
    const event = isDue && this.#session?.events.take();
    if (event) return Promise.resolve({ value: event, done: false });
    return new Promise((resolve) => {
      this.#start();
      this.#nexts.push(resolve);
      this.#serveInTurn();
    });
  }

  poll(timeout: number): Promise<boolean> {
    if (timeout !== Infinity) requireMilliseconds('timeout', timeout);
    return new Promise((resolve) => {
      this.#start();
      this.#polls ??= new Set();
      const polls = this.#polls;
      let timer: ReturnType<typeof setTimeout> | undefined;
      const settle = (isReady: boolean): void => {
        clearTimeout(timer);
        if (polls.delete(settle) && !isReady) this.#session?.reader.update();
        resolve(isReady);
      };
      polls.add(settle);
      callsLeft--;
      this.#serveInTurn();
      if (timeout === Infinity || !polls.has(settle)) return;
      if (timeout === 0) afterInput(() => settle(false));
      else timer = setTimeoutAfterInput(() => settle(false), timeout);
    });
  }

  async return(value?: void | PromiseLike<void>): Promise<Result> {
    this.#end();
    await this.#ending;
    return { value: await value, done: true };
  }

  async throw(error: unknown): Promise<Result> {
    await this.return();
    throw error;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  async [ASYNC_DISPOSE](): Promise<void> {
    await this.return();
  }

  serve(): void {
    while (this.isWaiting && this.#isReady()) {
      const resolve = this.#nexts.shift();
      if (resolve) resolve(this.#take());
      else for (const settle of this.#polls!) settle(true);
    }
  }

  #start(): void {
    if (this.#signal?.aborted) this.#end();
    if (this.#session || this.#isEnded) return;
    // If `begin` throws, the loop is over, as a generator would be.
    this.#isEnded = true;
    this.#session = this.#begin(this);
    this.#isEnded = false;
    this.#signal?.addEventListener('abort', this.#end);
  }

  #serveInTurn(): void {
    if (callsLeft < 0) this.#yield();
    this.serve();
    if (this.isWaiting) this.#session?.beforeWait();
  }

  #yield(): void {
    if (this.#isYielding) return;
    this.#isYielding = true;
    afterInput(() => {
      callsLeft = CALLS_PER_TURN;
      this.#isYielding = false;
      this.#serveInTurn();
    });
  }

  /** Whether `#take` has a result. */
  #isReady(): boolean {
    const session = this.#session;
    if (!session || session.events.peek()) return true;
    if (!session.reader.ended) return false;
    if (this.#hasSeenEnd) return true;
    // A signal such as SIGHUP may have come with the end of the input.
    this.#hasSeenEnd = true;
    this.#yield();
    return false;
  }

  #take(): Result | Promise<Result> {
    const event = this.#session?.events.take();
    if (event) return { value: event, done: false };
    const ended = this.#session?.reader.ended ?? {};
    this.#close();
    return Promise.resolve(this.#ending).then(() => ('error' in ended ? Promise.reject(ended.error) : done()));
  }

  readonly #end = (): void => {
    this.#close();
    this.serve();
  };

  #close(): void {
    const session = this.#session;
    this.#isEnded = true;
    if (!session) return;
    this.#session = undefined;
    this.#signal?.removeEventListener('abort', this.#end);
    this.#ending = session.end();
  }
}
