import type { Environment } from '../../base/environment.js';

/** Options that control the search for an entry. Unknown options are ignored. */
export interface LoadOptions {
  /**
   * The environment variables to use, including `HOME`. The default is `process.env`. A terminal on a client's stream,
   * such as a socket or a serial port, has none by default, and the search for its entry always uses `process.env`.
   */
  readonly env?: Environment | undefined;
  /** Whether the search ends with the built-in entries. The default is `true`. */
  readonly builtin?: boolean | undefined;
  /**
   * The entry to use if the terminal is unknown: `true` for the most similar one, or the name of an entry. With the
   * default, `false`, an unknown terminal is an error.
   */
  readonly fallback?: boolean | string | undefined;
}
