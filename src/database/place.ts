import type { Entry } from '../entry/entry.js';

/** Somewhere that entries are kept. */
export interface Place {
  /** How messages name it. */
  readonly label: string;
  /** The entry, or why there is none. */
  find(name: string): Entry | string;
  /** Every name that it answers to, aliases too. */
  names(): readonly string[];
  /** Each entry once. Damaged ones are left out. */
  entries(): readonly Entry[];
}

export const NO_SUCH_ENTRY = 'no such entry';

/** A place with nothing in it. */
export function emptyPlace(label: string, reason: string): Place {
  return { label, find: () => reason, names: () => [], entries: () => [] };
}

/** A place that can look entries up by name, but cannot walk them. */
export function placeByNames(label: string, find: Place['find'], names: Place['names']): Place {
  const entries = (): Entry[] => {
    const byPrimaryName = new Map<string, Entry>();
    for (const entry of names().map((name) => find(name))) {
      if (typeof entry === 'string') continue;
      // Of an entry's links, the one with its primary name is the best to show.
      const primary = entry.names[0]!;
      if (!byPrimaryName.has(primary) || entry.origin?.path?.endsWith(`/${primary}`)) byPrimaryName.set(primary, entry);
    }
    return [...byPrimaryName.values()];
  };
  return { label, find, names, entries };
}
