import type { Environment } from '../../base/environment.js';

/** Options that control the search for an entry. Unknown options are ignored. */
export interface LoadOptions {
  /** The environment variables that the search reads, including `HOME`. The default is `process.env`. */
  readonly env?: Environment | undefined;
  /** Whether the search ends with the built-in entries. The default is `true`. */
  readonly builtin?: boolean | undefined;
  /**
   * The entry to use if the terminal is unknown: `true` for the most similar one, or the name of an entry. With the
   * default, `false`, an unknown terminal is an error.
   */
  readonly fallback?: boolean | string | undefined;
}
