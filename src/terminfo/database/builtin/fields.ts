// The storage notation of the built-in entries. It resembles terminfo source, but is simpler to parse and needs few
// escapes in a JavaScript string.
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

/** Encodes one capability. ESC is written as a backtick, and other special bytes as `&` and two hexadecimal digits. */
export function writeField(kind: Kind, name: string, stored: StoredValue<Values[Kind]>): string {
  const hex = (byte: string): string =>
    byte === '\x1b' ? ESC : `&${byte.charCodeAt(0).toString(16).padStart(2, '0')}`;
  const text = stored === true ? '' : `${stored}`.replace(/[^ -~]|[,&`]|^[@?]$/g, hex);
  return name + MARKS[KINDS.indexOf(kind)] + (stored === null ? CANCELLED : stored === undefined ? ABSENT : text);
}

export function readField(field: string): [kind: Kind, name: string, stored: StoredValue<Values[Kind]>] {
  const at = field.search(/[!#$]/);
  const kind = KINDS[MARKS.indexOf(field[at]!)]!;
  const text = field.slice(at + 1);
  const value = kind === 'booleans' ? true : kind === 'numbers' ? Number(text) : unescaped(text);
  return [kind, field.slice(0, at), text === CANCELLED ? null : text === ABSENT ? undefined : value];
}

export function readFields(fields: readonly string[]): Capabilities {
  const capabilities = noCapabilities();
  // A compiled entry has its extended capabilities in the order of their names.
  for (const [kind, name, stored] of fields.toSorted().map(readField)) valuesOf(capabilities, kind).set(name, stored);
  return capabilities;
}

function unescaped(text: string): string {
  return text
    .replaceAll(ESC, '\x1b')
    .replace(/&(..)/g, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
}
