import { type Capabilities, noCapabilities, valuesOf } from '../../entry/capabilities.js';
import { KINDS } from '../../entry/tables.js';
import { sameValue } from './same-value.js';

/** What an entry has to say itself if it uses `bases`. */
export function difference(entry: Capabilities, bases: readonly Capabilities[], ignoreDelays: boolean): Capabilities {
  const result = noCapabilities();
  for (const kind of KINDS) {
    for (const name of new Set([entry, ...bases].flatMap((each) => [...each[kind].keys()]))) {
      const own = entry[kind].get(name);
      const inherited = bases.map((base) => base[kind].get(name)).find((value) => value !== undefined) ?? undefined;
      if (!sameValue(name, own, inherited, ignoreDelays)) valuesOf(result, kind).set(name, own ?? null);
    }
  }
  return result;
}
