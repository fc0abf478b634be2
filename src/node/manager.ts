import { sharedBetweenCopies } from '../base/shared.js';
import { isInherited } from './device.js';
import { atExit, cancelAtExit, nodeProcess } from './exit.js';
import { JobControl } from './job-control.js';
import { Machine, type TtyClient } from './machine.js';
import { inBackground } from './process-group.js';
import { rawTtys, setRawMode } from './raw-mode.js';
import { afterSignals, fatalSignals, type OtherListeners, SignalListeners } from './signals.js';
import { Suspension } from './suspension.js';

/**
 * All copies of tinfo in a process share one manager, since two managers would endlessly move their signal listeners
 * ahead of each other. The protocol between copies is therefore frozen: the keys 'keeper', 'raw' and 'probes', the
 * manager's public methods, `TtyClient` and `ScreenControl` must never change.
 */
export const ttyManager = (): TtyManager => sharedBetweenCopies('keeper', () => new TtyManager());

/**
 * Node's default handler for these signals turns raw mode off. Adding a listener removes that handler permanently, so a
 * probe adds none.
 */
const RESET_BY_NODE: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM'];

/** Connects the state machine to signals, exit, job control and `suspend`. */
class TtyManager {
  readonly #machine = new Machine(() => this.#updateListeners());
  readonly #signals = new SignalListeners((signal, others) => this.#onSignal(signal, others));
  readonly #job = new JobControl(this.#machine, this.#signals);
  /** Each client's latest suspension. It is recorded shortly before the client's state becomes `suspended`. */
  readonly #suspensions = new WeakMap<TtyClient, Suspension>();
  #nodeResetsTty = true;

  enter(client: TtyClient): void {
    if (client.drawing) this.#nodeResetsTty = false;
    this.#job.enter(client);
  }

  /** Restores the terminal at once. Resolves when the client's listeners are gone. */
  async leave(client: TtyClient): Promise<void> {
    this.#machine.send('leave', [client]);
    await Promise.all([client.drawing?.flush(), this.#job.signalsHandled()]);
    this.#machine.send('settle', [client]);
  }

  /** Whether a call of `suspend` that includes this client is in progress. */
  isLent(client: TtyClient): boolean {
    return this.#suspensions.get(client)?.over === false;
  }

  /** Implements `suspend`: suspends `clients`, which are the clients on the stream's screen, while `run` runs. */
  async lend<Result>(stream: object, clients: readonly TtyClient[], run: () => Promise<Result>): Promise<Result> {
    const inherited = isInherited(stream);
    // A child process inherits all of the standard streams, so the scopes on any of them are suspended.
    const isAffected = (client: TtyClient): unknown =>
      clients.includes(client) || (client.drawing && isInherited(client.stream));
    const all = (inherited ? this.#machine.clients().filter(isAffected) : clients).filter(
      (client) => !['idle', 'leaving', 'exiting'].includes(this.#machine.stateOf(client)),
    );
    if (all.length === 0) return run();
    const fresh = all.filter((client) => !this.isLent(client));
    if (fresh.length > 0) {
      const suspension = new Suspension(this.#machine, fresh);
      for (const client of fresh) this.#suspensions.set(client, suspension);
      return inherited ? suspension.runOnOwnTty(this.#job, run) : suspension.runOnStream(run);
    }
    const current = this.#suspensions.get(all.at(-1)!)!;
    if (current.running > 0) return current.join(run);
    await current.ended.promise;
    return this.lend(stream, clients, run);
  }

  #updateListeners(): void {
    if (!nodeProcess) return;
    const { listening, inherited, size } = this.#machine;
    const isLeftToNode = (signal: NodeJS.Signals): boolean =>
      this.#nodeResetsTty && RESET_BY_NODE.includes(signal) && process.listenerCount(signal) === 0;
    const signals = listening.size > 0 ? fatalSignals().filter((signal) => !isLeftToNode(signal)) : [];
    // While a child has the tty, a SIGTSTP listener would keep this process running when Ctrl-Z stops the child.
    if ((inherited.suspended.size > 0 ? inherited.listening : listening).size > 0) signals.push('SIGTSTP');
    this.#signals.listenTo(signals);

    // Node prints an uncaught error after the `exit` event, so its stack lands on the restored screen.
    (size > 0 ? atExit : cancelAtExit)(this.#onExit);
    if (size === 0) process.off('SIGCONT', this.#job.onContinue);
    else if (!process.listeners('SIGCONT').includes(this.#job.onContinue)) process.on('SIGCONT', this.#job.onContinue);
  }

  readonly #onExit = (): void => this.#machine.send('exit');

  #onSignal(signal: NodeJS.Signals, others: OtherListeners): void {
    if (signal === 'SIGTSTP') {
      if (others === 'nobody') this.#job.onStop();
    } else if (others === 'program') this.#job.noteProgramSignal();
    else this.#end(signal, others);
  }

  /** Restores the terminal, and lets the signal end the process as it would without tinfo. */
  #end(signal: NodeJS.Signals, others: OtherListeners): void {
    const machine = this.#machine;
    const raw = rawTtys(machine.clients());
    for (const { drawing } of machine.clients('leaving')) drawing?.drain();
    machine.send('fatal');
    // In the background, the tty's modes belong to another job.
    if (raw.length > 0 && !inBackground()) setRawMode(raw, false);
    // If signal-exit is listening, it runs next and resends the signal itself. Windows can send only a few signals.
    if (others === 'nobody') process.kill(process.pid, process.platform === 'win32' ? 'SIGTERM' : signal);

    // The process may survive, because a signal-exit callback can cancel the exit.
    const survive = (): void => {
      // The kernel does not deliver a signal to process 1 unless it has a handler, so exit explicitly.
      if (process.pid === 1) process.exit(128 + process.getBuiltinModule('os').constants.signals[signal]);
      machine.send('continue', machine.clients('exiting'));
      this.#job.awaitForeground(raw);
    };
    if (process.pid === 1 && others === 'nobody') survive();
    else afterSignals(survive);
  }
}
