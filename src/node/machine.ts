// The state machine that applies the transition table in states.ts to each client.

import { hasHungUp } from '../base/node-internals.js';
import { emitResize, isInherited, ownTtyOf } from './device.js';
import { type Action, type Event, HANDLES_SIGNALS, type State, step } from './states.js';

/** A user of a terminal that changes its state and can restore it: a probe, or the scopes on one screen. */
export interface TtyClient {
  readonly stream: object;
  /** Absent for a client that only needs raw mode. */
  readonly drawing?: ScreenControl;
}

export interface ScreenControl {
  /** Applies the program's screen, modes and style. */
  take(): void;
  /** Undoes `take`, and any mode set since the last call. */
  giveBack(): void;
  /** Writes all queued output now. */
  drain(): void;
  /** Resolves when the stream has the output, or after a time limit. */
  flush(): Promise<void>;
  /** Calls the `onResume` callbacks. */
  resume(): void;
  /** Whether `resume` makes the program redraw. */
  redraws(): boolean;
  coversScreen(): boolean;
}

export class Machine {
  /** The clients that need signals handled. This set and those below avoid a scan of all clients on each event. */
  readonly listening = new Set<TtyClient>();
  /** Clients whose stream a child inherits. */
  readonly inherited = { listening: new Set<TtyClient>(), suspended: new Set<TtyClient>() };
  /** The state of each client that is not idle, oldest first. */
  readonly #states = new Map<TtyClient, State>();
  readonly #updateListeners: () => void;

  constructor(updateListeners: () => void) {
    this.#updateListeners = updateListeners;
  }

  get size(): number {
    return this.#states.size;
  }

  stateOf(client: TtyClient): State {
    return this.#states.get(client) ?? 'idle';
  }

  clients(state?: State): TtyClient[] {
    return [...this.#states.keys()].filter((client) => !state || this.stateOf(client) === state);
  }

  /** The descriptor of the process's own tty, if a scope draws on it. */
  ownTty(): number | undefined {
    return this.clients()
      .map(({ drawing, stream }) => drawing && ownTtyOf(stream))
      .find((fd) => fd !== undefined);
  }

  send(event: Event, clients: readonly TtyClient[] = this.clients()): void {
    const steps = clients.map((client) => ({ client, transition: step(this.stateOf(client), event) }));
    for (const { client, transition } of steps) this.#setState(client, transition[0]);
    // A write to a tty that has hung up would emit `error` on the program's stream.
    const live = steps.filter(({ client }) => client.drawing && !hasHungUp(client.stream));
    const clientsWith = (...actions: Action[]): TtyClient[] =>
      live.filter(({ transition }) => actions.some((each) => transition.includes(each))).map(({ client }) => client);

    for (const { drawing } of clientsWith('restore', 'cleanUp').reverse()) {
      drawing?.giveBack();
      // Write now: no timer will fire, and an inner scope's output must precede an outer one's on another stream.
      if (event === 'fatal' || event === 'exit' || event === 'stop') drawing?.drain();
    }
    this.#updateListeners();
    for (const { drawing } of clientsWith('setUp')) drawing?.take();

    const redrawing = clientsWith('redraw');
    // If the window was resized in the meantime, SIGWINCH went to the shell and not to this process.
    if (redrawing.some(({ stream }) => isInherited(stream))) emitResize();
    for (const { drawing } of redrawing) drawing?.resume();
  }

  #setState(client: TtyClient, state: State): void {
    if (state === 'idle') this.#states.delete(client);
    else this.#states.set(client, state);
    const listens = HANDLES_SIGNALS.includes(state);
    const inherited = isInherited(client.stream);
    this.listening[listens ? 'add' : 'delete'](client);
    this.inherited.listening[inherited && listens ? 'add' : 'delete'](client);
    this.inherited.suspended[inherited && state === 'suspended' ? 'add' : 'delete'](client);
  }
}
