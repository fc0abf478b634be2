import { encodeUtf8 } from '../../../base/byte-string.js';
import { primaryName } from '../../entry/terminal-name.js';
import type { Compiled } from '../compiled-entry.js';
import { ALIAS, ENTRY, follow } from './records.js';

type Records = ReadonlyMap<string, string>;

/**
 * Returns the records with `entries` added. A new entry replaces any entry with the same primary name. An old entry
 * that only loses some names to a new one is kept while it has at least one name left.
 */
export function mergeEntries(old: Records, entries: readonly Compiled[]): Records {
  const replaced = new Set(entries.map(({ header }) => primaryName(header)));
  const records = new Map(
    [...old].filter(([key, data]) => !(data.startsWith(ENTRY) && replaced.has(primaryName(key)))),
  );
  for (const { header, names, bytes } of entries) {
    for (const name of names) records.set(encodeUtf8(name), ALIAS + header);
    // The entry is stored after its aliases, because a header that has only one name is also that name's key.
    records.set(header, ENTRY + bytes);
  }

  // Only records that this change orphans are deleted. Records that were already orphans may matter to another program.
  const [before, after] = [entryKeys(old), entryKeys(records)];
  for (const name of before.keys()) if (!after.has(name)) records.delete(name);
  const named = new Set(after.values());
  for (const key of [...before.values(), ...entries.map(({ header }) => header)]) {
    if (!named.has(key) && records.get(key)?.startsWith(ENTRY)) records.delete(key);
  }
  return records;
}

/** Maps each name that resolves to an entry to that entry's key. */
function entryKeys(records: Records): Map<string, string> {
  const keys = new Map<string, string>();
  for (const name of records.keys()) {
    if (name.includes('|')) continue;
    const [key, record] = follow(name, (each) => records.get(each));
    if (record?.startsWith(ENTRY)) keys.set(name, key);
  }
  return keys;
}
