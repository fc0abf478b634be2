// The iterator that `readInput` returns. It is not a generator, whose `return` would have to wait for a key.
import { requireInteger } from '../base/arguments.js';
import { afterInput, clearTimeout, setTimeoutAfterInput } from '../base/timers.js';
import type { InputEvent } from './events.js';
import type { Events, Loop, Reader } from './reader.js';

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

/** A call of `next` or `poll` that has not settled. */
interface Waiter {
  readonly isPoll: boolean;
  resolve(value: Result | boolean | Promise<Result>): void;
  timer?: ReturnType<typeof setTimeout>;
}

/** Promises that are already settled keep the event loop from running, so every so many calls wait for its turn. */
const CALLS_PER_TURN = 1024;
let callsLeft = CALLS_PER_TURN;

const done = (): Result => ({ value: undefined, done: true });

/** @internal */
export class InputLoop implements InputEvents {
  readonly #begin: (loop: InputLoop) => Session;
  readonly #signal: Abortable | undefined;
  readonly #waiters = new Set<Waiter>();
  #session: Session | undefined = undefined;
  #isEnded = false;
  /** Settles when the terminal has been restored. */
  #ending: Promise<unknown> | undefined = undefined;
  #isYielding = false;
  #hasYielded = false;

  constructor(begin: (loop: Pick<Loop, 'isWaiting' | 'serve'>) => Session, signal: Abortable | undefined) {
    this.#begin = begin;
    this.#signal = signal;
  }

  get isWaiting(): boolean {
    return this.#waiters.size > 0 && !this.#isYielding;
  }

  next(): Promise<Result> {
    const session = this.#session;
    const event = session && this.#waiters.size === 0 && callsLeft-- > 0 && session.events.take();
    return event ? Promise.resolve({ value: event, done: false }) : this.#wait<Result>(undefined);
  }

  poll(timeout: number): Promise<boolean> {
    if (timeout !== Infinity) requireInteger('timeout', typeof timeout === 'number' ? Math.ceil(timeout) : timeout, 0);
    return this.#wait<boolean>(timeout);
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

  async [Symbol.asyncDispose](): Promise<void> {
    await this.return();
  }

  serve(): void {
    if (this.#isYielding) return;
    for (const waiter of this.#waiters) {
      const result = this.#resultFor(waiter);
      if (!result) return;
      this.#settle(waiter, result);
    }
  }

  #wait<Value>(timeout: number | undefined): Promise<Value> {
    return new Promise((resolve) => {
      if (this.#signal?.aborted) this.#end();
      else if (!this.#session && !this.#isEnded) this.#start();
      const waiter = { isPoll: timeout !== undefined, resolve } as Waiter;
      this.#waiters.add(waiter);
      if (callsLeft-- <= 0) this.#yield();
      this.#serveOrRead();
      if (timeout === undefined || timeout === Infinity || !this.#waiters.has(waiter)) return;
      const giveUp = (): void => {
        this.#settle(waiter, false);
        this.#session?.reader.update();
      };
      if (timeout === 0) afterInput(giveUp);
      else waiter.timer = setTimeoutAfterInput(giveUp, timeout);
    });
  }

  #start(): void {
    // If `begin` throws, the loop is over, as a generator would be.
    this.#isEnded = true;
    this.#session = this.#begin(this);
    this.#isEnded = false;
    this.#signal?.addEventListener('abort', this.#end);
  }

  #serveOrRead(): void {
    this.serve();
    if (this.isWaiting) this.#session?.beforeWait();
  }

  #yield(): void {
    if (this.#isYielding) return;
    this.#isYielding = true;
    afterInput(() => {
      callsLeft = CALLS_PER_TURN;
      this.#isYielding = false;
      this.#serveOrRead();
    });
  }

  /** Undefined if the caller has to wait. */
  #resultFor({ isPoll }: Waiter): Result | Promise<Result> | true | undefined {
    const session = this.#session;
    if (!session) return isPoll || (this.#ending?.then(done) ?? done());
    const event = session.events[isPoll ? 'peek' : 'take']();
    if (event) return isPoll || { value: event, done: false };
    const { ended } = session.reader;
    if (!ended) return undefined;
    // A signal such as SIGHUP may have come with the end of the input.
    if (!this.#hasYielded) {
      this.#hasYielded = true;
      this.#yield();
      return undefined;
    }
    if (isPoll) return true;
    this.#close();
    return Promise.resolve(this.#ending).then(() => ('error' in ended ? Promise.reject(ended.error) : done()));
  }

  #settle(waiter: Waiter, result: Parameters<Waiter['resolve']>[0]): void {
    clearTimeout(waiter.timer);
    this.#waiters.delete(waiter);
    waiter.resolve(result);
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
