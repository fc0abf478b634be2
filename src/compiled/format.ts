// The constants of term(5).
import { TerminfoError } from '../base/errors.js';

export const MAGIC_16_BIT = 0o432;
export const MAGIC_32_BIT = 0o1036;
export const ABSENT = -1;
export const CANCELLED = -2;
export const MAX_ENTRY_SIZE = 32_768;

export function requireEntrySize(size: number): void {
  if (size <= MAX_ENTRY_SIZE) return;
  throw new TerminfoError('LIMIT', `a compiled entry holds at most ${MAX_ENTRY_SIZE} bytes, and this one has ${size}`);
}
