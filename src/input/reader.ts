// The one reader of an input stream. It owns raw mode, the unread bytes and the timers, and its clients are loops and
// queries.
import type { Host, KeySignal } from '../base/host.js';
import { hasPushedEnd } from '../base/node-internals.js';
import { hasEnded, hasRawMode, type RawTty, type Readable, stopReading, type TerminalInput } from '../base/readable.js';
import { sharedBetweenCopies } from '../base/shared.js';
import { afterThisTask } from '../base/timers.js';
import { ExpectedAnswers } from './answers.js';
import type { Client, Consumption, Loop } from './client.js';
import { PendingSignals } from './pending-signals.js';
import { type Holder, RawModeHold } from './raw-mode.js';
import { Sieve, type SieveOutput } from './sieve.js';
import { type Receiver, type Source, sourceOf } from './source.js';

/** The most keys that are held back from the program during a query. */
const MAX_HELD = 65_536;
/** No question is asked while this many bytes are unread, since the answer would come after them. */
const MAX_BACKLOG = 1 << 19;
/** Each short loop reads what the tty has, so a long paste can get this far ahead of the loops. */
const MAX_TYPED_AHEAD = 1 << 24;

/**
 * With a loop, the reader consumes the stream as a listener does. With only queries, or while a late answer may come,
 * it intercepts the stream, and passes everything but the answers on to the program.
 */
type Mode = 'off' | 'consume' | 'intercept';

/** `'tty'` stands for the controlling tty, which is opened only while it is read. */
export function readerOf(input: TerminalInput | 'tty', host: Host | undefined): Reader {
  const readers = sharedBetweenCopies('readers', () => ({ byInput: new WeakMap<object, Reader>(), tty: {} }));
  const key = input === 'tty' ? readers.tty : input;
  const reader = readers.byInput.get(key) ?? new Reader(input);
  readers.byInput.set(key, reader);
  reader.host ??= host;
  return reader;
}

export class Reader implements Receiver, SieveOutput, Holder {
  host: Host | undefined;
  readonly answers = new ExpectedAnswers(() => afterThisTask(() => this.#mode === 'off' || this.receive('')));
  /** Set when the input has ended, with `error` if it failed. Bytes may still be unread. */
  ended: { readonly error?: unknown } | undefined;
  readonly signals = new PendingSignals();
  lastMoveAt = -Infinity;
  readonly isOpenedOnDemand: boolean;
  input!: TerminalInput;
  source!: Source;
  sieve: Sieve | undefined;
  /** Set by the first client that has to consume the input. */
  consumer: Consumption | undefined;
  /** Oldest first. */
  readonly #clients: Client[] = [];
  #loops: Loop[] = [];
  #mode: Mode = 'off';
  #endMode: (() => void) | undefined;
  #raw: RawModeHold | undefined;
  #isControllingTty = false;
  /** The keys that were typed during a query, with no loop to take them. */
  #typed = '';
  isUtf8 = true;
  escapeDelay = 0;

  constructor(input: TerminalInput | 'tty') {
    this.isOpenedOnDemand = input === 'tty';
    if (input !== 'tty') this.#use(input);
  }

  get hasLoops(): boolean {
    return this.#loops.length > 0;
  }

  get isLoopWaiting(): boolean {
    return this.#loops.some((loop) => loop.isWaiting && !(this.#raw && loop.isSuspended));
  }

  /** Whether a client is waiting for input. */
  get isNeeded(): boolean {
    return this.answers.isAwaited || this.isLoopWaiting;
  }

  get hasRoom(): boolean {
    return this.#backlog < MAX_TYPED_AHEAD;
  }

  get canAsk(): boolean {
    return !this.ended && !hasPushedEnd(this.input) && this.#backlog < MAX_BACKLOG;
  }

  attach(client: Client): void {
    const isFirst = this.#clients.length === 0;
    if (isFirst && this.isOpenedOnDemand) this.#use(this.host!.openTty());
    const input = this.input;
    if (isFirst) {
      this.ended = hasEnded(input) ? {} : undefined;
      this.#isControllingTty = this.host?.isControllingTty(input) ?? false;
    }
    if (!this.sieve) {
      const dialect = client.dialect();
      this.isUtf8 = dialect.isUtf8;
      this.sieve = new Sieve(dialect, this.answers, this);
      // The buffered bytes may end inside a sequence or a paste.
      if (!client.loop) this.sieve.push(this.source.takeBuffered());
      this.source.putBack(this.#typed);
      this.#typed = '';
    }
    this.#clients.push(client);
    this.#updateClients();
    if (isFirst && hasRawMode(input)) this.#raw = new RawModeHold(input, client.settingsToKeep(), this.host, this);
    this.update(true);
  }

  /** Resolves when the signal listeners for raw mode are gone, if the client was the last. */
  detach(client: Client): Promise<void> | undefined {
    this.#clients.splice(this.#clients.indexOf(client), 1);
    this.#updateClients();
    if (this.#clients.length > 0) {
      // A client that ran inside `suspend` leaves the tty as `suspend` did, for a child process to read.
      if (this.#raw && this.#isSuspended) {
        this.#raw.set(false);
        stopReading(this.input as unknown as Readable);
      }
      this.update();
      return undefined;
    }
    const released = this.#raw?.release();
    this.#raw = undefined;
    if (this.isOpenedOnDemand) this.host!.closeTty(this.input);
    return this.signals.isEmpty ? released : released?.then(() => this.signals.raise(this.host!, this.hasLoops));
  }

  /** Starts or stops reading. `needsRaw` is for a client that starts to wait. */
  update(needsRaw = false): void {
    if (!this.signals.isEmpty && this.hasLoops && !this.answers.isAwaited) this.signals.raise(this.host!, true);
    if (this.#mode === 'off' || this.ended || (this.#raw && this.#isSuspended)) return;
    // Other code may have turned raw mode off, as a readline does when it closes.
    if (needsRaw) this.#raw?.set(true);
    if (this.#mode === 'intercept') this.source.flow(this.isNeeded);
    else this.consumer!.update(this.#takesSignals);
  }

  receive(chunk: string): void {
    const consumer = this.#consuming;
    if (consumer?.isForPrompt && !this.answers.isAwaited) return;
    const sieve = this.sieve!;
    const bytes = consumer && chunk !== '' ? consumer.asTyped(chunk) : chunk;
    const admitted = this.answers.admit(bytes.length);
    sieve.push(bytes.slice(0, admitted));
    if (admitted < bytes.length) {
      this.answers.cancel();
      if (consumer) sieve.push(bytes.slice(admitted));
      else this.#typed += sieve.reset() + bytes.slice(admitted);
    }
    if (consumer?.isPulling) return;
    if (!consumer && !this.answers.isEmpty) sieve.startTimer(true);
    this.changed();
  }

  end(error?: unknown): void {
    if (this.ended) return;
    this.ended = error === undefined ? {} : { error };
    this.sieve?.stopTimer();
    this.answers.cancel();
    this.changed();
  }

  add(bytes: string, move?: string): void {
    if (move) this.lastMoveAt = performance.now();
    const consumer = this.#consuming;
    if (!consumer) this.#typed += bytes;
    else if (!consumer.isForPrompt) consumer.unread.add(bytes, move);
  }

  pause(): void {
    this.#consuming?.unread.pause();
  }

  signal(signal: KeySignal): boolean {
    if (!this.#takesSignals || !this.host!.hasSignalKey(signal)) return false;
    this.signals.add(signal, this.answers);
    return true;
  }

  changed(): void {
    if (this.#mode === 'intercept') this.#passTyped();
    for (const loop of this.#loops.toReversed()) loop.serve();
    this.update();
  }

  get #backlog(): number {
    return (this.consumer?.unread.size ?? 0) + this.source.buffered;
  }

  get #consuming(): Consumption | undefined {
    return this.#mode === 'consume' ? this.consumer : undefined;
  }

  /** Without a loop: whether a query runs, or a late answer may come. */
  get #isAsking(): boolean {
    return this.#clients.length > 0 || !this.answers.isEmpty;
  }

  get #isSuspended(): boolean {
    return this.#clients.length > 0 && this.#clients.every(({ loop }) => loop?.isSuspended);
  }

  /** With no loop, the keys act as they would have without the query. */
  get #takesSignals(): boolean {
    return this.#isControllingTty && (this.#loops.at(-1)?.signals ?? (this.#raw !== undefined && !this.#raw.wanted));
  }

  #use(input: TerminalInput): void {
    this.input = input;
    this.source = sourceOf(input, this);
  }

  #updateClients(): void {
    const clients = this.#clients;
    const hadLoops = this.hasLoops;
    this.#loops = [];
    for (const { loop } of clients) if (loop) this.#loops.push(loop);
    this.escapeDelay = (clients.findLast(({ loop }) => loop) ?? clients[0] ?? this).escapeDelay;
    if (hadLoops && !this.hasLoops) this.consumer!.endLoops();
    // Nobody else reads a tty that this reader has opened.
    const consumes = this.hasLoops || (this.isOpenedOnDemand && clients.length > 0);
    if (consumes) this.#consume();
    else if (this.#mode === 'consume') this.#stopConsuming();
    if (!consumes && !this.isOpenedOnDemand && this.#mode === 'off' && this.#isAsking)
      this.#setMode('intercept', () => this.source.intercept());
    if (this.#mode === 'intercept') this.#passTyped();
  }

  #setMode(mode: Mode, begin?: () => () => void): void {
    this.#endMode?.();
    this.#mode = mode;
    this.#endMode = begin?.();
  }

  #consume(): void {
    if (this.#mode === 'consume') return;
    const typed = this.#mode === 'intercept' ? this.#typed + this.sieve!.reset() : '';
    const wasRaw = this.#raw ? this.#raw.wanted : (this.input as RawTty).isRaw;
    this.#typed = '';
    this.#setMode('consume', () => this.consumer!.start(typed, !!wasRaw));
  }

  #stopConsuming(): void {
    if (this.consumer!.giveBack(this.#isAsking) && !this.#isAsking) this.sieve = undefined;
    this.#setMode('off');
  }

  /** While a query runs, the keys wait. Afterwards they pass at once, until no late answer is expected. */
  #passTyped(): void {
    const sieve = this.sieve!;
    const hasQuery = this.#clients.length > 0;
    if (hasQuery && this.#typed.length < MAX_HELD && !this.ended) return;
    const isFinished = !this.#isAsking;
    // The tty is about to leave raw mode, and would then keep the rest of a key until Return.
    sieve.releaseKey(this.#raw !== undefined);
    const typed = this.#typed + (isFinished || this.ended ? sieve.reset() : '');
    const isCooked = this.#raw && !this.#raw.wanted && (this.input as RawTty).isTTY;
    this.#typed = '';
    this.source.flow(false);
    // The program's listeners may start a loop or a query.
    if (isFinished) {
      this.#setMode('off');
      this.sieve = undefined;
    }
    this.source.pass(isCooked ? typed.replaceAll('\r', '\n') : typed);
  }
}
