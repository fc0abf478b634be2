import { wrongType } from '../../base/arguments.js';
import { TerminfoError } from '../../base/errors.js';
import { type Capabilities, capabilitiesOf, type StoredValue } from '../entry/capabilities.js';
import { Entry } from '../entry/entry.js';
import { type Kind, STANDARD } from '../entry/tables.js';
import { MAX_NAME_SIZE } from '../entry/terminal-name.js';
import { ABSENT, CANCELLED, MAGIC_16_BIT, MAGIC_32_BIT, MAX_ENTRY_SIZE, requireEntrySize } from './layout.js';

const MAX_16_BIT = 0x7fff;

/**
 * Returns an entry in the compiled format, as ncurses' `tic` writes it. The 32-bit format is used only if a number
 * needs it.
 */
export function encodeEntry(entry: Entry): Uint8Array {
  if (!(entry instanceof Entry)) throw wrongType('entry', 'an Entry', entry);
  const { header, sections } = Entry.contents(entry);
  return encode(header, capabilitiesOf(sections));
}

/** Like `encodeEntry`, but takes the parts of an entry. */
export function encode(header: string, capabilities: Capabilities): Uint8Array {
  if (header.length > MAX_NAME_SIZE) {
    const message = `an entry's names hold at most ${MAX_NAME_SIZE} bytes, and these have ${header.length}`;
    throw new TerminfoError('LIMIT', message);
  }
  const booleans = split('booleans', capabilities.booleans);
  const numbers = split('numbers', capabilities.numbers);
  const strings = split('strings', capabilities.strings);
  const wide = [...capabilities.numbers.values()].some((value) => (value ?? 0) > MAX_16_BIT);

  const table = stringTable(strings.standard);
  const counts = [booleans.standard.length, numbers.standard.length, strings.standard.length];
  const output = new Output();
  output.integers([wide ? MAGIC_32_BIT : MAGIC_16_BIT, header.length + 1, ...counts, table.size]);
  output.strings([header]);
  output.flags(booleans.standard);
  output.integers(numbers.standard, wide);
  output.integers(table.offsets);
  output.strings(strings.standard);

  const extendedNames = [...booleans.names, ...numbers.names, ...strings.names];
  if (extendedNames.length > 0) {
    const values = stringTable(strings.extended);
    const names = stringTable(extendedNames);
    const items = values.offsets.filter((offset) => offset != null).length + extendedNames.length;
    const extendedCounts = [booleans.names.length, numbers.names.length, strings.names.length];
    output.integers([...extendedCounts, items, values.size + names.size]);
    output.flags(booleans.extended);
    output.integers(numbers.extended, wide);
    output.integers(values.offsets);
    output.integers(names.offsets);
    output.strings(strings.extended);
    output.strings(extendedNames);
  }
  return output.finish();
}

/**
 * Separates the standard values, up to the last one that is set, from the extended ones. The extended ones are sorted
 * by name, because ncurses relies on that order.
 */
function split<Value>(
  kind: Kind,
  values: ReadonlyMap<string, StoredValue<Value>>,
): { standard: StoredValue<Value>[]; extended: StoredValue<Value>[]; names: string[] } {
  const { indexOf, names: all } = STANDARD[kind];
  const standard: StoredValue<Value>[] = new Array(all.length);
  const names: string[] = [];
  let count = 0;
  values.forEach((value, name) => {
    const index = indexOf(name);
    if (index === undefined) names.push(name);
    else if (value !== undefined) {
      standard[index] = value;
      count = Math.max(count, index + 1);
    }
  });
  standard.length = count;
  return { standard, names: names.sort(), extended: names.map((name) => values.get(name)) };
}

function stringTable(values: readonly StoredValue<string>[]): { offsets: StoredValue<number>[]; size: number } {
  const offsets: StoredValue<number>[] = new Array(values.length);
  let size = 0;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    offsets[index] = value == null ? value : size;
    if (value != null) size += value.length + 1;
  }
  return { offsets, size };
}

/** Bytes past the largest size of an entry are counted but not stored, so that the error can give the size. */
class Output {
  readonly #bytes = new Uint8Array(MAX_ENTRY_SIZE);
  #size = 0;

  flags(values: readonly StoredValue<true>[]): void {
    for (const value of values) this.#bytes[this.#size++] = value === null ? CANCELLED : value ? 1 : 0;
  }

  /** Adds little-endian integers of 16 bits, or of 32 if `wide` is set. They start at an even offset. */
  integers(values: readonly StoredValue<number>[], wide = false): void {
    const bytes = this.#bytes;
    const bits = wide ? 32 : 16;
    let at = this.#size + (this.#size % 2);
    for (let index = 0; index < values.length; index++) {
      const value = values[index] ?? (values[index] === null ? CANCELLED : ABSENT);
      for (let shift = 0; shift < bits; shift += 8) bytes[at++] = value >> shift;
    }
    this.#size = at;
  }

  /** Adds each string that is present, and a NUL after it. */
  strings(values: readonly StoredValue<string>[]): void {
    const bytes = this.#bytes;
    let at = this.#size;
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (value == null) continue;
      for (let offset = 0; offset < value.length; offset++) bytes[at++] = value.charCodeAt(offset);
      bytes[at++] = 0;
    }
    this.#size = at;
  }

  finish(): Uint8Array {
    requireEntrySize(this.#size);
    return this.#bytes.slice(0, this.#size);
  }
}
