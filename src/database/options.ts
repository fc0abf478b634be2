import type { Environment } from './environment.js';

export interface LoadOptions {
  /** Replaces `process.env` whole, `HOME` included. */
  readonly env?: Environment | undefined;
}
