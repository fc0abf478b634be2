// A first look at the strings that `tputs` is given. Most of them only need copying, which takes less time than one
// regular expression. So the exact tests run only on a string in which this finds a pair of bytes that they need.
import { requireByteString } from '../base/byte-string.js';

/** What a string may contain. */
export enum Suspect {
  Delay = 1,
  Restyle = 2,
  ShiftOut = 4,
  CharacterSet = 8,
  Shift = ShiftOut | CharacterSet,
  /** These bits are shared out among the capabilities that switch modes. */
  Mode = 0x3ffffff0,
}

const FIRST_MODE_BIT = 4;
const MODE_BITS = 26;

/** Two adjacent bytes, each given as the bytes that it can be. Undefined stands for any byte. */
export type Pair = readonly [first: string | undefined, second: string | undefined];

/** Looks for many pairs in one pass. Each pair has a bit in the two tables. */
export class Survey {
  readonly #asFirst = new Int32Array(256);
  readonly #asSecond = new Int32Array(256);
  /** The pairs that match at the start of a string, since their first byte can be anything. */
  #atStart = 0;

  constructor(modes: readonly Pair[]) {
    this.#add(Suspect.Delay, ['$', '<']);
    this.#add(Suspect.Restyle, ['0123456789:;[!\x1b\x9b', 'mpc']);
    this.#add(Suspect.ShiftOut, [undefined, '\x0e']);
    this.#add(Suspect.CharacterSet, ['(', undefined]);
    this.#asSecond['B'.charCodeAt(0)]! &= ~Suspect.CharacterSet;
    for (const [index, pair] of modes.entries()) this.#add(1 << (FIRST_MODE_BIT + (index % MODE_BITS)), pair);
  }

  /** Returns a mask of `Suspect`. Throws if the string is not a byte string. */
  of(string: string): number {
    if (typeof string !== 'string') requireByteString('string', string);
    const asFirst = this.#asFirst;
    const asSecond = this.#asSecond;
    let found = 0;
    let started = this.#atStart;
    for (let at = 0; at < string.length; at++) {
      const byte = string.charCodeAt(at);
      if (byte > 0xff) requireByteString('string', string);
      found |= started & asSecond[byte]!;
      started = asFirst[byte]!;
    }
    return found;
  }

  #add(bit: number, [first, second]: Pair): void {
    const mark = (table: Int32Array, bytes: string | undefined): void => {
      for (let at = 0; at < (bytes ?? table).length; at++) table[bytes ? bytes.charCodeAt(at) : at]! |= bit;
    };
    mark(this.#asFirst, first);
    mark(this.#asSecond, second);
    if (first === undefined) this.#atStart |= bit;
  }
}
