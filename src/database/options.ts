import type { Environment } from './environment.js';

export interface LoadOptions {
  /** Replaces `process.env` whole, `HOME` included. */
  readonly env?: Environment | undefined;
  /** `false` leaves the built-in entries out of the search. */
  readonly builtin?: boolean | undefined;
  /** What to use for an unknown terminal: `true` for the nearest entry, or the name of one. */
  readonly fallback?: boolean | string | undefined;
}
