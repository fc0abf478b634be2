import type { CapabilityTable } from '../capability/table.js';
import { Costs, MAX_REPEATS, Step, UNREACHABLE } from './costs.js';

/** An operation that an entry may have in two forms: with a count, as `il`, and as a single step, as `il1`. */
export class Repeat {
  readonly #counted: Costs;
  readonly #single: Step;

  /** Without `allowNewline`, a newline is used only as a last resort, since it may change the column. */
  constructor(capabilities: CapabilityTable, counted: string, single: string, allowNewline: boolean) {
    this.#counted = new Costs(capabilities.get(counted));
    this.#single = new Step(capabilities.get(single), allowNewline);
  }

  /** Appends the operation `count` times, in its shorter form. */
  append(count: number): void {
    if (count === 0) return;
    const single = this.#single;
    const countedCost = this.#counted.of(count);
    const isCounted =
      single.cost === UNREACHABLE
        ? countedCost < UNREACHABLE || !single.capability.present
        : countedCost <= single.cost * count;
    if (isCounted) this.#counted.capability.append(count);
    else single.append(Math.min(count, MAX_REPEATS));
  }
}
