// Decides which features a terminal has. `supports`, the drawing methods and `doctor` all read the result.

import { type AnyFeature, type Decision, detectorOf, type FeatureRecord, pushesTitle } from '../drawing/supports.js';
import { type DetectedEmulator, featuresByEnvironment } from '../emulator/environment.js';
import { additionsFor, type Feature } from '../emulator/features.js';
import { predates } from '../emulator/table.js';
import { colorOverrides, linkOverrides } from '../emulator/user-overrides.js';
import { type KnownMode, modeNamed } from '../screen/modes.js';
import type { Detector } from '../terminfo/entry/detector.js';
import type { CapabilityView } from '../terminfo/entry/entry.js';
import { guessedLevel, numberedParameters, withAdditions } from './additions.js';
import { backfilled, builtInString } from './backfill.js';
import type { Setup } from './setup.js';

export class Features implements FeatureRecord {
  /** The entry, with gaps filled from the built-in entry, plus the emulator's capabilities and the user's overrides. */
  readonly capabilities: CapabilityView;
  readonly #setup: Setup;
  readonly #emulators: readonly DetectedEmulator[];
  /** The features of the emulator, whether or not the entry has them. */
  readonly expected: readonly Feature[];
  /** Each feature is decided on first use, since most programs use few of them. */
  readonly #decisions = new Map<AnyFeature, Decision>();

  /** `ttyColors` is the colour count of `setup.onTty`. */
  constructor(setup: Setup, emulators: readonly DetectedEmulator[], ttyColors = 0) {
    const { entry, plain, env, options } = setup;
    const current = backfilled(setup);
    const expected = plain ? [] : expectedFeatures(setup, emulators);
    const level = ttyColors > 256 ? 3 : ttyColors === 256 ? 2 : guessedLevel(setup, expected);
    // If the version is unknown, DECSCUSR 0 is still safe: at worst it is a block too.
    const hasDefaultCursor =
      expected.includes('defaultCursor') ||
      emulators.some(({ known, version }) => !version && known.since?.defaultCursor);
    this.#setup = setup;
    this.#emulators = emulators;
    this.expected = expected;
    this.capabilities = withAdditions(current, {
      ...numberedParameters(entry),
      ...additionsFor(expected, current),
      // Many entries reset the cursor to a block, but DECSCUSR 0 restores the shape that the user configured.
      ...(hasDefaultCursor && /^\x1b\[[12] q$/.test(current.string('Se') ?? '') && { Se: '\x1b[0 q' }),
      ...colorOverrides(entry, env, options.color ?? 'auto', level),
      ...linkOverrides(entry, env),
    });
  }

  get(name: AnyFeature): Decision {
    let decision = this.#decisions.get(name);
    if (!decision) {
      const prefers = modeNamed(name as KnownMode)?.prefers;
      decision = prefers && this.get(prefers).sent ? this.get(prefers) : this.decide(detectorOf(name), name);
      this.#decisions.set(name, decision);
    }
    return decision;
  }

  /** The emulator table and a probe know a feature by its capability, or by its `name` if it needs none. */
  decide(detect: Detector, name?: AnyFeature): Decision {
    const setup = this.#setup;
    const { probed, host, stream } = setup;
    const capability = detect(this.capabilities) as Feature | undefined;
    const sent =
      !!capability ||
      this.expected.includes(name as Feature) ||
      // The built-in `smcup` is never sent, but it shows the title stack all the same.
      (name === 'titleStack' && pushesTitle(builtInString(setup, 'smcup')));
    // tmux answers for a mode even if one of its options keeps the mode from working, so only a capability is proved.
    const doubted = probed?.findings[capability!] ? undefined : capability;
    const isLacking = ({ known, version = probed?.identity?.version }: DetectedEmulator): boolean =>
      known.lacks?.some((feature) => feature === name || feature === doubted) ||
      (predates(known, version, doubted) && !!detect(backfilled(setup)));
    const supported = sent && !this.#emulators.some(isLacking) && !host?.lostModesOf(stream).includes(name!);
    return { name, sent, supported };
  }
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
