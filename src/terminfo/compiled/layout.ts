// The constants of term(5). A compiled entry is:
//
//   standard   magic, 5 sizes | names | booleans | pad | numbers | string offsets | strings
//   extended   pad | 5 sizes | booleans | pad | numbers | value offsets | name offsets | values | names
import { TerminfoError } from '../../base/errors.js';

export const MAGIC_16_BIT = 0o432;
export const MAGIC_32_BIT = 0o1036;
export const ABSENT = -1;
export const CANCELLED = -2;
export const MAX_ENTRY_SIZE = 32_768;

export function requireEntrySize(size: number): void {
  if (size <= MAX_ENTRY_SIZE) return;
  throw new TerminfoError('LIMIT', `a compiled entry holds at most ${MAX_ENTRY_SIZE} bytes, and this one has ${size}`);
}
