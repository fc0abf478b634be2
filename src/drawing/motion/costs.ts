import type { Capability } from '../capability/capability.js';

/** The cost of an impossible route. Unlike with `Infinity`, a sum of several is still a small integer for V8. */
export const UNREACHABLE = 1 << 26;

/** Costs are cached only for parameters below this, so that a huge coordinate uses no memory. */
export const MAX_CACHED = 2048;

const NOT_COMPUTED = 0;
const NO_COSTS = new Int32Array(0);

/**
 * Returns the number of bytes that a motion sends, including padding. A tty may turn `\n` into `\r\n` and a tab into
 * spaces, so a motion that contains either is unusable. `allowNewline` accepts a newline, for routes that allow for the
 * carriage return.
 */
export function motionCost(capability: Capability, allowNewline: boolean, first?: number, second?: number): number {
  if (!capability.present) return UNREACHABLE;
  const bytes = capability.preview(first, second);
  const newline = bytes.includes('\n');
  if ((newline && !allowNewline) || bytes.includes('\t')) return UNREACHABLE;
  // Node leaves newline translation on, so a newline costs two bytes.
  return Math.min(bytes.length + Number(newline), UNREACHABLE);
}

/** The cost of a capability for each value of its last parameter, computed on first use. */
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
    const cost = value < this.#costs.length ? this.#costs[value]! : NOT_COMPUTED;
    return cost === NOT_COMPUTED ? this.#compute(value) : cost;
  }

  #compute(value: number): number {
    const { capability } = this;
    const cost =
      this.#row === undefined ? motionCost(capability, false, value) : motionCost(capability, false, this.#row, value);
    if (value >= MAX_CACHED) return cost;
    if (value >= this.#costs.length) {
      const longer = new Int32Array((value | 127) + 1);
      longer.set(this.#costs);
      this.#costs = longer;
    }
    this.#costs[value] = cost;
    return cost;
  }
}

/** Stops a huge coordinate from producing a flood of single steps. No real screen is this large. */
export const MAX_REPEATS = 10_000;

/** A motion without parameters, which may be repeated. */
export class Step {
  readonly cost: number;
  readonly capability: Capability;

  constructor(capability: Capability, allowNewline = false) {
    this.cost = motionCost(capability, allowNewline);
    this.capability = capability;
  }

  costOf(times: number): number {
    return times > MAX_REPEATS || this.cost === UNREACHABLE ? UNREACHABLE : Math.min(this.cost * times, UNREACHABLE);
  }

  append(times = 1): void {
    for (let done = 0; done < times; done++) this.capability.append();
  }
}
