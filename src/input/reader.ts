// The one reader of an input stream. It owns raw mode, the unread bytes and the timers, and its clients are loops and
// queries.
import type { Host, KeySignal } from '../base/host.js';
import { hasPushedEnd } from '../base/node-internals.js';
import { hasEnded, hasRawMode, type RawTty, type Readable, stopReading, type TerminalInput } from '../base/readable.js';
import { sharedBetweenCopies } from '../base/shared.js';
import { isClient, type TerminalStream } from '../base/stream.js';
import { afterThisTask } from '../base/timers.js';
import { ExpectedAnswers } from './answers.js';
import type { Client, Events, Loop } from './client.js';
import type { ResizeEvent } from './events.js';
import { PendingSignals } from './pending-signals.js';
import { PutBack } from './put-back.js';
import { type Holder, RawModeHold } from './raw-mode.js';
import { Sieve, type SieveOutput } from './sieve.js';
import { type Receiver, type Source, sourceOf } from './source.js';
import { type Segment, UnreadBytes } from './unread.js';

/** How many bytes are read ahead of the loops. The limit is higher where Ctrl-C has to work while a body is busy. */
const [READ_AHEAD, SIGNAL_READ_AHEAD] = [4096, 65_536];
/** No question is asked while this many bytes are unread, since the answer would come after them. */
const MAX_BACKLOG = 1 << 19;
/** Each short loop reads what the tty has, so a long paste can get this far ahead of the loops. */
const MAX_TYPED_AHEAD = 1 << 24;
/** A loop first takes this much of what its stream has buffered, and then twice as much each time. */
const [FIRST_PULL, MAX_PULL] = [32, 65_536];
/** What a client sends later than this many milliseconds after Return is a key, and not the rest of a line ending. */
const LINE_ENDING_WAIT = 250;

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
  /** The last event was a Return, which may be the first half of a line ending. */
  isAfterReturn = false;
  readonly #given: TerminalInput | 'tty';
  #input!: TerminalInput;
  #source!: Source;
  #sieve: Sieve | undefined;
  /** Oldest first. */
  readonly #clients: Client[] = [];
  #loops: Loop[] = [];
  #events: Events | undefined;
  #mode: Mode = 'off';
  #endMode: (() => void) | undefined;
  #raw: RawModeHold | undefined;
  #isControllingTty = false;
  readonly #unread = new UnreadBytes();
  /** The keys that were typed during a query, with no loop to take them. */
  #typed = '';
  readonly #putBack = new PutBack();
  #pullSize = FIRST_PULL;
  /** Set while buffered bytes are being taken from the source, to the mode in which they were typed. */
  #pulling: 'raw' | 'cooked' | undefined;
  #lastChunkAt = 0;
  isUtf8 = true;
  escapeDelay = 0;

  constructor(input: TerminalInput | 'tty') {
    this.#given = input;
    if (input !== 'tty') this.#use(input);
  }

  get input(): TerminalInput {
    return this.#input;
  }

  get isOpenedOnDemand(): boolean {
    return this.#given === 'tty';
  }

  get isClient(): boolean {
    return 'write' in this.#input && isClient(this.#input as TerminalStream);
  }

  get hasLoops(): boolean {
    return this.#loops.length > 0;
  }

  /** Whether a client is waiting for input. */
  get isNeeded(): boolean {
    return this.answers.isAwaited || this.#isLoopWaiting;
  }

  get hasRoom(): boolean {
    return this.#backlog < MAX_TYPED_AHEAD;
  }

  get canAsk(): boolean {
    return !this.ended && !hasPushedEnd(this.#input) && this.#backlog < MAX_BACKLOG;
  }

  attach(client: Client): void {
    const isFirst = this.#clients.length === 0;
    if (isFirst && this.#given === 'tty') this.#use(this.host!.openTty());
    const input = this.#input;
    if (isFirst) {
      this.ended = hasEnded(input) ? {} : undefined;
      this.#isControllingTty = this.host?.isControllingTty(input) ?? false;
      this.#pullSize = FIRST_PULL;
    }
    if (!this.#sieve) {
      const dialect = client.dialect();
      this.isUtf8 = dialect.isUtf8;
      this.#sieve = new Sieve(dialect, this.answers, this);
      // The buffered bytes may end inside a sequence or a paste.
      if (!client.loop) this.#sieve.push(this.#source.takeBuffered());
      this.#source.putBack(this.#typed);
      this.#typed = '';
    }
    this.#clients.push(client);
    this.#updateClients();
    if (isFirst && hasRawMode(input)) this.#raw = new RawModeHold(input, client.settingsToKeep(), this.host, this);
    this.update(true);
  }

  /** The events of the loops, which share one decoder. */
  eventsFor(create: () => Events): Events {
    this.#events ??= create();
    return this.#events;
  }

  /** Resolves when the signal listeners for raw mode are gone, if the client was the last. */
  detach(client: Client): Promise<void> | undefined {
    this.#clients.splice(this.#clients.indexOf(client), 1);
    this.#updateClients();
    if (this.#clients.length > 0) {
      // A client that ran inside `suspend` leaves the tty as `suspend` did, for a child process to read.
      if (this.#raw && this.#isSuspended) {
        this.#raw.set(false);
        stopReading(this.#input as unknown as Readable);
      }
      this.update();
      return undefined;
    }
    const released = this.#raw?.release();
    this.#raw = undefined;
    if (this.#given === 'tty') this.host!.closeTty(this.#input);
    return this.signals.isEmpty ? released : released?.then(() => this.signals.raise(this.host!, this.hasLoops));
  }

  /** Leaves the input to a `readline` until a loop next waits. */
  notePrompt(): void {
    if (!this.#isLoopWaiting) this.#source.notePrompt();
  }

  addResize(resize: ResizeEvent): void {
    this.#unread.addResize(resize);
    this.changed();
  }

  /** Returns the next bytes for the loops, if there are any. */
  nextSegment(): Segment | undefined {
    while (this.#unread.isEmpty && this.#source.buffered > 0 && this.#pull(this.#pullSize))
      this.#pullSize = Math.min(2 * this.#pullSize, MAX_PULL);
    if (this.ended && this.#unread.isEmpty && !this.#sieve!.isSettled) this.#sieve!.settle();
    const segment = this.#unread.shift();
    if (segment) this.update();
    return segment;
  }

  /** Reads only while a client waits or there is room to read ahead. `needsRaw` is for a client that starts to wait. */
  update(needsRaw = false): void {
    const source = this.#source;
    if (!this.signals.isEmpty && this.hasLoops && !this.answers.isAwaited) this.signals.raise(this.host!, true);
    if (this.#mode === 'off' || this.ended || (this.#raw && this.#isSuspended)) return;
    // Other code may have turned raw mode off, as a readline does when it closes.
    if (needsRaw) this.#raw?.set(true);
    const { isNeeded } = this;
    if (this.#mode === 'intercept') source.flow(isNeeded);
    else if (isNeeded || !source.hasPrompt) {
      if (this.#isLoopWaiting) source.acceptListeners();
      // What the stream has buffered is left there, so that a short loop does not have to put it back.
      const { size } = this.#unread;
      const reads = isNeeded || (this.#takesSignals ? size < SIGNAL_READ_AHEAD : size < READ_AHEAD && !source.buffered);
      source.flow(reads);
      // Otherwise the bytes that would end a sequence may be waiting in the stream.
      if (reads) this.#sieve!.startTimer(false);
      else this.#sieve!.stopTimer();
    }
  }

  receive(chunk: string): void {
    const isConsuming = this.#mode === 'consume';
    if (this.#isForPrompt && !this.answers.isAwaited) return;
    const sieve = this.#sieve!;
    const bytes = isConsuming && chunk !== '' ? this.#asTyped(chunk) : chunk;
    const admitted = this.answers.admit(bytes.length);
    sieve.push(bytes.slice(0, admitted));
    if (admitted < bytes.length) {
      this.answers.cancel();
      if (isConsuming) sieve.push(bytes.slice(admitted));
      else this.#typed += sieve.reset() + bytes.slice(admitted);
    }
    if (this.#pulling) return;
    if (!isConsuming && !this.answers.isEmpty) sieve.startTimer(true);
    this.changed();
  }

  end(error?: unknown): void {
    if (this.ended) return;
    this.ended = error === undefined ? {} : { error };
    this.#sieve?.stopTimer();
    this.answers.cancel();
    this.changed();
  }

  add(bytes: string, move?: string): void {
    if (move) this.lastMoveAt = performance.now();
    if (this.#mode !== 'consume') this.#typed += bytes;
    else if (!this.#isForPrompt) this.#unread.add(bytes, move);
  }

  pause(): void {
    if (this.#mode === 'consume') this.#unread.pause();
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
    return this.#unread.size + this.#source.buffered;
  }

  get #isLoopWaiting(): boolean {
    return this.#loops.some((loop) => loop.isWaiting && !(this.#raw && loop.isSuspended));
  }

  /** Whether the keys that arrive now are the answer to a prompt in a loop's body. */
  get #isForPrompt(): boolean {
    return this.#mode === 'consume' && !this.#pulling && !this.#isLoopWaiting && this.#source.hasPrompt;
  }

  get #isSuspended(): boolean {
    return this.#clients.length > 0 && this.#clients.every(({ loop }) => loop?.isSuspended);
  }

  /** With no loop, the keys act as they would have without the query. */
  get #takesSignals(): boolean {
    return this.#isControllingTty && (this.#loops.at(-1)?.signals ?? (this.#raw !== undefined && !this.#raw.wanted));
  }

  #use(input: TerminalInput): void {
    this.#input = input;
    this.#source = sourceOf(input, this);
  }

  /** `isCooked` means that a tty read the buffered bytes while it was not in raw mode. */
  #pull(size: number, isCooked = false): boolean {
    const before = this.#source.buffered;
    this.#pulling = isCooked ? 'cooked' : 'raw';
    this.#source.pull(Math.max(size, this.#putBack.size));
    this.#pulling = undefined;
    return this.#source.buffered !== before || this.#unread.size > 0;
  }

  /** Sifts the bytes that were put back, with their pauses. Returns the rest of the chunk as it was typed. */
  #asTyped(chunk: string): string {
    const rest = this.#putBack.replay(chunk, this.#sieve!);
    if (!this.#pulling) {
      const now = performance.now();
      if (this.isAfterReturn && now - this.#lastChunkAt > LINE_ENDING_WAIT && this.isClient) this.isAfterReturn = false;
      this.#lastChunkAt = now;
    }
    const { isTTY, isRaw } = this.#input as RawTty;
    // A tty that is not in raw mode turns Return into a newline.
    const isCooked = this.#pulling ? this.#pulling === 'cooked' : isRaw === false;
    return isTTY && isCooked ? rest.replaceAll('\n', '\r') : rest;
  }

  #updateClients(): void {
    const clients = this.#clients;
    const hadLoops = this.hasLoops;
    this.#loops = [];
    for (const { loop } of clients) if (loop) this.#loops.push(loop);
    this.escapeDelay = (clients.findLast(({ loop }) => loop) ?? clients[0] ?? this).escapeDelay;
    if (hadLoops && !this.hasLoops) {
      if (this.#events) this.#unread.unshift(this.#events.release());
      this.#events = undefined;
    }
    // Nobody else reads a tty that this reader has opened.
    const consumes = this.hasLoops || (this.#given === 'tty' && clients.length > 0);
    if (consumes) this.#consume();
    else if (this.#mode === 'consume') this.#stopConsuming();
    if (!consumes && this.#given !== 'tty' && this.#mode === 'off' && (clients.length > 0 || !this.answers.isEmpty))
      this.#setMode('intercept');
    if (this.#mode === 'intercept') this.#passTyped();
  }

  #setMode(mode: Mode): void {
    this.#endMode?.();
    this.#mode = mode;
    this.#endMode = mode === 'off' ? undefined : this.#source[mode]();
  }

  #consume(): void {
    if (this.#mode === 'consume') return;
    // The stream may have buffered older bytes, so these go through it.
    const typed = this.#mode === 'intercept' ? this.#typed + this.#sieve!.reset() : '';
    this.#typed = '';
    this.#setMode('consume');
    // What a tty has buffered was typed in the mode that it is still in.
    if (hasRawMode(this.#input) && !this.#putBack.isUntouched(this.#source))
      this.#pull(Infinity, !(this.#raw ? this.#raw.wanted : this.#input.isRaw));
    this.#source.pass(typed);
  }

  #stopConsuming(): void {
    const sieve = this.#sieve!;
    // An answer may be among the bytes that the stream has buffered, and a tty that is closed would lose them.
    const isAsking = !this.answers.isEmpty || this.#clients.length > 0;
    if (isAsking || this.#given === 'tty') this.#pull(Infinity);
    sieve.stopTimer();
    if (this.#given !== 'tty' && this.#source.canPutBack) {
      let held = '';
      // An incomplete sequence stays in the sieve if it may be the start of an answer.
      if (!isAsking || hasPushedEnd(this.#input)) held = sieve.reset();
      if (!isAsking) this.#sieve = undefined;
      this.#putBack.give(this.#source, this.#unread.takeAll(), held, this.#raw !== undefined);
    }
    this.#setMode('off');
  }

  /** While a query runs, the keys wait. Afterwards they pass at once, until no late answer is expected. */
  #passTyped(): void {
    const sieve = this.#sieve!;
    const hasQuery = this.#clients.length > 0;
    if (hasQuery && this.#typed.length < SIGNAL_READ_AHEAD && !this.ended) return;
    const isFinished = !hasQuery && this.answers.isEmpty;
    // The tty is about to leave raw mode, and would then keep the rest of a key until Return.
    sieve.releaseKey(this.#raw !== undefined);
    const typed = this.#typed + (isFinished || this.ended ? sieve.reset() : '');
    const isCooked = this.#raw && !this.#raw.wanted && (this.#input as RawTty).isTTY;
    this.#typed = '';
    this.#source.flow(false);
    // The program's listeners may start a loop or a query.
    if (isFinished) {
      this.#setMode('off');
      this.#sieve = undefined;
    }
    this.#source.pass(isCooked ? typed.replaceAll('\r', '\n') : typed);
  }
}
