// Looks at a terminal's bytes as they arrive, takes out answers and signal keys, and notes where the input paused.
import { matchAt } from '../base/byte-string.js';
import type { KeySignal } from '../base/host.js';
import { clearTimeout, setTimeoutAfterInput } from '../base/timers.js';
import type { ExpectedAnswers } from './answers.js';
import { signalOfByte, signalOfSequence } from './signal-keys.js';
import { type Dialect, Token, Tokenizer } from './tokenizer.js';

/** Milliseconds to wait for the rest of what cannot be a key. Any typed text would continue a string, so it gets less. */
const [SEQUENCE_WAIT, STRING_WAIT] = [500, 150];
/** After this many milliseconds without text, a paste's end marker is assumed to be lost. */
const PASTE_WAIT = 5000;
/** A signal key that comes alone, this many milliseconds after the last text of a paste, was typed. */
const PASTE_INTERRUPT_WAIT = 1000;

/** An answer that is not a control sequence is at most this long. */
const MAX_FREE_FORM = 64;

const PLAIN = /[ -~\t\n\r]+/y;
/** The button and modifiers of a mouse report whose motion bit is set, in the SGR and X10 encodings. */
const MOVE = /^\x1b\[(?:<(?:3[2-9]|[45]\d|6[0-3]);|M[@-_])/;
const LONE_KEY = /^(?:([\0-\x1f])\1*|\x1b\[([\d:;]+)([u~]))$/;
/** The start of an answer or a report, which no key has. */
const NOT_A_KEY = /^\x1b(?:\[[?>\d]|P[>01]|\]1)/;

export interface SieveOutput {
  readonly escapeDelay: number;
  /** Receives the bytes that are left. `move` is set if they are one mouse move, and is equal for moves of one kind. */
  add(bytes: string, move?: string): void;
  /** The bytes so far do not run on into the next ones. */
  pause(): void;
  /** Returns false if signal keys are ordinary keys. */
  signal(signal: KeySignal): boolean;
  /** Called after a timer has changed the output. */
  changed(): void;
}

export class Sieve {
  readonly #answers: ExpectedAnswers;
  readonly #output: SieveOutput;
  readonly #tokenizer: Tokenizer;
  /** An incomplete token. */
  #held = '';
  #isSettled = true;
  #lastPastedAt = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(dialect: Dialect, answers: ExpectedAnswers, output: SieveOutput) {
    this.#tokenizer = new Tokenizer(dialect);
    this.#answers = answers;
    this.#output = output;
  }

  /** Whether no bytes have come since the last pause. */
  get isSettled(): boolean {
    return this.#isSettled;
  }

  push(chunk: string): void {
    this.stopTimer();
    if (this.#tokenizer.pasteCsi !== '') {
      const [, control, parameters, final] = (chunk.length < 32 && LONE_KEY.exec(chunk)) || [];
      const signal = control ? signalOfByte(control.charCodeAt(0)) : final && signalOfSequence(parameters!, final);
      if (!signal) this.#lastPastedAt = performance.now();
      else if (performance.now() - this.#lastPastedAt >= PASTE_INTERRUPT_WAIT) this.settle();
    }
    this.#isSettled = false;
    this.#sift(chunk, false);
  }

  /** Treats the input as paused: an incomplete token is taken as it is, and a paste ends. */
  settle(): void {
    const { pasteCsi } = this.#tokenizer;
    this.#sift(pasteCsi && `${pasteCsi}201~`, true);
    this.reset();
    this.#output.pause();
  }

  /** Passes on an incomplete token that cannot become an answer. With `orMayBeKey`, that includes Escape and Alt-[. */
  releaseKey(orMayBeKey: boolean): void {
    const held = this.#held;
    if (this.#tokenizer.isBetweenTokens && (orMayBeKey || held.length > 2) && !NOT_A_KEY.test(held))
      this.#sift('', true);
  }

  /** Returns the incomplete token, and forgets it and any open paste. */
  reset(): string {
    const held = this.#held;
    this.stopTimer();
    this.#held = '';
    this.#isSettled = true;
    this.#tokenizer.reset();
    return held;
  }

  /**
   * Times the pause after the last chunk, which came `age` milliseconds ago, if it is not being timed. With
   * `onlyIfHolding`, no other pause matters.
   */
  startTimer(onlyIfHolding: boolean, age = 0): void {
    if (this.#timer || this.#isSettled) return;
    if (onlyIfHolding && (this.#held === '' || this.#tokenizer.pasteCsi !== '')) return;
    const timer = setTimeoutAfterInput(
      () => {
        if (timer !== this.#timer || this.#answers.freeForm) return;
        this.settle();
        this.#output.changed();
      },
      Math.max(this.#patience() - age, 0),
    );
    this.#timer = timer;
  }

  stopTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #patience(): number {
    const { escapeDelay } = this.#output;
    const held = this.#held;
    if (this.#tokenizer.pasteCsi !== '') return PASTE_WAIT;
    if (this.#tokenizer.isBetweenTokens && /^(?:\x1b(?:.|\[M)?)?$/.test(held)) return escapeDelay;
    return Math.max(escapeDelay, /^\x1b[P\]_]/.test(held) ? STRING_WAIT : SEQUENCE_WAIT);
  }

  #sift(chunk: string, final: boolean): void {
    const tokenizer = this.#tokenizer;
    const output = this.#output;
    const all = this.#withoutFreeForm(this.#held + chunk);
    // The last bytes may be the start of a free-form answer.
    const bytes = !final && this.#answers.freeForm ? all.slice(0, -MAX_FREE_FORM) : all;
    let [at, sent] = [0, 0];
    while (at < bytes.length) {
      if (tokenizer.isBetweenTokens) at += matchAt(PLAIN, bytes, at).length;
      const token = at < bytes.length ? tokenizer.next(bytes, at, final) : Token.Incomplete;
      if (token === Token.Incomplete) break;
      const { end } = tokenizer;
      if (token === Token.PasteStart) this.#lastPastedAt = performance.now();
      const move = token === Token.Sequence ? MOVE.exec(bytes.slice(at, end))?.[0] : undefined;
      const isTaken = this.#take(bytes, at, token);
      if (isTaken || move) {
        output.add(bytes.slice(sent, at));
        if (isTaken) output.pause();
        else output.add(bytes.slice(at, end), move);
        sent = end;
      }
      at = end;
    }
    output.add(bytes.slice(sent, at));
    this.#held = all.slice(at);
  }

  /** Returns whether the token was an answer or a signal key. */
  #take(bytes: string, at: number, token: Token): boolean {
    const { end, bodyStart, bodyEnd } = this.#tokenizer;
    const isControl = token === Token.Sequence || token === Token.Other;
    if (isControl && !this.#answers.isEmpty && this.#answers.take(bytes.slice(at, end))) return true;
    const signal =
      token === Token.Character
        ? signalOfByte(bytes.charCodeAt(at))
        : token === Token.Sequence && signalOfSequence(bytes.slice(bodyStart, bodyEnd), bytes[bodyEnd]!);
    return !!signal && this.#output.signal(signal);
  }

  #withoutFreeForm(bytes: string): string {
    const found = this.#answers.freeForm?.exec(bytes);
    if (!found) return bytes;
    this.#answers.take(found[0]);
    return this.#withoutFreeForm(bytes.slice(0, found.index) + bytes.slice(found.index + found[0].length));
  }
}
