import { Effect } from '../../screen/effects.js';
import type { Output } from '../../screen/output/output.js';
import { copyRendition, PLAIN, Rendition, Underline } from '../../screen/rendition.js';
import type { Driver } from '../../screen/state.js';
import type { StateTracker } from '../../screen/tracker.js';
import type { CapabilityTable } from '../capability/table.js';
import type { TextWriter } from '../text/text-writer.js';
import type { AttributeCapabilities } from './attribute-capabilities.js';
import { CapabilityWriter, returnsToDefault } from './capability-writer.js';
import type { ColorCapabilities } from './color-capabilities.js';
import { Fitting } from './fitting.js';
import { SgrWriter } from './sgr-writer.js';
import { readStyle, type Style } from './style.js';

/**
 * Turns styles into bytes: `readStyle` makes a `Rendition`, `Fitting` reduces it to what the terminal has, and a writer
 * appends the change from the last one.
 */
export class Pen {
  readonly #tracker: StateTracker;
  readonly #driver: Driver;
  readonly #capabilities: CapabilityTable;
  readonly #attributes: AttributeCapabilities;
  readonly #fitting: Fitting;
  /** Only for a terminal whose attributes and colours are standard SGR. */
  readonly #sgr: SgrWriter | undefined;
  readonly #general: CapabilityWriter;
  /** Each style is read into whichever of these two the screen does not have, so that setting a style allocates nothing. */
  readonly #one = new Rendition();
  readonly #other = new Rendition();

  constructor(
    capabilities: CapabilityTable,
    attributes: AttributeCapabilities,
    colors: ColorCapabilities,
    output: Output,
    driver: Driver,
  ) {
    this.#tracker = output.tracker;
    this.#driver = driver;
    this.#capabilities = capabilities;
    this.#attributes = attributes;
    this.#fitting = new Fitting(capabilities, attributes, colors);
    this.#sgr = colors.sgr && attributes.isSgr ? new SgrWriter(output.buffer, colors.sgr) : undefined;
    this.#general = new CapabilityWriter(capabilities, attributes, colors);
  }

  setStyle(style: Style): void {
    this.set(this.read(style, this.#tracker.rendition === this.#one ? this.#other : this.#one));
  }

  /** Checks a style, and fits it to the terminal. */
  read(style: Style, into: Rendition): Rendition {
    readStyle(style, into);
    this.#fitting.fit(into);
    return into;
  }

  /**
   * Writes text in a style, then restores the previous style, or the plain style if that is unknown. Line endings get
   * the previous style, since a background would fill a row that scrolls in.
   */
  print(style: Style, text: string, writer: TextWriter): void {
    const { styledBy, rendition: last } = this.#tracker;
    const before = !styledBy ? PLAIN : styledBy === this.#driver ? last : copyRendition(last);
    if (styledBy !== this.#driver) this.#fitting.fit(before);
    const wanted = this.read(style, last === this.#one ? this.#other : this.#one);
    let start = 0;
    for (let end = text.indexOf('\n'); end >= 0; start = end + 1, end = text.indexOf('\n', start)) {
      if (end > start) this.set(wanted);
      writer.writeRange(text, start, end);
      this.set(before);
      writer.writeRange(text, end, end + 1);
    }
    if (start === text.length) return;
    this.set(wanted);
    writer.write(start === 0 ? text : text.slice(start));
    this.set(before);
  }

  /** Appends the change to a fitted rendition. The screen keeps `to`, so the caller must not modify it. */
  set(to: Rendition): void {
    const tracker = this.#tracker;
    const last = tracker.rendition;
    const isKnown = tracker.isStyleKnown(this.#driver, Effect.Restyles | Effect.MayEnterAlternateSet);
    // The common case is kept separate and small, so that V8 inlines it.
    if (isKnown && this.#sgr && ((last.attributes | to.attributes) & Underline.Colored) === 0) {
      const reset = needsReset(last, to);
      this.#sgr.write(reset ? PLAIN : last, to, reset);
      tracker.changeStyle(to);
    } else this.#setInFull(to);
  }

  #setInFull(to: Rendition): void {
    const tracker = this.#tracker;
    const last = tracker.isStyleKnown(this.#driver, Effect.Restyles) ? tracker.rendition : undefined;
    if (this.#sgr) {
      const reset = !last || needsReset(last, to);
      const from = reset ? PLAIN : last;
      // SGR 0 does not leave the alternate character set, but `sgr0` does.
      const bySgr0 = reset && tracker.hasHad(Effect.MayEnterAlternateSet);
      if (bySgr0) {
        this.#attributes.endAlternateSet();
        this.#capabilities.get('sgr0').append();
      }
      this.#sgr.write(from, to, reset && !bySgr0);
      if (to.underlineColor !== from.underlineColor) this.#general.setUnderlineColor(to.underlineColor);
      if (bySgr0) tracker.madeGood(Effect.MayEnterAlternateSet);
    } else if (!last?.equals(to)) this.#general.write(last, to);
    tracker.recordStyle(to, this.#driver);
  }
}

/** Whether an attribute or a colour ends, which `SgrWriter` always does by a reset. */
function needsReset(from: Rendition, to: Rendition): boolean {
  return (
    (from.attributes & ~to.attributes & ~Underline.Shape) !== 0 ||
    returnsToDefault(from.foreground, to.foreground) ||
    returnsToDefault(from.background, to.background) ||
    returnsToDefault(from.underlineColor, to.underlineColor)
  );
}
