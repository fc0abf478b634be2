// Ctrl-Z, `bg` and `fg`: stops the job, and tells the machine when it runs and has the terminal again.
//
// A job is the process group that the shell started. A wrapper is an ancestor of ours in it, such as `npm` or `sh -c`.
// The key signals the whole job, so a wrapper stops at once, while our handler has to wait for the event loop.
// With no wrapper, the way is `onStop`, `#stop`, and after `fg`, `#lookForForeground`.
import { sleepBlocking } from '../base/sleep.js';
import { setTimeout } from '../base/timers.js';
import { ownTtyOf } from './device.js';
import type { RawTty } from './input.js';
import type { Machine, TtyClient } from './machine.js';
import { inBackground, isStopping, wrappers } from './process-group.js';
import { rawTtys, setRawMode } from './raw-mode.js';
import { afterSignals, fatalSignals, type SignalListeners } from './signals.js';
import { redrawPrompt, stopInBackground, stopJob, stopWith } from './stop.js';

/** In milliseconds: how long a wrapper may take to stop, and how often a job in the background looks for `fg`. */
const [WRAPPER_WAIT, FOREGROUND_WAIT] = [30, 200];
/** Milliseconds for the reader of our pipe, such as `tee`, to pass the restoring bytes on before it is stopped with us. */
const PIPE_WAIT = 100;

/** The time in which the holders wait for the foreground. */
interface Absence {
  /** The ttys that were raw. */
  readonly raw: readonly RawTty[];
  /** A listener of the program's has had a signal, as from `kill %1`, and must be left to finish. */
  signalled: boolean;
}

export class JobControl {
  /** A SIGTSTP has come, and it is not yet known whether the rest of the job has had it too. */
  deciding = false;
  readonly #machine: Machine;
  readonly #signals: SignalListeners;
  #absence: Absence | undefined;
  /** How many SIGCONTs to ignore. Each stop of ours ends with one, which Node may deliver after we have resumed. */
  #continuesDue = 0;
  /** When a SIGCONT last came that ended no stop of ours. */
  #strayContinueAt = -Infinity;

  constructor(machine: Machine, signals: SignalListeners) {
    this.#machine = machine;
    this.#signals = signals;
  }

  /** For a SIGTSTP that the program does not listen for. */
  onStop(): void {
    if (this.deciding) return;
    const wrapper = wrappers().at(-1);
    const isWrapperStopping = (): boolean => wrapper !== undefined && isStopping(wrapper);
    const stoppedAlready = isWrapperStopping();
    // Node may deliver SIGCONT before the SIGTSTP that it ends. The job runs again then, and must not stop.
    if (wrapper !== undefined && !stoppedAlready && performance.now() - this.#strayContinueAt < WRAPPER_WAIT) return;

    this.#continuesDue = 1;
    const decide = (jobStopped: boolean): void =>
      afterSignals(() => {
        this.deciding = false;
        this.#stop(wrapper, jobStopped || this.#continuesDue === 0);
      });
    if (stoppedAlready || (wrapper === undefined && process.pid !== 1)) this.#stop(wrapper, stoppedAlready);
    else if (wrapper !== undefined) {
      // The wrapper runs: it is about to stop, `fg` has come already, or only we were signalled. A moment tells which.
      this.deciding = true;
      setTimeout(() => decide(isWrapperStopping()), WRAPPER_WAIT);
    } else {
      // As process 1 of a container we can see neither a wrapper nor who has the terminal.
      this.deciding = true;
      this.#machine.send('stop');
      redrawPrompt(this.#machine.ownTty());
      decide(false);
    }
  }

  /** For SIGCONT. After a stop that we had no chance to handle, it has the screen set up and drawn again. */
  readonly onContinue = (): void => {
    if (this.#continuesDue > 0) {
      this.#continuesDue--;
      return;
    }
    const held = this.#machine.holders('held');
    if (held.length === 0 || this.#absence || this.#signals.othersOn('SIGTSTP') !== 'nobody' || inBackground()) return;
    // SIGSTOP cannot be handled, and a quick `fg` cancels a SIGTSTP that we have not had yet.
    this.#strayContinueAt = performance.now();
    setRawAgain(rawTtys(held));
    const redrawing = held.filter(({ stream, drawing }) => ownTtyOf(stream) !== undefined && drawing?.redraws());
    this.#machine.send('continue', redrawing);
    if (redrawing.length === 0 && this.#machine.ownTty() !== undefined) process.emit('SIGWINCH');
  };

  noteProgramSignal(): void {
    if (this.#absence) this.#absence.signalled = true;
  }

  /** Gives the terminal to the holders in the background, and makes `raw` raw, as soon as our job has it. */
  awaitForeground(raw: readonly RawTty[]): void {
    if (this.#absence) return;
    this.#absence = { raw, signalled: false };
    this.#lookForForeground();
  }

  /** Gives the terminal back, and stops until continued. `jobStopped`: the rest of the job has had the signal too. */
  #stop(wrapper: number | undefined, jobStopped: boolean): void {
    const machine = this.#machine;
    const raw = this.#absence?.raw ?? rawTtys(machine.holders());
    const ownTty = machine.ownTty();
    machine.send('stop');
    const shellHasTerminal = inBackground();
    if (shellHasTerminal && !this.#absence) redrawPrompt(ownTty);
    // If the job has stopped, the shell may take the tty at any moment, and setting a mode then would earn a SIGTTOU.
    if (!jobStopped && !shellHasTerminal && process.pid !== 1) setRawMode(raw, false);
    if (jobStopped) {
      if (wrapper !== undefined) stopWith(wrapper);
    } else if (process.pid === 1 || raw.length > 0 || (wrapper !== undefined && ownTty !== undefined)) {
      // The signal came to us alone, as from a program in raw mode, and the shell would not notice if only we stopped.
      if (ownTty === undefined) sleepBlocking(PIPE_WAIT);
      stopJob('SIGTSTP');
    } else process.kill(process.pid, 'SIGTSTP');
    // The process was stopped inside one of the calls above. It gets here after `fg` or `bg`.
    machine.send('continue', machine.holders('stopped'));
    this.awaitForeground(raw);
  }

  /** After `bg`, a job that needs the screen or the keys stops again until `fg`. Any other runs on. */
  readonly #lookForForeground = (): void => {
    const machine = this.#machine;
    const { raw, signalled } = this.#absence!;
    const waiting = machine.holders('background');
    if (waiting.length === 0 || (raw.length === 0 && machine.ownTty() === undefined) || !inBackground()) {
      this.#absence = undefined;
      if (waiting.length > 0) setRawAgain(raw);
      machine.send('foreground', waiting);
    } else if (signalled || !(raw.length > 0 || waiting.some(needsScreen))) {
      setTimeout(this.#lookForForeground, FOREGROUND_WAIT).unref();
    } else if (fatalSignals().some((signal) => this.#signals.othersOn(signal) !== 'nobody')) {
      // `kill` continues a job too, and then the listener for its signal has to run.
      afterSignals(() => this.#stopAgain(false));
    } else this.#stopAgain(true);
  };

  /** In the background, stops once or until the job has the terminal. */
  #stopAgain(untilForeground: boolean): void {
    const machine = this.#machine;
    if (!this.#absence!.signalled && machine.holders('background').length > 0) {
      machine.send('stop');
      while (stopInBackground()) {
        this.#continuesDue++;
        if (!untilForeground) break;
      }
      machine.send('continue', machine.holders('stopped'));
    }
    this.#lookForForeground();
  }
}

function needsScreen({ stream, drawing }: TtyClient): boolean {
  return drawing !== undefined && ownTtyOf(stream) !== undefined && (drawing.coversScreen() || drawing.redraws());
}

/** The shell has set its own modes, while Node may think that the tty is still raw. */
function setRawAgain(raw: readonly RawTty[]): void {
  setRawMode(raw, false);
  setRawMode(raw, true);
}
