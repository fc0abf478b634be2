import { matchAt } from '../../base/byte-string.js';

/** One `%` code of a format. */
export interface Token {
  /** The character that identifies the code, or `''` if the format ends before it. */
  readonly code: string;
  /** printf's flags, width and precision. Any code may have them, but only the printing codes use them. */
  readonly modifiers: string;
  /** What follows `%p`, `%P` and `%g`, or stands inside `%'c'` and `%{n}`. */
  readonly argument: string;
  readonly end: number;
}

const MAX_WIDTH = 10_000;

// A minus is subtraction until a colon has been seen.
const MODIFIERS = /[\d.# ]*(?::[-:\d.# ]*)?/y;
const DIGITS = /\d*/y;

/** Whether the character is in the set. Compiling a RegExp would take longer than parsing a format. */
export function isOneOf(character: string, set: string): boolean {
  return character !== '' && set.includes(character);
}

/** libtinfo ignores all of the modifiers if they contain a second dot or a huge number. */
function usable(modifiers: string): boolean {
  const numbers = modifiers.replace(/[^\d.]/g, '').split('.');
  return numbers.length <= 2 && numbers.every((number) => Number(number) <= MAX_WIDTH);
}

/** Reads the code whose `%` is at `start`. As in libtinfo, the closing `'` or `}` is skipped without being checked. */
export function tokenAt(format: string, start: number): Token {
  const written = isOneOf(format.charAt(start + 1), '0123456789.# :') ? matchAt(MODIFIERS, format, start + 1) : '';
  const modifiers = written !== '' && usable(written) ? written.replaceAll(':', '') : '';
  const code = format.charAt(start + 1 + written.length);
  const after = start + 2 + written.length;
  let argument = '';
  if (code === '{') argument = matchAt(DIGITS, format, after);
  else if (code === 'p' || code === 'P' || code === 'g' || code === "'") argument = format.charAt(after);
  const end = after + argument.length + (code === '{' || code === "'" ? 1 : 0);
  return { code, modifiers, argument, end: Math.min(end, format.length) };
}

export function* tokens(format: string): Generator<Token & { start: number }> {
  for (let start = format.indexOf('%'); start >= 0; ) {
    const token = tokenAt(format, start);
    yield { ...token, start };
    start = format.indexOf('%', token.end);
  }
}
