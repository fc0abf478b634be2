import { wrongType } from '../../base/arguments.js';
import { fromBytes, isBytes } from '../../base/byte-string.js';
import { TerminfoError } from '../../base/errors.js';
import type { Section, StoredValue } from '../entry/capabilities.js';
import { Entry, type Origin } from '../entry/entry.js';
import { ABSENT, CANCELLED, MAGIC_16_BIT, MAGIC_32_BIT, requireEntrySize } from './layout.js';

/** An array in the file. Its bounds have been checked, and its items are decoded on demand. */
interface Column<Value> {
  readonly count: number;
  at(index: number): StoredValue<Value>;
}

interface Columns {
  readonly booleans: Column<true>;
  readonly numbers: Column<number>;
  readonly strings: Column<string>;
}

const NONE: Column<never> = { count: 0, at: () => undefined };

/**
 * Parses a compiled entry, in the format of term(5). Throws a `TerminfoError` with the code `CORRUPT_ENTRY` if the
 * bytes are damaged.
 */
export function parseEntry(bytes: Uint8Array): Entry {
  if (!isBytes(bytes)) throw wrongType('bytes', 'a Uint8Array', bytes);
  requireEntrySize(bytes.length);
  return parseByteString(fromBytes(bytes));
}

/** Parses a compiled entry from a byte string. Strings are immutable, so values can be sliced from it on demand. */
export function parseByteString(data: string, origin?: Origin): Entry {
  requireEntrySize(data.length);
  const reader = new Reader(data);
  const [namesSize, booleanCount, numberCount, stringCount, tableSize] = reader.counts('header');
  const header = reader.names(namesSize);
  const booleans = reader.booleans('booleans', booleanCount);
  const numbers = reader.numbers('numbers', numberCount);
  const offsets = reader.take('strings', 2 * stringCount);
  const strings = reader.strings('strings', offsets, stringCount, reader.take('string table', tableSize));
  const { names, ...extended } = readExtended(reader);

  const sections = {
    booleans: section(booleans, extended.booleans, names, 0),
    numbers: section(numbers, extended.numbers, names, extended.booleans.count),
    strings: section(strings, extended.strings, names, extended.booleans.count + extended.numbers.count),
  };
  return new Entry(header, sections, origin);
}

function readExtended(reader: Reader): Columns & { names: Column<string> } {
  if (reader.finished()) return { booleans: NONE, numbers: NONE, strings: NONE, names: NONE };
  reader.align();
  const [booleanCount, numberCount, stringCount, , tableSize] = reader.counts('extended header');
  const nameCount = booleanCount + numberCount + stringCount;
  const booleans = reader.booleans('extended booleans', booleanCount);
  const numbers = reader.numbers('extended numbers', numberCount);
  const offsets = reader.take('extended strings', 2 * stringCount);
  const nameOffsets = reader.take('extended names', 2 * nameCount);
  const table = reader.take('extended string table', tableSize);
  const strings = reader.strings('extended strings', offsets, stringCount, table);
  // The names follow the last value, and their offsets count from there.
  const names = reader.strings('extended names', nameOffsets, nameCount, strings.end, 0);
  return { booleans, numbers, strings, names };
}

function section<Value>(
  standard: Column<Value>,
  extended: Column<Value>,
  names: Column<string>,
  firstName: number,
): Section<Value> {
  let byName: Map<string, StoredValue<Value>> | undefined;
  return {
    standard: (index) => (index < standard.count ? standard.at(index) : undefined),
    extended() {
      if (!byName) {
        byName = new Map();
        for (let index = 0; index < extended.count; index++)
          byName.set(names.at(firstName + index)!, extended.at(index));
      }
      return byName;
    },
  };
}

function corrupt(section: string, offset: number, problem: string): TerminfoError {
  const message = `corrupt entry: ${problem} (${section}, offset ${offset})`;
  return new TerminfoError('CORRUPT_ENTRY', message, { section, offset });
}

function int16(data: string, at: number): number {
  return ((data.charCodeAt(at) << 16) | (data.charCodeAt(at + 1) << 24)) >> 16;
}

function int32(data: string, at: number): number {
  return (int16(data, at) & 0xffff) | (int16(data, at + 2) << 16);
}

/** Walks the file's sections in order, and checks that each lies inside it. */
class Reader {
  readonly #data: string;
  readonly #numberSize: number;
  #position = 0;

  constructor(data: string) {
    this.#data = data;
    const magic = int16(data, this.take('header', 2)) & 0xffff;
    if (magic !== MAGIC_16_BIT && magic !== MAGIC_32_BIT) {
      throw corrupt('header', 0, `0${magic.toString(8)} is not the magic number of a compiled entry`);
    }
    this.#numberSize = magic === MAGIC_32_BIT ? 4 : 2;
  }

  /** Steps over `size` bytes, and returns where they start. */
  take(section: string, size: number): number {
    const start = this.#position;
    if (start + size > this.#data.length) throw corrupt(section, this.#data.length, 'it ends too soon');
    this.#position += size;
    return start;
  }

  align(): void {
    this.#position += this.#position & 1;
  }

  /** Whether only NUL padding remains, or nothing at all. */
  finished(): boolean {
    for (let at = this.#position; at < this.#data.length; at++) if (this.#data[at] !== '\0') return false;
    return true;
  }

  counts(section: string): [number, number, number, number, number] {
    const next = (): number => {
      const at = this.take(section, 2);
      const count = int16(this.#data, at);
      if (count < 0) throw corrupt(section, at, 'a size is negative');
      return count;
    };
    return [next(), next(), next(), next(), next()];
  }

  names(size: number): string {
    const start = this.take('names', size);
    const end = this.#data.indexOf('\0', start);
    if (end <= start || end >= start + size) throw corrupt('names', start, 'the names are empty or have no end');
    return this.#data.slice(start, end);
  }

  booleans(section: string, count: number): Column<true> {
    const data = this.#data;
    const start = this.take(section, count);
    this.align();
    return {
      count,
      at(index) {
        const byte = data.charCodeAt(start + index);
        // System V marks a cancelled flag with 2, and ncurses with -2.
        return byte === 1 ? true : byte === 2 || byte === (CANCELLED & 0xff) ? null : undefined;
      },
    };
  }

  numbers(section: string, count: number): Column<number> {
    const data = this.#data;
    const size = this.#numberSize;
    const start = this.take(section, size * count);
    return {
      count,
      at(index) {
        const value = (size === 2 ? int16 : int32)(data, start + size * index);
        return value >= 0 ? value : value === CANCELLED ? null : undefined;
      },
    };
  }

  /**
   * Reads strings from the table that `take` last stepped over, starting at `base`. `end` is the offset after the last
   * string.
   */
  strings(
    section: string,
    offsets: number,
    count: number,
    base: number,
    least = CANCELLED,
  ): Column<string> & { end: number } {
    const data = this.#data;
    const most = Math.max(data.lastIndexOf('\0', this.#position - 1) - base, ABSENT);
    let highest = ABSENT;
    for (let at = offsets; at < offsets + 2 * count; at += 2) {
      const offset = int16(data, at);
      if (offset < least || offset > most) throw corrupt(section, at, 'a string is not inside the string table');
      if (offset > highest) highest = offset;
    }
    // Each call returns the same string object, so that a cache that uses it as a key hashes it only once.
    const decoded: (string | undefined)[] = new Array(count);
    return {
      count,
      end: highest < 0 ? base : data.indexOf('\0', base + highest) + 1,
      at(index) {
        const offset = int16(data, offsets + 2 * index);
        if (offset < 0) return offset === CANCELLED ? null : undefined;
        decoded[index] ??= data.slice(base + offset, data.indexOf('\0', base + offset));
        return decoded[index];
      },
    };
  }
}
