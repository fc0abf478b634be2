// Says how a feature was detected. Only `doctor` needs this, so it is kept apart from the decision itself.

import type { AnyFeature } from '../drawing/supports.js';
import { additionsFor, type Feature } from '../emulator/features.js';
import { withAdditions } from '../terminal/additions.js';
import { backfilled } from '../terminal/backfill.js';
import { partsOf, type Terminal } from '../terminal/terminal.js';
import type { Detector } from '../terminfo/entry/detector.js';

export function explainFeature(term: Terminal, detect: Detector, asked?: AnyFeature): string {
  const { features, setup } = partsOf(term);
  const { name, sent, supported } = asked ? features.get(asked) : features.decide(detect);
  if (!sent) {
    const current = backfilled(setup);
    const isRemoved = detect(withAdditions(current, additionsFor(features.expected, current)));
    return isRemoved ? 'no: turned off by a variable' : 'no';
  }
  const { storedEntry: entry = setup.entry, entryIsGiven, probed } = setup;
  const stored = detect(entry);
  const found = stored ?? detect(backfilled({ entry, entryIsGiven }));
  const capability = found ?? detect(features.capabilities);
  const feature = (capability ?? name) as Feature;
  const learned = probed?.findings[feature] ? 'answer' : 'environment';
  const added = features.expected.includes(feature) ? learned : 'variable';
  const source = stored ? 'entry' : found ? 'built-in entry' : added;
  const reason = capability ? `${source} (${capability})` : source;
  return supported ? `yes: ${reason}` : `no: the emulator lacks it, or has it off by default; still sent: ${reason}`;
}
