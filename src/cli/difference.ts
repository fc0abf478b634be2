import { type Capabilities, noCapabilities, slotsOf } from '../entry/capabilities.js';
import { KINDS } from '../entry/tables.js';

/** What an entry has to say itself if it uses `bases`. */
export function difference(entry: Capabilities, bases: readonly Capabilities[]): Capabilities {
  const result = noCapabilities();
  for (const kind of KINDS) {
    for (const name of new Set([entry, ...bases].flatMap((each) => [...each[kind].keys()]))) {
      const own = entry[kind].get(name);
      const inherited = bases.map((base) => base[kind].get(name)).find((value) => value !== undefined) ?? undefined;
      if (own !== inherited) slotsOf(result, kind).set(name, own ?? null);
    }
  }
  return result;
}
