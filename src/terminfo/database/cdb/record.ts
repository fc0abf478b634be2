// NetBSD's terminfo records. Each starts with a byte for its type.
//
//   entry   type | name | aliases | description | booleans | numbers | strings | extended capabilities
//   alias   type | the entry's record number, in 32 bits | name
//
// A string is a 16-bit size and that many bytes, the last a NUL. A section is a 16-bit size and, unless that is 0, a
// 16-bit count and the items. An item is a 16-bit id and a value, or if extended, a name, a letter for its kind and a value.
import { CANCELLED } from '../../compiled/layout.js';
import { noCapabilities, type StoredValue, sectionsOf, type Values, valuesOf } from '../../entry/capabilities.js';
import { Entry, type Origin } from '../../entry/entry.js';
import { KINDS, type Kind } from '../../entry/tables.js';
import { NAMES_IN_ID_ORDER } from './capability-ids.js';
import { damagedCdb } from './cdb-file.js';

const ENTRY_16_BIT = 1;
const ALIAS = 2;
const ENTRY_32_BIT = 3;

/**
 * The suffix of each name of a 32-bit entry. The plain name belongs to a 16-bit record for old programs, and that
 * record may be empty.
 */
export const SUFFIX_32_BIT = ',v3';

const KIND_LETTERS: Readonly<Record<string, Kind>> = { f: 'booleans', n: 'numbers', s: 'strings' };

let namesById: Record<Kind, string[]> | undefined;

/** Reads the fields between two offsets of a file in order, with bounds checks. */
export class Fields {
  readonly #file: Buffer;
  readonly #end: number;
  #position: number;

  constructor(file: Buffer, start: number, end: number) {
    this.#file = file;
    this.#position = start;
    this.#end = end;
  }

  damaged(problem: string): Error {
    return damagedCdb(this.#position, problem);
  }

  unsigned(size: number): number {
    return this.#file.readUIntLE(this.#take(size), size);
  }

  signed(size: number): number {
    return this.#file.readIntLE(this.#take(size), size);
  }

  /** Reads a byte string. Returns null if the stored size is 0, which means that there is not even a NUL. */
  string(): string | null {
    const size = this.unsigned(2);
    if (size === 0) return null;
    const start = this.#take(size);
    if (this.#file[start + size - 1] !== 0) throw this.damaged('a string has no terminating NUL');
    return this.#file.toString('latin1', start, this.#file.indexOf(0, start));
  }

  name(): string {
    const name = this.string();
    if (!name) throw this.damaged('a name is empty');
    return name;
  }

  /** Calls `readItem` once for each item of the next section. */
  section(readItem: (items: Fields) => void): void {
    const size = this.unsigned(2);
    if (size === 0) return;
    const start = this.#take(size);
    const items = fieldsBetween(this.#file, start, start + size);
    for (let count = items.unsigned(2); count > 0; count--) readItem(items);
  }

  #take(size: number): number {
    if (this.#position + size > this.#end) throw this.damaged('a record ends too soon');
    this.#position += size;
    return this.#position - size;
  }
}

/**
 * This is outside the class because esbuild renames a class that refers to itself, and stack traces would show that
 * name.
 */
const fieldsBetween = (file: Buffer, start: number, end: number): Fields => new Fields(file, start, end);

/** A record's name as stored and, if it is an alias, the number of its entry's record. */
export function readKey(record: Fields): { name: string; target: number | undefined } {
  const target = record.unsigned(1) === ALIAS ? record.unsigned(4) : undefined;
  return { name: record.name(), target };
}

export function withoutSuffix(name: string): string {
  return name.endsWith(SUFFIX_32_BIT) ? name.slice(0, -SUFFIX_32_BIT.length) : name;
}

export function readEntry(record: Fields, origin: Origin): Entry {
  const type = record.unsigned(1);
  if (type !== ENTRY_16_BIT && type !== ENTRY_32_BIT) throw record.damaged(`an entry's record has type ${type}`);
  const names = [record.name(), ...(record.string()?.split('|') ?? [])].map(withoutSuffix);
  const description = record.string() ?? '';
  const header = names.length > 1 || description ? [...names, description].join('|') : names[0]!;

  const capabilities = noCapabilities();
  const readValue = (items: Fields, kind: Kind, name: string): void => {
    const value = valueOfKind(items, kind, type === ENTRY_32_BIT ? 4 : 2);
    if (value !== undefined) valuesOf(capabilities, kind).set(name, value);
  };
  for (const kind of KINDS) {
    record.section((items) => {
      const id = items.unsigned(2);
      const name = standardName(kind, id);
      if (name === undefined) throw items.damaged(`none of the ${kind} has the id ${id}`);
      readValue(items, kind, name);
    });
  }
  record.section((items) => {
    const name = items.name();
    const kind = KIND_LETTERS[String.fromCharCode(items.unsigned(1))];
    if (kind === undefined) throw items.damaged('an extended capability has an unknown type');
    readValue(items, kind, name);
  });
  return new Entry(header, sectionsOf(capabilities), origin);
}

function valueOfKind(items: Fields, kind: Kind, numberSize: number): StoredValue<Values[Kind]> {
  if (kind === 'strings') return items.string();
  const value = items.signed(kind === 'booleans' ? 1 : numberSize);
  if (value === CANCELLED) return null;
  if (kind === 'booleans') return value === 1 || undefined;
  return value >= 0 ? value : undefined;
}

/** The lists are split on first use, since most programs never read a cdb file. */
function standardName(kind: Kind, id: number): string | undefined {
  const split = (each: Kind): string[] => NAMES_IN_ID_ORDER[each].split(/\s+/);
  namesById ??= { booleans: split('booleans'), numbers: split('numbers'), strings: split('strings') };
  return namesById[kind][id];
}
