import { requireBoolean, requireObject, wrongType } from '../../base/arguments.js';
import type { Attempt } from '../../base/errors.js';
import type { Entry } from '../entry/entry.js';
import { requireName } from '../entry/terminal-name.js';
import { findFallback } from './fallback.js';
import type { LoadOptions } from './options.js';
import type { Searchable } from './place.js';
import { unknownTerminal } from './unknown.js';

/** Returns the first entry with this name. Each place that has none is appended to `attempts`. */
export function findIn(places: Iterable<Searchable>, name: string, attempts: Attempt[] = []): Entry | undefined {
  for (const place of places) {
    const outcome = place.find(name);
    if (typeof outcome !== 'string') return outcome;
    attempts.push({ place: place.label, reason: outcome });
  }
  return undefined;
}

export function checkLoadOptions(options: LoadOptions): void {
  requireObject('options', options);
  const { env = {}, builtin = true, fallback = false } = options;
  requireObject('env', env);
  requireBoolean('builtin', builtin);
  if (typeof fallback === 'string') requireName(fallback);
  else if (typeof fallback !== 'boolean') throw wrongType('fallback', 'a boolean or a name', fallback);
}

/**
 * Returns the named entry, or else the fallback. Otherwise throws an error that lists each place tried and ends with
 * `advice`.
 */
export function search(
  places: Iterable<Searchable>,
  name: string,
  advice: string,
  fallback: boolean | string = false,
): Entry {
  const attempts: Attempt[] = [];
  const opened: Searchable[] = [];
  for (const place of places) {
    // The name is empty only when TERM is not set.
    const found = name === '' ? undefined : findIn([place], name, attempts);
    if (found) return found;
    opened.push(place);
  }
  const nearest = findFallback(name, fallback, (near) => findIn(opened, near));
  if (nearest) return nearest;
  if (name === '') return search(opened, typeof fallback === 'string' ? fallback : 'dumb', advice);
  throw unknownTerminal(name, attempts, () => opened.flatMap((place) => place.names()), advice);
}
