import { wrongType } from '../../base/arguments.js';
import { encodeUtf8, fromBytes, isBytes } from '../../base/byte-string.js';
import { type SourceProblem, TerminfoError } from '../../base/errors.js';

export const MAX_SOURCE_SIZE = 64 * 2 ** 20;

/** More than this many problems tell the reader nothing more. */
const MAX_PROBLEMS = 10_000;

/** A source file's text, and the problems found in it. */
export class SourceFile {
  readonly name: string;
  /** A byte string with `\n` for line ends, and no trailing blanks. */
  readonly text: string;
  readonly errors: SourceProblem[] = [];
  readonly warnings: SourceProblem[] = [];
  /** Counts each report, though one that is made again is listed once. */
  reports = 0;
  readonly #reported = new Set<string>();
  #lineStarts: number[] | undefined;

  constructor(name: string, source: string | Uint8Array) {
    if (typeof source !== 'string' && !isBytes(source)) throw wrongType('source', 'a string or a Uint8Array', source);
    if (source.length > MAX_SOURCE_SIZE)
      throw new TerminfoError('LIMIT', `${name}: a source file holds at most 64 MiB`);
    this.name = name;
    const bytes = typeof source === 'string' ? encodeUtf8(source) : toUtf8(source);
    const refusal = bytes.includes('\0')
      ? 'this holds NUL bytes, so it is not source text; is it a compiled entry?'
      : /^\x1b\[[\d;]*m/m.test(bytes) && 'this holds colour codes; save the source as plain text';
    this.text = refusal ? '' : tidy(bytes);
    if (refusal) this.error(0, refusal);
  }

  error(offset: number, message: string): void {
    this.#report(this.errors, offset, message);
  }

  warn(offset: number, message: string): void {
    this.#report(this.warnings, offset, message);
  }

  forgetProblems(): void {
    this.errors.length = this.warnings.length = 0;
    this.#reported.clear();
  }

  /** Throws all errors so far as one. */
  check(): void {
    const problems = this.errors.toSorted(byPosition);
    if (!problems[0]) return;
    const { file, line, column } = problems[0];
    const message = problems.map((problem) => `${positionOf(problem)}: ${problem.message}`).join('\n');
    throw new TerminfoError('SYNTAX', message, { problems, file, line, column });
  }

  #report(list: SourceProblem[], offset: number, message: string): void {
    this.reports++;
    if (list.length > MAX_PROBLEMS || this.#reported.has(`${offset} ${message}`)) return;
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
  return `${file}:${line}:${column}`;
}

export function byPosition(a: SourceProblem, b: SourceProblem): number {
  return a.line - b.line || a.column - b.column;
}

function lineStarts(text: string): number[] {
  const starts = [0];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return starts;
}

/** Source starts with ASCII, so UTF-16 shows by its mark or by a zero in the first two bytes. Other bytes stay. */
function toUtf8(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const littleEndian = (first === 0xff && second === 0xfe) || second === 0;
  const bigEndian = (first === 0xfe && second === 0xff) || first === 0;
  if (!littleEndian && !bigEndian) return fromBytes(bytes);
  return encodeUtf8(new TextDecoder(littleEndian ? 'utf-16le' : 'utf-16be').decode(bytes));
}

/** Undoes what editors and web pages do to a file. */
function tidy(bytes: string): string {
  return (
    bytes
      // Files joined with `cat` have a byte-order mark each.
      .replace(/^(?:\xef\xbb\xbf)+/gm, '')
      .replace(/\r\r?\n?/g, '\n')
      .replace(/^(?:[ \t]*\xc2?\xa0)+/gm, ' ')
      .replace(/\n\x1a\n?$/, '\n')
      // A blank after termcap's `%+` is its operand.
      .replace(/[ \t](?<![ \t].)[ \t]*$/gm, (blanks, at, text) =>
        blanks[0] === ' ' && text.endsWith('%+', at) ? ' ' : '',
      )
  );
}
