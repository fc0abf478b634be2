import type { Description } from '../capability/table.js';
import { featuresByEnvironment, innermost, type Sighting } from '../emulator/environment.js';
import { type Additions, additionsFor, type Feature } from '../emulator/features.js';
import { colorWishes, hasNoEscapes, linkWishes } from '../emulator/wishes.js';
import type { Setup } from './setup.js';

/** The emulators of which any may be the one that this terminal is. */
export function emulatorsOf({ name, emulatorName = name, env, learnt }: Setup): Sighting[] {
  const identity = learnt?.identity;
  return innermost(emulatorName, env, identity && (identity.known ?? { name: identity.name }));
}

/** An answer outweighs the environment. */
function expectedFeatures(setup: Setup): Feature[] {
  const { entry, stream, env, host, learnt } = setup;
  const findings = learnt?.findings ?? {};
  const expected = [...featuresByEnvironment(emulatorsOf(setup), entry, env), ...(Object.keys(findings) as Feature[])];
  return [...expected.filter((feature) => findings[feature] !== false), ...(host?.consoleFeatures?.(stream) ?? [])];
}

/** The name is unknown, and `fallback: true` has chosen an entry for it. */
export function hasNearestEntry({ entry, options }: Setup): boolean {
  return options.fallback === true && entry.origin?.fallbackFrom !== undefined;
}

/** An unknown terminal that sets COLORTERM has colours, though `dumb` stands in for it. The levels are FORCE_COLOR's. */
function guessedLevel(setup: Setup, features: readonly Feature[]): number | undefined {
  const isUnknown = hasNearestEntry(setup) && hasNoEscapes(setup.entry);
  return isUnknown && setup.env.COLORTERM ? (features.includes('Tc') ? 3 : 1) : undefined;
}

/** The entry as drawing reads it: with what is known of the emulator, and with what the user asks for. */
export function descriptionFor(setup: Setup): Description {
  const { entry, plain, env, options } = setup;
  const features = plain ? [] : expectedFeatures(setup);
  const additions: Additions = {
    ...additionsFor(features, entry),
    ...colorWishes(entry, env, options.color ?? 'auto', guessedLevel(setup, features)),
    ...linkWishes(entry, env),
  };
  if (Object.keys(additions).length === 0) return entry;
  // A view, since a changed copy would have to decode the whole entry.
  const added = <Value>(capability: string, type: string): Value | undefined =>
    typeof additions[capability] === type ? (additions[capability] as Value) : undefined;
  return {
    flag: (capability) => added<true>(capability, 'boolean') ?? entry.flag(capability),
    number: (capability) => added<number>(capability, 'number') ?? entry.number(capability),
    string: (capability) => added<string>(capability, 'string') ?? entry.string(capability),
  };
}
