// The parts that import nothing from `node:`.
export { type Attempt, TerminfoError, type TerminfoErrorCode } from './base/errors.js';
export { parseEntry } from './compiled/parse.js';
export type { Entry, EntryJSON } from './entry/entry.js';
export type { Overrides } from './entry/overrides.js';
export type { BooleanCapabilities, NumberCapabilities, StringCapabilities } from './entry/types.generated.js';
export type { Parameter } from './tparm/parameters.js';
