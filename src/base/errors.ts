/** The kinds of `TerminfoError`. */
export type TerminfoErrorCode = 'NO_TERM' | 'INVALID_NAME' | 'UNKNOWN_TERMINAL' | 'CORRUPT_ENTRY' | 'SYNTAX' | 'LIMIT';

/** A place that was searched, and what was wrong there. */
export interface Attempt {
  /** A directory, a file, a variable, or the built-in entries. */
  readonly place: string;
  /** Such as `'no such entry'`. */
  readonly reason: string;
}

/** A fault in a source file. */
export interface SourceProblem {
  /** The name that the source was given. */
  readonly file: string;
  /** The line, from 1. */
  readonly line: number;
  /** The column, from 1. */
  readonly column: number;
  /** What is wrong there. */
  readonly message: string;
}

type Details = Partial<Omit<TerminfoError, keyof Error | 'code'>>;

/** Trouble with terminal data. A wrong argument is a `TypeError` or `RangeError` instead. */
export class TerminfoError extends Error {
  /** Always `'TerminfoError'`. */
  declare readonly name: string;
  /** The kind of trouble, which tells what else the error has. */
  readonly code: TerminfoErrorCode;
  /** `UNKNOWN_TERMINAL`: each place tried, in order. */
  declare readonly attempts?: readonly Attempt[];
  /** `UNKNOWN_TERMINAL`: close names that do have an entry. */
  declare readonly suggestions?: readonly string[];
  /** `CORRUPT_ENTRY`: the damaged part. */
  declare readonly section?: string;
  /** `CORRUPT_ENTRY`: where the damage is, in bytes from the start. */
  declare readonly offset?: number;
  /** `SYNTAX`: every error in the source. */
  declare readonly problems?: readonly SourceProblem[];
  /** `SYNTAX`: the first error's file. */
  declare readonly file?: string;
  /** `SYNTAX`: the first error's line. */
  declare readonly line?: number;
  /** `SYNTAX`: the first error's column. */
  declare readonly column?: number;

  constructor(code: TerminfoErrorCode, message: string, details?: Details) {
    super(message);
    // Plain assignment fails where Error.prototype is frozen.
    Object.defineProperty(this, 'name', {
      value: 'TerminfoError',
      writable: true,
      enumerable: true,
      configurable: true,
    });
    this.code = code;
    Object.assign(this, details);
  }
}
