import { wrongType } from '../base/arguments.js';
import { toBytes } from '../base/byte-string.js';
import { TerminfoError } from '../base/errors.js';
import { type Capabilities, capabilitiesOf, type StoredValue } from '../entry/capabilities.js';
import { Entry } from '../entry/entry.js';
import { type Kind, STANDARD } from '../entry/tables.js';
import { MAX_NAME_SIZE } from '../entry/terminal-name.js';
import { ABSENT, CANCELLED, MAGIC_16_BIT, MAGIC_32_BIT, requireEntrySize } from './layout.js';

const MAX_16_BIT = 0x7fff;

/**
 * Returns an entry in the compiled format, as ncurses' `tic` writes it. The 32-bit format is used only if a number
 * needs it.
 */
export function encodeEntry(entry: Entry): Uint8Array {
  if (!(entry instanceof Entry)) throw wrongType('entry', 'an Entry', entry);
  const { header, sections } = Entry.contents(entry);
  return toBytes(encode(header, capabilitiesOf(sections)));
}

/** Like `encodeEntry`, but returns a byte string. */
export function encode(header: string, capabilities: Capabilities): string {
  if (header.length > MAX_NAME_SIZE) {
    const message = `an entry's names hold at most ${MAX_NAME_SIZE} bytes, and these have ${header.length}`;
    throw new TerminfoError('LIMIT', message);
  }
  const booleans = split('booleans', capabilities.booleans);
  const numbers = split('numbers', capabilities.numbers);
  const strings = split('strings', capabilities.strings);
  const wide = [...capabilities.numbers.values()].some((value) => (value ?? 0) > MAX_16_BIT);

  const table = stringTable(strings.standard);
  const counts = [booleans, numbers, strings].map(({ standard }) => standard.length);
  let data = integers([wide ? MAGIC_32_BIT : MAGIC_16_BIT, header.length + 1, ...counts, table.bytes.length]);
  data = aligned(`${data}${header}\0${flags(booleans.standard)}`);
  data += integers(numbers.standard, wide) + integers(table.offsets) + table.bytes;

  const extendedNames = [...booleans.names, ...numbers.names, ...strings.names];
  if (extendedNames.length > 0) {
    const values = stringTable(strings.extended);
    const names = stringTable(extendedNames);
    const items = values.offsets.filter((offset) => offset != null).length + extendedNames.length;
    const extendedCounts = [booleans, numbers, strings].map(({ extended }) => extended.length);
    data = aligned(data) + integers([...extendedCounts, items, values.bytes.length + names.bytes.length]);
    data = aligned(data + flags(booleans.extended)) + integers(numbers.extended, wide);
    data += integers(values.offsets) + integers(names.offsets) + values.bytes + names.bytes;
  }
  requireEntrySize(data.length);
  return data;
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

function stringTable(values: readonly StoredValue<string>[]): { offsets: StoredValue<number>[]; bytes: string } {
  const offsets: StoredValue<number>[] = new Array(values.length);
  const present: string[] = [];
  for (let index = 0, size = 0; index < values.length; index++) {
    const value = values[index];
    offsets[index] = value == null ? value : size;
    if (value == null) continue;
    present.push(value);
    size += value.length + 1;
  }
  present.push('');
  return { offsets, bytes: present.join('\0') };
}

function flags(values: readonly StoredValue<true>[]): string {
  return String.fromCharCode(...Array.from(values, (value) => (value === null ? CANCELLED & 0xff : value ? 1 : 0)));
}

/** Encodes little-endian integers of 16 bits, or of 32 if `wide` is set. */
function integers(values: readonly StoredValue<number>[], wide = false): string {
  const size = wide ? 4 : 2;
  const bytes: number[] = new Array(size * values.length);
  for (let index = 0; index < values.length; index++) {
    const value = values[index] ?? (values[index] === null ? CANCELLED : ABSENT);
    for (let byte = 0; byte < size; byte++) bytes[size * index + byte] = (value >> (8 * byte)) & 0xff;
  }
  return String.fromCharCode.apply(null, bytes);
}

function aligned(data: string): string {
  return data.length % 2 === 0 ? data : `${data}\0`;
}
