// Handles Ctrl-Z, `bg` and `fg`. A job is the process group that the shell started. A wrapper is an ancestor process in
// the same job, such as `npm` or `sh -c`. Ctrl-Z stops a wrapper before our handler runs, so the user can type `fg` at
// any moment after that. If this process stopped after that `fg`, nothing would continue it.

import type { Client } from '../base/host.js';
import { afterInput, setTimeout, sleepBlocking } from '../base/timers.js';
import type { Clients } from './clients.js';
import { emitResize, ownTtyOf, stty } from './device.js';
import {
  canStop,
  hasProc,
  ignoresStop,
  inBackground,
  isControllingTty,
  isStopping,
  stopJob,
  wrappers,
} from './process-group.js';
import { type RawTtys, rawTtys, setRawModes } from './raw-mode.js';
import { afterSignals, fatalSignals, type SignalListeners } from './signals.js';

/** Milliseconds to wait for a wrapper to stop, and for a pipe's reader, such as `tee`, to forward the last output. */
const [WRAPPER_WAIT, PIPE_WAIT] = [30, 100];
/** Milliseconds to wait for an imminent `fg`, and the longest interval between a background job's checks for one. */
const [FG_WAIT, MAX_FG_WAIT] = [200, 8000];

interface ForegroundWait {
  readonly raw: RawTtys;
  /** The program is handling a signal, as from `kill %1`, and must not be stopped. */
  signalled?: boolean;
}

export class JobControl {
  #handled: Promise<void> | undefined;
  /** True while it is not yet known whether the rest of the job also received SIGTSTP. */
  #deciding = false;
  readonly #clients: Clients;
  readonly #signals: SignalListeners;
  #wait: ForegroundWait | undefined;
  /** The number of SIGCONTs to ignore. Each time this process stops itself, Node delivers one after it continues. */
  #expectedContinues = 0;
  /** The time of the last SIGCONT that arrived although this process had not stopped itself. */
  #unexpectedContinueAt = -Infinity;

  constructor(clients: Clients, signals: SignalListeners) {
    this.#clients = clients;
    this.#signals = signals;
  }

  /** Whether the process may draw on a stream. For `fullScreen`, a background job first stops until `fg`. */
  claim(stream: object, fullScreen: boolean): boolean {
    const mustStop = (): boolean => inBackground(ownTtyOf(stream)) && canStop();
    if (fullScreen && isControllingTty(stream) && mustStop()) {
      let waits: boolean;
      do {
        this.#stopInBackground();
        waits = mustStop();
      } while (waits && !this.#programListens());
      const wait = { raw: [], ...this.#wait };
      this.#wait = wait;
      // The caller's scope has to be open before the job decides whether to stop again.
      if (waits) afterSignals(() => this.#checkForeground(wait));
      else this.#checkForeground(wait);
    }
    return this.#clients.hasTerminal(stream);
  }

  /** Handles a SIGTSTP that the program has no listener for. */
  onStop(): void {
    if (this.#deciding) return;
    const wrapper = wrappers().at(-1);
    // `$(…)` runs in the shell's own job. The shell would wait for ever for a process that stopped there.
    if (wrapper && ignoresStop(wrapper)) return;
    const stoppedAlready = isStopping(wrapper);
    // Node may deliver a SIGCONT before the SIGTSTP that preceded it. The job is then running again, and must not stop.
    if (wrapper && !stoppedAlready && performance.now() - this.#unexpectedContinueAt < WRAPPER_WAIT) return;

    this.#expectedContinues = 1;
    const decide = (jobStopped: boolean): void =>
      afterSignals(() => {
        this.#deciding = false;
        this.#stop(wrapper, jobStopped || this.#expectedContinues === 0);
      });
    this.#deciding = wrapper ? !stoppedAlready : process.pid === 1;
    if (!this.#deciding) this.#stop(wrapper, stoppedAlready);
    // The wrapper is running: it is about to stop, `fg` has already continued it, or only this process was signalled.
    else if (wrapper) setTimeout(() => decide(isStopping(wrapper)), WRAPPER_WAIT);
    else {
      // Process 1 of a container cannot see a wrapper, or which job is in the foreground.
      this.#clients.setPhase('stopped');
      redrawPrompt(this.#clients.ownTty);
      decide(false);
    }
  }

  /** Redraws after a stop that could not be handled: SIGSTOP, or a SIGTSTP that a quick `fg` cancelled. */
  readonly onContinue = (): void => {
    if (this.#expectedContinues > 0) {
      this.#expectedContinues--;
      return;
    }
    const clients = this.#clients;
    const { active, phase } = clients;
    if (phase === 'stopped') this.awaitForeground([]);
    if (
      active.length === 0 ||
      phase !== 'foreground' ||
      this.#signals.othersOn('SIGTSTP') !== 'nobody' ||
      inBackground()
    )
      return;
    this.#unexpectedContinueAt = performance.now();
    setRawAgain(rawTtys(active.map(({ stream }) => stream)));
    // The shell may have written on the screen since.
    const redrawing = active.filter(({ stream, scopes }) => ownTtyOf(stream) !== undefined && scopes?.canRedraw);
    for (const { scopes } of redrawing) scopes!.restore();
    clients.resume(redrawing);
    if (redrawing.length === 0 && clients.ownTty !== undefined) emitResize();
  };

  /** Waits until pending signals are handled. Removing the last listener any earlier would lose them. */
  signalsHandled(): Promise<void> {
    // All callers in one turn of the event loop can share a wait.
    if (!this.#handled) afterInput(() => (this.#handled = undefined));
    this.#handled ??= this.#awaitSignals();
    return this.#handled;
  }

  async #awaitSignals(): Promise<void> {
    do await new Promise<void>(afterSignals);
    while (this.#deciding);
  }

  noteProgramSignal(): void {
    if (this.#wait) this.#wait.signalled = true;
  }

  /** Resumes the clients, and puts `raw` back in raw mode, once the job is in the foreground. */
  awaitForeground(raw: RawTtys): void {
    this.#wait = { raw, ...this.#wait };
    this.#clients.setPhase('background');
    this.#checkForeground(this.#wait);
  }

  /** Restores the terminal and stops the process. `jobStopped` is true if the rest of the job also got the signal. */
  #stop(wrapper: number | undefined, jobStopped: boolean): void {
    const clients = this.#clients;
    const raw = this.#wait?.raw ?? rawTtys(clients.streams);
    const ownTty = clients.ownTty;
    // Check while the SIGTSTP listener is installed, so that a second Ctrl-Z during `ps` does not cause a second stop.
    let shellHasTerminal = !wrapper && inBackground();
    clients.setPhase('stopped');
    // Another version of tinfo has yet to handle the signal. It will stop the process, and `onContinue` will follow.
    if (process.listenerCount('SIGTSTP') > 0) {
      this.#expectedContinues = 0;
      return;
    }
    if (wrapper) shellHasTerminal = inBackground();
    if (shellHasTerminal && !this.#wait) redrawPrompt(ownTty);
    // If the job has stopped, the shell may take the tty at any moment, and setting a mode then would raise SIGTTOU.
    if (!jobStopped && !shellHasTerminal && process.pid !== 1) setRawModes(raw, false);
    if (jobStopped) stopIf(() => isStopping(wrapper), 'SIGTSTP');
    else if (process.pid === 1 || raw.length > 0 || (wrapper && ownTty !== undefined)) {
      // Only this process got the signal, as when a program in raw mode sends it to itself. Stop the whole job, or the
      // shell would not notice.
      if (ownTty === undefined) sleepBlocking(PIPE_WAIT);
      stopJob('SIGTSTP');
    } else process.kill(process.pid, 'SIGTSTP');
    // The process gets here after `fg` or `bg`.
    this.awaitForeground(raw);
  }

  /** After `bg`, a job that needs the screen or the keyboard stops again until `fg`. Any other job keeps running. */
  #checkForeground(wait: ForegroundWait, delay = FG_WAIT): void {
    if (wait !== this.#wait) return;
    const clients = this.#clients;
    const { raw } = wait;
    const waiting = clients.active;
    const ownTty = clients.ownTty;
    const usesTty = waiting[0] && (raw[0] || ownTty !== undefined);
    const stops = !wait.signalled && (raw[0] || waiting.some(needsScreen));
    const stopAgain = (): void => {
      if (wait === this.#wait && !wait.signalled && clients.active[0]) this.#stopInBackground();
      this.#checkForeground(wait);
    };
    if (!usesTty || !inBackground(stops ? ownTty : undefined) || (stops && !canStop())) {
      this.#wait = undefined;
      if (usesTty) setRawAgain(raw);
      clients.setPhase('foreground');
    } else if (!stops) {
      // A running job gets no signal on `fg`, so it polls. Running `ps` blocks, so without /proc the interval grows.
      const next = hasProc() ? delay : Math.min(3 * delay, MAX_FG_WAIT);
      setTimeout(() => this.#checkForeground(wait, next), next).unref();
    } else if (this.#programListens()) afterSignals(stopAgain);
    else stopAgain();
  }

  /**
   * Whether the program handles a fatal signal. The shell's `kill` also continues a job, and the program's listener has
   * to run before the process stops again.
   */
  #programListens(): boolean {
    return fatalSignals().some((signal) => this.#signals.othersOn(signal) !== 'nobody');
  }

  #stopInBackground(): void {
    this.#clients.setPhase('stopped');
    if (stopIf(inBackground, 'SIGTTOU') && this.#clients.size > 0) this.#expectedContinues++;
    this.#clients.setPhase('background');
  }
}

function needsScreen({ stream, scopes }: Client): boolean {
  return !!scopes && ownTtyOf(stream) !== undefined && (scopes.isFullScreen || scopes.canRedraw);
}

/** Toggles raw mode, because the shell has reset the tty while Node may still consider it raw. */
function setRawAgain(raw: RawTtys): void {
  setRawModes(raw, false);
  setRawModes(raw, true);
}

/** Waits briefly for `fg`, and stops the job if `shouldStop` stays true. Returns whether the job was stopped. */
function stopIf(shouldStop: () => boolean, signal: 'SIGTSTP' | 'SIGTTOU'): boolean {
  const interval = hasProc() ? 10 : FG_WAIT;
  for (let waited = 0; waited < FG_WAIT; waited += interval) {
    sleepBlocking(interval);
    if (!shouldStop()) return false;
  }
  stopJob(signal);
  return true;
}

/**
 * Makes the shell redraw a prompt that it printed before the screen was restored. Readline redraws only when the size
 * changes, so the size is changed briefly.
 */
function redrawPrompt(fd: number | undefined): void {
  if (fd === undefined) return;
  const rows = Number.parseInt(stty(fd, 'size') ?? '', 10);
  if (!(rows > 1)) return;
  stty(fd, 'rows', `${rows - 1}`);
  // The kernel merges two pending SIGWINCHs, so the shell gets time to handle the first.
  sleepBlocking(50);
  stty(fd, 'rows', `${rows}`);
}
