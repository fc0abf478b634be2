import type { Output } from '../../screen/output/output.js';
import { copyRendition, DEFAULT, PLAIN, Rendition, Underline } from '../../screen/rendition.js';
import { type CurrentStyle, type Screen, Stale } from '../../screen/screen.js';
import type { CapabilityTable } from '../capability/table.js';
import type { AttributeCapabilities } from './attribute-capabilities.js';
import { CapabilityWriter } from './capability-writer.js';
import type { ColorCapabilities } from './color-capabilities.js';
import { Fitting } from './fitting.js';
import { SgrWriter } from './sgr-writer.js';
import { readStyle, type Style } from './style.js';

/**
 * Turns styles into bytes: `readStyle` makes a `Rendition`, `Fitting` reduces it to what the terminal has, and a writer
 * appends the change from the last one.
 */
export class Pen implements CurrentStyle {
  /** The rendition that this pen set last. */
  last: Rendition = PLAIN;
  readonly #screen: Screen;
  readonly #capabilities: CapabilityTable;
  readonly #fitting: Fitting;
  /** Only for a terminal whose attributes and colours are standard SGR. */
  readonly #sgr: SgrWriter | undefined;
  readonly #general: CapabilityWriter;
  /** Each style is read into whichever of these two is not `last`, so that setting a style allocates nothing. */
  readonly #one = new Rendition();
  readonly #other = new Rendition();

  constructor(
    capabilities: CapabilityTable,
    attributes: AttributeCapabilities,
    colors: ColorCapabilities,
    output: Output,
  ) {
    this.#screen = output.screen;
    this.#capabilities = capabilities;
    this.#fitting = new Fitting(capabilities, attributes, colors);
    this.#sgr = colors.sgr && attributes.isSgr ? new SgrWriter(output.buffer, colors.sgr) : undefined;
    this.#general = new CapabilityWriter(capabilities, attributes, colors);
  }

  setStyle(style: Style): void {
    this.set(this.read(style, this.last === this.#one ? this.#other : this.#one));
  }

  /** Checks a style, and fits it to the terminal. */
  read(style: Style, into: Rendition): Rendition {
    readStyle(style, into);
    this.#fitting.fit(into);
    return into;
  }

  /** Calls `write` with a style set, then restores the previous style, or the plain style if that is unknown. */
  within(style: Style, write: () => void): void {
    const { pen, stale } = this.#screen;
    let before = pen && !(stale & Stale.LastStyle) ? (pen.last as Rendition) : PLAIN;
    if (pen !== this) {
      before = copyRendition(before);
      this.#fitting.fit(before);
    }
    this.setStyle(style);
    write();
    this.set(before);
  }

  /**
   * Appends the change to a fitted rendition. `to` is stored as `last` without copying, so the caller must not modify
   * it.
   */
  set(to: Rendition): void {
    const screen = this.#screen;
    const { last } = this;
    const isKnown = (screen.stale & (Stale.Rendition | Stale.AlternateSetOff)) === 0 && screen.pen === this;
    // The common case is kept separate and small, so that V8 inlines it.
    if (isKnown && this.#sgr && ((last.attributes | to.attributes) & Underline.Colored) === 0) {
      const reset = needsReset(last, to);
      this.#sgr.write(reset ? PLAIN : last, to, reset);
    } else this.#setInFull(to);
    this.last = to;
  }

  save(): (() => void) | undefined {
    if (this.#screen.stale & Stale.LastStyle) return undefined;
    const saved = copyRendition(this.last);
    return () => this.set(saved);
  }

  lift(orBackground: boolean): boolean {
    const { last } = this;
    const matters = last.attributes !== 0 || (orBackground && last.background !== DEFAULT);
    if (!matters || this.#screen.stale & Stale.LastStyle) return false;
    this.set(PLAIN);
    this.last = last;
    return true;
  }

  /** Sends the last style again, after `lift`, or after something else has ended it. */
  restore(): void {
    const { last } = this;
    this.last = PLAIN;
    this.set(last);
  }

  #setInFull(to: Rendition): void {
    const screen = this.#screen;
    const last = (screen.stale & Stale.Rendition) === 0 && screen.pen === this ? this.last : undefined;
    if (this.#sgr) {
      const reset = !last || needsReset(last, to);
      const from = reset ? PLAIN : last;
      // SGR 0 does not leave the alternate character set, but `sgr0` does.
      const bySgr0 = reset && (screen.stale & Stale.AlternateSetOff) !== 0;
      if (bySgr0) this.#capabilities.get('sgr0').append();
      this.#sgr.write(from, to, reset && !bySgr0);
      if (to.underlineColor !== from.underlineColor) this.#general.setUnderlineColor(to.underlineColor);
      if (bySgr0) screen.stale &= ~Stale.AlternateSetOff;
    } else if (!last?.equals(to)) this.#general.write(last, to);
    screen.stale &= ~(Stale.Rendition | Stale.LastStyle);
    screen.pen = this;
  }
}

/** Whether an attribute or a colour ends, which `SgrWriter` always does by a reset. Only `DEFAULT` is negative. */
function needsReset(from: Rendition, to: Rendition): boolean {
  const lostColor =
    (to.foreground & ~from.foreground) |
    (to.background & ~from.background) |
    (to.underlineColor & ~from.underlineColor);
  return lostColor < 0 || (from.attributes & ~to.attributes & ~Underline.Shape) !== 0;
}
