// What a reader needs to know of its clients: the loops and queries that use it.
import type { InputEvent } from './events.js';
import type { Dialect } from './tokenizer.js';
import type { Segment } from './unread.js';

export interface Client {
  dialect(): Dialect;
  readonly escapeDelay: number;
  /** The settings of `stty` that raw mode must leave as they are. */
  settingsToKeep(): readonly string[];
  /** Absent for a query. */
  readonly loop?: Loop | undefined;
}

export interface Loop {
  /** Ctrl-C, Ctrl-Z and Ctrl-\ become signals. */
  readonly signals: boolean;
  readonly isWaiting: boolean;
  /** Whether `suspend` has given the terminal to other code. */
  readonly isSuspended: boolean;
  /** Called when there may be an event to take. */
  serve(): void;
}

/** Decodes the unread bytes for the loops. Only `tinfo/input` has the code for that. */
export interface Events {
  peek(): InputEvent | undefined;
  take(): InputEvent | undefined;
  /** Returns the bytes that it has been given, and that have not been taken as events. */
  release(): Segment;
}
