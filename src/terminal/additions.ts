import type { Description } from '../capability/table.js';
import { type DetectedEmulator, featuresByEnvironment, innermost } from '../emulator/environment.js';
import { type Additions, additionsFor, type Feature } from '../emulator/features.js';
import { colorOverrides, hasNoEscapes, linkOverrides } from '../emulator/user-overrides.js';
import { backfilled } from './backfill.js';
import type { Setup } from './setup.js';

/** The emulators of which any may be the one that this terminal is. */
export function emulatorsOf({ name, emulatorName = name, env, probed }: Setup): DetectedEmulator[] {
  const identity = probed?.identity;
  return innermost(emulatorName, env, identity && (identity.known ?? { name: identity.name }));
}

/** An answer outweighs the environment. */
function expectedFeatures(setup: Setup, emulators: readonly DetectedEmulator[]): Feature[] {
  const { entry, stream, env, host, probed } = setup;
  const findings = probed?.findings ?? {};
  const expected = [...featuresByEnvironment(emulators, entry, env), ...(Object.keys(findings) as Feature[])];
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

/** Termcap numbers no parameters, and tparm would take these for numbers. A single one is the last. */
function numberedParameters(entry: Description): Additions {
  const additions: Additions = {};
  for (const name of ['Ms', 'Hls']) {
    const format = entry.string(name) ?? '';
    if (format.includes('%s') && !format.includes('%p'))
      additions[name] = format.replace(/%s/g, (_, at) => (at === format.lastIndexOf('%s') ? '%p2%s' : '%p1%s'));
  }
  return additions;
}

/** The entry as drawing reads it: brought up to date, with what is known of the emulator and what the user asks for. */
export function descriptionFor(
  setup: Setup,
  emulators: readonly DetectedEmulator[] = emulatorsOf(setup),
  ttyColors = 0,
): Description {
  const { entry, plain, env, options } = setup;
  const current = setup.entryIsGiven ? entry : backfilled(entry);
  const features = plain ? [] : expectedFeatures(setup, emulators);
  return withAdditions(current, {
    ...numberedParameters(entry),
    ...additionsFor(features, current),
    // Entries reset the cursor to a steady block, where DECSCUSR's 0 gives the user's own.
    ...(features.includes('defaultCursor') && current.string('Se') === '\x1b[2 q' && { Se: '\x1b[0 q' }),
    ...colorOverrides(
      entry,
      env,
      options.color ?? 'auto',
      ttyColors > 256 ? 3 : ttyColors === 256 ? 2 : guessedLevel(setup, features),
    ),
    ...linkOverrides(entry, env),
  });
}

/** `description` without the features that the emulator is known to lack, unless a probe has found them. */
export function withoutLacking(
  description: Description,
  { probed }: Setup,
  emulators: readonly DetectedEmulator[],
): Description {
  const lacking = emulators.flatMap(({ known }) => known.lacks ?? []).filter((feature) => !probed?.findings[feature]);
  return withAdditions(description, Object.fromEntries(lacking.map((feature) => [feature, ''])));
}

/** The modes that are on from the start, by a probe's answer or else by the emulator table. */
export function initialModes({ probed }: Setup, emulators: readonly DetectedEmulator[]): Feature[] {
  const expected = emulators.flatMap(({ known }) => known.startsWith ?? []);
  return [...(probed?.modesOn ?? []), ...expected.filter((mode) => !probed?.modesOff.includes(mode))];
}

/** A view, since a changed copy would have to decode the whole entry. */
function withAdditions(entry: Description, additions: Additions): Description {
  if (Object.keys(additions).length === 0) return entry;
  const added = <Value>(capability: string, type: string): Value | undefined =>
    typeof additions[capability] === type ? (additions[capability] as Value) : undefined;
  return {
    flag: (capability) => added<true>(capability, 'boolean') ?? entry.flag(capability),
    number: (capability) => added<number>(capability, 'number') ?? entry.number(capability),
    string: (capability) => added<string>(capability, 'string') ?? entry.string(capability),
  };
}
