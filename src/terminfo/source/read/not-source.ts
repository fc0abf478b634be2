// Recognizes files and lines that people save by mistake instead of source, or together with it.
import { show } from '../../../base/arguments.js';
import { decodeText } from '../../../base/byte-string.js';
import { standardKind } from '../../entry/tables.js';

const FILES: readonly [RegExp, string][] = [
  [/^(?:\x1f\x8b|PK\x03\x04|\xfd7zXZ)/, 'this is compressed; unpack it first'],
  [/\0/, 'this contains NUL bytes, so it is not source text; is it a compiled entry?'],
  [/^\x1b\[[\d;]*m/m, 'this contains colour codes; save the source as plain text'],
  [/^\s*<[!?a-z]/i, 'this is HTML or XML, not source; save the raw file'],
  [/^\{\\rtf/, 'this is RTF; save the source as plain text'],
  [/^\s*(?:\{|\[\s*["{[\]])/, 'this is JSON, not source; save the raw file'],
];
const TWO_NUMBERED_LINES = /^\s*(\d+)(?:[:.]?[ \t].*|:.*[^:\n]|)\n\s*(\d+)(?:[:.]?\s|:|$)/;

/** Returns an error message if the whole file is something other than source. */
export function nonSourceFileError(text: string): string | undefined {
  const [, first, second] = TWO_NUMBERED_LINES.exec(text) ?? [];
  if (Number(first) + 1 === Number(second)) return 'this has line numbers; copy the source without them';
  return FILES.find(([pattern]) => pattern.test(text))?.[1];
}

const LINES: readonly [RegExp, string][] = [
  [/^(?:```|~~~)/, 'a Markdown fence'],
  [/^(?:<{7}|={7}|>{7})/, 'a merge conflict marker'],
  [/^(?:diff -|--- |\+\+\+ |@@ )/, 'part of a patch'],
  [/^>/, 'quoted with ">"'],
  [/^<\/?[a-z]/i, 'HTML'],
  [/^(?:[$%]|\[?[\w.-]+@[\w.-]+[: ][^|,=]*[$%#]) /, 'a shell prompt'],
];

/** Returns an error message if an unindented line is not source. `below` is the first character of the next line. */
export function nonSourceLineError(line: string, below = '\n'): string | undefined {
  const kind = LINES.find(([pattern]) => pattern.test(line))?.[1];
  const heading = /^(?:[A-Z][a-z]+|\w+ [^|,:]*):$/.test(line) && !' \t:'.includes(below);
  if (!kind && !heading && !isProse(line)) return undefined;
  return `${show(decodeText(line.slice(0, 400)))} is ${kind ?? 'text'}, not terminfo or termcap source`;
}

/** `404: Not Found` and `Sorry, try later` parse as entries, but have no aliases, values or last separator. */
function isProse(line: string): boolean {
  if (/[|=#]|[,:\\]$/.test(line)) return false;
  const separator = /[,:]/.exec(line)?.[0];
  if (separator === ':') return /\s|:[A-Z][a-z]{2}/.test(line);
  return separator === ',' && standardKind(line.slice(line.lastIndexOf(',') + 1).trim()) !== 'booleans';
}
