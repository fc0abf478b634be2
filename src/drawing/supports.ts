// The features that the drawing methods depend on, and how capabilities show each one.

import { type KnownMode, MODE_NAMES, type ModeName, modeNamed } from '../screen/modes.js';
import { type Detector, having } from '../terminfo/entry/detector.js';
import { canScroll } from './motion/scroller.js';
import { underlineColorCapability } from './style/color-capabilities.js';

/** The capability that starts a title. A `tsl` that opens no control string writes to a real status line instead. */
export const titleStart: Detector = (entry) =>
  ['TS', 'tsl'].find((name) => /^\x1b[\]_]/.test(entry.string(name) ?? '') && entry.string('fsl'));

/** An `smcup` that pushes the title shows that the terminal keeps a stack of them. */
export const pushesTitle = (smcup = ''): boolean => /\x1b\[22;[\d;]*t/.test(smcup);

const DETECTORS = {
  links: having('Hls'),
  clipboard: having('Ms'),
  title: (entry) => titleStart(entry) ?? (entry.flag('XT') ? 'XT' : undefined),
  scroll: (entry) => (canScroll(entry) ? having('csr', 'il', 'il1')(entry) : undefined),
  cursorShape: having('Ss'),
  synchronized: having('Sync'),
  curlyUnderline: having('Smulx'),
  underlineColor: underlineColorCapability,
} satisfies Record<string, Detector>;

/** A feature name that `term.supports` accepts. */
export type FeatureName = keyof typeof DETECTORS | ModeName;
/** Also the features that only the drawing methods ask about. */
export type AnyFeature = FeatureName | KnownMode | 'titleStack';

export const FEATURE_NAMES = [...Object.keys(DETECTORS), ...MODE_NAMES] as readonly FeatureName[];

export function detectorOf(name: AnyFeature): Detector {
  if (name === 'titleStack') return (entry) => (pushesTitle(entry.string('smcup')) ? 'smcup' : undefined);
  return DETECTORS[name as keyof typeof DETECTORS] ?? modeNamed(name as KnownMode).detect ?? having();
}

/** What tinfo has decided about one feature of a terminal. */
export interface Decision {
  /** The feature that was asked about, or the mode that it prefers if the terminal has that one. */
  readonly name: AnyFeature | undefined;
  /** The drawing methods send the feature's sequences. */
  readonly sent: boolean;
  /** The result of `supports`. A feature that the emulator lacks, or has off by default, is sent but not supported. */
  readonly supported: boolean;
}

export interface FeatureRecord {
  get(name: AnyFeature): Decision;
}
