import type { Capability } from '../capability/capability.js';
import type { CapabilityTable } from '../capability/table.js';
import { Axis, MAX_DETOUR, UNKNOWN } from './axis.js';
import { Costs, MAX_CACHED, motionCost, Step, UNREACHABLE } from './costs.js';

/** The first move of a route. The rest is a relative motion from there. */
enum Start {
  Here,
  Address,
  Home,
  LowerLeft,
}

/** Finds the cheapest way to move the cursor, from tables of what each motion costs. */
export class Planner {
  readonly vertical: Axis;
  readonly horizontal: Axis;
  /** Whether a route may move down by newlines. */
  allowNewline = true;
  readonly #cup: Capability;
  readonly #addresses: (Costs | undefined)[] = [];
  readonly #home: Step;
  readonly #lowerLeft: Step;
  readonly #carriageReturn: Step;
  readonly #newline: Step;
  // The last planned route: its first move, the cell that this reaches, and the destination.
  #start = Start.Here;
  #viaRow = 0;
  #viaColumn = 0;
  #row = 0;
  #column = 0;

  constructor(capabilities: CapabilityTable) {
    this.#cup = capabilities.get('cup');
    this.vertical = new Axis(capabilities, 'vpa', 'cuu', 'cud');
    this.horizontal = new Axis(capabilities, 'hpa', 'cub', 'cuf');
    this.#home = new Step(capabilities.get('home'));
    this.#lowerLeft = new Step(capabilities.get('ll'));
    this.#carriageReturn = new Step(capabilities.get('cr'));
    this.#newline = new Step(capabilities.get('cud1'), true);
  }

  /** Plans a route on a screen of this size. Returns false if there is none. */
  plan(fromRow: number, fromColumn: number, row: number, column: number, lines: number, columns: number): boolean {
    this.#row = row;
    this.#column = column;
    let best = this.#choose(Start.Address, row, column, this.#addressCost(row, column));
    if (best >= UNREACHABLE && this.#cup.present) best = this.#planViaNearbyCell(lines, columns);
    best = this.#consider(Start.Here, 0, fromRow, fromColumn, best);
    best = this.#consider(Start.Home, this.#home.cost, 0, 0, best);
    return this.#consider(Start.LowerLeft, this.#lowerLeft.cost, lines - 1, 0, best) < UNREACHABLE;
  }

  /** Appends the route that was planned. */
  append(): void {
    const row = this.#viaRow;
    const column = this.#viaColumn;
    if (this.#start === Start.Address) this.#cup.append(row, column);
    else if (this.#start === Start.Home) this.#home.append();
    else if (this.#start === Start.LowerLeft) this.#lowerLeft.append();
    if (row === this.#row && column === this.#column) return;

    const vertical = this.vertical.cost(row, this.#row);
    const across = this.#acrossCost(column);
    if (this.#newlinesCost(row, column, vertical + across) < vertical + across) {
      this.#newline.append(this.#row - row);
      this.#appendAcross(afterNewline(column), this.#acrossCost(afterNewline(column)));
    } else {
      this.vertical.append(row, this.#row, vertical);
      this.#appendAcross(column, across);
    }
  }

  #choose(start: Start, row: number, column: number, cost: number): number {
    this.#start = start;
    this.#viaRow = row;
    this.#viaColumn = column;
    return cost;
  }

  /** Chooses the route with this first move if it costs less than `best`. Returns the lower of the two costs. */
  #consider(start: Start, startCost: number, row: number, column: number, best: number): number {
    if (startCost >= best) return best;
    const limit = best - startCost;
    const vertical = this.vertical.cost(row, this.#row);
    const direct = vertical < limit ? Math.min(vertical + this.#acrossCost(column), limit) : limit;
    const cost = Math.min(direct, this.#newlinesCost(row, column, direct));
    return cost < limit ? this.#choose(start, row, column, startCost + cost) : best;
  }

  #planViaNearbyCell(lines: number, columns: number): number {
    let best = UNREACHABLE;
    const [lastRow, lastColumn] = [
      Math.min(this.#row + MAX_DETOUR, lines - 1),
      Math.min(this.#column + MAX_DETOUR, columns - 1),
    ];
    for (let row = Math.max(this.#row - MAX_DETOUR, 0); row <= lastRow; row++) {
      for (let column = Math.max(this.#column - MAX_DETOUR, 0); column <= lastColumn; column++)
        best = this.#consider(Start.Address, this.#addressCost(row, column), row, column, best);
    }
    return best;
  }

  #addressCost(row: number, column: number): number {
    if (row >= MAX_CACHED) return motionCost(this.#cup, false, row, column);
    const addresses = this.#addresses;
    while (addresses.length <= row) addresses.push(undefined);
    addresses[row] ??= new Costs(this.#cup, row);
    return addresses[row].of(column);
  }

  /** The cost of newlines and then a move across, or `UNREACHABLE` if the newlines alone cost `limit` or more. */
  #newlinesCost(row: number, column: number, limit: number): number {
    if (row === UNKNOWN || row >= this.#row || !this.allowNewline) return UNREACHABLE;
    const down = this.#newline.costOf(this.#row - row);
    return down < limit ? down + this.#acrossCost(afterNewline(column)) : UNREACHABLE;
  }

  #acrossCost(column: number): number {
    const direct = this.horizontal.cost(column, this.#column);
    const returned = this.#carriageReturn.cost;
    return column === 0 || direct <= returned
      ? direct
      : Math.min(direct, returned + this.horizontal.cost(0, this.#column));
  }

  #appendAcross(column: number, cost: number): void {
    if (this.horizontal.cost(column, this.#column) === cost) this.horizontal.append(column, this.#column, cost);
    else {
      this.#carriageReturn.append();
      this.horizontal.append(0, this.#column, cost - this.#carriageReturn.cost);
    }
  }
}

/** The tty may add a carriage return to a newline, so the column is known afterwards only if it was 0. */
function afterNewline(column: number): number {
  return column === 0 ? 0 : UNKNOWN;
}
