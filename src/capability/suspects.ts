// The pairs of bytes by which a string that `tputs` is given may change the terminal's state.
import { type Pair, PairFinder } from '../padding/pair-finder.js';

/** What a string may contain. */
export enum Suspect {
  Restyle = 1,
  ShiftOut = 2,
  CharacterSet = 4,
  Shift = ShiftOut | CharacterSet,
  /** These bits are shared out among the capabilities that switch modes. */
  Mode = 0x3ffffff8,
}

const [FIRST_MODE_BIT, MODE_BITS] = [3, 27];

export function finderFor(modes: readonly Pair[]): PairFinder {
  const finder = new PairFinder()
    .add(Suspect.Restyle, ['0123456789:;[!\x1b\x9b', 'mpc'])
    .add(Suspect.ShiftOut, [undefined, '\x0e'])
    .add(Suspect.CharacterSet, ['(', undefined]);
  // ASCII, which most `sgr0` strings choose.
  finder.asSecond['B'.charCodeAt(0)]! &= ~Suspect.CharacterSet;
  for (const [index, pair] of modes.entries()) finder.add(1 << (FIRST_MODE_BIT + (index % MODE_BITS)), pair);
  return finder;
}
