import { EXTENSIONS } from '../terminfo/entry/ansi.js';
import type { Entry } from '../terminfo/entry/entry.js';

/** The number of the DEC private mode behind each of these features. */
export const PRIVATE_MODES = {
  bracketedPaste: 2004,
  focusReports: 1004,
  mouseClicks: 1000,
  mouseDrags: 1002,
  mouseMotion: 1003,
  graphemes: 2027,
  colorSchemeReports: 2031,
  resizeReports: 2048,
  sgrMouse: 1006,
} as const;

/**
 * A feature that an emulator may have although its entry lacks it. tinfo always sends its own sequence for a feature,
 * never a string that the terminal supplied.
 */
export type Feature =
  keyof typeof EXTENSIONS | keyof typeof PRIVATE_MODES | 'kittyKeyboard' | 'titleStack' | 'defaultCursor';

/** Capabilities that add to or override those of an entry. */
export type Additions = Record<string, true | number | string>;

export const isCapability = (feature: Feature): feature is keyof typeof EXTENSIONS => feature in EXTENSIONS;

/** The capabilities for the features that the entry lacks. A feature with no terminfo capability becomes a flag. */
export function additionsFor(features: readonly Feature[], entry: Pick<Entry, 'flag' | 'string'>): Additions {
  const lacking = features.filter((feature) => !(entry.flag(feature) || entry.string(feature)));
  return Object.fromEntries(lacking.map((feature) => [feature, isCapability(feature) ? EXTENSIONS[feature] : true]));
}
