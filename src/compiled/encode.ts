import { wrongType } from '../base/arguments.js';
import { toBytes } from '../base/byte-string.js';
import { TerminfoError } from '../base/errors.js';
import type { Section, Slot } from '../entry/capabilities.js';
import { Entry } from '../entry/entry.js';
import { type Kind, STANDARD } from '../entry/tables.js';
import { ABSENT, CANCELLED, MAGIC_16_BIT, MAGIC_32_BIT, MAX_NAME_SIZE, requireEntrySize } from './format.js';

const MAX_16_BIT = 0x7fff;

/** The compiled form of an entry, laid out as ncurses' tic does. Numbers take 32 bits only if one needs them. */
export function encodeEntry(entry: Entry): Uint8Array {
  if (!(entry instanceof Entry)) throw wrongType('entry', 'an Entry', entry);
  const { header, sections } = Entry.contents(entry);
  if (header.length > MAX_NAME_SIZE) {
    throw new TerminfoError(
      'LIMIT',
      `an entry's names hold at most ${MAX_NAME_SIZE} bytes, and these have ${header.length}`,
    );
  }
  const booleans = split('booleans', sections.booleans);
  const numbers = split('numbers', sections.numbers);
  const strings = split('strings', sections.strings);
  const wide = [...numbers.standard, ...numbers.extended].some((value) => (value ?? 0) > MAX_16_BIT);

  const table = stringTable(strings.standard);
  const counts = [booleans, numbers, strings].map(({ standard }) => standard.length);
  let data = shorts([wide ? MAGIC_32_BIT : MAGIC_16_BIT, header.length + 1, ...counts, table.bytes.length]);
  data = aligned(`${data}${header}\0${flags(booleans.standard)}`);
  data += integers(numbers.standard, wide) + shorts(table.offsets) + table.bytes;

  const extendedNames = [...booleans.names, ...numbers.names, ...strings.names];
  if (extendedNames.length > 0) {
    const values = stringTable(strings.extended);
    const names = stringTable(extendedNames);
    const items = values.offsets.filter((offset) => offset >= 0).length + extendedNames.length;
    const extendedCounts = [booleans, numbers, strings].map(({ extended }) => extended.length);
    data = aligned(data) + shorts([...extendedCounts, items, values.bytes.length + names.bytes.length]);
    data = aligned(data + flags(booleans.extended)) + integers(numbers.extended, wide);
    data += shorts(values.offsets) + shorts(names.offsets) + values.bytes + names.bytes;
  }
  requireEntrySize(data.length);
  return toBytes(data);
}

/** Standard slots up to the last that is used, and extended ones in the order of their names, which ncurses relies on. */
function split<Value>(
  kind: Kind,
  section: Section<Value>,
): { standard: Slot<Value>[]; extended: Slot<Value>[]; names: string[] } {
  const standard = STANDARD[kind].names.map((_, index) => section.standard(index));
  standard.length = standard.findLastIndex((slot) => slot !== undefined) + 1;
  const names = [...section.extended().keys()].sort();
  return { standard, names, extended: names.map((name) => section.extended().get(name)) };
}

function marker(slot: null | undefined): number {
  return slot === null ? CANCELLED : ABSENT;
}

function stringTable(slots: readonly Slot<string>[]): { offsets: number[]; bytes: string } {
  let bytes = '';
  const offsets = slots.map((slot) => {
    if (slot == null) return marker(slot);
    bytes += `${slot}\0`;
    return bytes.length - slot.length - 1;
  });
  return { offsets, bytes };
}

function flags(slots: readonly Slot<true>[]): string {
  return slots.map((slot) => String.fromCharCode(slot === null ? CANCELLED & 0xff : slot ? 1 : 0)).join('');
}

function integers(slots: readonly Slot<number>[], wide: boolean): string {
  const values = slots.map((slot) => (slot == null ? marker(slot) : slot));
  return shorts(wide ? values.flatMap((value) => [value, value >> 16]) : values);
}

function shorts(values: readonly number[]): string {
  const bytes: number[] = [];
  for (const value of values) bytes.push(value & 0xff, (value >> 8) & 0xff);
  return String.fromCharCode(...bytes);
}

function aligned(data: string): string {
  return data.length % 2 === 0 ? data : `${data}\0`;
}
