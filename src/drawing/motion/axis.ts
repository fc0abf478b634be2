import type { CapabilityTable } from '../capability/table.js';
import { Costs, Step, UNREACHABLE } from './costs.js';

/** A coordinate that is not known. */
export const UNKNOWN = -1;

/** If a coordinate would be sent as a newline or a tab, the address may be one up to this far away. */
export const MAX_DETOUR = 2;

/** Motion in one dimension: to an address, by a count, or by single steps. */
export class Axis {
  readonly #address: Costs;
  readonly #back: Costs;
  readonly #forward: Costs;
  readonly #stepBack: Step;
  readonly #stepForward: Step;

  constructor(capabilities: CapabilityTable, address: string, back: string, forward: string) {
    this.#address = new Costs(capabilities.get(address));
    this.#back = new Costs(capabilities.get(back));
    this.#forward = new Costs(capabilities.get(forward));
    this.#stepBack = new Step(capabilities.get(`${back}1`));
    this.#stepForward = new Step(capabilities.get(`${forward}1`));
  }

  cost(from: number, to: number): number {
    if (from === to) return 0;
    const addressed = this.#address.of(to);
    if (from === UNKNOWN) return addressed;
    const distance = Math.abs(to - from);
    const counted = (to < from ? this.#back : this.#forward).of(distance);
    return Math.min(addressed, counted, (to < from ? this.#stepBack : this.#stepForward).costOf(distance));
  }

  /** Appends an address near `to`, below `size`, and the steps from there. Returns false if there is no such route. */
  appendViaNearby(to: number, size: number): boolean {
    const costVia = (via: number): number => this.#address.of(via) + this.cost(via, to);
    let best = to;
    for (let via = Math.max(to - MAX_DETOUR, 0); via <= to + MAX_DETOUR && via < size; via++)
      if (costVia(via) < costVia(best)) best = via;
    if (costVia(best) >= UNREACHABLE) return false;
    this.#address.capability.append(best);
    this.append(best, to, this.cost(best, to));
    return true;
  }

  /** Appends the first motion whose cost equals `cost`, which must be the result of `this.cost(from, to)`. */
  append(from: number, to: number, cost: number): void {
    if (from === to) return;
    const counted = to < from ? this.#back : this.#forward;
    const distance = Math.abs(to - from);
    if (this.#address.of(to) === cost) this.#address.capability.append(to);
    else if (counted.of(distance) === cost) counted.capability.append(distance);
    else (to < from ? this.#stepBack : this.#stepForward).append(distance);
  }
}
