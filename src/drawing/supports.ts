import { requireOneOf } from '../base/arguments.js';
import { MODE_NAMES, type ModeName } from '../screen/modes.js';
import type { CapabilityView } from '../terminfo/entry/entry.js';
import { hasMode } from './modes.js';
import { canScroll } from './motion/scroller.js';
import { underlineColorCapability } from './style/color-capabilities.js';
import { hasTitle } from './window-controls.js';

const having =
  (capability: string) =>
  (entry: CapabilityView): boolean =>
    Boolean(entry.string(capability));

const TESTS = {
  links: having('Hls'),
  clipboard: having('Ms'),
  title: hasTitle,
  scroll: canScroll,
  cursorShape: having('Ss'),
  synchronized: having('Sync'),
  curlyUnderline: having('Smulx'),
  underlineColor: (entry: CapabilityView): boolean => underlineColorCapability(entry) !== undefined,
};

/** A feature name that `term.supports` accepts. */
export type FeatureName = keyof typeof TESTS | ModeName;

const FEATURE_NAMES = [...Object.keys(TESTS), ...MODE_NAMES] as readonly FeatureName[];

/** Whether a feature's methods have any effect on a terminal with this entry. */
export function supports(entry: CapabilityView, feature: FeatureName): boolean {
  requireOneOf('feature', feature, FEATURE_NAMES);
  return feature in TESTS ? TESTS[feature as keyof typeof TESTS](entry) : hasMode(entry, feature as ModeName);
}
