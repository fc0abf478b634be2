import { requireObject, wrongType } from '../base/arguments.js';
import { streamFor } from '../node/descriptor.js';
import { nameAndOptions, type TerminalOptions } from '../terminal/options.js';
import { Terminal } from '../terminal/terminal.js';
import type { Entry } from '../terminfo/entry/entry.js';
import { openSized } from './screen-size.js';

/** The value that curses functions such as `tputs` return on success. */
export const OK = 0;
/** The value that curses functions such as `tputs` return on failure. */
export const ERR = -1;

/** The current terminal, which the curses functions use. This is `cur_term` in C. */
export let current: Terminal | null = null;

const optionsOf = new WeakMap<Terminal, TerminalOptions>();

type Name = string | Entry | null;

/** Also accepts C's arguments: null for `$TERM`, and a file descriptor in place of the options. */
function parseArguments(
  first: Name | TerminalOptions | undefined,
  second: TerminalOptions | number | undefined,
): [nameOrEntry: string | Entry | undefined, options: TerminalOptions] {
  return nameAndOptions(first ?? undefined, typeof second === 'number' ? { stream: streamFor(second) } : second);
}

/** Opens the terminal named by `$TERM` and makes it the current terminal, which `tigetstr`, `putp` and the like use. */
export function setupterm(options: TerminalOptions): Terminal;
/** `setupterm` with C's signature. A null name means `$TERM`. `errret` is ignored, since a failure throws. */
export function setupterm(nameOrEntry: Name | undefined, fd: number, errret?: unknown): Terminal;
/**
 * Opens a terminal (by default `$TERM`) and makes it the current terminal, which `tigetstr`, `putp` and the like use.
 */
export function setupterm(nameOrEntry?: Name, options?: TerminalOptions): Terminal;
export function setupterm(first?: Name | TerminalOptions, second?: TerminalOptions | number): Terminal {
  const [nameOrEntry, options] = parseArguments(first, second);
  current = openSized(nameOrEntry, options);
  optionsOf.set(current, { ...options });
  return current;
}

/** Like `setupterm`, for use after the line speed changes. Omitted options keep the current terminal's values. */
export function restartterm(options: TerminalOptions): Terminal;
/** `restartterm` with C's signature. A null name means `$TERM`. `errret` is ignored, since a failure throws. */
export function restartterm(nameOrEntry: Name | undefined, fd: number, errret?: unknown): Terminal;
/**
 * Like `setupterm`, for use after the terminal type or speed changes. Omitted options keep the current terminal's
 * values.
 */
export function restartterm(nameOrEntry?: Name, options?: TerminalOptions): Terminal;
export function restartterm(first?: Name | TerminalOptions, second?: TerminalOptions | number): Terminal {
  const [nameOrEntry, options] = parseArguments(first, second);
  requireObject('options', options);
  const kept = (current && optionsOf.get(current)) ?? {};
  const { stream = kept.stream } = options;
  // The old baud rate applies only to the old stream.
  const baudRate = stream === kept.stream ? kept.baudRate : undefined;
  return setupterm(nameOrEntry, { ...kept, baudRate, ...options, stream });
}

/** Sets the current terminal, and returns the previous one. */
export function set_curterm(terminal: Terminal | null): Terminal | null {
  if (terminal !== null && !(terminal instanceof Terminal)) throw wrongType('terminal', 'a Terminal or null', terminal);
  const previous = current;
  current = terminal;
  return previous;
}

/** Unsets the current terminal if it is `terminal`; there are no resources to free. Returns `OK`, or `ERR` for null. */
export function del_curterm(terminal: Terminal | null): number {
  if (!(terminal instanceof Terminal)) return ERR;
  if (terminal === current) current = null;
  return OK;
}

/** Returns the name that the current terminal was opened with, or null if there is no current terminal. */
export function termname(): string | null {
  return current?.name ?? null;
}

/**
 * Returns the current terminal's description (the last field of its entry's header), or null if there is no current
 * terminal.
 */
export function longname(): string | null {
  return current && (current.entry.description || current.entry.names.at(-1)!);
}

/** Returns the current terminal's line speed in baud, 0 if it has none, or `ERR` if there is no current terminal. */
export function baudrate(): number {
  return current ? (current.baudRate ?? 0) : ERR;
}

/**
 * Whether the entry is generic: it describes a type of connection, such as `unknown`, and not a real terminal. As in
 * ncurses, `gn` is treated as a mistake if the entry can clear the screen and move the cursor.
 */
export function isGeneric(term: Terminal): boolean {
  return term.flag('gn') && !(term.has('clear') && (term.has('cup') || (term.has('cud1') && term.has('home'))));
}
