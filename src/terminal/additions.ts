import { type DetectedEmulator, featuresByEnvironment, innermost } from '../emulator/environment.js';
import { type Additions, additionsFor, type Feature } from '../emulator/features.js';
import { colorOverrides, linkOverrides } from '../emulator/user-overrides.js';
import { hasNoEscapes } from '../terminfo/entry/ansi.js';
import type { CapabilityView } from '../terminfo/entry/entry.js';
import { backfilled } from './backfill.js';
import type { Setup } from './setup.js';

/** The candidates for the emulator behind this terminal. */
export function emulatorsOf({ name, emulatorName = name, env, probed }: Setup): DetectedEmulator[] {
  const identity = probed?.identity;
  return innermost(emulatorName, env, identity && (identity.known ?? { name: identity.name }));
}

/** A probe's answers take precedence over the environment. */
function expectedFeatures(setup: Setup, emulators: readonly DetectedEmulator[]): Feature[] {
  const { entry, stream, env, host, probed } = setup;
  const findings = probed?.findings ?? {};
  const expected = [...featuresByEnvironment(emulators, entry, env), ...(Object.keys(findings) as Feature[])];
  return [
    ...expected.filter((feature) => findings[feature] !== false),
    ...(host?.isRgbConsole(stream) ? (['Tc'] as const) : []),
  ];
}

/** Whether the name is unknown, and `fallback: true` has chosen the nearest entry instead. */
export function hasNearestEntry({ entry, options }: Setup): boolean {
  return options.fallback === true && entry.origin?.fallbackFrom !== undefined;
}

/** Returns a FORCE_COLOR level. An unknown terminal that sets COLORTERM has colours, even if it fell back to `dumb`. */
function guessedLevel(setup: Setup, features: readonly Feature[]): number | undefined {
  const isUnknown = hasNearestEntry(setup) && hasNoEscapes(setup.entry);
  return isUnknown && setup.env.COLORTERM ? (features.includes('Tc') ? 3 : 1) : undefined;
}

/**
 * Adds `%p` codes to formats from termcap, which has none, because tparm would otherwise treat their string parameters
 * as numbers. A lone `%s` stands for the second parameter.
 */
function numberedParameters(entry: CapabilityView): Additions {
  const additions: Additions = {};
  for (const name of ['Ms', 'Hls']) {
    const format = entry.string(name) ?? '';
    if (format.includes('%s') && !format.includes('%p'))
      additions[name] = format.replace(/%s/g, (_, at) => (at === format.lastIndexOf('%s') ? '%p2%s' : '%p1%s'));
  }
  return additions;
}

/**
 * The capabilities that the drawing methods use: the entry, with gaps filled from the built-in entry, plus the
 * emulator's features and the user's overrides. `ttyColors` is the colour count of `setup.onTty`.
 */
export function descriptionFor(
  setup: Setup,
  emulators: readonly DetectedEmulator[] = emulatorsOf(setup),
  ttyColors = 0,
): CapabilityView {
  const { entry, plain, env, options } = setup;
  const current = setup.entryIsGiven ? entry : backfilled(entry);
  const features = plain ? [] : expectedFeatures(setup, emulators);
  return withAdditions(current, {
    ...numberedParameters(entry),
    ...additionsFor(features, current),
    // Many entries reset the cursor to a steady block, but DECSCUSR 0 restores the shape that the user configured.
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
  description: CapabilityView,
  { probed }: Setup,
  emulators: readonly DetectedEmulator[],
): CapabilityView {
  const lacking = emulators.flatMap(({ known }) => known.lacks ?? []).filter((feature) => !probed?.findings[feature]);
  return withAdditions(description, Object.fromEntries(lacking.map((feature) => [feature, ''])));
}

/** The modes that are on at the start, according to a probe or else to the emulator table. */
export function initialModes({ probed }: Setup, emulators: readonly DetectedEmulator[]): Feature[] {
  const expected = emulators.flatMap(({ known }) => known.startsWith ?? []);
  return [...(probed?.modesOn ?? []), ...expected.filter((mode) => !probed?.modesOff.includes(mode))];
}

/** Returns a view, since making a modified copy would decode the whole entry. */
function withAdditions(entry: CapabilityView, additions: Additions): CapabilityView {
  if (Object.keys(additions).length === 0) return entry;
  const added = <Value>(capability: string, type: string): Value | undefined =>
    typeof additions[capability] === type ? (additions[capability] as Value) : undefined;
  return {
    flag: (capability) => added<true>(capability, 'boolean') ?? entry.flag(capability),
    number: (capability) => added<number>(capability, 'number') ?? entry.number(capability),
    string: (capability) => added<string>(capability, 'string') ?? entry.string(capability),
  };
}
