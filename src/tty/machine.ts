// Runs the table in states.ts: keeps each holder's state, and carries out the actions.
import { isInherited, ownTtyOf } from './device.js';
import { nodeProcess } from './node-process.js';
import { type Action, type Event, type State, step } from './states.js';

/** Something that changes a terminal, and can undo that. */
export interface TtyClient {
  /** What it draws on, or reads. */
  readonly stream: object;
  /** Absent for a probe, which only needs raw mode. */
  readonly drawing?: ScreenControl;
}

export interface ScreenControl {
  take(): void;
  /** Also undoes what was set since the last call. */
  giveBack(): void;
  /** Hands all of its output to the stream now, for a process that cannot wait for a timer. */
  drain(): void;
  /** Resolves when the stream has its output, or has had time enough. */
  flush(): Promise<void>;
  resume(): void;
  /** The program can draw it anew. */
  redraws(): boolean;
  /** It has the alternate screen. */
  coversScreen(): boolean;
}

export class Machine {
  /** Those that are not free, oldest first. */
  readonly #states = new Map<TtyClient, State>();
  readonly #listening = new Set<TtyClient>();
  readonly #updateListeners: (listening: readonly TtyClient[]) => void;

  /** `updateListeners` is called after each event, with the holders that want signals handled. */
  constructor(updateListeners: (listening: readonly TtyClient[]) => void) {
    this.#updateListeners = updateListeners;
  }

  stateOf(holder: TtyClient): State {
    return this.#states.get(holder) ?? 'free';
  }

  /** Those in one of these states; with none given, all. */
  holders(...states: State[]): TtyClient[] {
    return [...this.#states.keys()].filter((holder) => states.length === 0 || states.includes(this.stateOf(holder)));
  }

  /** The descriptor of the process's own tty, if a scope draws on it. */
  ownTty(): number | undefined {
    return this.holders()
      .map(({ drawing, stream }) => drawing && ownTtyOf(stream))
      .find((fd) => fd !== undefined);
  }

  send(event: Event, holders: readonly TtyClient[] = this.holders()): void {
    const steps = holders.map((holder) => ({ holder, transition: step(this.stateOf(holder), event) }));
    const toDo = (...actions: Action[]): TtyClient[] =>
      steps.filter(({ transition }) => actions.some((each) => transition.includes(each))).map(({ holder }) => holder);
    for (const { holder, transition } of steps) {
      if (transition[0] === 'free') this.#states.delete(holder);
      else this.#states.set(holder, transition[0]);
    }

    for (const { drawing } of toDo('giveBack', 'tidy').reverse()) {
      drawing?.giveBack();
      // No timer will fire, and an inner scope's bytes must leave before an outer one's on another stream.
      if (event === 'fatal' || event === 'exit' || event === 'stop') drawing?.drain();
    }
    for (const holder of toDo('listen')) this.#listening.add(holder);
    for (const holder of toDo('unlisten')) this.#listening.delete(holder);
    this.#updateListeners([...this.#listening]);
    for (const { drawing } of toDo('take')) drawing?.take();

    const resuming = toDo('resume');
    // The window may have changed meanwhile, and its signal went to the shell. The program may draw in answer.
    if (resuming.some(({ stream }) => isInherited(stream))) nodeProcess!.emit('SIGWINCH');
    for (const { drawing } of resuming) drawing?.resume();
  }
}
