import type { Client } from '../base/host.js';
import { sharedBetweenCopies } from '../base/shared.js';
import { Clients } from './clients.js';
import { atExit, cancelAtExit } from './exit.js';
import { JobControl } from './job-control.js';
import { inBackground } from './process-group.js';
import { rawTtys, setRawModes } from './raw-mode.js';
import { afterSignals, fatalSignals, type OtherListeners, SignalListeners } from './signals.js';

export const manager = (): Manager => sharedBetweenCopies('manager', () => new Manager());

/**
 * Node's default handler for these signals turns raw mode off. Adding a listener removes that handler permanently, so a
 * probe adds none.
 */
const RESET_BY_NODE: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM'];

/** Connects the clients to exit and to signals. */
class Manager {
  readonly clients = new Clients(() => this.#updateListeners());
  readonly #signals = new SignalListeners((signal, others) => this.#onSignal(signal, others));
  readonly job = new JobControl(this.clients, this.#signals);
  #nodeResetsTty = true;

  track(client: Client): void {
    this.clients.add(client);
    if (!client.scopes || !this.#nodeResetsTty) return;
    this.#nodeResetsTty = false;
    this.#updateListeners();
  }

  untrack(client: Client, written?: Promise<void>): Promise<void> {
    const handled = this.job.signalsHandled();
    return this.clients.delete(client, written ? Promise.all([written, handled]) : handled);
  }

  #updateListeners(): void {
    const { needsSignals, childHasTty, size } = this.clients;
    const isLeftToNode = (signal: NodeJS.Signals): boolean =>
      this.#nodeResetsTty && RESET_BY_NODE.includes(signal) && process.listenerCount(signal) === 0;
    const signals = needsSignals ? fatalSignals().filter((signal) => !isLeftToNode(signal)) : [];
    // While a child has the tty, a SIGTSTP listener would keep this process running when Ctrl-Z stops the child.
    if (needsSignals && !childHasTty) signals.push('SIGTSTP');
    this.#signals.listenTo(signals);

    // Node prints an uncaught error after the `exit` event, so its stack lands on the restored screen.
    (size > 0 ? atExit : cancelAtExit)(this.#onExit);
    if (size === 0) process.off('SIGCONT', this.job.onContinue);
    else if (!process.listeners('SIGCONT').includes(this.job.onContinue)) process.on('SIGCONT', this.job.onContinue);
  }

  readonly #onExit = (): void => this.clients.setPhase('exiting');

  #onSignal(signal: NodeJS.Signals, others: OtherListeners): void {
    if (signal === 'SIGTSTP') {
      if (others === 'nobody') this.job.onStop();
    } else if (others === 'program') this.job.noteProgramSignal();
    else this.#end(signal, others);
  }

  /** Restores the terminal, and lets the signal end the process as it would without tinfo. */
  #end(signal: NodeJS.Signals, others: OtherListeners): void {
    const { clients } = this;
    const raw = rawTtys(clients.streams);
    clients.setPhase('exiting');
    // In the background, the tty's modes belong to another job.
    if (raw.length > 0 && !inBackground()) setRawModes(raw, false);
    // If signal-exit is listening, it runs next and resends the signal itself. Windows can send only a few signals.
    if (others === 'nobody') process.kill(process.pid, process.platform === 'win32' ? 'SIGTERM' : signal);

    // The process may survive, because a signal-exit callback can cancel the exit.
    const survive = (): void => {
      // The kernel does not deliver a signal to process 1 unless it has a handler, so exit explicitly.
      if (process.pid === 1) process.exit(128 + process.getBuiltinModule('os').constants.signals[signal]);
      this.job.awaitForeground(raw);
    };
    if (process.pid === 1 && others === 'nobody') survive();
    else afterSignals(survive);
  }
}
