import { TerminfoError } from '../../../base/errors.js';
import { visible } from '../../../base/visible.js';

export const MAX_SOURCE_SIZE = 64 * 2 ** 20;

/** The limit for one entry. A compiled entry has no room for more. */
export const MAX_CAPABILITIES = 8192;

/** The limits for one source file. `use=` copies capabilities, so the file's size alone does not bound the work. */
const LIMITS = {
  lines: 4_000_000,
  entries: 50_000,
  names: 200_000,
  'capabilities, with those that use= adds': 3_000_000,
  'bytes of capabilities, with those that use= adds': MAX_SOURCE_SIZE,
  'bytes in one string': 2 ** 20,
};

export function requireWithin(file: string, what: keyof typeof LIMITS, count: number): void {
  if (count > LIMITS[what])
    throw new TerminfoError('LIMIT', `${visible(file)}: a source holds at most ${LIMITS[what]} ${what}`);
}

/** Counts the occurrences of a character. */
export function occurrences(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}
