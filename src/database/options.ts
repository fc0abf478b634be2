import type { Environment } from '../base/environment.js';

/** How an entry is searched for. Unknown options are ignored. */
export interface LoadOptions {
  /** The environment, `HOME` included. The default is `process.env`. */
  readonly env?: Environment | undefined;
  /** Whether the search ends with the built-in entries. The default is `true`. */
  readonly builtin?: boolean | undefined;
  /** What to use for an unknown terminal: `true` for the nearest entry, or the name of one. The default, `false`, throws. */
  readonly fallback?: boolean | string | undefined;
}
