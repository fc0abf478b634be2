// The pairs of bytes by which a string that `tputs` is given may change the terminal's state.
import { PAIR_BITS, type Pair, PairFinder } from '../../terminfo/padding/pair-finder.js';

/** What a string may contain. */
export enum Suspect {
  Restyle = 1,
  ShiftOut = 2,
  CharacterSet = 4,
  Shift = ShiftOut | CharacterSet,
  /** These bits are shared out among the capabilities that switch modes. */
  Mode = 0xfff8,
}

const FIRST_MODE_BIT = 3;

export function finderFor(modes: readonly Pair[]): PairFinder {
  const finder = new PairFinder()
    .add(Suspect.Restyle, ['0123456789:;[!\x1b\x9b', 'mpc'])
    .add(Suspect.ShiftOut, [undefined, '\x0e'])
    // Most `sgr0` strings choose B, which is ASCII.
    .add(Suspect.CharacterSet, ['(', undefined], 'B');
  // Pairs with the same second byte can share a bit without finding anything more.
  const seconds = [...new Set(modes.map(([, second]) => second))];
  for (const pair of modes)
    finder.add(1 << (FIRST_MODE_BIT + (seconds.indexOf(pair[1]) % (PAIR_BITS - FIRST_MODE_BIT))), pair);
  return finder;
}
