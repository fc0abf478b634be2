import type { KnownMode } from '../screen/modes.js';
import { EXTENSIONS } from '../terminfo/entry/ansi.js';
import type { Entry } from '../terminfo/entry/entry.js';

/**
 * A feature that an emulator may have although its entry lacks it. tinfo always sends its own sequence for a feature,
 * never a string that the terminal supplied.
 */
export type Feature = keyof typeof EXTENSIONS | KnownMode | 'titleStack' | 'defaultCursor';

/** Capabilities that add to or override those of an entry. Null cancels a string, as `name@` does. */
export type Additions = Record<string, true | number | string | null>;

const isCapability = (feature: Feature): feature is keyof typeof EXTENSIONS => feature in EXTENSIONS;

/** The capabilities for the features that the entry lacks. Some features, such as modes, need none. */
export function additionsFor(features: readonly Feature[], entry: Pick<Entry, 'flag' | 'string'>): Additions {
  const lacking = features.filter(isCapability).filter((feature) => !(entry.flag(feature) || entry.string(feature)));
  return Object.fromEntries(lacking.map((feature) => [feature, EXTENSIONS[feature]]));
}
