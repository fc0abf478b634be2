import type { Capability } from '../../capability/capability.js';

/** The cost of a route that does not exist. Sums of several stay small integers, which `Infinity` would not. */
export const NO_WAY = 1 << 26;

/** Parameters from here on are weighed each time, so that a wild coordinate takes no memory. */
export const MAX_KEPT = 2048;

const NOT_WEIGHED = 0;
const NO_COSTS = new Int32Array(0);

/**
 * Bytes sent, padding included. A tty may or may not turn `\n` into `\r\n`, and may turn a tab into spaces, so a
 * motion that holds either is of no use, unless the route allows for the return.
 */
export function weigh(capability: Capability, mayReturn: boolean, first?: number, second?: number): number {
  if (!capability.present) return NO_WAY;
  const bytes = capability.preview(first, second);
  const newline = bytes.includes('\n');
  if ((newline && !mayReturn) || bytes.includes('\t')) return NO_WAY;
  // Node leaves the translation on, so a newline weighs two bytes.
  return Math.min(bytes.length + Number(newline), NO_WAY);
}

/** The cost of a capability for each value of its last parameter, weighed on first use. */
export class Costs {
  readonly capability: Capability;
  /** For `cup`, which has a table for each row. */
  readonly #row: number | undefined;
  #costs = NO_COSTS;

  constructor(capability: Capability, row?: number) {
    this.capability = capability;
    this.#row = row;
  }

  of(value: number): number {
    const cost = value < this.#costs.length ? this.#costs[value]! : NOT_WEIGHED;
    return cost === NOT_WEIGHED ? this.#weigh(value) : cost;
  }

  #weigh(value: number): number {
    const { capability } = this;
    const cost = this.#row === undefined ? weigh(capability, false, value) : weigh(capability, false, this.#row, value);
    if (value >= MAX_KEPT) return cost;
    if (value >= this.#costs.length) {
      const longer = new Int32Array((value | 127) + 1);
      longer.set(this.#costs);
      this.#costs = longer;
    }
    this.#costs[value] = cost;
    return cost;
  }
}

/** No screen is this large, and the limit keeps a wild coordinate from becoming a flood of single steps. */
export const MAX_REPEATS = 10_000;

/** A motion without parameters, which may be repeated. */
export class Step {
  readonly cost: number;
  readonly #capability: Capability;

  constructor(capability: Capability, mayReturn = false) {
    this.cost = weigh(capability, mayReturn);
    this.#capability = capability;
  }

  costOf(times: number): number {
    return times > MAX_REPEATS || this.cost === NO_WAY ? NO_WAY : Math.min(this.cost * times, NO_WAY);
  }

  append(times = 1): void {
    for (let done = 0; done < times; done++) this.#capability.append();
  }
}
