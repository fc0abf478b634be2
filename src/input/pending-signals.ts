import type { Host, KeySignal } from '../base/host.js';
import { clearTimeout, setTimeout } from '../base/timers.js';
import type { ExpectedAnswers } from './answers.js';

/** The most milliseconds by which an answer delays a signal. */
const ANSWER_WAIT = 200;

/** The signals whose keys have been pressed. They wait for outstanding answers, which would otherwise reach the shell. */
export class PendingSignals {
  /** Counts the keys, so that a probe can tell that it has been interrupted. */
  count = 0;
  #signals: KeySignal[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;

  get isEmpty(): boolean {
    return this.#signals.length === 0;
  }

  add(signal: KeySignal, answers: ExpectedAnswers): void {
    this.count++;
    if (!this.#signals.includes(signal)) this.#signals.push(signal);
    if (answers.isAwaited) this.#timer ??= setTimeout(() => answers.abandon(), ANSWER_WAIT);
  }

  raise(host: Host, hasScope: boolean): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    for (const signal of this.#signals.splice(0)) host.raise(signal, hasScope);
  }
}
