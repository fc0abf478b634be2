import type { Entry } from '../entry/entry.js';

/** The part of a `Place` that a search by name needs. `tinfo/core` uses only this part. */
export interface Searchable {
  /** The name of this place in messages. */
  readonly label: string;
  /** Returns the entry, or a message that says why there is none. */
  find(name: string): Entry | string;
  /** Every terminal name in this place, including aliases. */
  names(): readonly string[];
}

/** A source of entries, such as a directory tree, a database file or the built-in entries. */
export interface Place extends Searchable {
  /** Lists each entry once. A damaged entry is skipped, and `onDamage` is called with the reason. */
  entries(onDamage?: (reason: string) => void): readonly Entry[];
}

export const NO_SUCH_ENTRY = 'no such entry';

/** A place with nothing in it. */
export function emptyPlace(label: string, reason: string): Place {
  const entries: Place['entries'] = (onDamage) => {
    onDamage?.(reason);
    return [];
  };
  return { label, find: () => reason, names: () => [], entries };
}

/** Returns the entries that were read successfully, and passes each error message to `onDamage`. */
export function undamaged(outcomes: readonly (Entry | string)[], onDamage?: (reason: string) => void): Entry[] {
  for (const outcome of outcomes) if (typeof outcome === 'string' && outcome !== NO_SUCH_ENTRY) onDamage?.(outcome);
  return outcomes.filter((outcome) => typeof outcome !== 'string');
}

/** Makes a `Place` from a `Searchable`. Its entries are listed by looking up every name. */
export function placeByNames({ label, find, names }: Searchable): Place {
  const entries: Place['entries'] = (onDamage) => {
    const byPrimaryName = new Map<string, Entry>();
    const outcomes = names().map((name) => find(name));
    for (const entry of undamaged(outcomes, onDamage)) {
      // An entry has a file for each of its names. The listing prefers the file with the primary name.
      const primary = entry.names[0]!;
      if (!byPrimaryName.has(primary) || entry.origin?.path?.endsWith(`/${primary}`)) byPrimaryName.set(primary, entry);
    }
    return [...byPrimaryName.values()];
  };
  return { label, find, names, entries };
}
