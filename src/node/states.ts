// The states and transitions of a client of the tty manager. A client is a probe, or all the scopes on one screen.

export type State =
  | 'idle'
  /** The client has the terminal. */
  | 'active'
  | 'stopped'
  /** The process runs, but another job may have the terminal. */
  | 'background'
  /** A child process has the terminal, during `suspend`. */
  | 'suspended'
  /** The client has ended, but Node may still have a signal to deliver. */
  | 'leaving'
  | 'exiting';

export type Event =
  /** The client starts. */
  | 'enter'
  /** The client starts in a background job. */
  | 'defer'
  /** The client ends. */
  | 'leave'
  /** No more signals are pending for a client that has ended. */
  | 'settle'
  /** A fatal signal arrives that the program does not listen for. */
  | 'fatal'
  /** The process exits. */
  | 'exit'
  /** The process is about to stop, as on Ctrl-Z. */
  | 'stop'
  /** The process runs again. */
  | 'continue'
  /** The job is in the foreground again. */
  | 'foreground'
  | 'suspend'
  | 'unsuspend';

/** `cleanUp` undoes modes that the program set while it did not have the terminal. */
export type Action = 'setUp' | 'restore' | 'cleanUp' | 'redraw';

export type Transition = readonly [next: State, ...actions: Action[]];

/**
 * The states in which tinfo listens for signals. In the others, signals keep their default action, which can kill a
 * process even while it is stopped or in `spawnSync`.
 */
export const HANDLES_SIGNALS: readonly State[] = ['active', 'background', 'leaving'];

/** An event that a state does not list changes nothing. */
export const TABLE: Readonly<Record<State, Partial<Record<Event, Transition>>>> = {
  idle: { enter: ['active', 'setUp'], defer: ['background'] },
  active: {
    leave: ['leaving', 'restore'],
    fatal: ['exiting', 'restore'],
    exit: ['exiting', 'restore'],
    stop: ['stopped', 'restore'],
    // SIGSTOP cannot be handled, and the shell may have written on the screen since.
    continue: ['active', 'restore', 'setUp', 'redraw'],
    suspend: ['suspended', 'restore'],
  },
  stopped: { leave: ['idle', 'cleanUp'], exit: ['exiting', 'cleanUp'], continue: ['background'] },
  background: {
    leave: ['leaving', 'cleanUp'],
    fatal: ['exiting', 'cleanUp'],
    exit: ['exiting', 'cleanUp'],
    stop: ['stopped', 'cleanUp'],
    foreground: ['active', 'setUp', 'redraw'],
    suspend: ['suspended', 'cleanUp'],
  },
  // Ctrl-Z stops this process together with the child, and `fg` returns the terminal to the child.
  suspended: { leave: ['idle', 'cleanUp'], exit: ['exiting', 'cleanUp'], unsuspend: ['background'] },
  leaving: { settle: ['idle'], fatal: ['idle'], exit: ['idle'], stop: ['idle'], suspend: ['idle'] },
  // The process continues if a signal-exit callback cancels the exit.
  exiting: { leave: ['idle', 'cleanUp'], continue: ['background'] },
};

export function step(state: State, event: Event): Transition {
  return TABLE[state][event] ?? [state];
}
