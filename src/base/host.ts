// What portable code needs from Node. `tinfo` supplies it, and `tinfo/core` leaves it out.
import type { RawTty, TerminalInput } from './readable.js';
import { sharedBetweenCopies } from './shared.js';
import type { TerminalStream, WindowSize } from './stream.js';

/** A user of a terminal that needs signals handled: the scopes on one screen, or a reader, which only needs raw mode. */
export interface Client {
  readonly stream: object;
  readonly scopes?: Scopes;
}

/** The scopes on one screen. Each method does nothing if there is nothing to do. */
export interface Scopes {
  readonly isOpen: boolean;
  /** Whether `suspend` has given the terminal to other code. */
  readonly isSuspended: boolean;
  /** Whether the program uses the alternate screen. */
  readonly isFullScreen: boolean;
  /** Whether `redraw` has a callback to call. */
  readonly canRedraw: boolean;
  /** Calls the `onRestore` callbacks, and turns off all that tinfo has turned on. Returns what the callbacks threw. */
  restore(): unknown[];
  /** `restore` and `drain`, for a screen that has no scope. */
  restoreUnscoped(): void;
  /** Undoes `restore`. Returns whether the program needs to redraw. */
  resume(): boolean;
  /** Calls the `onResume` callbacks. */
  redraw(): void;
  /** Writes all queued output now. */
  drain(): void;
}

/** The screens that a child process inherits. When the process ends in a scope, those without one are restored too. */
export const inheritedScreens = <Screen extends { readonly scopes: Scopes }>(): Set<Screen> =>
  sharedBetweenCopies('inherited', () => new Set());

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

/** The signals that a tty has keys for. */
export type KeySignal = 'interrupt' | 'stop' | 'quit';

export interface Host {
  /** The device number, if the stream leads to the tty that this process was started on. */
  ownDeviceOf(stream: object): number | undefined;
  /** Whether a child process inherits the stream: the process's own tty, standard output or standard error. */
  isInherited(stream: object): boolean;
  /** The window that displays a stream, which may be the stream itself. */
  windowOf(stream: TerminalStream): WindowSize;
  /** Returns a getter for a tty's settings. Each new getter reads them afresh. */
  lineSettingsOf(stream: object): () => LineSettings | undefined;
  /** Whether the stream is a Windows console that has 24-bit colour. */
  isRgbConsole(stream: TerminalStream): boolean;
  /** The modes whose reports Node discards on their way from the stream's terminal. */
  lostModesOf(stream: TerminalStream): readonly string[];

  /** Calls `write`, which writes to standard output or error, so that its bytes survive `process.exit()`. */
  writeToStandardPipe(stream: TerminalStream, write: () => void): void;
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
   * If standard error is another stream to the same tty, records the messages on it. `isOwn` tells whether tinfo is
   * the writer. The returned function stops that, and returns the text as a byte string.
   */
  recordStandardError(stream: object, isOwn: () => boolean): (() => string) | undefined;

  /** Calls `listener` when the window of the process may have changed. Returns a function that ends this. */
  onResize(listener: () => void): () => void;
  /** Makes the standard streams read their size again. */
  refreshSize(): void;

  /** Standard input, if it is a tty. */
  standardTty(): TerminalInput | undefined;
  /** Standard input, if the answers to queries that are sent to `stream` would arrive there. */
  standardInputFor(stream: TerminalStream): TerminalInput | undefined;
  /** Opens the controlling tty, and throws if there is none. */
  openTty(): TerminalInput;
  closeTty(tty: TerminalInput): void;
  isControllingTty(input: object): boolean;
  setRawMode(tty: RawTty, on: boolean): void;
  hasSignalKey(signal: KeySignal): boolean;
  /** Sends a key's signal, as the tty would. `hasScope` means that a scope has to restore the tty first. */
  raise(signal: KeySignal, hasScope: boolean): void;
  /** Calls `run` if this process would get the terminal's answers. Otherwise resolves to undefined. */
  whileSoleReader<Result>(input: object, timeout: number, run: () => Promise<Result>): Promise<Result | undefined>;
}
