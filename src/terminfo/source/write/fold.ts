import type { Syntax } from '../read/source-file.js';

/** A folded field gets at least this many columns, whatever width was requested. */
const MIN_WIDTH = 32;
const MAX_HANGING = 8;
const TAB = 8;

/** An escape at the end of a line, with the word after it. */
const LAST_ESCAPE = /\\{1,2}[A-Za-z0-9]*$/;
const CODE = { terminfo: /%(?:\{[^}]*\}?|'.{0,2}|[pPg].|.)/y, termcap: /%(?:>.{0,2}|\+.|.)/y };

interface Folding {
  readonly syntax: Syntax;
  readonly width: number;
  readonly separator: string;
  /** Whether the text is only for display, so that an escape may be split across lines. */
  readonly forDisplay: boolean;
}

/** Splits a field that is too long for one line, where `infocmp -W` does. Later lines are indented under the value. */
export function foldField(field: string, { syntax, width, separator, forDisplay }: Folding): string[] {
  // A parser skips the blanks at the start of a line, so spaces are escaped.
  const text = field.replaceAll(' ', '\\s');
  const value = text.indexOf('=') + 1;
  // Only a string value can span lines, and one with indented conditionals already has its line breaks.
  if (value === 0 || /^(?:use|tc)=|\n/.test(text)) return [text];
  const room = Math.max(width, MIN_WIDTH);
  const lines: string[] = [];
  for (let at = 0; at < text.length; ) {
    const indent = at > 0 ? Math.min(value, MAX_HANGING) : 0;
    let end = text.length;
    if (TAB + text.length - at + separator.length > room) {
      const limit = Math.min(Math.max(at + room - indent, value), text.length);
      end = cut(text, syntax === 'termcap' ? Math.max(at, value) : at, limit, syntax);
      if (!forDisplay && end > at + 1 && endsInHalfEscape(text.slice(at, end))) end--;
    }
    lines.push(' '.repeat(indent) + text.slice(at, end));
    at = end;
  }
  return lines;
}

/** Where infocmp ends a line: at `limit`, or before the escape or `%` code that is there. */
function cut(text: string, start: number, limit: number, syntax: Syntax): number {
  const line = text.slice(start, limit);
  const lastEscape = line.search(LAST_ESCAPE);
  if (lastEscape > 0) return start + lastEscape;
  const lastCode = line.lastIndexOf('%');
  if (lastCode <= 0 || line[lastCode - 1] === '\\') return limit;
  const code = CODE[syntax];
  code.lastIndex = start + lastCode;
  return !code.test(text) || code.lastIndex > limit ? start + lastCode : limit;
}

/** The first half of a `\\` or `^A` would be read back as something else. `%^` is an operator. */
function endsInHalfEscape(line: string): boolean {
  return /[\\^]$/.test(line.replace(/%\^|[\\^]./g, '__'));
}
