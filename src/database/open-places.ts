import type { Environment } from '../base/environment.js';
import { BUILT_IN } from './builtin/built-in.js';
import { orReason, stat } from './files.js';
import { hashedDatabase } from './hashed/hashed-database.js';
import { inlineEntry, isInline } from './inline.js';
import { emptyPlace, type Place } from './place.js';
import { findIn } from './search.js';
import { searchPath } from './search-path.js';
import { termcapPlaces } from './termcap.js';
import { directoryTree } from './tree.js';

/** The places to search, in order, opened as the search reaches them. The termcap files open together. */
export function* places(env: Environment, builtin: boolean): Iterable<Place> {
  for (const item of searchPath(env)) yield* openPlaces(item);
  // A `tc=` that no termcap file answers may name a compiled entry.
  const compiled = (): Place[] => [...searchPath(env).flatMap(openPlaces), ...(builtin ? [BUILT_IN] : [])];
  yield* termcapPlaces(env, (name) => findIn(compiled(), name)).map(guarded);
  if (builtin) yield BUILT_IN;
}

/** What is not a directory is tried as a hashed file, and then with `.db` added: the BSDs keep source beside it. */
export function openPlaces(item: string): Place[] {
  if (isInline(item)) return [guarded(inlineEntry(item))];
  const found = orReason(() => {
    const stats = stat(item);
    if (stats?.isDirectory()) return [directoryTree(item)];
    const suffixed = item.endsWith('.db') ? undefined : stat(`${item}.db`);
    if (!stats && !suffixed) return 'does not exist';
    const files = [stats && hashedDatabase(item, stats), suffixed && hashedDatabase(`${item}.db`, suffixed)];
    return files.filter((file) => file !== undefined).map(guarded);
  });
  return typeof found === 'string' ? [emptyPlace(item, found)] : found;
}

/** Damage in one place is a reason to go on to the next. */
function guarded({ label, find, names, entries }: Place): Place {
  const orNone = <Item>(list: () => readonly Item[], onDamage?: (reason: string) => void): readonly Item[] => {
    const items = orReason(list);
    if (typeof items !== 'string') return items;
    onDamage?.(items);
    return [];
  };
  return {
    label,
    find: (name) => orReason(() => find(name)),
    names: () => orNone(names),
    entries: (onDamage) => orNone(() => entries(onDamage), onDamage),
  };
}
