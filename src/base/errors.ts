/** The values of `TerminfoError`'s `code`. */
export type TerminfoErrorCode = 'NO_TERM' | 'INVALID_NAME' | 'UNKNOWN_TERMINAL' | 'CORRUPT_ENTRY' | 'SYNTAX' | 'LIMIT';

/** A location that was searched for an entry, and why the search failed there. */
export interface Attempt {
  /** A directory, a file, a variable, or the built-in entries. */
  readonly place: string;
  /** Why the search failed, such as `'no such entry'`. */
  readonly reason: string;
}

/** An error in a terminfo or termcap source file. */
export interface SourceProblem {
  /** The file name that was given for the source. */
  readonly file: string;
  /** The line number, starting at 1. */
  readonly line: number;
  /** The column number, starting at 1. */
  readonly column: number;
  /** A description of the error. */
  readonly message: string;
}

type Details = Partial<Omit<TerminfoError, keyof Error | 'code'>>;

/** An error in finding or reading terminal data. Invalid arguments throw `TypeError` or `RangeError` instead. */
export class TerminfoError extends Error {
  /** Always `'TerminfoError'`. */
  declare readonly name: string;
  /** The kind of error, which determines the other properties that are set. */
  readonly code: TerminfoErrorCode;
  /** `UNKNOWN_TERMINAL`: the locations that were searched, in order. */
  declare readonly attempts?: readonly Attempt[];
  /** `UNKNOWN_TERMINAL`: similar names that have an entry. */
  declare readonly suggestions?: readonly string[];
  /** `CORRUPT_ENTRY`: the section of the file that is damaged. */
  declare readonly section?: string;
  /** `CORRUPT_ENTRY`: the byte offset of the damage. */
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
