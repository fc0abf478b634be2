import type { StoredValue, Values } from '../../entry/capabilities.js';
import type { Kind } from '../../entry/tables.js';

export type Value = StoredValue<Values[Kind]>;

/** As in infocmp, a delay counts even if it is empty or lacks its `>`. */
const DELAY = /\$<[\d.*/]*>?/g;

/** Whether a capability has the same value in two entries. */
export function sameValue(name: string, a: Value, b: Value, ignoreDelays: boolean): boolean {
  if (a === b) return true;
  // acsc is a table, where `$<` would be two of the characters.
  if (!ignoreDelays || name === 'acsc' || typeof a !== 'string' || typeof b !== 'string') return false;
  return a.replace(DELAY, '') === b.replace(DELAY, '');
}
