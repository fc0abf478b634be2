// Matches a terminal's answers with the questions that it has been sent. Answers arrive in the order of the questions.
import { clearTimeout, setTimeout, setTimeoutAfterInput } from '../base/timers.js';

export interface Question {
  /** Matches each token that belongs to the answer. */
  readonly answer: RegExp;
  /** Matches the token that completes the answer. */
  readonly last: RegExp;
  /** The answer is not a control sequence, so it is searched for in the bytes. */
  readonly isFreeForm?: boolean;
  /** A complete answer after which the terminal may send the same again. */
  readonly mayRepeat?: string | undefined;
  /** Nothing was sent, so no answer is owed after the timeout. */
  readonly isOptional?: boolean;
}

interface Round {
  readonly question: Question;
  readonly tokens: string[];
  readonly askedAt: number;
  /** Undefined once the caller has stopped waiting. The round then only keeps a late answer from being taken for keys. */
  settle: ((tokens: string[] | undefined) => void) | undefined;
  expiresAt: number;
  timer?: ReturnType<typeof setTimeout>;
  /** An answer that went to an earlier, abandoned round just after this one began. */
  likely?: string[];
}

/** Milliseconds after the timeout during which a late answer is still recognised. */
const LATE_ANSWER_WAIT = 10_000;
const REPEAT_WAIT = 50;
/** An answer that follows a question within this many milliseconds was probably caused by it. */
const PROMPT_ANSWER = 100;
/** A terminal that sends more than this while an answer is due is not going to answer. */
const MAX_BYTES = 65_536;
/** Bounds the rounds of a terminal that never answers. */
const MAX_ABANDONED = 64;

const isSame = (round: Round, { answer }: Question): boolean => round.question.answer.source === answer.source;

export class ExpectedAnswers {
  #rounds: Round[] = [];
  #bytesLeft = 0;
  readonly #onSettle: () => void;

  /** `onSettle` is called whenever a caller stops waiting. */
  constructor(onSettle: () => void) {
    this.#onSettle = onSettle;
  }

  get isEmpty(): boolean {
    return this.#rounds.length === 0;
  }

  get isAwaited(): boolean {
    return this.#rounds.some(({ settle }) => settle);
  }

  /** The pattern of a free-form answer that is awaited. */
  get freeForm(): RegExp | undefined {
    return this.#rounds.find(({ question }) => question.isFreeForm)?.question.answer;
  }

  /** Resolves to the tokens of the answer, or to undefined if it does not come in time or `send` fails. */
  expect(question: Question, timeout: number, send: () => Promise<void>): Promise<string[] | undefined> {
    this.#dropExpired();
    if (!this.isAwaited) this.#bytesLeft = MAX_BYTES;
    return new Promise((settle) => {
      const askedAt = performance.now();
      // A question that the terminal has missed puts all later ones out of step, until they expire with it.
      const expiresAt = this.#rounds.find((each) => isSame(each, question) && !each.settle)?.expiresAt ?? Infinity;
      const round: Round = { question, tokens: [], askedAt, settle, expiresAt };
      this.#rounds.push(round);
      round.timer = setTimeoutAfterInput(() => this.#abandon(round), timeout);
      send().catch(() => this.#finish(round, undefined));
    });
  }

  /** Returns how many of `count` more bytes may be examined. If that is not all, `cancel` must follow them. */
  admit(count: number): number {
    this.#dropExpired();
    const admitted = this.isEmpty ? count : Math.min(count, this.#bytesLeft);
    this.#bytesLeft -= admitted;
    return admitted;
  }

  /** Returns whether the token is part of an answer. */
  take(token: string): boolean {
    const round = this.#rounds.find(({ question }) => question.answer.test(token));
    if (!round) return false;
    const { question, tokens } = round;
    tokens.push(token);
    if (!question.last.test(token)) return true;
    if (tokens.join() === question.mayRepeat) {
      clearTimeout(round.timer);
      round.expiresAt = performance.now() + REPEAT_WAIT;
      if (round.settle) round.timer = setTimeout(() => this.#finish(round, tokens), REPEAT_WAIT);
      return true;
    }
    const next = round.settle ? undefined : this.#rounds.find((each) => isSame(each, question) && each.settle);
    if (next && performance.now() - next.askedAt < PROMPT_ANSWER) next.likely = tokens;
    this.#finish(round, tokens);
    return true;
  }

  /** Stops waiting, but still recognises late answers. */
  abandon(): void {
    for (const round of this.#rounds) this.#abandon(round);
  }

  cancel(): void {
    for (const round of this.#rounds) this.#finish(round, undefined);
  }

  #abandon(round: Round): void {
    const { question, likely, settle } = round;
    if (!settle) return;
    const isLast = this.#rounds.length > MAX_ABANDONED || question.isFreeForm || question.isOptional;
    // If no second answer has come, the terminal missed the earlier question, and that answer was this one's.
    if (likely || isLast) this.#finish(round, likely);
    else {
      round.expiresAt = Math.min(round.expiresAt, performance.now() + LATE_ANSWER_WAIT);
      this.#settle(round, undefined);
    }
  }

  #finish(round: Round, tokens: string[] | undefined): void {
    this.#rounds = this.#rounds.filter((each) => each !== round);
    this.#settle(round, tokens);
  }

  #settle(round: Round, tokens: string[] | undefined): void {
    const { settle } = round;
    clearTimeout(round.timer);
    round.settle = undefined;
    settle?.(tokens);
    if (settle) this.#onSettle();
  }

  #dropExpired(): void {
    if (!this.isEmpty)
      this.#rounds = this.#rounds.filter(({ settle, expiresAt }) => settle || expiresAt > performance.now());
  }
}
