import type { Entry } from '../entry/entry.js';
import { requireName } from '../entry/terminal-name.js';
import { HOW_TO_INSTALL, places } from './open-places.js';
import type { LoadOptions } from './options.js';
import { checkLoadOptions, search } from './search.js';

/** Finds a terminal's entry. */
export function loadEntry(name: string, options: LoadOptions = {}): Entry {
  requireName(name);
  checkLoadOptions(options);
  const { env = process.env, builtin = true, fallback } = options;
  return search(places(env, builtin), name, HOW_TO_INSTALL, fallback);
}

/** Every entry of every place, in the order of the search. A name that several places have comes several times. */
export function listEntries(options: Omit<LoadOptions, 'fallback'> = {}): Entry[] {
  checkLoadOptions(options);
  const { env = process.env, builtin = true } = options;
  return [...places(env, builtin)].flatMap((place) => place.entries());
}
