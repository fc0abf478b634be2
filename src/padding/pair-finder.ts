/** Two adjacent bytes, each given as the bytes that it can be. Undefined stands for any byte. */
export type Pair = readonly [first: string | undefined, second: string | undefined];

/**
 * The tables with which `Line.tputs` looks for many pairs of bytes while it copies a string. Each pair has a bit. The
 * copy takes less time than one regular expression, so a caller runs its exact tests only if their pair is found.
 */
export class PairFinder {
  readonly asFirst = new Int32Array(256);
  readonly asSecond = new Int32Array(256);
  /** The pairs whose first byte can be anything, or nothing. */
  atStart = 0;

  add(bit: number, [first, second]: Pair): this {
    const mark = (table: Int32Array, bytes: string | undefined): void => {
      for (let at = 0; at < (bytes ?? table).length; at++) table[bytes ? bytes.charCodeAt(at) : at]! |= bit;
    };
    mark(this.asFirst, first);
    mark(this.asSecond, second);
    if (first === undefined) this.atStart |= bit;
    return this;
  }
}
