// The one keeper of a process's terminals. It joins the machine to signals, exit, job control and loans.
import { sharedBetweenCopies } from '../base/shared.js';
import { isInherited } from './device.js';
import { atExit, cancelAtExit } from './exit.js';
import { JobControl } from './job-control.js';
import { Machine, type TtyClient } from './machine.js';
import { nodeProcess } from './node-process.js';
import { inBackground } from './process-group.js';
import { rawTtys, setRawMode } from './raw-mode.js';
import { afterSignals, fatalSignals, type Others, SignalListeners } from './signals.js';
import { Suspension } from './suspension.js';

export const ttyManager = (): TtyManager => sharedBetweenCopies('keeper', () => new TtyManager());

/** Node's own handler for these turns raw mode off. A listener removes it for good, so a probe adds none. */
const RESET_BY_NODE: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM'];

class TtyManager {
  readonly #machine = new Machine((listening) => this.#updateListeners(listening));
  readonly #signals = new SignalListeners((signal, others) => this.#onSignal(signal, others));
  readonly #job = new JobControl(this.#machine, this.#signals);
  /** Each holder's latest loan. It is set as `suspend` is called, a moment before the state is `lent`. */
  readonly #loans = new WeakMap<TtyClient, Suspension>();
  #hasHolders = false;
  #nodeResetsTty = true;

  enter(holder: TtyClient): void {
    this.#machine.send('enter', [holder]);
  }

  /** Gives the terminal back at once. Resolves when the holder's listeners are gone. */
  async leave(holder: TtyClient): Promise<void> {
    this.#machine.send('leave', [holder]);
    await Promise.all([holder.drawing?.flush(), this.#signalsHandled()]);
    this.#machine.send('settle', [holder]);
  }

  isLent(holder: TtyClient): boolean {
    return this.#loans.get(holder)?.over === false;
  }

  /** Lends the stream's terminal to `run`. `holders` are those of its screen. With none, it only runs. */
  async lend<Result>(stream: object, holders: readonly TtyClient[], run: () => Promise<Result>): Promise<Result> {
    const inherited = isInherited(stream);
    // A child gets all of the standard streams, whichever of them has a scope.
    const all = this.#machine
      .holders('held', 'stopped', 'background', 'lent')
      .filter((holder) => holders.includes(holder) || (inherited && holder.drawing && isInherited(holder.stream)));
    if (all.length === 0) return run();
    const lenders = all.filter((holder) => !this.isLent(holder));
    if (lenders.length > 0) {
      const loan = new Suspension(this.#machine, lenders);
      for (const holder of lenders) this.#loans.set(holder, loan);
      return inherited ? loan.lendOwnTty(this.#job, this.#signalsHandled, run) : loan.lendStream(run);
    }
    const loan = this.#loans.get(all.at(-1)!)!;
    if (loan.isOpen) return loan.join(run);
    await loan.ended;
    return this.lend(stream, holders, run);
  }

  /** Waits for pending signals to be handled. Removing the last listener before that would lose them. */
  readonly #signalsHandled = async (): Promise<void> => {
    do await new Promise<void>(afterSignals);
    while (this.#job.deciding);
  };

  #updateListeners(listening: readonly TtyClient[]): void {
    if (!nodeProcess) return;
    this.#nodeResetsTty &&= listening.every(({ drawing }) => !drawing);
    const isLeftToNode = (signal: NodeJS.Signals): boolean =>
      this.#nodeResetsTty && RESET_BY_NODE.includes(signal) && process.listenerCount(signal) === 0;
    const signals = listening.length > 0 ? fatalSignals().filter((signal) => !isLeftToNode(signal)) : [];
    // With a listener, Ctrl-Z would stop a child that has our tty, and not us.
    const childHasTty = this.#machine.holders('lent').some(({ stream }) => isInherited(stream));
    if (listening.some(({ stream }) => !childHasTty || isInherited(stream))) signals.push('SIGTSTP');
    this.#signals.listenTo(signals);

    const hasHolders = this.#machine.holders().length > 0;
    if (hasHolders === this.#hasHolders) return;
    this.#hasHolders = hasHolders;
    // Node prints an uncaught error after the `exit` event, so its stack lands on the restored screen.
    (hasHolders ? atExit : cancelAtExit)(this.#onExit);
    nodeProcess[hasHolders ? 'on' : 'off']('SIGCONT', this.#job.onContinue);
  }

  readonly #onExit = (): void => this.#machine.send('exit');

  #onSignal(signal: NodeJS.Signals, others: Others): void {
    if (signal === 'SIGTSTP') {
      if (others === 'nobody') this.#job.onStop();
    } else if (others === 'program') this.#job.noteProgramSignal();
    else this.#end(signal, others);
  }

  /** Puts the terminal back, and lets the signal end the process as it would have without us. */
  #end(signal: NodeJS.Signals, others: Others): void {
    const machine = this.#machine;
    const raw = rawTtys(machine.holders());
    for (const { drawing } of machine.holders('leaving')) drawing?.drain();
    machine.send('fatal');
    // In the background the tty's modes are another job's.
    if (raw.length > 0 && !inBackground()) setRawMode(raw, false);
    // signal-exit's listener comes next, and sends the signal itself. Windows can send few signals.
    if (others === 'nobody') process.kill(process.pid, process.platform === 'win32' ? 'SIGTERM' : signal);

    // The process may live on: a signal-exit callback can call the end off.
    const survive = (): void => {
      // Process 1 gets no signal that it has no handler for.
      if (process.pid === 1) process.exit(128 + process.getBuiltinModule('os').constants.signals[signal]);
      machine.send('continue', machine.holders('ending'));
      this.#job.awaitForeground(raw);
    };
    if (process.pid === 1 && others === 'nobody') survive();
    else afterSignals(survive);
  }
}
