import { sleep } from '../base/timers.js';
import { stopReading } from '../input/tap.js';
import { isTty, stty } from './device.js';
import type { JobControl } from './job-control.js';
import type { Machine, TtyClient } from './machine.js';
import { inBackground } from './process-group.js';
import { inputsOf, rawTtys, setRawMode } from './raw-mode.js';

/** As with system(3), Ctrl-C and the quit key affect only the child. */
const IGNORED = ['SIGINT', 'SIGQUIT'];
/** Ctrl-Z must stop this process with the child, and a resize listener would draw over the child's screen. */
const LEFT_TO_KERNEL = ['SIGTSTP', 'SIGWINCH'];
/**
 * Milliseconds to wait for the SIGINT that ended the child, and for a second one forwarded by a wrapper such as npm.
 */
const [SIGNAL_WAIT, SECOND_SIGNAL_WAIT] = [30, 100];

function deferred(): { promise: Promise<void>; resolve(): void } {
  let resolve!: () => void;
  return { promise: new Promise((done) => (resolve = done)), resolve };
}

/** Overlapping calls of `suspend` share one suspension, which lasts until all have ended. */
export class Suspension {
  over = false;
  /** How many calls have not ended. */
  running = 1;
  readonly ended = deferred();
  readonly #begun = deferred();
  readonly #allDone = deferred();
  readonly #machine: Machine;
  readonly #clients: readonly TtyClient[];

  constructor(machine: Machine, clients: readonly TtyClient[]) {
    this.#machine = machine;
    this.#clients = clients;
  }

  /** For a stream that no child inherits, such as an ssh channel. */
  async runOnStream<Result>(run: () => Promise<Result>): Promise<Result> {
    // Lets an open batch end first.
    await Promise.resolve();
    this.#machine.send('suspend', this.#clients);
    await Promise.all(this.#clients.map(({ drawing }) => drawing?.flush()));
    try {
      return await this.#runAll(run);
    } finally {
      this.#unsuspend();
      this.#machine.send('foreground', this.#clients);
    }
  }

  /** For the process's own tty. A child there is in the same job, and so receives the same signals as this process. */
  async runOnOwnTty<Result>(job: JobControl, run: () => Promise<Result>): Promise<Result> {
    const inputs = inputsOf(this.#clients);
    const readAgain = inputs.map(stopReading);
    await job.signalsHandled();
    // A stream that had just received data may have started another read in the meantime.
    inputs.forEach(stopReading);

    let interrupted = false;
    const ignore = (): void => {
      interrupted = true;
    };
    for (const signal of IGNORED) process.on(signal, ignore);
    const raw = rawTtys(this.#clients);
    this.#machine.send('suspend', [...this.#machine.clients('leaving'), ...this.#clients]);
    for (const { drawing } of this.#clients) drawing?.drain();
    const unmute = [...IGNORED, ...LEFT_TO_KERNEL].map((signal) => mute(signal, ignore));
    setRawMode(raw, false);
    const modes = isTty(0) ? stty(0, '-g') : undefined;
    try {
      return await this.#runAll(run);
    } finally {
      // A child that was killed may have left the tty's modes changed.
      if (modes && !inBackground()) stty(0, modes);
      // Signals that came during `spawnSync` are delivered only now.
      await sleep(SIGNAL_WAIT);
      await job.signalsHandled();
      if (interrupted) await sleep(SECOND_SIGNAL_WAIT).then(() => job.signalsHandled());
      for (const undo of unmute) undo();
      this.#unsuspend();
      for (const signal of IGNORED) process.off(signal, ignore);
      for (const undo of readAgain) undo();
      job.awaitForeground(raw);
    }
  }

  async join<Result>(run: () => Promise<Result>): Promise<Result> {
    this.running++;
    try {
      return await this.#begun.promise.then(run);
    } finally {
      // Only the last call waits for the suspension to end. An earlier one may be nested in a call that is waiting for
      // it.
      if (--this.running === 0) {
        this.#allDone.resolve();
        await this.ended.promise;
      }
    }
  }

  /** Runs the first call, and waits for those that join it. */
  async #runAll<Result>(run: () => Promise<Result>): Promise<Result> {
    this.#begun.resolve();
    try {
      return await run();
    } finally {
      if (--this.running > 0) await this.#allDone.promise;
    }
  }

  #unsuspend(): void {
    this.over = true;
    this.ended.resolve();
    this.#machine.send('unsuspend', this.#clients);
  }
}

type Listener = ((...parameters: unknown[]) => void) & { readonly listener?: unknown };

const listenersOf = (event: string): Listener[] => process.rawListeners(event) as Listener[];

/** Removes `old`, and puts `fresh` first. */
function swap(event: string, old: readonly Listener[], fresh: readonly Listener[]): void {
  for (const listener of old) process.off(event, listener);
  for (const listener of fresh.toReversed()) process.prependListener(event as NodeJS.Signals, listener);
}

/**
 * Replaces all listeners except `spared` with no-ops, and returns a function that undoes this. Like the wrapper that
 * `once` creates, each no-op has a `listener` property, so that `off` still works.
 */
function mute(signal: string, spared: Listener): () => void {
  const muted = listenersOf(signal).filter((listener) => listener !== spared);
  if (muted.length === 0) return () => {};
  const noOps = muted.map((real) => Object.assign(() => {}, { listener: real.listener ?? real }));
  // Node installs a signal's handler from its `newListener` hook. Without the hook, the signal keeps its default
  // action.
  const hooks = listenersOf('newListener');
  swap('newListener', hooks, []);
  swap(signal, muted, noOps);
  swap('newListener', [], hooks);

  return () => {
    const kept = muted.filter((_, index) => listenersOf(signal).includes(noOps[index]!));
    swap(signal, noOps, kept);
  };
}
