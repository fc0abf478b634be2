import { HOW_TO_INSTALL, openPlaces, places } from '../terminfo/database/open-places.js';
import { findIn, search } from '../terminfo/database/search.js';
import { readEntryFile } from '../terminfo/database/tree.js';
import type { Entry } from '../terminfo/entry/entry.js';
import { type Kind, STANDARD } from '../terminfo/entry/tables.js';
import { requireName } from '../terminfo/entry/terminal-name.js';
import type { Info, Tput, TputClass } from './tput.js';

/** Finds the entry that blessed asks for. `originalNames` are the terminal names before blessed lowercased them. */
export function findFor(tput: Tput, requested: string, originalNames: readonly unknown[]): Entry {
  const isSame = (other: unknown): other is string => typeof other === 'string' && other.toLowerCase() === requested;
  const name = originalNames.find(isSame) ?? requested;
  // A name with a slash is a file: blessed passes the paths of its fallback entries as names.
  const path = /[\\/]/.test(name) ? name : tput.terminfoFile;
  if (path) return readEntryFile(path, process.getBuiltinModule('fs').statSync(path));
  requireName(name);
  const all = [...(tput.terminfoPrefix ? openPlaces(tput.terminfoPrefix) : []), ...places(process.env, true)];
  return findIn(all, name) ?? search(all, all.flatMap((place) => place.names()).find(isSame) ?? name, HOW_TO_INSTALL);
}

export function toInfo(entry: Entry, lists: TputClass, extended: boolean): Info {
  const { names, description, booleans, numbers, strings } = entry.toJSON();
  const section = <Value>(kind: Kind, keys: readonly string[], values: Record<string, Value>, absent?: Value) => {
    const renamed: Record<string, Value> = {};
    if (absent !== undefined) for (const key of keys) renamed[key] = absent;
    for (const [name, value] of Object.entries(values)) {
      const index = STANDARD[kind].indexOf(name);
      if (index !== undefined) renamed[keys[index] ?? name] = value;
      else if (extended) renamed[name] = value;
    }
    return renamed;
  };
  return {
    name: names[0]!,
    names,
    desc: description,
    file: entry.origin?.path,
    bools: section<boolean>('booleans', lists.bools, booleans, false),
    numbers: section('numbers', lists.numbers, numbers, -1),
    strings: section('strings', lists.strings, strings),
  };
}
