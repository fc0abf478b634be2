// What portable code needs from Node. `tinfo` supplies it, and `tinfo/core` leaves it out.
import type { TerminalInput } from './readable.js';
import type { TerminalStream, WindowSize } from './stream.js';

/** A user of a terminal that needs signals handled: the scopes on one screen, or a probe, which only needs raw mode. */
export interface Client {
  readonly stream: object;
  readonly scopes?: Scopes;
}

/** The scopes on one screen. Each method does nothing if there is nothing to do. */
export interface Scopes {
  /** Whether `suspend` has given the terminal to other code. */
  readonly isSuspended: boolean;
  /** Whether the program uses the alternate screen. */
  readonly isFullScreen: boolean;
  /** Whether `redraw` has a callback to call. */
  readonly canRedraw: boolean;
  /** Calls the `onRestore` callbacks, and turns off all that tinfo has turned on. */
  restore(): void;
  /** Undoes `restore`. Returns whether the program needs to redraw. */
  resume(): boolean;
  /** Calls the `onResume` callbacks. */
  redraw(): void;
  /** Writes all queued output now. */
  drain(): void;
}

/** The steps of a `suspend`, between which the host prepares the tty for a child process. */
export interface SuspendSteps<Result> {
  /** `inputs` are the streams that read from the tty. */
  begin(inputs: readonly object[]): void;
  run(): Promise<Result>;
  end(): void;
}

/** The part of `AsyncLocalStorage` that tinfo uses. */
export interface AsyncStorage {
  run<Result>(value: true, run: () => Result): Result;
  getStore(): true | undefined;
  disable(): void;
}

export interface LineSettings {
  readonly speed: number | undefined;
  readonly hasFlowControl: boolean;
}

/** Emulates what the tty would have done with typed keys if it had not been in raw mode. */
export interface LineDiscipline {
  /** Turns Return into newline, and removes signal keys. Their signals are raised after the probe. */
  cook(keys: string): string;
  hasSignalKey(keys: string): boolean;
}

export interface Host {
  /** The device number, if the stream leads to the tty that this process was started on. */
  ownDeviceOf(stream: object): number | undefined;
  /** Whether a child process inherits the stream: the process's own tty, standard output or standard error. */
  isInherited(stream: object): boolean;
  /** The window that displays a stream, which may be the stream itself. */
  windowOf(stream: TerminalStream): WindowSize;
  lineSettingsOf(stream: object): LineSettings | undefined;
  /** Whether the stream is a Windows console that has 24-bit colour. */
  isRgbConsole(stream: TerminalStream): boolean;

  /** Runs a task when the process exits, unless it is cancelled first. */
  atExit(task: () => void): void;
  cancelAtExit(task: () => void): void;

  /** Whether the process may draw on a stream now. For `fullScreen`, a background job first stops until `fg`. */
  claim(stream: object, fullScreen: boolean): boolean;
  /** Restores the client's terminal on exit and on signals. Call this again when `isSuspended` may have changed. */
  track(client: Client): void;
  /** Resolves when the signal listeners are gone, which is once `written` has settled and no signal is pending. */
  untrack(client: Client, written?: Promise<void>): Promise<void>;
  /** Gives the tty behind these streams to a child process. */
  suspend<Result>(streams: readonly object[], steps: SuspendSteps<Result>): Promise<Result>;
  createAsyncStorage(): AsyncStorage;
  /**
   * If standard error is another stream to the same tty, records what is written to it except while `isOwn` is true.
   * The returned function stops that, and returns the text as a byte string.
   */
  recordStandardError(stream: object, isOwn: () => boolean): (() => string) | undefined;

  /** Standard input, if the answers to queries that are sent to `stream` would arrive there. */
  standardInputFor(stream: TerminalStream): TerminalInput | undefined;
  /** Calls `run` with the input in raw mode, if this process can read the answers. Otherwise resolves to undefined. */
  whileProbing<Result>(
    input: TerminalInput,
    options: { readonly timeout: number; readonly keep: readonly string[] },
    run: (lineDiscipline?: LineDiscipline) => Promise<Result | undefined> | undefined,
  ): Promise<Result | undefined>;
}
