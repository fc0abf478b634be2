import type { Stats } from 'node:fs';
import type { SearchEnvironment } from '../../base/environment.js';
import { BUILT_IN } from './builtin/built-in.js';
import { cdbDatabase } from './cdb/cdb-database.js';
import { hasCdbMagic } from './cdb/cdb-file.js';
import { orReason, stat, withRegularFile } from './files.js';
import { formatOf, HEADER_SIZE } from './hashed/hash-file.js';
import { hashedDatabase } from './hashed/hashed-database.js';
import { inlineEntry, isInline } from './inline.js';
import { emptyPlace, type Place, placeByNames, type Searchable } from './place.js';
import { findIn } from './search.js';
import { eachDatabase, searchPath } from './search-path.js';
import { termcapPlaces } from './termcap.js';
import { directoryTree } from './tree.js';

export const HOW_TO_INSTALL = `To install an entry, do one of these:
  install the full database, such as Debian's or Fedora's ncurses-term
  compile the file that the terminal ships: npx tinfo tic -x FILE
  copy it from a machine that has it: infocmp -x | ssh HOST tic -x -`;

/**
 * The places to search, in order. Each is opened when the search reaches it, but the termcap files are opened together.
 */
export function* places(env: SearchEnvironment, builtin: boolean): Iterable<Place> {
  for (const item of eachDatabase(env)) yield* eachPlace(item);
  // A `tc=` that no termcap file defines may name a compiled entry.
  const compiled = (): Searchable[] => [...searchPath(env).flatMap(openPlaces), ...(builtin ? [BUILT_IN] : [])];
  yield* termcapPlaces(env, (name) => findIn(compiled(), name)).map(catchingReadErrors);
  if (builtin) yield placeByNames(BUILT_IN);
}

/**
 * Opens one item of the search path: a directory, or else the file of that name and the one with `.db` appended. In
 * both cases the name with `.cdb` appended is tried last.
 */
export function openPlaces(item: string): Place[] {
  return [...eachPlace(item)];
}

function* eachPlace(item: string): Iterable<Place> {
  if (isInline(item)) return yield catchingReadErrors(inlineEntry(item));
  const stats = orReason(() => stat(item));
  if (typeof stats === 'string') return yield emptyPlace(item, stats);
  if (stats?.isDirectory()) {
    yield directoryTree(item);
    return yield* withSuffix(item, '.cdb');
  }
  const suffixed = [...withSuffix(item, '.db'), ...withSuffix(item, '.cdb')];
  if (suffixed.length === 0) yield stats ? databaseFile(item, stats) : emptyPlace(item, 'does not exist');
  // The BSDs keep the source text under the name without a suffix.
  else if (stats && databaseFormat(item, stats) !== undefined) yield databaseFile(item, stats);
  yield* suffixed;
}

function withSuffix(item: string, suffix: string): Place[] {
  if (item.endsWith('.db') || item.endsWith(suffix)) return [];
  const path = item + suffix;
  // A permission system may allow access to a directory but deny it to a file next to that directory.
  const stats = orReason(() => stat(path));
  return typeof stats === 'object' ? [databaseFile(path, stats)] : [];
}

function databaseFile(path: string, stats: Stats): Place {
  return catchingReadErrors((databaseFormat(path, stats) === 'cdb' ? cdbDatabase : hashedDatabase)(path, stats));
}

/** Detects a file's format from its first bytes, or from its suffix if those bytes are damaged or unreadable. */
export function databaseFormat(path: string, stats: Stats | undefined): 'hashed' | 'cdb' | undefined {
  const header = stats && orReason(() => withRegularFile(path, stats, Infinity, (read) => read(0, HEADER_SIZE)));
  if (typeof header === 'object' && formatOf(header)) return 'hashed';
  if (typeof header === 'object' && hasCdbMagic(header)) return 'cdb';
  return path.endsWith('.cdb') ? 'cdb' : path.endsWith('.db') ? 'hashed' : undefined;
}

/** Turns a place's read errors into messages, so that the search continues with the next place. */
function catchingReadErrors({ label, find, names, entries }: Place): Place {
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
