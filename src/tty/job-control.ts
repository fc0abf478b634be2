// Ctrl-Z, `bg` and `fg`. A job is the process group that the shell started, and a wrapper is an ancestor of ours in it,
// such as `npm` or `sh -c`. The key stops a wrapper before our handler runs, and `fg` may come at any moment after.
// If we stopped after that `fg`, nothing would continue us.
import { setTimeout, sleepBlocking } from '../base/timers.js';
import { emitResize, ownTtyOf, stty } from './device.js';
import type { RawTty } from './input.js';
import type { Machine, TtyClient } from './machine.js';
import { canStop, hasProc, inBackground, isControllingTty, isStopping, stopJob, wrappers } from './process-group.js';
import { rawTtys, setRawMode } from './raw-mode.js';
import { afterSignals, fatalSignals, type SignalListeners } from './signals.js';

/** Milliseconds for a wrapper to stop, and for a pipe's reader, such as `tee`, to pass on the restoring bytes. */
const [WRAPPER_WAIT, PIPE_WAIT] = [30, 100];
/** Milliseconds to wait for an `fg` that is on its way, and between a background job's checks for one. */
const [FG_WAIT, MAX_FG_WAIT] = [200, 8000];

interface ForegroundWait {
  readonly raw: readonly RawTty[];
  /** The program is handling a signal, as from `kill %1`, and must not be stopped. */
  signalled?: boolean;
}

export class JobControl {
  /** We do not know yet whether the rest of the job got a SIGTSTP too. */
  #deciding = false;
  readonly #machine: Machine;
  readonly #signals: SignalListeners;
  #wait: ForegroundWait | undefined;
  /** SIGCONTs to ignore. Each stop of ours ends with one, which Node delivers later. */
  #continuesDue = 0;
  /** When a SIGCONT last came that ended no stop of ours. */
  #strayContinueAt = -Infinity;

  constructor(machine: Machine, signals: SignalListeners) {
    this.#machine = machine;
    this.#signals = signals;
  }

  /** In a background job, a full-screen client stops until `fg` before it draws. */
  enter(client: TtyClient): void {
    const { stream, drawing } = client;
    const mustStop = (): boolean => inBackground(ownTtyOf(stream)) && canStop();
    const stops = drawing?.coversScreen() && isControllingTty(stream) && mustStop();
    let waits = stops;
    while (waits) {
      this.#stopInBackground();
      waits = mustStop();
      if (this.#programListens()) break;
    }
    this.#machine.send(waits ? 'defer' : 'enter', [client]);
    if (stops) this.awaitForeground([]);
  }

  /** For a SIGTSTP that the program does not listen for. */
  onStop(): void {
    if (this.#deciding) return;
    const wrapper = wrappers().at(-1);
    const stoppedAlready = isStopping(wrapper);
    // Node may deliver SIGCONT before the SIGTSTP that it ends. The job runs again then, and must not stop.
    if (wrapper && !stoppedAlready && performance.now() - this.#strayContinueAt < WRAPPER_WAIT) return;

    this.#continuesDue = 1;
    const decide = (jobStopped: boolean): void =>
      afterSignals(() => {
        this.#deciding = false;
        this.#stop(wrapper, jobStopped || this.#continuesDue === 0);
      });
    this.#deciding = wrapper ? !stoppedAlready : process.pid === 1;
    if (!this.#deciding) this.#stop(wrapper, stoppedAlready);
    // The wrapper runs: it is about to stop, `fg` has come already, or only we were signalled.
    else if (wrapper) setTimeout(() => decide(isStopping(wrapper)), WRAPPER_WAIT);
    else {
      // As process 1 of a container we can see neither a wrapper nor who has the terminal.
      this.#machine.send('stop');
      redrawPrompt(this.#machine.ownTty());
      decide(false);
    }
  }

  /** Redraws after a stop that we could not handle: SIGSTOP, or a SIGTSTP that a quick `fg` cancelled. */
  readonly onContinue = (): void => {
    if (this.#continuesDue > 0) {
      this.#continuesDue--;
      return;
    }
    const active = this.#machine.clients('active');
    if (active.length === 0 || this.#wait || this.#signals.othersOn('SIGTSTP') !== 'nobody' || inBackground()) return;
    this.#strayContinueAt = performance.now();
    setRawAgain(rawTtys(active));
    const redrawing = active.filter(({ stream, drawing }) => ownTtyOf(stream) !== undefined && drawing?.redraws());
    this.#machine.send('continue', redrawing);
    if (redrawing.length === 0 && this.#machine.ownTty() !== undefined) emitResize();
  };

  /** Waits for pending signals. Removing the last listener before that would lose them. */
  async signalsHandled(): Promise<void> {
    do await new Promise<void>(afterSignals);
    while (this.#deciding);
  }

  noteProgramSignal(): void {
    if (this.#wait) this.#wait.signalled = true;
  }

  /** Activates the background clients once our job has the terminal. */
  awaitForeground(raw: readonly RawTty[]): void {
    this.#wait = { raw, ...this.#wait };
    this.#checkForeground(this.#wait);
  }

  /** Restores the terminal, and stops. `jobStopped`: the rest of the job got the signal too. */
  #stop(wrapper: number | undefined, jobStopped: boolean): void {
    const machine = this.#machine;
    const raw = this.#wait?.raw ?? rawTtys(machine.clients());
    const ownTty = machine.ownTty();
    // Asked while we still listen, so that a second Ctrl-Z during `ps` makes no second stop.
    let shellHasTerminal = !wrapper && inBackground();
    machine.send('stop');
    if (wrapper) shellHasTerminal = inBackground();
    if (shellHasTerminal && !this.#wait) redrawPrompt(ownTty);
    // If the job has stopped, the shell may take the tty at any moment, and setting a mode then would raise SIGTTOU.
    if (!jobStopped && !shellHasTerminal && process.pid !== 1) setRawMode(raw, false);
    if (jobStopped) stopIf(() => isStopping(wrapper), 'SIGTSTP');
    else if (process.pid === 1 || raw.length > 0 || (wrapper && ownTty !== undefined)) {
      // The signal came to us alone, as from a program in raw mode, and the shell would not notice if only we stopped.
      if (ownTty === undefined) sleepBlocking(PIPE_WAIT);
      stopJob('SIGTSTP');
    } else process.kill(process.pid, 'SIGTSTP');
    // The process gets here after `fg` or `bg`.
    machine.send('continue', machine.clients('stopped'));
    this.awaitForeground(raw);
  }

  /** After `bg`, a job that needs the screen or the keys stops again until `fg`. Any other runs on. */
  #checkForeground(wait: ForegroundWait, delay = FG_WAIT): void {
    if (wait !== this.#wait) return;
    const machine = this.#machine;
    const { raw } = wait;
    const waiting = machine.clients('background');
    const ownTty = machine.ownTty();
    const usesTty = waiting[0] && (raw[0] || ownTty !== undefined);
    const stops = !wait.signalled && (raw[0] || waiting.some(needsScreen));
    const stopAgain = (): void => {
      if (wait === this.#wait && !wait.signalled && machine.clients('background')[0]) this.#stopInBackground();
      this.#checkForeground(wait);
    };
    if (!usesTty || !inBackground(stops ? ownTty : undefined) || (stops && !canStop())) {
      this.#wait = undefined;
      if (usesTty) setRawAgain(raw);
      machine.send('foreground', waiting);
    } else if (!stops) {
      // No signal tells a running job of `fg`. Each run of `ps` blocks, so those become rarer.
      const next = hasProc() ? delay : Math.min(3 * delay, MAX_FG_WAIT);
      setTimeout(() => this.#checkForeground(wait, next), next).unref();
    } else if (this.#programListens()) afterSignals(stopAgain);
    else stopAgain();
  }

  /** `kill` continues a job too, and the program's listener has to run before we stop again. */
  #programListens(): boolean {
    return fatalSignals().some((signal) => this.#signals.othersOn(signal) !== 'nobody');
  }

  #stopInBackground(): void {
    this.#machine.send('stop');
    if (stopIf(inBackground, 'SIGTTOU') && this.#machine.size > 0) this.#continuesDue++;
    this.#machine.send('continue', this.#machine.clients('stopped'));
  }
}

function needsScreen({ stream, drawing }: TtyClient): boolean {
  return !!drawing && ownTtyOf(stream) !== undefined && (drawing.coversScreen() || drawing.redraws());
}

/** The shell has set its own modes, while Node may think that the tty is still raw. */
function setRawAgain(raw: readonly RawTty[]): void {
  setRawMode(raw, false);
  setRawMode(raw, true);
}

/** Stops the job if that is still due after a wait for `fg`. Returns whether it did. */
function stopIf(isDue: () => boolean, signal: 'SIGTSTP' | 'SIGTTOU'): boolean {
  const interval = hasProc() ? 10 : FG_WAIT;
  for (let waited = 0; waited < FG_WAIT; waited += interval) {
    sleepBlocking(interval);
    if (!isDue()) return false;
  }
  stopJob(signal);
  return true;
}

/** For a shell that printed its prompt on our screen. Readline redraws only for a new size, so we change it briefly. */
function redrawPrompt(fd: number | undefined): void {
  if (fd === undefined) return;
  const rows = Number.parseInt(stty(fd, 'size') ?? '', 10);
  if (!(rows > 1)) return;
  stty(fd, 'rows', `${rows - 1}`);
  // The kernel merges two pending SIGWINCHs, so the shell gets time to handle the first.
  sleepBlocking(50);
  stty(fd, 'rows', `${rows}`);
}
