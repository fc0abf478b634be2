// What a reader needs to know of its clients: the loops and queries that use it.
import type { InputEvent } from './events.js';
import type { Dialect } from './tokenizer.js';
import type { Segment, UnreadBytes } from './unread.js';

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
  /** Whether `release` would return any bytes. */
  readonly hasBytes: boolean;
  peek(): InputEvent | undefined;
  take(): InputEvent | undefined;
  /** Takes the keys up to the first Return, or up to an event that is no part of a line. Returns their bytes. */
  takeLine(): string;
  /** Returns the bytes that it has been given, and that have not been taken as events. */
  release(): Segment;
}

/** How a reader drives its `Consumer`, which `tinfo/core` leaves out. */
export interface Consumption {
  readonly unread: UnreadBytes;
  readonly isPulling: boolean;
  /** Whether the keys that arrive now are the answer to a prompt in a loop's body. */
  readonly isForPrompt: boolean;
  /** `typed` came during a query, and the buffered bytes in the mode `wasRaw`. Returns a function that stops listening. */
  start(typed: string, wasRaw: boolean): () => void;
  /** Reads only while a client waits or there is room to read ahead. */
  update(takesSignals: boolean): void;
  /** Sifts the bytes that were put back, with their pauses. Returns the rest of the chunk as it was typed. */
  asTyped(chunk: string): string;
  endLoops(): void;
  /** Returns the unread bytes to the stream, or false if it cannot have them. */
  giveBack(isAsking: boolean): boolean;
}
