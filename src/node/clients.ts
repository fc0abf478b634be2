import { type Client, inheritedScreens } from '../base/host.js';
import { emitResize, isInherited, ownTtyOf } from './device.js';

/** In `background`, the process runs, but another job may have its tty. */
type Phase = 'foreground' | 'background' | 'stopped' | 'exiting';

/** The phase of the process, and the clients whose terminals follow it. Only a change of phase visits them all. */
export class Clients {
  #phase: Phase = 'foreground';
  /** Oldest first. */
  readonly #all = new Set<Client>();
  readonly #inherited = new Set<Client>();
  readonly #suspended = new Set<Client>();
  /** Clients that have ended, but for which Node may still have a signal to deliver. */
  readonly #leaving = new Map<Client, { readonly settled: Promise<unknown>; readonly gone: Promise<void> }>();
  readonly #updateListeners: () => void;

  constructor(updateListeners: () => void) {
    this.#updateListeners = updateListeners;
  }

  get phase(): Phase {
    return this.#phase;
  }

  get size(): number {
    return this.#all.size + this.#leaving.size;
  }

  /** The clients that are not suspended. */
  get active(): Client[] {
    return [...this.#all].filter((client) => !this.#suspended.has(client));
  }

  get streams(): object[] {
    return [...this.#all, ...this.#leaving.keys()].map(({ stream }) => stream);
  }

  /** The descriptor of the process's own tty, if a scope draws on it. */
  get ownTty(): number | undefined {
    return [...this.#inherited].map(({ scopes, stream }) => scopes && ownTtyOf(stream)).find((fd) => fd !== undefined);
  }

  /** Otherwise signals keep their default action, which can kill a process even while it is stopped or in `spawnSync`. */
  get needsSignals(): boolean {
    return this.#isRunning && this.size > this.#suspended.size;
  }

  get childHasTty(): boolean {
    return (
      this.#suspended.size > 0 &&
      this.#inherited.size > 0 &&
      [...this.#inherited].every((client) => this.#suspended.has(client))
    );
  }

  hasTerminal(stream: object): boolean {
    return this.#phase === 'foreground' || (this.#phase === 'background' && !isInherited(stream));
  }

  add(client: Client): void {
    const isSuspended = client.scopes?.isSuspended === true;
    const needs = this.#needs;
    this.#all.add(client);
    if (isInherited(client.stream)) this.#inherited.add(client);
    if (isSuspended) this.#leaving.delete(client);
    this.#suspended[isSuspended ? 'add' : 'delete'](client);
    if (this.#needs !== needs) this.#updateListeners();
  }

  /** Keeps listening for the client until `settled` resolves. */
  delete(client: Client, settled: Promise<unknown>): Promise<void> {
    const needs = this.#needs;
    let leaving = this.#leaving.get(client);
    if (leaving?.settled !== settled) {
      const gone = settled.then(() => {
        if (this.#leaving.get(client)?.gone === gone && this.#leaving.delete(client)) this.#updateListeners();
      });
      leaving = { settled, gone };
    }
    if (this.#isRunning && !this.#suspended.has(client)) this.#leaving.set(client, leaving);
    for (const set of [this.#all, this.#inherited, this.#suspended]) set.delete(client);
    if (this.#needs !== needs) this.#updateListeners();
    return leaving.gone;
  }

  /** Writes the last output of the clients that have ended, and stops listening for them. */
  dropLeaving(): void {
    for (const { scopes } of this.#leaving.keys()) scopes?.drain();
    this.#leaving.clear();
    this.#updateListeners();
  }

  setPhase(phase: Phase): void {
    this.#phase = phase;
    const all = [...this.#all];
    const errors: unknown[] = [];
    const idle = [...inheritedScreens()].map(({ scopes }) => scopes).filter(({ isOpen }) => !isOpen);
    // No timer will fire in a process that does not run, so its output is written now.
    const restored = this.#isRunning ? [] : all.flatMap(({ scopes }) => scopes ?? []).reverse();
    for (const scopes of restored) {
      errors.push(...scopes.restore());
      scopes.drain();
    }
    if (phase === 'exiting' && restored.length > 0) {
      for (const scopes of idle) scopes.restoreUnscoped();
      // Nobody will see the scope's promise reject.
      for (const error of errors) console.error(error);
    }
    if (this.#isRunning) this.#updateListeners();
    else this.dropLeaving();
    if (phase === 'foreground') for (const scopes of idle) scopes.resume();
    this.resume(all.filter(({ stream }) => this.hasTerminal(stream)));
  }

  resume(clients: readonly Client[]): void {
    const resumed = clients.filter(({ scopes }) => scopes?.resume());
    // If the window was resized in the meantime, SIGWINCH went to the shell and not to this process.
    if (resumed.some(({ stream }) => isInherited(stream))) emitResize();
    for (const { scopes } of resumed) scopes!.redraw();
  }

  /** Changes whenever the listeners have to. */
  get #needs(): number {
    return (this.size > 0 ? 1 : 0) + (this.needsSignals ? 2 : 0) + (this.childHasTty ? 4 : 0);
  }

  get #isRunning(): boolean {
    return this.#phase === 'foreground' || this.#phase === 'background';
  }
}
