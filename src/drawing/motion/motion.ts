import { requireInteger } from '../../base/arguments.js';
import type { Output } from '../../screen/output/output.js';
import type { ScreenSize } from '../../screen/output/size.js';
import type { State } from '../../screen/state.js';
import type { Padder } from '../../terminfo/padding/padder.js';
import type { CapabilityTable } from '../capability/table.js';
import { UNKNOWN } from './axis.js';
import { Planner } from './planner.js';
import { Repeat } from './repeat.js';
import { Scroller } from './scroller.js';

const INT_MAX = 0x7fffffff;

const STEPS = ['cuu', 'cud', 'cub', 'cuf'];
const JUMPS = ['cup', 'home', 'll', 'cr', 'hpa', 'vpa'];
const SCROLLS = ['ind', 'indn', 'ri', 'rin', 'il', 'il1', 'dl', 'dl1'];
const COSTED = [...JUMPS, ...STEPS, ...STEPS.map((name) => `${name}1`), ...SCROLLS];

/**
 * The cursor motions of one terminal. Each part is made on first use, and keeps tables of costs that are valid for one
 * state of the line.
 */
export class Motion {
  readonly #capabilities: CapabilityTable;
  readonly #output: Output;
  readonly #size: ScreenSize;
  /** `msgr`: a motion is safe with attributes on. */
  readonly #movesInStyle: boolean;
  /** Set if any motion may need padding, whose cost changes with the line's speed and flow control. */
  readonly #padder: Padder | undefined;
  /** The speed at which the costs were computed, negated if the line had flow control. */
  #costedAt: number | undefined;
  #planner: Planner | undefined;
  /** In the order of `STEPS`. */
  #steps: readonly Repeat[] | undefined;
  #scroller: Scroller | undefined;

  constructor(capabilities: CapabilityTable, output: Output, size: ScreenSize, padder: Padder) {
    this.#capabilities = capabilities;
    this.#output = output;
    this.#size = size;
    this.#movesInStyle = capabilities.entry.flag('msgr');
    this.#padder = COSTED.every((name) => capabilities.isFixed(name)) ? undefined : padder;
  }

  get scroller(): Scroller {
    this.#dropOutdatedCosts();
    this.#scroller ??= new Scroller(this.#capabilities, this.#output, this.#size);
    return this.#scroller;
  }

  /** Implements `mvcur`. Returns false if the terminal cannot make the move. */
  move(fromRow: number, fromColumn: number, row: number, column: number, allowNewline = true): boolean {
    requireInteger('fromRow', fromRow, UNKNOWN);
    requireInteger('fromColumn', fromColumn, UNKNOWN);
    requireInteger('toRow', row, 0);
    requireInteger('toColumn', column, 0);
    const { lines, columns } = this.#size;
    // Past the edge, terminals differ in whether the cursor has wrapped.
    const onScreen = fromRow < lines && fromColumn < columns;
    if (onScreen && fromRow === row && fromColumn === column) return true;
    const planner = this.#currentPlanner();
    planner.allowNewline = allowNewline;
    if (!planner.plan(onScreen ? fromRow : UNKNOWN, onScreen ? fromColumn : UNKNOWN, row, column, lines, columns))
      return false;
    const lifted = this.#liftStyle();
    planner.append();
    lifted?.by.setStyle(lifted.rendition);
    return true;
  }

  moveBy(rows: number, columns: number): void {
    requireInteger('rows', rows, -INT_MAX);
    requireInteger('columns', columns, -INT_MAX);
    if (rows === 0 && columns === 0) return;
    this.#dropOutdatedCosts();
    this.#steps ??= STEPS.map((name) => new Repeat(this.#capabilities, name, `${name}1`, false));
    const lifted = this.#liftStyle();
    this.#steps[rows < 0 ? 0 : 1]!.append(Math.abs(rows));
    this.#steps[columns < 0 ? 2 : 3]!.append(Math.abs(columns));
    lifted?.by.setStyle(lifted.rendition);
  }

  /**
   * Reaches the place that `cup`, `hpa` or `vpa` addresses, for an address that a tty would translate. Returns false if
   * there is no other way.
   */
  detour(name: string, first: number, second: number): boolean {
    if (first < 0 || second < 0) return false;
    if (name === 'cup')
      return this.move(UNKNOWN, UNKNOWN, first, second, false) || this.move(UNKNOWN, UNKNOWN, first, second);
    const { vertical, horizontal } = this.#currentPlanner();
    const { lines, columns } = this.#size;
    return name === 'vpa' ? vertical.appendViaNearby(first, lines) : horizontal.appendViaNearby(first, columns);
  }

  #liftStyle(): State['style'] {
    return this.#movesInStyle ? undefined : this.#output.tracker.liftStyle(false);
  }

  #currentPlanner(): Planner {
    this.#dropOutdatedCosts();
    this.#planner ??= new Planner(this.#capabilities);
    return this.#planner;
  }

  #dropOutdatedCosts(): void {
    const padder = this.#padder;
    if (!padder) return;
    const speed = (padder.baudRate ?? 0) * (padder.isFlowControlled ? -1 : 1);
    if (speed !== this.#costedAt) this.#planner = this.#steps = this.#scroller = undefined;
    this.#costedAt = speed;
  }
}
