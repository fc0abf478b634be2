import { EXTENSIONS } from '../entry/ansi.js';
import type { Entry } from '../entry/entry.js';

/** The DEC private modes that are features. */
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

/** What an emulator may have beyond its entry. No terminal's own text for it is ever used. */
export type Feature =
  keyof typeof EXTENSIONS | keyof typeof PRIVATE_MODES | 'kittyKeyboard' | 'titleStack' | 'defaultCursor';

/** Capabilities that take the place of an entry's. */
export type Additions = Record<string, true | number | string>;

export const isCapability = (feature: Feature): feature is keyof typeof EXTENSIONS => feature in EXTENSIONS;

/** The capabilities for those of the features that the entry lacks. One that terminfo has no name for is a flag. */
export function additionsFor(features: readonly Feature[], entry: Pick<Entry, 'flag' | 'string'>): Additions {
  const lacking = features.filter((feature) => !(entry.flag(feature) || entry.string(feature)));
  return Object.fromEntries(lacking.map((feature) => [feature, isCapability(feature) ? EXTENSIONS[feature] : true]));
}

/** Whether the terminal takes ECMA-48's control sequences, in seven bits or in eight. */
export function isEcma48(entry: Entry): boolean {
  return /\x1b\[|\x9b/.test(entry.string('cup') ?? entry.string('sgr0') ?? '');
}
