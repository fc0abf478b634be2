import { requireInteger } from '../../base/arguments.js';
import type { CapabilityTable } from '../../capability/table.js';
import type { CurrentStyle } from '../../output/screen.js';
import type { ScreenSize } from '../../output/size.js';
import type { Line } from '../../padding/line.js';
import { UNKNOWN } from './axis.js';
import { Planner } from './planner.js';

/** `mvcur` for one terminal. */
export class Motion {
  readonly #capabilities: CapabilityTable;
  readonly #size: ScreenSize;
  readonly #line: Line;
  /** `msgr`: a motion is safe with attributes on. */
  readonly #movesInStyle: boolean;
  #planner: Planner;
  /** The line speed that the planner's costs were computed for. */
  #baudRate: number | undefined;

  constructor(capabilities: CapabilityTable, size: ScreenSize, line: Line) {
    this.#capabilities = capabilities;
    this.#size = size;
    this.#line = line;
    this.#movesInStyle = capabilities.entry.flag('msgr');
    this.#planner = new Planner(capabilities);
    this.#baudRate = this.#planner.fixed ? undefined : line.baudRate;
  }

  /** Appends the motion. Returns false if the terminal cannot make it. */
  move(fromRow: number, fromColumn: number, row: number, column: number, pen: CurrentStyle | undefined): boolean {
    requireInteger('fromRow', fromRow, UNKNOWN);
    requireInteger('fromColumn', fromColumn, UNKNOWN);
    requireInteger('toRow', row, 0);
    requireInteger('toColumn', column, 0);
    const { lines, columns } = this.#size;
    // Past the edge, terminals differ in whether the cursor has wrapped.
    const onScreen = fromRow < lines && fromColumn < columns;
    if (onScreen && fromRow === row && fromColumn === column) return true;
    const planner = this.#planner.fixed ? this.#planner : this.#plannerForSpeed();
    if (!planner.plan(onScreen ? fromRow : UNKNOWN, onScreen ? fromColumn : UNKNOWN, row, column, lines, columns))
      return false;
    const lifted = !this.#movesInStyle && pen?.lift(false);
    planner.append();
    if (lifted) pen!.restore();
    return true;
  }

  /** A serial port's speed can change while it is open, which changes the cost of padding. */
  #plannerForSpeed(): Planner {
    const { baudRate } = this.#line;
    if (baudRate !== this.#baudRate) this.#planner = new Planner(this.#capabilities);
    this.#baudRate = baudRate;
    return this.#planner;
  }
}
