// The part of a reader that takes the input for its loops, and keeps the bytes until they ask for them.
import { hasPushedEnd } from '../base/node-internals.js';
import { hasEnded, hasRawMode, type RawTty, type Readable, type TerminalInput } from '../base/readable.js';
import { onPrompt } from '../node/prompts.js';
import type { Consumption, Events } from './client.js';
import type { ResizeEvent } from './events.js';
import { isClientInput, type Listener, listenerOf } from './listener.js';
import { PutBack } from './put-back.js';
import type { Reader } from './reader.js';
import { type Segment, UnreadBytes } from './unread.js';

/** How many bytes are read ahead of the loops. The limit is higher where Ctrl-C has to work while a body is busy. */
const [READ_AHEAD, SIGNAL_READ_AHEAD] = [4096, 65_536];
/** A loop first takes this much of what its stream has buffered, and then twice as much each time. */
const [FIRST_PULL, MAX_PULL] = [32, 65_536];
/** What a client sends later than this many milliseconds after Return is a key, and not the rest of a line ending. */
const LINE_ENDING_WAIT = 250;

export function consumerOf(reader: Reader): Consumer {
  reader.consumer ??= new Consumer(reader);
  return reader.consumer as Consumer;
}

export class Consumer implements Consumption {
  readonly unread = new UnreadBytes();
  /** The last event was a Return, which may be the first half of a line ending. */
  isAfterReturn = false;
  readonly #reader: Reader;
  readonly #putBack = new PutBack();
  #input!: TerminalInput;
  #listener!: Listener;
  #events: Events | undefined;
  #stopWatchingClose: (() => void) | undefined;
  #pullSize = FIRST_PULL;
  /** Set while buffered bytes are being taken from the source, to the mode in which they were typed. */
  #pulling: 'raw' | 'cooked' | undefined;
  #lastChunkAt = 0;

  constructor(reader: Reader) {
    this.#reader = reader;
  }

  get input(): TerminalInput {
    return this.#input;
  }

  get isClient(): boolean {
    return isClientInput(this.#input);
  }

  get isPulling(): boolean {
    return this.#pulling !== undefined;
  }

  get isForPrompt(): boolean {
    return !this.#pulling && !this.#reader.isLoopWaiting && this.#listener.hasPrompt;
  }

  /** The events of the loops, which share one decoder. */
  eventsFor(create: () => Events): Events {
    this.#events ??= create();
    return this.#events;
  }

  addResize(resize: ResizeEvent): void {
    this.unread.addResize(resize);
    this.#reader.changed();
  }

  /** Returns the next bytes for the loops, if there are any. */
  nextSegment(): Segment | undefined {
    const { unread } = this;
    const reader = this.#reader;
    while (unread.isEmpty && reader.source.buffered > 0 && this.#pull(this.#pullSize))
      this.#pullSize = Math.min(2 * this.#pullSize, MAX_PULL);
    if (reader.ended && unread.isEmpty && !reader.sieve!.isSettled) reader.sieve!.settle();
    const segment = unread.shift();
    if (segment) reader.update();
    return segment;
  }

  start(typed: string, wasRaw: boolean): () => void {
    const { input, source } = this.#reader;
    if (input !== this.#input) this.#listener = listenerOf(input, source, this.#reader);
    this.#input = input;
    this.#pullSize = FIRST_PULL;
    let stopWatchingPrompts: (() => void) | undefined;
    const stop = this.#listener.consume(() => {
      // The new listener is to get only the line that `#leaveToPrompt` gives it.
      if (this.#listener.hasNewcomer && !this.#reader.isLoopWaiting) this.#pull(Infinity);
      if (this.#reader.host) stopWatchingPrompts ??= onPrompt(input, (readline) => this.#leaveToPrompt(readline));
    });
    if (hasRawMode(input) && !this.#putBack.isUntouched(source)) this.#pull(Infinity, !wasRaw);
    // The stream may have buffered older bytes, so these go through it.
    this.#listener.append(typed);
    return () => {
      stopWatchingPrompts?.();
      this.#stopWatchingClose?.();
      this.#stopWatchingClose = undefined;
      stop();
    };
  }

  update(takesSignals: boolean): void {
    const { isNeeded, isLoopWaiting, source, sieve } = this.#reader;
    const listener = this.#listener;
    if (!isNeeded && listener.hasPrompt) return;
    if (isLoopWaiting) listener.acceptListeners();
    // What the stream has buffered is left there, so that a short loop does not have to put it back.
    const { size } = this.unread;
    const reads = isNeeded || (takesSignals ? size < SIGNAL_READ_AHEAD : size < READ_AHEAD && !source.buffered);
    listener.flow(reads, isNeeded ? undefined : this.#hasUnread);
    // Otherwise the bytes that would end a sequence may be waiting in the stream.
    if (reads) sieve!.startTimer(false, this.#putBack.escapeAge);
    else sieve!.stopTimer();
  }

  asTyped(chunk: string): string {
    const rest = this.#putBack.replay(chunk, this.#reader.sieve!, this.#reader.escapeDelay);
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

  endLoops(): void {
    if (this.#events) this.unread.unshift(this.#events.release());
    this.#events = undefined;
  }

  giveBack(isAsking: boolean): boolean {
    const { sieve, source, isOpenedOnDemand, escapeDelay } = this.#reader;
    this.#listener.releaseEnd();
    // An answer may be among the bytes that the stream has buffered, and a tty that is closed would lose them.
    if (isAsking || isOpenedOnDemand) this.#pull(Infinity);
    sieve!.stopTimer();
    if (isOpenedOnDemand || !this.#listener.canPutBack) return false;
    // An incomplete sequence stays in the sieve if it may be the start of an answer.
    const held = isAsking && !hasPushedEnd(this.#input) ? '' : sieve!.reset();
    this.#listener.flow(false);
    this.#putBack.give(source, this.unread.takeAll(), held, hasRawMode(this.#input), escapeDelay);
    return true;
  }

  readonly #hasUnread = (): boolean => this.unread.size > 0 || this.#events?.hasBytes === true;

  /** Leaves the input to a `readline` until it closes or a loop next waits. A new one also gets a line that was typed ahead. */
  #leaveToPrompt(readline: Pick<Readable, 'on' | 'off'>): void {
    const { isLoopWaiting, source } = this.#reader;
    const listener = this.#listener;
    if (isLoopWaiting) return;
    if (listener.hasNewcomer && !hasEnded(this.#input)) {
      const line = this.#events?.takeLine() ?? '';
      listener.flow(false);
      source.putBack(line);
    }
    const onClose = (): void => listener.acceptListeners();
    this.#stopWatchingClose?.();
    readline.on('close', onClose);
    this.#stopWatchingClose = () => readline.off('close', onClose);
    listener.notePrompt();
  }

  /** `isCooked` means that a tty read the buffered bytes while it was not in raw mode. */
  #pull(size: number, isCooked = false): boolean {
    const { source } = this.#reader;
    const before = source.buffered;
    this.#pulling = isCooked ? 'cooked' : 'raw';
    this.#listener.pull(Math.max(size, this.#putBack.size));
    this.#pulling = undefined;
    return source.buffered !== before || this.unread.size > 0;
  }
}
