import { requireObject, wrongType } from '../base/arguments.js';
import type { Entry } from '../entry/entry.js';
import { nameAndOptions, type TerminalOptions } from '../terminal/options.js';
import { Terminal } from '../terminal/terminal.js';
import { openSized } from './screen-size.js';

/** What a C-named function returns on success. */
export const OK = 0;
/** What a C-named function returns on failure. */
export const ERR = -1;

/** C's `cur_term`. */
export let current: Terminal | null = null;

const optionsOf = new WeakMap<Terminal, TerminalOptions>();

/** Opens the terminal that `$TERM` names, and makes it the one that the C-named functions use. */
export function setupterm(options: TerminalOptions): Terminal;
/** Opens the terminal that is named, or `$TERM`, and makes it the one that the C-named functions use. */
export function setupterm(nameOrEntry?: string | Entry, options?: TerminalOptions): Terminal;
export function setupterm(first?: string | Entry | TerminalOptions, second?: TerminalOptions): Terminal {
  const [nameOrEntry, options] = nameAndOptions(first, second);
  current = openSized(nameOrEntry, options);
  optionsOf.set(current, { ...options });
  return current;
}

/** `setupterm` for a changed speed. Options that are not given stay as the current terminal was set up. */
export function restartterm(options: TerminalOptions): Terminal;
/** `setupterm` for a changed type or speed. Options that are not given stay as the current terminal was set up. */
export function restartterm(nameOrEntry?: string | Entry, options?: TerminalOptions): Terminal;
export function restartterm(first?: string | Entry | TerminalOptions, second?: TerminalOptions): Terminal {
  const [nameOrEntry, options] = nameAndOptions(first, second);
  requireObject('options', options);
  const kept = (current && optionsOf.get(current)) ?? {};
  const { stream = kept.stream } = options;
  // A speed belongs to its line.
  const baudRate = stream === kept.stream ? kept.baudRate : undefined;
  return setupterm(nameOrEntry, { ...kept, baudRate, ...options, stream });
}

/** Makes a terminal current, and returns the one that was. */
export function set_curterm(terminal: Terminal | null): Terminal | null {
  if (terminal !== null && !(terminal instanceof Terminal)) throw wrongType('terminal', 'a Terminal or null', terminal);
  const previous = current;
  current = terminal;
  return previous;
}

/** If the terminal is current, none is afterwards. It holds nothing that needs freeing. */
export function del_curterm(terminal: Terminal | null): number {
  if (!(terminal instanceof Terminal)) return ERR;
  if (terminal === current) current = null;
  return OK;
}

/** The name that the current terminal was set up by, or null with none. */
export function termname(): string | null {
  return current?.name ?? null;
}

/** The last field of the entry's header. */
export function longname(): string | null {
  return current && (current.entry.description || current.entry.names.at(-1)!);
}

/** The line speed: 0 where there is none, and -1 with no current terminal. */
export function baudrate(): number {
  return current ? (current.baudRate ?? 0) : ERR;
}

/**
 * Whether the entry describes a kind of line, such as `unknown`, and no terminal. As in ncurses, `gn` is taken for a
 * mistake if the entry can clear the screen and move the cursor.
 */
export function isGeneric(term: Terminal): boolean {
  return term.flag('gn') && !(term.has('clear') && (term.has('cup') || (term.has('cud1') && term.has('home'))));
}
