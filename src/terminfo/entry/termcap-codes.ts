import { BOOLEAN_CODES, NUMBER_CODES, STRING_CODES } from './names.generated.js';
import type { Kind } from './tables.js';

/**
 * Termcap's two-letter names, in the order of `STANDARD`. They have their own file so that `tinfo/core` can omit them.
 */
export const TERMCAP_CODES: Readonly<Record<Kind, readonly string[]>> = {
  booleans: Object.freeze(BOOLEAN_CODES.split(' ')),
  numbers: Object.freeze(NUMBER_CODES.split(' ')),
  strings: Object.freeze(STRING_CODES.split(' ')),
};
