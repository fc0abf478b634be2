import type { LineDiscipline } from '../base/host.js';
import type { TerminalInput } from '../base/readable.js';
import { clearTimeout, setTimeout } from '../base/timers.js';
import { AnswerReader } from './answer-reader.js';
import { type Tap, tap } from './tap.js';

/** Every terminal answers this query, and answers arrive in order, so its answer marks the end of a round. */
const PRIMARY_ATTRIBUTES = '\x1b[c';
const isEndOfRound = (answer: string): boolean => /^\x1b\[\?[\d;]*c$/.test(answer);

/** The most bytes of typed input to buffer. More input ends the conversation, so that backpressure works again. */
const MAX_KEY_BYTES = 65_536;
/** A round starts only if the time left is at least this many times the duration of the previous round. */
const TIME_MARGIN = 1.5;
/** Milliseconds to wait for a further answer to the same write. */
const EXTRA_ANSWER_WAIT = 50;
/** Milliseconds after the timeout during which late answers are still filtered out of the program's input. */
const LATE_ANSWER_WAIT = 10_000;
/** Milliseconds to wait after Ctrl-C for outstanding answers, which would otherwise reach the shell. */
const INTERRUPT_WAIT = 200;
/** Milliseconds of silence after which buffered bytes count as the Escape key, or as a truncated answer. */
const [ESCAPE_WAIT, TRUNCATED_WAIT] = [25, 150];

/** Closed conversations that still wait for late answers. A new one on the same input replaces the old one. */
const awaitingLateAnswers = new WeakMap<TerminalInput, Conversation>();

/** Sends rounds of queries to a terminal and collects the answers. Typed keys are buffered until `close`. */
export class Conversation {
  readonly #input: TerminalInput;
  readonly #send: (bytes: string) => Promise<void>;
  readonly #lineDiscipline: LineDiscipline | undefined;
  readonly #deadline: number;
  readonly #reader = new AnswerReader((answer) => this.#onAnswer(answer));
  readonly #tap: Tap;
  readonly #timers: ReturnType<typeof setTimeout>[] = [];
  #keys = '';
  /** The round in progress. */
  #round: { answers: string[]; resolve(answers: string[] | undefined): void } | undefined;
  /** The number of rounds whose last answer has not arrived, including those of an earlier conversation. */
  #pendingRounds = 0;
  #lastAnswers = '';
  /** How many milliseconds the last round took. */
  #roundTrip = 0;
  /** The latest answer that arrived outside a round, and the callback that waits for one. */
  #extraAnswer: string | undefined;
  #onExtraAnswer: (() => void) | undefined;
  /** A signal key such as Ctrl-C was typed, so no further round starts. */
  #interrupted = false;
  #lastInputAt = 0;
  #finished = false;
  #closedAt: number | undefined;

  /** `lineDiscipline` is passed if the tty was put in raw mode just for this conversation. */
  constructor(
    input: TerminalInput,
    send: (bytes: string) => Promise<void>,
    timeout: number,
    lineDiscipline?: LineDiscipline,
  ) {
    const earlier = awaitingLateAnswers.get(input);
    if (earlier) earlier.#tap.remove();
    if (earlier && !earlier.#expired) this.#pendingRounds = earlier.#pendingRounds;
    awaitingLateAnswers.delete(input);
    this.#input = input;
    this.#send = send;
    this.#lineDiscipline = lineDiscipline;
    this.#deadline = performance.now() + timeout;
    this.#giveUpAfter(timeout);
    this.#tap = tap(input, (chunk) => this.#filter(chunk));
  }

  /**
   * Resolves to the answers, with the primary device attributes last, or to undefined if those cannot arrive in time.
   */
  async ask(questions: string): Promise<string[] | undefined> {
    const start = performance.now();
    if (this.#finished || this.#interrupted || start + TIME_MARGIN * this.#roundTrip > this.#deadline) return undefined;
    const answers = await new Promise<string[] | undefined>((resolve) => {
      this.#round = { answers: [], resolve };
      this.#pendingRounds++;
      this.#send(questions + PRIMARY_ATTRIBUTES).catch(() => this.#giveUp());
    });
    this.#roundTrip = performance.now() - start;
    return answers;
  }

  /** Resolves to an answer that arrives just after the end of the round, if there is one. */
  async extraAnswer(): Promise<string | undefined> {
    if (this.#extraAnswer === undefined && !this.#finished) {
      await new Promise<void>((resolve) => {
        this.#onExtraAnswer = resolve;
        this.#timers.push(setTimeout(resolve, EXTRA_ANSWER_WAIT));
      });
    }
    return this.#extraAnswer;
  }

  close(): void {
    if (this.#closedAt !== undefined) return;
    this.#timers.forEach(clearTimeout);
    this.#giveUp();
    this.#closedAt = performance.now();
    if (this.#pendingRounds > 0 && !this.#reader.overflowed) awaitingLateAnswers.set(this.#input, this);
    else this.#tap.remove();
    const keys = this.#keys + this.#reader.release();
    this.#keys = '';
    this.#tap.giveBack(this.#lineDiscipline?.cook(keys) ?? keys);
  }

  #giveUpAfter(milliseconds: number): void {
    this.#timers.push(setTimeout(() => this.#giveUp(), milliseconds));
  }

  #giveUp(): void {
    this.#finished = true;
    this.#round?.resolve(undefined);
    this.#onExtraAnswer?.();
  }

  #onAnswer(answer: string): void {
    const round = this.#round;
    if (round) round.answers.push(answer);
    else {
      this.#extraAnswer = answer;
      this.#onExtraAnswer?.();
    }
    if (!isEndOfRound(answer)) return;
    this.#pendingRounds = Math.max(this.#pendingRounds - 1, 0);
    const answers = round?.answers.splice(0) ?? [];
    // An earlier probe's late answers ended the previous round. These duplicates are that round's real answers.
    if (this.#pendingRounds > 0 && answers.join() === this.#lastAnswers) return;
    this.#lastAnswers = answers.join();
    this.#round = undefined;
    round?.resolve(answers);
  }

  get #expired(): boolean {
    return performance.now() - this.#closedAt! > LATE_ANSWER_WAIT;
  }

  #filter(chunk: string | null): string {
    const silence = performance.now() - this.#lastInputAt;
    this.#lastInputAt += silence;
    // The limit also applies within one chunk: the excess is passed on without being parsed.
    const head = chunk?.slice(0, MAX_KEY_BYTES) ?? null;
    const rest = chunk?.slice(MAX_KEY_BYTES) ?? '';
    if (rest !== '') this.#reader.overflowed = true;
    if (this.#closedAt !== undefined) return this.#dropLateAnswers(head, silence) + rest;
    this.#keys += this.#reader.read(head ?? '');
    if (rest !== '') this.#keys += this.#reader.release() + rest;
    // Close synchronously, since a source may push many chunks before any promise settles.
    if (chunk === null || this.#reader.overflowed || this.#keys.length > MAX_KEY_BYTES) this.close();
    else if (!this.#interrupted && this.#lineDiscipline?.hasSignalKey(chunk)) {
      this.#interrupted = true;
      this.#giveUpAfter(INTERRUPT_WAIT);
    }
    return '';
  }

  #dropLateAnswers(chunk: string | null, silence: number): string {
    const reader = this.#reader;
    const expired = this.#expired;
    if (silence > TRUNCATED_WAIT) reader.dropAnswer();
    const keys = expired ? (chunk ?? '') : reader.read(chunk ?? '');
    this.#timers.splice(0).forEach(clearTimeout);
    if (chunk !== null && !expired && this.#pendingRounds > 0 && !reader.overflowed) {
      // The buffered bytes may be the Escape key, or the start of an answer.
      if (reader.holdsBack) this.#timers.push(setTimeout(() => this.#tap.giveBack(reader.release()), ESCAPE_WAIT));
      return keys;
    }
    this.#tap.remove();
    return keys + reader.release();
  }
}
