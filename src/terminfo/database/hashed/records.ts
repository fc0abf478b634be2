// ncurses' records in a hash file. The key of an entry is its whole header, and each name is an alias for that key.

// A record's first byte.
export const ENTRY = '\0';
export const ALIAS = '\x02';

/**
 * Whether cap_mkdb(1) wrote this record. That program uses the same keys and aliases as ncurses, but its status byte is
 * followed by termcap text. A compiled entry would have NULs in its header.
 */
export function isTermcapRecord(record: string): boolean {
  return /^[\0\x01][^\0]+\0?$/.test(record) && record.includes(':');
}

const MAX_ALIAS_STEPS = 3;

/** Follows aliases from a key, and returns the last key and its record. In a valid database that record is an entry. */
export function follow(
  start: string,
  get: (key: string) => string | undefined,
): [key: string, record: string | undefined] {
  let key = start;
  let record = get(key);
  for (let step = 0; step < MAX_ALIAS_STEPS && record?.startsWith(ALIAS); step++) {
    // Some writers store the key with C's final NUL.
    key = record.slice(1).replace(/\0$/, '');
    record = get(key);
  }
  return [key, record];
}
