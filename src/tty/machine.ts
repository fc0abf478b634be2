// Runs the table in states.ts.
import { emitResize, isInherited, ownTtyOf } from './device.js';
import { hasHungUp } from './node-internals.js';
import { type Action, type Event, HANDLES_SIGNALS, type State, step } from './states.js';

/** Something that changes a terminal, and can undo that. */
export interface TtyClient {
  readonly stream: object;
  /** Absent for a client that only needs raw mode. */
  readonly drawing?: ScreenControl;
}

export interface ScreenControl {
  take(): void;
  /** Undoes `take`, and any mode set since the last call. */
  giveBack(): void;
  /** Writes all queued output now. */
  drain(): void;
  /** Resolves when the stream has the output, or after a time limit. */
  flush(): Promise<void>;
  resume(): void;
  /** Whether `resume` has the program redraw. */
  redraws(): boolean;
  coversScreen(): boolean;
}

export class Machine {
  /** The clients that want signals handled. These sets spare each event a scan of all clients. */
  readonly listening = new Set<TtyClient>();
  /** Clients whose stream a child inherits. */
  readonly inherited = { listening: new Set<TtyClient>(), suspended: new Set<TtyClient>() };
  /** Oldest first, without the idle ones. */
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
    const toDo = (...actions: Action[]): TtyClient[] =>
      live.filter(({ transition }) => actions.some((each) => transition.includes(each))).map(({ client }) => client);

    for (const { drawing } of toDo('restore', 'cleanUp').reverse()) {
      drawing?.giveBack();
      // No timer will fire, and an inner scope's bytes must leave before an outer one's on another stream.
      if (event === 'fatal' || event === 'exit' || event === 'stop') drawing?.drain();
    }
    this.#updateListeners();
    for (const { drawing } of toDo('setUp')) drawing?.take();

    const redrawing = toDo('redraw');
    // If the window was resized meanwhile, the signal went to the shell.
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
