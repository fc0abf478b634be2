// Each client, which is a screen's scopes or a probe, is in one state of this table.

export type State =
  | 'idle'
  /** The client has the terminal. */
  | 'active'
  | 'stopped'
  /** The process runs, but another job may have the terminal. */
  | 'background'
  /** A child has the terminal, through `suspend`. */
  | 'suspended'
  /** The client has ended, but Node may still have a signal to deliver. */
  | 'leaving'
  | 'exiting';

export type Event =
  /** A client begins; begins in a background job; ends; has no more signals pending. */
  | 'enter'
  | 'defer'
  | 'leave'
  | 'settle'
  /** A fatal signal that the program does not listen for; `process.exit`. */
  | 'fatal'
  | 'exit'
  /** Ctrl-Z; the process runs again; its job has the terminal again. */
  | 'stop'
  | 'continue'
  | 'foreground'
  | 'suspend'
  | 'unsuspend';

/** `cleanUp` undoes modes that the program set while it did not have the terminal. */
export type Action = 'setUp' | 'restore' | 'cleanUp' | 'redraw';

export type Transition = readonly [next: State, ...actions: Action[]];

/** In other states signals are left to the kernel, which can kill a process that is stopped or in `spawnSync`. */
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
  // Ctrl-Z stops us with the child, and `fg` gives the child the terminal again.
  suspended: { leave: ['idle', 'cleanUp'], exit: ['exiting', 'cleanUp'], unsuspend: ['background'] },
  leaving: { settle: ['idle'], fatal: ['idle'], exit: ['idle'], stop: ['idle'], suspend: ['idle'] },
  // The process continues if a signal-exit callback cancels the exit.
  exiting: { leave: ['idle', 'cleanUp'], continue: ['background'] },
};

export function step(state: State, event: Event): Transition {
  return TABLE[state][event] ?? [state];
}
