import { requireString } from '../base/arguments.js';
import { dimensionOf } from '../screen/output/size.js';
import { Entry } from '../terminfo/entry/entry.js';
import { KINDS, type Kind, STANDARD } from '../terminfo/entry/tables.js';
import { TERMCAP_CODES } from '../terminfo/entry/termcap-codes.js';
import type { BooleanName, NumberName, StringName, Suggested } from '../terminfo/entry/types.js';
import { current } from './current.js';
import { dimensionSize } from './screen-size.js';

/** The kind of a standard or user-defined capability of the current terminal, even an absent one. */
export function kindInCurrent(capability: string): Kind | undefined {
  return KINDS.find((kind) => current && Entry.byName(current.entry)[kind].get(capability) !== false);
}

/** Returns a boolean capability of the current terminal as 1 or 0, or -1 if the name is not a boolean capability. */
export function tigetflag(capability: Suggested<BooleanName>): number {
  requireString('capability', capability);
  const value = current ? Entry.byName(current.entry).booleans.get(capability) : false;
  return value === false ? -1 : value === null ? 0 : 1;
}

/**
 * Returns a numeric capability of the current terminal, -1 if it is absent, or -2 if the name is not a numeric
 * capability.
 */
export function tigetnum(capability: Suggested<NumberName>): number {
  requireString('capability', capability);
  if (!current) return -2;
  if (dimensionOf(capability)) return dimensionSize(current, capability) ?? -1;
  const value = Entry.byName(current.entry).numbers.get(capability);
  return value === false ? -2 : (value ?? -1);
}

/**
 * Returns a string capability of the current terminal as a byte string, or null if it is absent or not a string
 * capability.
 */
export function tigetstr(capability: Suggested<StringName>): string | null {
  requireString('capability', capability);
  return current?.entry.string(capability) ?? null;
}

/** The short names of the standard boolean capabilities, in the order of a compiled entry. */
export const boolnames: readonly string[] = STANDARD.booleans.names;
/** The long names of the standard boolean capabilities, in the order of `boolnames`. */
export const boolfnames: readonly string[] = STANDARD.booleans.longNames;
/** The termcap codes of the standard boolean capabilities, in the order of `boolnames`. */
export const boolcodes: readonly string[] = TERMCAP_CODES.booleans;
/** The short names of the standard numeric capabilities, in the order of a compiled entry. */
export const numnames: readonly string[] = STANDARD.numbers.names;
/** The long names of the standard numeric capabilities, in the order of `numnames`. */
export const numfnames: readonly string[] = STANDARD.numbers.longNames;
/** The termcap codes of the standard numeric capabilities, in the order of `numnames`. */
export const numcodes: readonly string[] = TERMCAP_CODES.numbers;
/** The short names of the standard string capabilities, in the order of a compiled entry. */
export const strnames: readonly string[] = STANDARD.strings.names;
/** The long names of the standard string capabilities, in the order of `strnames`. */
export const strfnames: readonly string[] = STANDARD.strings.longNames;
/** The termcap codes of the standard string capabilities, in the order of `strnames`. */
export const strcodes: readonly string[] = TERMCAP_CODES.strings;
