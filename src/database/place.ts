import type { Entry } from '../entry/entry.js';

/** As much of a place as a search by name needs. `tinfo/core` has no more. */
export interface Searchable {
  /** How messages name it. */
  readonly label: string;
  /** The entry, or why there is none. */
  find(name: string): Entry | string;
  /** Every name that it answers to, aliases too. */
  names(): readonly string[];
}

/** Somewhere that entries are kept. */
export interface Place extends Searchable {
  /** Each entry once. Damaged ones are left out, and `onDamage` is told why. */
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

/** The entries among the outcomes of reading. */
export function undamaged(outcomes: readonly (Entry | string)[], onDamage?: (reason: string) => void): Entry[] {
  for (const outcome of outcomes) if (typeof outcome === 'string' && outcome !== NO_SUCH_ENTRY) onDamage?.(outcome);
  return outcomes.filter((outcome) => typeof outcome !== 'string');
}

/** A place that can look entries up by name, but cannot walk them. */
export function placeByNames({ label, find, names }: Searchable): Place {
  const entries: Place['entries'] = (onDamage) => {
    const byPrimaryName = new Map<string, Entry>();
    const outcomes = names().map((name) => find(name));
    for (const entry of undamaged(outcomes, onDamage)) {
      // Of an entry's links, the one with its primary name is the best to show.
      const primary = entry.names[0]!;
      if (!byPrimaryName.has(primary) || entry.origin?.path?.endsWith(`/${primary}`)) byPrimaryName.set(primary, entry);
    }
    return [...byPrimaryName.values()];
  };
  return { label, find, names, entries };
}
