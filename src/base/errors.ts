export type TerminfoErrorCode = 'NO_TERM' | 'INVALID_NAME' | 'UNKNOWN_TERMINAL' | 'CORRUPT_ENTRY' | 'SYNTAX' | 'LIMIT';

/** A place that was searched, and what was wrong there. */
export interface Attempt {
  readonly place: string;
  readonly reason: string;
}

/** A fault in a source file. Lines and columns count from 1. */
export interface SourceProblem {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

type Details = Partial<Omit<TerminfoError, keyof Error | 'code'>>;

/** Trouble with terminal data. A wrong argument is a `TypeError` or `RangeError` instead. */
export class TerminfoError extends Error {
  override readonly name: string = 'TerminfoError';
  readonly code: TerminfoErrorCode;
  /** `UNKNOWN_TERMINAL`: each place tried, in order. */
  declare readonly attempts?: readonly Attempt[];
  /** `UNKNOWN_TERMINAL`: close names that do have an entry. */
  declare readonly suggestions?: readonly string[];
  /** `CORRUPT_ENTRY`: the damaged part. */
  declare readonly section?: string;
  /** `CORRUPT_ENTRY`: where the damage is, in bytes from the start. */
  declare readonly offset?: number;
  /** `SYNTAX`: every error in the source. `file`, `line` and `column` are the first one's. */
  declare readonly problems?: readonly SourceProblem[];
  declare readonly file?: string;
  declare readonly line?: number;
  declare readonly column?: number;

  constructor(code: TerminfoErrorCode, message: string, details?: Details) {
    super(message);
    this.code = code;
    Object.assign(this, details);
  }
}
