import { Effect } from '../../screen/effects.js';
import type { Output } from '../../screen/output/output.js';
import type { StateTracker } from '../../screen/tracker.js';
import { splitDelays } from '../../terminfo/padding/delays.js';
import type { Padder } from '../../terminfo/padding/padder.js';
import { PAIR_BITS, PairFinder, type Putc } from '../../terminfo/padding/pair-finder.js';
import type { CapabilityModes } from './modes.js';

/** What a string may contain, judging by its pairs of bytes. */
enum Suspect {
  Restyle = 1,
  ShiftOut = 2,
  CharacterSet = 4,
  /** These bits are shared out among the capabilities that switch modes. */
  Mode = 0xfff8,
}

const FIRST_MODE_BIT = 3;

/** `tputs` for one terminal. It pads a string, and tells the screen what the string has done. */
export class Tputs {
  readonly #output: Output;
  readonly #tracker: StateTracker;
  readonly #padder: Padder;
  readonly #modes: CapabilityModes;
  readonly #pairs = new PairFinder()
    .add(Suspect.Restyle, ['0123456789:;[!\x1b\x9b', 'mpc'])
    .add(Suspect.ShiftOut, [undefined, '\x0e'])
    // Most `sgr0` strings choose B, which is ASCII.
    .add(Suspect.CharacterSet, ['(', undefined], 'B');

  constructor(output: Output, padder: Padder, modes: CapabilityModes) {
    this.#output = output;
    this.#tracker = output.tracker;
    this.#padder = padder;
    this.#modes = modes;
    // Pairs with the same second byte can share a bit without finding anything more.
    const seconds = [...new Set(modes.pairs.map(([, second]) => second))];
    for (const pair of modes.pairs)
      this.#pairs.add(1 << (FIRST_MODE_BIT + (seconds.indexOf(pair[1]) % (PAIR_BITS - FIRST_MODE_BIT))), pair);
  }

  /** Writes the string, and commits it. */
  write(string: string, affectedLines: number): void {
    const output = this.#output;
    this.#note(string, this.#padder.tputs(string, affectedLines, output, this.#pairs), false);
    output.commit();
  }

  /** `putc` probably writes to this terminal, so the string counts as sent, but unverified. */
  pass(string: string, affectedLines: number, putc: Putc): void {
    this.#note(string, this.#padder.tputs(string, affectedLines, putc, this.#pairs), true);
  }

  #note(string: string, suspects: number, unverified: boolean): void {
    const tracker = this.#tracker;
    tracker.note(Effect.MayReset);
    // A program that sets its styles in this way has long since replaced any other, so that needs no second look.
    if (suspects & (tracker.hasHad(Effect.ReplacesStyle) ? ~Suspect.Restyle : ~0))
      this.#examine(string, suspects, unverified);
  }

  #examine(string: string, suspects: number, unverified: boolean): void {
    if (suspects & ~Suspect.Mode) this.#tracker.noteBytes(string);
    if (suspects & Suspect.Mode)
      this.#modes.recordIn(string.includes('$') ? splitDelays(string).bytes : string, unverified);
  }
}
