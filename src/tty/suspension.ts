import { sleep } from '../base/sleep.js';
import { isTty } from './device.js';
import { stopReading } from './input.js';
import type { JobControl } from './job-control.js';
import type { Machine, TtyClient } from './machine.js';
import { mute } from './mute.js';
import { inBackground } from './process-group.js';
import { inputsOf, rawTtys, setRawMode } from './raw-mode.js';
import { stty } from './stty.js';

/** As under system(3), these keys are the child's. */
const IGNORED: readonly NodeJS.Signals[] = ['SIGINT', 'SIGQUIT'];
/** Ctrl-Z has to stop us with the child, and a resize would have the program draw on the child's screen. */
const LEFT_TO_KERNEL: readonly NodeJS.Signals[] = ['SIGTSTP', 'SIGWINCH'];
/**
 * Milliseconds. The Ctrl-C that ended the child may reach us after word of its end, and once more from a wrapper such
 * as npm, which takes longer.
 */
const [SIGNAL_WAIT, SECOND_SIGNAL_WAIT] = [30, 100];

/** One time of lending a terminal. Calls of `suspend` that come meanwhile join it, and it lasts until all have ended. */
export class Suspension {
  /** The terminal has come back. */
  over = false;
  readonly ended: Promise<void>;
  readonly #begun: Promise<void>;
  readonly #machine: Machine;
  readonly #lenders: readonly TtyClient[];
  readonly #joiners = new Set<Promise<unknown>>();
  #borrowers = 1;
  #begin!: () => void;
  #end!: () => void;

  constructor(machine: Machine, lenders: readonly TtyClient[]) {
    this.#machine = machine;
    this.#lenders = lenders;
    this.#begun = new Promise((resolve) => {
      this.#begin = resolve;
    });
    this.ended = new Promise((resolve) => {
      this.#end = resolve;
    });
  }

  /** It can still be joined. */
  get isOpen(): boolean {
    return this.#borrowers > 0;
  }

  /** Lends a stream that no child inherits, such as an ssh channel. */
  async lendStream<Result>(run: () => Promise<Result>): Promise<Result> {
    // Lets an open batch end first.
    await Promise.resolve();
    this.#machine.send('lend', this.#lenders);
    await Promise.all(this.#lenders.map(({ drawing }) => drawing?.flush()));
    try {
      return await this.#runAll(run);
    } finally {
      this.#return();
      this.#machine.send('foreground', this.#lenders);
    }
  }

  /** Lends the process's own tty to a child, which shares our job and so our signals. */
  async lendOwnTty<Result>(
    job: JobControl,
    signalsHandled: () => Promise<void>,
    run: () => Promise<Result>,
  ): Promise<Result> {
    const inputs = inputsOf(this.#lenders);
    const readAgain = inputs.map(stopReading);
    await signalsHandled();
    // A stream that had just read may have asked for more since.
    inputs.forEach(stopReading);

    let interrupted = false;
    const ignore = (): void => {
      interrupted = true;
    };
    for (const signal of IGNORED) process.on(signal, ignore);
    const raw = rawTtys(this.#lenders);
    this.#machine.send('lend', [...this.#machine.holders('leaving'), ...this.#lenders]);
    for (const { drawing } of this.#lenders) drawing?.drain();
    const unmute = [...IGNORED, ...LEFT_TO_KERNEL].map((signal) => mute(signal, ignore));
    setRawMode(raw, false);
    const modes = isTty(0) ? stty(0, '-g') : undefined;
    try {
      return await this.#runAll(run);
    } finally {
      // A child that was killed has left its own modes.
      if (modes && !inBackground()) stty(0, modes);
      // Signals that came during `spawnSync` are delivered only now.
      await sleep(SIGNAL_WAIT).then(signalsHandled);
      if (interrupted) await sleep(SECOND_SIGNAL_WAIT).then(signalsHandled);
      for (const undo of unmute) undo();
      this.#return();
      for (const signal of IGNORED) process.off(signal, ignore);
      for (const undo of readAgain) undo();
      job.awaitForeground(raw);
    }
  }

  async join<Result>(run: () => Promise<Result>): Promise<Result> {
    const joiner = this.#begun.then(run);
    this.#joiners.add(joiner);
    this.#borrowers++;
    try {
      return await joiner;
    } finally {
      this.#joiners.delete(joiner);
      // Only the last borrower waits for the loan's end. Any other could be inside one that waits for it: a deadlock.
      if (--this.#borrowers === 0) await this.ended;
    }
  }

  /** Runs the first borrower, and waits for those that join it. */
  async #runAll<Result>(run: () => Promise<Result>): Promise<Result> {
    this.#begin();
    try {
      return await run();
    } finally {
      this.#borrowers--;
      for (const joiner of this.#joiners) await joiner.catch(() => {});
    }
  }

  #return(): void {
    this.over = true;
    this.#end();
    this.#machine.send('return', this.#lenders);
  }
}
