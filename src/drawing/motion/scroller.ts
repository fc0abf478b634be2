import { requireInteger, requireObject } from '../../base/arguments.js';
import type { Output } from '../../screen/output/output.js';
import type { ScreenSize } from '../../screen/output/size.js';
import type { CapabilityView } from '../../terminfo/entry/entry.js';
import type { Capability } from '../capability/capability.js';
import type { CapabilityTable } from '../capability/table.js';
import { Repeat } from './repeat.js';

/** Options for `scroll`. */
export interface ScrollOptions {
  /** The first row to scroll, counting from 0. The default is the top row of the screen. */
  readonly top?: number | undefined;
  /** The last row to scroll, inclusive. The default is the bottom row of the screen. */
  readonly bottom?: number | undefined;
}

const hasAny = (entry: CapabilityView, ...names: string[]): boolean => names.some((name) => entry.string(name));
const scrollsRegions = (entry: CapabilityView): boolean =>
  hasAny(entry, 'csr') && hasAny(entry, 'ind', 'indn') && hasAny(entry, 'ri', 'rin');

export const canScroll = (entry: CapabilityView): boolean =>
  hasAny(entry, 'cup') && (scrollsRegions(entry) || (hasAny(entry, 'il', 'il1') && hasAny(entry, 'dl', 'dl1')));

/** Scrolls a range of rows with a scrolling region, or else by deleting and inserting lines. */
export class Scroller {
  readonly #output: Output;
  readonly #size: ScreenSize;
  readonly #canScroll: boolean;
  readonly #scrollsRegions: boolean;
  /** The terminal may scroll old text back into view. */
  readonly #retainsText: boolean;
  /** Writing the last column would move the cursor to the next row. */
  readonly #wrapsAtOnce: boolean;
  readonly #cup: Capability;
  readonly #csr: Capability;
  readonly #el: Capability;
  readonly #forward: Repeat;
  readonly #reverse: Repeat;
  readonly #delete: Repeat;
  readonly #insert: Repeat;

  constructor(capabilities: CapabilityTable, output: Output, size: ScreenSize) {
    const { entry } = capabilities;
    this.#output = output;
    this.#size = size;
    this.#canScroll = canScroll(entry);
    this.#scrollsRegions = scrollsRegions(entry);
    this.#retainsText = ['da', 'db', 'ndscr'].some((name) => entry.flag(name));
    this.#wrapsAtOnce = entry.flag('am') && !entry.flag('xenl');
    this.#cup = capabilities.get('cup');
    this.#csr = capabilities.get('csr');
    this.#el = capabilities.get('el');
    this.#forward = new Repeat(capabilities, 'indn', 'ind', true);
    this.#reverse = new Repeat(capabilities, 'rin', 'ri', true);
    this.#delete = new Repeat(capabilities, 'dl', 'dl1', true);
    this.#insert = new Repeat(capabilities, 'il', 'il1', true);
  }

  scroll(count: number, options: ScrollOptions): void {
    requireInteger('count', count, -0x7fffffff);
    requireObject('options', options);
    const last = this.#size.lines - 1;
    const { top = 0, bottom: wanted = Math.max(last, top) } = options;
    requireInteger('top', top, 0);
    requireInteger('bottom', wanted, top);
    // The window may have shrunk since the caller measured it.
    const bottom = Math.min(wanted, last);
    if (count === 0 || top > bottom || !this.#canScroll) return;

    const { tracker } = this.#output;
    const height = bottom - top + 1;
    const distance = Math.min(Math.abs(count), height);
    const region = tracker.settingOf('region');
    // Many terminals fill new rows with the current background colour.
    const lifted = tracker.liftStyle(true);

    const byErasing = distance === height && (this.#el.present || this.#scrollsRegions);
    // A region needs two rows or more.
    const byRegion = !byErasing && height > 1 && this.#scrollsRegions;
    const setsRegion = region !== undefined || (byRegion && height <= last);
    // The region that the program set stays on record.
    if (setsRegion) this.#csr.appendUnrecorded(byRegion ? top : 0, byRegion ? bottom : last);
    if (byRegion) this.#repeatAt(count > 0 ? bottom : top, count > 0 ? this.#forward : this.#reverse, distance);
    else if (!byErasing) {
      // Deleting comes first, so that no row below the range is pushed off the screen.
      if (count > 0 || bottom < last) this.#repeatAt(count > 0 ? top : bottom - distance + 1, this.#delete, distance);
      if (count < 0 || bottom < last) this.#repeatAt(count > 0 ? bottom - distance + 1 : top, this.#insert, distance);
    }
    if (byErasing || this.#retainsText)
      for (let row = 0; row < distance; row++) this.#erase(count > 0 ? bottom - row : top + row);
    if (region) region.by.send(region.set);
    else if (setsRegion) this.#csr.appendUnrecorded(0, last);
    lifted?.by.setStyle(lifted.rendition);
  }

  #repeatAt(row: number, operation: Repeat, count: number): void {
    this.#cup.append(row, 0);
    operation.append(count);
  }

  #erase(row: number): void {
    this.#cup.append(row, 0);
    if (this.#el.present) this.#el.append();
    else this.#output.write(' '.repeat(this.#size.columns - Number(this.#wrapsAtOnce)));
  }
}
