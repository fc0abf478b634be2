import type { CapabilityView } from './entry.js';

/** Returns the capability that shows a feature, if there is one. */
export type Detector = (entry: CapabilityView) => string | undefined;

export const having =
  (...capabilities: string[]): Detector =>
  (entry) =>
    capabilities.find((name) => entry.string(name));
