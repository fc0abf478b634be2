import { type DetectedEmulator, innermost } from '../emulator/environment.js';
import type { Additions, Feature } from '../emulator/features.js';
import { hasNoEscapes } from '../terminfo/entry/ansi.js';
import type { CapabilityView } from '../terminfo/entry/entry.js';
import type { Setup } from './setup.js';

/** The candidates for the emulator behind this terminal. */
export function emulatorsOf({ name, emulatorName = name, env, probed }: Setup): DetectedEmulator[] {
  const identity = probed?.identity;
  return innermost(emulatorName, env, identity && (identity.known ?? { name: identity.name }));
}

/** Whether the name is unknown, and `fallback: true` has chosen the nearest entry instead. */
export function hasNearestEntry({ entry, options }: Setup): boolean {
  return options.fallback === true && entry.origin?.fallbackFrom !== undefined;
}

/** Returns a FORCE_COLOR level. An unknown terminal that sets COLORTERM has colours, even if it fell back to `dumb`. */
export function guessedLevel(setup: Setup, features: readonly Feature[]): number | undefined {
  const isUnknown = hasNearestEntry(setup) && hasNoEscapes(setup.entry);
  return isUnknown && setup.env.COLORTERM ? (features.includes('Tc') ? 3 : 1) : undefined;
}

/**
 * Adds `%p` codes to formats from termcap, which has none, because tparm would otherwise treat their string parameters
 * as numbers. A lone `%s` stands for the second parameter.
 */
export function numberedParameters(entry: CapabilityView): Additions {
  const additions: Additions = {};
  for (const name of ['Ms', 'Hls']) {
    const format = entry.string(name) ?? '';
    if (format.includes('%s') && !format.includes('%p'))
      additions[name] = format.replace(/%s/g, (_, at) => (at === format.lastIndexOf('%s') ? '%p2%s' : '%p1%s'));
  }
  return additions;
}

/** The modes that are on at the start, according to a probe or else to the emulator table. */
export function initialModes({ probed }: Setup, emulators: readonly DetectedEmulator[]): Feature[] {
  const expected = emulators.flatMap(({ known }) => known.startsWith ?? []);
  return [...(probed?.modesOn ?? []), ...expected.filter((mode) => !probed?.modesOff.includes(mode))];
}

/** Returns a view, since making a modified copy would decode the whole entry. */
export function withAdditions(entry: CapabilityView, additions: Additions): CapabilityView {
  if (Object.keys(additions).length === 0) return entry;
  const added = <Value>(capability: string, type: string): Value | undefined =>
    typeof additions[capability] === type ? (additions[capability] as Value) : undefined;
  return {
    flag: (capability) => added<true>(capability, 'boolean') ?? entry.flag(capability),
    number: (capability) => added<number>(capability, 'number') ?? entry.number(capability),
    string: (capability) =>
      additions[capability] === null ? undefined : (added<string>(capability, 'string') ?? entry.string(capability)),
  };
}
