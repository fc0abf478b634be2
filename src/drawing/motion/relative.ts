// `moveBy` and `scroll`, which choose among the entry's capabilities.
import { requireInteger, requireObject } from '../../base/arguments.js';
import type { CapabilityTable, Description } from '../../capability/table.js';
import type { Output } from '../../output/output.js';
import type { ScreenSize } from '../../output/size.js';
import { MAX_REPEATS, motionCost, UNREACHABLE } from './costs.js';

/** Options for `scroll`. */
export interface ScrollOptions {
  /** The first row to scroll, counting from 0. The default is the top row of the screen. */
  readonly top?: number | undefined;
  /** The last row to scroll, inclusive. The default is the bottom row of the screen. */
  readonly bottom?: number | undefined;
}

const INT_MAX = 0x7fffffff;

const hasAny = (entry: Description, ...names: string[]): boolean => names.some((name) => entry.string(name));
const scrollsRegions = (entry: Description): boolean =>
  hasAny(entry, 'csr') && hasAny(entry, 'ind', 'indn') && hasAny(entry, 'ri', 'rin');

export const canScroll = (entry: Description): boolean =>
  hasAny(entry, 'cup') && (scrollsRegions(entry) || (hasAny(entry, 'il', 'il1') && hasAny(entry, 'dl', 'dl1')));

/**
 * Appends an operation `count` times, using the shorter of its counted and single-step forms. With `keepsColumn`, a
 * newline is used only as a last resort.
 */
function repeat(
  capabilities: CapabilityTable,
  counted: string,
  single: string,
  count: number,
  keepsColumn: boolean,
): void {
  if (count === 0) return;
  const [many, one] = [capabilities.get(counted), capabilities.get(single)];
  const [countedCost, singleCost] = [motionCost(many, false, count), motionCost(one, !keepsColumn)];
  if (singleCost === UNREACHABLE ? countedCost < UNREACHABLE || !one.present : countedCost <= singleCost * count)
    many.append(count);
  else for (let done = 0; done < Math.min(count, MAX_REPEATS); done++) one.append();
}

export function moveBy(capabilities: CapabilityTable, { screen }: Output, rows: number, columns: number): void {
  requireInteger('rows', rows, -INT_MAX);
  requireInteger('columns', columns, -INT_MAX);
  const lifted = (rows !== 0 || columns !== 0) && !capabilities.entry.flag('msgr') && screen.pen?.lift(false);
  const [vertical, horizontal] = [rows < 0 ? 'cuu' : 'cud', columns < 0 ? 'cub' : 'cuf'];
  repeat(capabilities, vertical, `${vertical}1`, Math.abs(rows), true);
  repeat(capabilities, horizontal, `${horizontal}1`, Math.abs(columns), true);
  if (lifted) screen.pen!.restore();
}

export function scroll(
  capabilities: CapabilityTable,
  output: Output,
  size: ScreenSize,
  count: number,
  options: ScrollOptions,
): void {
  requireInteger('count', count, -INT_MAX);
  requireObject('options', options);
  const last = size.lines - 1;
  const { top = 0, bottom: wanted = Math.max(last, top) } = options;
  requireInteger('top', top, 0);
  requireInteger('bottom', wanted, top);
  // The window may have shrunk since the caller measured it.
  const bottom = Math.min(wanted, last);
  const { entry } = capabilities;
  if (count === 0 || top > bottom || !canScroll(entry)) return;

  const { screen } = output;
  const height = bottom - top + 1;
  const distance = Math.min(Math.abs(count), height);
  const region = screen.modes.get('csr');
  const at = (row: number, counted: string, single: string): void => {
    capabilities.get('cup').append(row, 0);
    repeat(capabilities, counted, single, distance, false);
  };
  // `writeTo` does not record the region as a mode, so `region` stays what the program set.
  const setRegion = (first: number, end: number): void => capabilities.get('csr').writeTo(output, [first, end]);
  // Many terminals fill new rows with the current background colour.
  const lifted = screen.pen?.lift(true);

  const byErasing = distance === height && (capabilities.has('el') || scrollsRegions(entry));
  // A region needs two rows or more.
  const byRegion = !byErasing && height > 1 && scrollsRegions(entry);
  const setsRegion = region !== undefined || (byRegion && height <= last);
  if (setsRegion) setRegion(byRegion ? top : 0, byRegion ? bottom : last);
  if (byRegion && count > 0) at(bottom, 'indn', 'ind');
  else if (byRegion) at(top, 'rin', 'ri');
  else if (!byErasing) {
    // Deleting comes first, so that no row below the range is pushed off the screen.
    if (count > 0 || bottom < last) at(count > 0 ? top : bottom - distance + 1, 'dl', 'dl1');
    if (count < 0 || bottom < last) at(count > 0 ? bottom - distance + 1 : top, 'il', 'il1');
  }
  // Terminals with these flags may scroll old text back into view.
  if (byErasing || ['da', 'db', 'ndscr'].some((name) => entry.flag(name))) {
    for (let row = 0; row < distance; row++) {
      capabilities.get('cup').append(count > 0 ? bottom - row : top + row, 0);
      if (capabilities.has('el')) capabilities.get('el').append();
      else output.write(' '.repeat(size.columns - Number(entry.flag('am') && !entry.flag('xenl'))));
    }
  }
  if (region) region.send(output, true);
  else if (setsRegion) setRegion(0, last);
  if (lifted) screen.pen!.restore();
}
