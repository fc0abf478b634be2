import type { Entry } from '../entry/entry.js';
import { requireName } from '../entry/terminal-name.js';
import { HOW_TO_INSTALL, places } from './open-places.js';
import type { LoadOptions } from './options.js';
import { checkLoadOptions, search } from './search.js';

/**
 * Finds a terminal's entry in the terminfo databases, the termcap files or the built-in entries. Throws a
 * `TerminfoError` with the code `UNKNOWN_TERMINAL` if there is no such entry and no fallback.
 */
export function loadEntry(name: string, options: LoadOptions = {}): Entry {
  requireName(name);
  checkLoadOptions(options);
  const { env = process.env, builtin = true, fallback } = options;
  return search(places(env, builtin), name, HOW_TO_INSTALL, fallback);
}

/**
 * Lists every entry of every database, in search order. An entry that is in several databases is listed once for each.
 */
export function listEntries(options: Omit<LoadOptions, 'fallback'> = {}): Entry[] {
  checkLoadOptions(options);
  const { env = process.env, builtin = true } = options;
  return [...places(env, builtin)].flatMap((place) => place.entries());
}
