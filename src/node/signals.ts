// Listens for signals without changing what the program and its other libraries see.
import { afterThisTask, setImmediate, setTimeout } from '../base/timers.js';

type Signal = NodeJS.Signals;

/**
 * The signals that end a process and can be handled. Node keeps SIGUSR1, SIGPIPE, SIGXFSZ and SIGPROF for itself, and
 * after SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP or SIGSYS it is not safe to go on.
 */
export function fatalSignals(): Signal[] {
  const everywhere: Signal[] = ['SIGINT', 'SIGTERM', 'SIGHUP'];
  if (process.platform === 'win32') return [...everywhere, 'SIGBREAK'];
  const posix: Signal[] = [...everywhere, 'SIGQUIT', 'SIGABRT', 'SIGUSR2', 'SIGALRM', 'SIGVTALRM', 'SIGXCPU'];
  return process.platform === 'linux' ? [...posix, 'SIGIO', 'SIGPWR', 'SIGSTKFLT'] : posix;
}

/** Node treats a signal's alias as a separate event. */
const SIGNAL_ALIASES: Partial<Record<Signal, Signal>> = { SIGABRT: 'SIGIOT', SIGIO: 'SIGPOLL' };

/** Marks the listeners of every version of tinfo, so that none takes another's for the program's. */
const OURS = Symbol.for('tinfo.signalListener');
const isForeign = (listener: object): boolean => !(OURS in listener);

/** Milliseconds to keep the process alive for a signal that is sent again. */
const RESEND_WAIT = 20;

/** Calls `then` after pending signals are handled. Node handles them in the poll phase, between two immediates. */
export function afterSignals(then: () => void): void {
  if (typeof setImmediate === 'function') setImmediate(() => setImmediate(then));
  else then();
}

/** How many listeners signal-exit, versions 3 and 4, has on each signal. */
function signalExitListenerCount(): number {
  const countIn = (owner: object, key: PropertyKey): number => Reflect.get(owner, key)?.count ?? 0;
  return countIn(globalThis, Symbol.for('signal-exit emitter')) + countIn(process, '__signal_exit_emitter__');
}

/** Who else listens for a signal. signal-exit runs its callbacks and then ends the process. */
export type OtherListeners = 'nobody' | 'signal-exit' | 'program';

/**
 * Keeps one listener on each signal, in first place, so that it can see a `once` listener before that listener
 * is removed.
 */
export class SignalListeners {
  readonly #listeners = new Map<Signal, (name?: Signal) => void>();
  /** The listeners that have been overtaken in this turn of the event loop. One that returns insists on being first. */
  readonly #overtaken = new Set<object>();
  readonly #handle: (signal: Signal, others: OtherListeners) => void;

  constructor(handle: (signal: Signal, others: OtherListeners) => void) {
    this.#handle = handle;
  }

  listenTo(signals: readonly Signal[]): void {
    const wasListening = this.#listeners.size > 0;
    for (const [signal, listener] of this.#listeners) {
      if (signals.includes(signal)) continue;
      this.#listeners.delete(signal);
      process.off(signal, listener);
    }
    for (const signal of signals) {
      if (this.#listeners.has(signal)) continue;
      const listener = Object.assign((name?: Signal) => this.#deliver(signal, name === undefined), { [OURS]: true });
      process.prependListener(signal, listener);
      this.#listeners.set(signal, listener);
    }
    if (wasListening === this.#listeners.size > 0) return;
    const change = wasListening ? 'off' : 'on';
    process[change]('newListener', this.#onNewListener);
    process[change]('removeListener', this.#onRemoveListener);
  }

  othersOn(signal: Signal): OtherListeners {
    const others = process.listeners(signal).filter(isForeign).length;
    const alias = SIGNAL_ALIASES[signal];
    if (others === 0) return alias && process.listenerCount(alias) > 0 ? 'program' : 'nobody';
    return signal !== 'SIGTSTP' && others === signalExitListenerCount() ? 'signal-exit' : 'program';
  }

  /** `emitted` is true for `process.emit('SIGINT')`, which ends no process. */
  #deliver(signal: Signal, emitted: boolean): void {
    const others = this.othersOn(signal);
    if (others === 'nobody' && emitted) return;
    // Many listeners act only if no other listener exists, so this one is removed while the others run.
    if (process.listenerCount(signal) > 1) {
      process.off(signal, this.#listeners.get(signal)!);
      afterThisTask(() => this.#putFirst(signal));
    }
    this.#handle(signal, others);
  }

  #putFirst(signal: Signal): void {
    const listener = this.#listeners.get(signal);
    const listeners = process.rawListeners(signal);
    const first = listeners.find((each) => each === listener || isForeign(each));
    if (!listener || first === listener) return;
    if (first && listeners.includes(listener)) {
      if (this.#overtaken.has(first)) return;
      if (this.#overtaken.size === 0) setImmediate(() => this.#overtaken.clear()).unref();
      this.#overtaken.add(first);
    }
    process.off(signal, listener);
    process.prependListener(signal, listener);
  }

  /** Node emits this before it adds the new listener. */
  readonly #onNewListener = (event: Signal): void => {
    if (this.#listeners.has(event)) afterThisTask(() => this.#putFirst(event));
  };

  /** A program that removes a signal's last listener is probably about to send that signal to itself again. */
  readonly #onRemoveListener = (event: Signal): void => {
    if (!this.#listeners.has(event) || process.listenerCount(event) > 0) return;
    this.#putFirst(event);
    setTimeout(() => {}, RESEND_WAIT);
  };
}
