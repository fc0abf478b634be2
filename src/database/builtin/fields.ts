// The notation of the built-in entries. It is near to terminfo's, but needs no parser and few escapes in JavaScript.
import {
  type Capabilities,
  noCapabilities,
  type StoredValue,
  type Values,
  valuesOf,
} from '../../entry/capabilities.js';
import { KINDS, type Kind } from '../../entry/tables.js';

/**
 * The mark after a name gives its kind: `am!`, `cols#80`, `bel$&07`. Marks sort before letters and digits, so sorting
 * whole fields sorts them by name.
 */
const MARKS = '!#$';
const [CANCELLED, ABSENT, ESC] = ['@', '?', '`'];

/** Other bytes that need it are `&` and two hexadecimal digits. */
export function writeField(kind: Kind, name: string, slot: StoredValue<Values[Kind]>): string {
  const hex = (byte: string): string =>
    byte === '\x1b' ? ESC : `&${byte.charCodeAt(0).toString(16).padStart(2, '0')}`;
  const text = slot === true ? '' : `${slot}`.replace(/[^ -~]|[,&`]|^[@?]$/g, hex);
  return name + MARKS[KINDS.indexOf(kind)] + (slot === null ? CANCELLED : slot === undefined ? ABSENT : text);
}

export function readField(field: string): [kind: Kind, name: string, slot: StoredValue<Values[Kind]>] {
  const at = field.search(/[!#$]/);
  const kind = KINDS[MARKS.indexOf(field[at]!)]!;
  const text = field.slice(at + 1);
  const value = kind === 'booleans' ? true : kind === 'numbers' ? Number(text) : unescaped(text);
  return [kind, field.slice(0, at), text === CANCELLED ? null : text === ABSENT ? undefined : value];
}

export function readFields(fields: readonly string[]): Capabilities {
  const capabilities = noCapabilities();
  // A compiled entry has its extended capabilities in the order of their names.
  for (const [kind, name, slot] of fields.toSorted().map(readField)) valuesOf(capabilities, kind).set(name, slot);
  return capabilities;
}

function unescaped(text: string): string {
  return text
    .replaceAll(ESC, '\x1b')
    .replace(/&(..)/g, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
}
