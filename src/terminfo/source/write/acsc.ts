import type { Capabilities } from '../../entry/capabilities.js';
import { BOX1_LETTERS } from '../read/infer.js';

/** Sorts the pairs of `acsc` by their first letter, and keeps only the last pair for each letter. */
export function sortAcsc(acsc: string): string {
  const pairs = new Map<string, string>();
  for (let at = 0; at + 1 < acsc.length; at += 2) pairs.set(acsc[at]!, acsc.slice(at, at + 2));
  return [...pairs.values()].sort().join('') + (acsc.length % 2 === 1 ? acsc.at(-1) : '');
}

export function sortAcscOf({ strings }: Capabilities): void {
  const acsc = strings.get('acsc');
  if (acsc) strings.set('acsc', sortAcsc(acsc));
}

/**
 * Without `acsc`, programs assume that the alternate character set is the VT100's. If it differs, this removes `smacs`
 * and `rmacs` too, and returns the comment that says so.
 */
export function dropForeignAlternateSet({ strings }: Capabilities): string {
  const pairs = strings.get('acsc')?.match(/../gs) ?? [];
  if (!pairs.some((pair) => BOX1_LETTERS.includes(pair[0]!) && pair[0] !== pair[1])) return '';
  for (const name of ['smacs', 'rmacs']) strings.delete(name);
  return '# (rmacs/smacs removed for consistency)\n';
}
