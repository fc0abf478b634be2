import { wrongType } from '../../base/arguments.js';
import { encodeUtf8, fromBytes, isBytes } from '../../base/byte-string.js';
import { type SourceProblem, TerminfoError } from '../../base/errors.js';
import { visible } from '../../base/visible.js';
import { skipBlanks, skipInvisible } from './characters.js';
import { MAX_SOURCE_SIZE, occurrences, requireWithin } from './limits.js';
import { foreignFile } from './not-source.js';

export { MAX_SOURCE_SIZE };

/** More than this many problems tell the reader nothing more. */
const MAX_PROBLEMS = 10_000;
const MAX_MESSAGE_LENGTH = 4096;

/** A source file's text, and the problems found in it. */
export class SourceFile {
  readonly name: string;
  /** A byte string with `\n` for line ends, and no trailing blanks. */
  readonly text: string;
  readonly errors: SourceProblem[] = [];
  readonly warnings: SourceProblem[] = [];
  /** Errors and warnings so far, repeats included. Callers compare it before and after reading a field. */
  reports = 0;
  /** Counts errors in the same way. */
  faults = 0;
  readonly #reported = new Set<string>();
  #lineStarts: Uint32Array | undefined;

  constructor(name: string, source: string | Uint8Array) {
    if (typeof source !== 'string' && !isBytes(source)) throw wrongType('source', 'a string or a Uint8Array', source);
    if (source.length > MAX_SOURCE_SIZE)
      throw new TerminfoError('LIMIT', `${visible(name)}: a source file holds at most 64 MiB`);
    this.name = name;
    const bytes = typeof source === 'string' ? encodeUtf8(source) : toUtf8(source);
    requireWithin(name, 'lines', Math.max(occurrences(bytes, '\n'), occurrences(bytes, '\r')));
    const text = tidy(bytes);
    const refusal = foreignFile(text);
    this.text = refusal ? '' : text;
    if (refusal) this.error(0, refusal);
  }

  /** No further error will be listed, so none is worth looking for. */
  get hopeless(): boolean {
    return this.errors.length > MAX_PROBLEMS;
  }

  /** The same for warnings. */
  get warnedEnough(): boolean {
    return this.warnings.length > MAX_PROBLEMS;
  }

  error(offset: number, message: string): void {
    this.faults++;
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

  #report(list: SourceProblem[], offset: number, text: string): void {
    this.reports++;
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
      .replace(/\r\r?\n/g, '\n')
      .replace(/(?<![^\n])[^\n\r]*\r[^\n]*/g, (line) => (holdsRawReturn(line) ? line : line.replace(/\r\r?/g, '\n')))
      .replace(/(?<![^\n])[^\n]*[\f\v\x80-\xff][^\n]*/g, withPlainMargins)
      .replace(/\n\x1a\n?$/, '\n')
      // A blank after termcap's `%+` is its operand.
      .replace(/[ \t](?<![ \t].)[ \t]*(?![^\n])/g, (blanks, at, text) =>
        blanks[0] === ' ' && text.endsWith('%+', at) ? ' ' : '',
      )
  );
}

/** Whether the carriage returns between two line feeds are in strings. One that ends a line follows a separator. */
function holdsRawReturn(line: string): boolean {
  return /^[^\r=]*=/.test(line) && !/(?<!\\)(?:,|:\\?)[ \t]*\r/.test(line);
}

/** Odd blanks before a line indent it, but not those of no width: files joined with `cat` have a byte-order mark each. */
function withPlainMargins(line: string): string {
  const start = skipBlanks(line, 0);
  const margin = line.slice(0, start);
  const indent = skipInvisible(margin, 0) === start ? '' : /[^ \t]/.test(margin) ? ' ' : margin;
  // Blanks at the end may belong to a string, unless a separator comes before them.
  const end = Math.max(...[...',:\\'].map((separator) => line.lastIndexOf(separator))) + 1;
  return indent + line.slice(start, end > 0 && skipBlanks(line, end) === line.length ? end : undefined);
}
