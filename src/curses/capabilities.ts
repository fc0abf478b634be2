import { requireString } from '../base/arguments.js';
import { Entry } from '../entry/entry.js';
import { KINDS, type Kind, STANDARD } from '../entry/tables.js';
import { TERMCAP_CODES } from '../entry/termcap-codes.js';
import type { BooleanName, NumberName, StringName, Suggested } from '../entry/types.js';
import type { Terminal } from '../terminal/terminal.js';
import { current } from './current.js';
import { numberOf } from './screen-size.js';

/**
 * Returns the current terminal if the name is a standard or user-defined capability of this kind, even an absent one.
 */
function currentIfDefines(kind: Kind, capability: string): Terminal | undefined {
  requireString('capability', capability);
  if (!current) return undefined;
  const standard = STANDARD[kind].indexOf(capability) !== undefined;
  return standard || Entry.contents(current.entry).sections[kind].extended().has(capability) ? current : undefined;
}

export function kindInCurrent(capability: string): Kind | undefined {
  return KINDS.find((kind) => currentIfDefines(kind, capability));
}

/** Returns a boolean capability of the current terminal as 1 or 0, or -1 if the name is not a boolean capability. */
export function tigetflag(capability: Suggested<BooleanName>): number {
  return Number(currentIfDefines('booleans', capability)?.flag<string>(capability) ?? -1);
}

/**
 * Returns a numeric capability of the current terminal, -1 if it is absent, or -2 if the name is not a numeric
 * capability.
 */
export function tigetnum(capability: Suggested<NumberName>): number {
  const terminal = currentIfDefines('numbers', capability);
  return terminal ? (numberOf(terminal, capability) ?? -1) : -2;
}

/**
 * Returns a string capability of the current terminal as a byte string, or null if it is absent or not a string
 * capability.
 */
export function tigetstr(capability: Suggested<StringName>): string | null {
  return currentIfDefines('strings', capability)?.string<string>(capability) ?? null;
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
