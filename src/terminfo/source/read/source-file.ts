import { wrongType } from '../../../base/arguments.js';
import { encodeUtf8, fromBytes, isBytes } from '../../../base/byte-string.js';
import { type SourceProblem, TerminfoError } from '../../../base/errors.js';
import { visible } from '../../../base/visible.js';
import { skipBlanks, skipInvisible } from './characters.js';
import { MAX_SOURCE_SIZE, occurrences, requireWithin } from './limits.js';
import { nonSourceFileError } from './not-source.js';

export { MAX_SOURCE_SIZE };

export type Syntax = 'terminfo' | 'termcap';

/** The limit on listed errors, and on listed warnings. A longer list would not help the reader. */
const MAX_PROBLEMS = 10_000;
const MAX_MESSAGE_LENGTH = 4096;

/** A source file's text, and the problems found in it. */
export class SourceFile {
  readonly name: string;
  /** A byte string with `\n` for line ends, and no trailing blanks. */
  readonly text: string;
  readonly errors: SourceProblem[] = [];
  readonly warnings: SourceProblem[] = [];
  /**
   * The number of errors and warnings so far, including repeats. Callers compare it before and after reading a field.
   */
  problemCount = 0;
  /** The number of errors so far, including repeats. */
  errorCount = 0;
  readonly #reported = new Set<string>();
  #lineStarts: Uint32Array | undefined;

  constructor(name: string, source: string | Uint8Array) {
    if (typeof source !== 'string' && !isBytes(source)) throw wrongType('source', 'a string or a Uint8Array', source);
    if (source.length > MAX_SOURCE_SIZE)
      throw new TerminfoError('LIMIT', `${visible(name)}: a source file holds at most 64 MiB`);
    this.name = name;
    const bytes = typeof source === 'string' ? encodeUtf8(source) : toUtf8(source);
    requireWithin(name, 'lines', Math.max(occurrences(bytes, '\n'), occurrences(bytes, '\r')));
    const text = normalizeWhitespace(bytes);
    const problem = nonSourceFileError(text);
    this.text = problem ? '' : text;
    if (problem) this.error(0, problem);
  }

  /** Whether the list of errors is full, so that callers can stop looking for more. */
  get tooManyErrors(): boolean {
    return this.errors.length > MAX_PROBLEMS;
  }

  /** Whether the list of warnings is full. */
  get tooManyWarnings(): boolean {
    return this.warnings.length > MAX_PROBLEMS;
  }

  error(offset: number, message: string): void {
    this.errorCount++;
    this.#report(this.errors, offset, message);
  }

  warn(offset: number, message: string): void {
    this.#report(this.warnings, offset, message);
  }

  forgetProblems(): void {
    this.errors.length = this.warnings.length = 0;
    this.#reported.clear();
  }

  /** Throws one `SYNTAX` error that lists all errors so far, if there are any. */
  check(): void {
    const problems = this.errors.toSorted(byPosition);
    if (!problems[0]) return;
    const { file, line, column } = problems[0];
    const message = problems.map((problem) => `${positionOf(problem)}: ${problem.message}`).join('\n');
    throw new TerminfoError('SYNTAX', message, { problems, file, line, column });
  }

  #report(list: SourceProblem[], offset: number, text: string): void {
    this.problemCount++;
    if (list.length > MAX_PROBLEMS) return;
    const message = visible(text.length > MAX_MESSAGE_LENGTH ? `${text.slice(0, MAX_MESSAGE_LENGTH)}…` : text);
    if (this.#reported.has(`${offset} ${message}`)) return;
    this.#reported.add(`${offset} ${message}`);
    this.#lineStarts ??= lineStarts(this.text);
    let [line, past] = [0, this.#lineStarts.length];
    while (past - line > 1) {
      const middle = (line + past) >> 1;
      if (this.#lineStarts[middle]! <= offset) line = middle;
      else past = middle;
    }
    const column = offset - this.#lineStarts[line]! + 1;
    list.push({ file: this.name, line: line + 1, column, message: list.length < MAX_PROBLEMS ? message : 'and more' });
  }
}

export function positionOf({ file, line, column }: SourceProblem): string {
  return `${visible(file)}:${line}:${column}`;
}

export function byPosition(a: SourceProblem, b: SourceProblem): number {
  return a.line - b.line || a.column - b.column;
}

function lineStarts(text: string): Uint32Array {
  const starts = new Uint32Array(occurrences(text, '\n') + 1);
  for (let line = 1; line < starts.length; line++) starts[line] = text.indexOf('\n', starts[line - 1]) + 1;
  return starts;
}

/**
 * Converts UTF-16 to UTF-8, and leaves other encodings unchanged. Source starts with ASCII, so UTF-16 is recognized by
 * a byte-order mark or by a zero in the first two bytes.
 */
function toUtf8(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const littleEndian = (first === 0xff && second === 0xfe) || second === 0;
  const bigEndian = (first === 0xfe && second === 0xff) || first === 0;
  if (!littleEndian && !bigEndian) return fromBytes(bytes);
  return encodeUtf8(new TextDecoder(littleEndian ? 'utf-16le' : 'utf-16be').decode(bytes));
}

/** Normalizes the line endings and white space that editors and web pages introduce. */
function normalizeWhitespace(bytes: string): string {
  let text = bytes;
  // Most files have none of these characters, and looking for one is much faster than matching each line.
  if (text.includes('\r'))
    text = text
      .replace(/\r\r?\n/g, '\n')
      .replace(/(?<![^\n])[^\n\r]*\r[^\n]*/g, (line) => (hasLiteralReturn(line) ? line : line.replace(/\r\r?/g, '\n')));
  if (/[\f\v\x80-\xff]/.test(text)) text = text.replace(/(?<![^\n])[^\n]*[\f\v\x80-\xff][^\n]*/g, normalizeMargins);
  return (
    text
      .replace(/\n\x1a\n?$/, '\n')
      // A blank after termcap's `%+` is its operand.
      .replace(/[ \t](?<![ \t].)[ \t]*(?![^\n])/g, (blanks, at, whole) =>
        blanks[0] === ' ' && whole.endsWith('%+', at) ? ' ' : '',
      )
  );
}

/**
 * Whether a line's carriage returns are part of string values. A carriage return that ends a line follows a separator.
 */
function hasLiteralReturn(line: string): boolean {
  return /^[^\r=]*=/.test(line) && !/(?<!\\)(?:,|:\\?)[ \t]*\r/.test(line);
}

/**
 * Normalizes the white space at both ends of a line. Leading Unicode spaces count as indentation. Zero-width characters
 * do not, because files that were joined with `cat` may each start with a byte-order mark.
 */
function normalizeMargins(line: string): string {
  const start = skipBlanks(line, 0);
  const margin = line.slice(0, start);
  const indent = skipInvisible(margin, 0) === start ? '' : /[^ \t]/.test(margin) ? ' ' : margin;
  // Blanks at the end may belong to a string, unless a separator comes before them.
  const end = Math.max(...[...',:\\'].map((separator) => line.lastIndexOf(separator))) + 1;
  return indent + line.slice(start, end > 0 && skipBlanks(line, end) === line.length ? end : undefined);
}
