import { clearTimeout, setTimeout } from '../base/timers.js';
import { type Tap, type TerminalInput, tap } from '../tty/input.js';
import type { LineDiscipline } from '../tty/raw-for-probe.js';
import { AnswerReader } from './reader.js';

/** Every terminal answers this, and in order, so its answer ends a round. */
const PRIMARY_ATTRIBUTES = '\x1b[c';
const isEndOfRound = (answer: string): boolean => /^\x1b\[\?[\d;]*c$/.test(answer);

/** How many bytes of keys are held back. More end the conversation, so that the input's backpressure works again. */
const MAX_KEYS = 65_536;
/** A round is begun only if the time left is this many times what the last one took. */
const MARGIN = 1.5;
/** How many milliseconds may lie between two answers to one write. */
const TWIN_WAIT = 50;
/** For how many milliseconds after the timeout a late answer is still kept from the program. */
const LATE = 10_000;
/** For how long after Ctrl-C answers that are on their way are still kept from the shell. */
const GRACE = 200;
/** After how long a silence what is held back is taken for the Escape key, or for an answer that was cut short. */
const [ESCAPE_WAIT, CUT_WAIT] = [25, 150];

/** The conversations that wait for late answers. A new one takes the old one's place. */
const lingering = new WeakMap<TerminalInput, Conversation>();

/** Rounds of questions and answers with a terminal. Keys are held back until the end. */
export class Conversation {
  readonly #input: TerminalInput;
  readonly #send: (bytes: string) => Promise<void>;
  readonly #lineDiscipline: LineDiscipline | undefined;
  readonly #deadline: number;
  readonly #reader = new AnswerReader((answer) => this.#heard(answer));
  readonly #tap: Tap;
  readonly #timers: ReturnType<typeof setTimeout>[] = [];
  #keys = '';
  /** The round whose end has not come. */
  #round: { answers: string[]; resolve(answers: string[] | undefined): void } | undefined;
  /** How many rounds have yet to end, an earlier conversation's too. */
  #owed = 0;
  #lastAnswers = '';
  /** How many milliseconds the last round took. */
  #roundTrip = 0;
  /** The latest answer that came outside a round, and who waits for one. */
  #unasked: string | undefined;
  #onUnasked: (() => void) | undefined;
  /** Ctrl-C or its kind was typed, so no more is asked. */
  #interrupted = false;
  #heardAt = 0;
  #over = false;
  #closedAt: number | undefined;

  /** `lineDiscipline` is for a tty that is raw for this conversation only. */
  constructor(
    input: TerminalInput,
    send: (bytes: string) => Promise<void>,
    timeout: number,
    lineDiscipline?: LineDiscipline,
  ) {
    const earlier = lingering.get(input);
    if (earlier) earlier.#tap.remove();
    if (earlier && !earlier.#expired) this.#owed = earlier.#owed;
    lingering.delete(input);
    this.#input = input;
    this.#send = send;
    this.#lineDiscipline = lineDiscipline;
    this.#deadline = performance.now() + timeout;
    this.#giveUpAfter(timeout);
    this.#tap = tap(input, (chunk) => this.#filter(chunk));
  }

  /** The answers, with the primary device attributes last. Undefined if those do not come, or would come too late. */
  async ask(questions: string): Promise<string[] | undefined> {
    const start = performance.now();
    if (this.#over || this.#interrupted || start + MARGIN * this.#roundTrip > this.#deadline) return undefined;
    const answers = await new Promise<string[] | undefined>((resolve) => {
      this.#round = { answers: [], resolve };
      this.#owed++;
      this.#send(questions + PRIMARY_ATTRIBUTES).catch(() => this.#giveUp());
    });
    this.#roundTrip = performance.now() - start;
    return answers;
  }

  /** An answer that follows the end of the round at once, if one does. */
  async nextUnasked(): Promise<string | undefined> {
    if (this.#unasked === undefined && !this.#over) {
      await new Promise<void>((resolve) => {
        this.#onUnasked = resolve;
        this.#timers.push(setTimeout(resolve, TWIN_WAIT));
      });
    }
    return this.#unasked;
  }

  close(): void {
    if (this.#closedAt !== undefined) return;
    this.#timers.forEach(clearTimeout);
    this.#giveUp();
    this.#closedAt = performance.now();
    if (this.#owed > 0 && !this.#reader.overflowed) lingering.set(this.#input, this);
    else this.#tap.remove();
    const keys = this.#keys + this.#reader.release();
    this.#keys = '';
    this.#tap.giveBack(this.#lineDiscipline?.cook(keys) ?? keys);
  }

  #giveUpAfter(milliseconds: number): void {
    this.#timers.push(setTimeout(() => this.#giveUp(), milliseconds));
  }

  #giveUp(): void {
    this.#over = true;
    this.#round?.resolve(undefined);
    this.#onUnasked?.();
  }

  #heard(answer: string): void {
    const round = this.#round;
    if (round) round.answers.push(answer);
    else {
      this.#unasked = answer;
      this.#onUnasked?.();
    }
    if (!isEndOfRound(answer)) return;
    this.#owed = Math.max(this.#owed - 1, 0);
    const answers = round?.answers.splice(0) ?? [];
    // An earlier probe's late answers ended our last round. These are that round's own, come a second time.
    if (this.#owed > 0 && answers.join() === this.#lastAnswers) return;
    this.#lastAnswers = answers.join();
    this.#round = undefined;
    round?.resolve(answers);
  }

  get #expired(): boolean {
    return performance.now() - this.#closedAt! > LATE;
  }

  #filter(chunk: string | null): string {
    const silence = performance.now() - this.#heardAt;
    this.#heardAt += silence;
    // The limit holds within a chunk too: what lies beyond it is passed on unread.
    const head = chunk?.slice(0, MAX_KEYS) ?? null;
    const rest = chunk?.slice(MAX_KEYS) ?? '';
    if (rest !== '') this.#reader.overflowed = true;
    if (this.#closedAt !== undefined) return this.#dropLateAnswers(head, silence) + rest;
    this.#keys += this.#reader.read(head ?? '');
    if (rest !== '') this.#keys += this.#reader.release() + rest;
    // At once, since a source may push again and again before any promise is settled.
    if (chunk === null || this.#reader.overflowed || this.#keys.length > MAX_KEYS) this.close();
    else if (!this.#interrupted && this.#lineDiscipline?.hasSignalKey(chunk)) {
      this.#interrupted = true;
      this.#giveUpAfter(GRACE);
    }
    return '';
  }

  #dropLateAnswers(chunk: string | null, silence: number): string {
    const reader = this.#reader;
    const expired = this.#expired;
    if (silence > CUT_WAIT) reader.dropAnswer();
    const keys = expired ? (chunk ?? '') : reader.read(chunk ?? '');
    this.#timers.splice(0).forEach(clearTimeout);
    if (chunk !== null && !expired && this.#owed > 0 && !reader.overflowed) {
      // What is held back may be the Escape key, or the start of an answer.
      if (reader.holdsBack) this.#timers.push(setTimeout(() => this.#tap.giveBack(reader.release()), ESCAPE_WAIT));
      return keys;
    }
    this.#tap.remove();
    return keys + reader.release();
  }
}
