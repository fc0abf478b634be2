import { append } from '../capability/capability.js';
import type { CapabilityTable } from '../capability/table.js';
import type { AttributeCapabilities } from './attribute-capabilities.js';
import { type ColorCapabilities, Layer } from './color-capabilities.js';
import { type ColorCode, DEFAULT } from './color-code.js';
import { Attribute, PLAIN, type Rendition, shapeOf, Underline } from './rendition.js';

/** Going back to the default takes more than choosing another colour. */
const isLost = (from: ColorCode, to: ColorCode): boolean => to === DEFAULT && from !== DEFAULT;

/** Changes the rendition by the entry's own strings, one after another. It serves any terminal. */
export class CapabilityWriter {
  readonly #attributes: AttributeCapabilities;
  readonly #colors: ColorCapabilities;
  readonly #capabilities: CapabilityTable;
  #colorsSwitchAttributes: boolean | undefined;

  constructor(capabilities: CapabilityTable, attributes: AttributeCapabilities, colors: ColorCapabilities) {
    this.#attributes = attributes;
    this.#colors = colors;
    this.#capabilities = capabilities;
  }

  /** `from` is undefined where the terminal's rendition is not known. */
  write(from: Rendition | undefined, to: Rendition): void {
    if (from && this.#gradually(from, to)) return;
    const attributes = this.#attributes;
    // These come last, since a colour may switch them off, and some entries' `sgr` ends in a reset (`\E[1;m`).
    const late = to.attributes & attributes.startable;
    attributes.setOnly(to.attributes & ~late & ~Underline.Special, append, from?.attributes, !from || from.hasColor);
    this.#changeColors(PLAIN, to);
    attributes.start(late, append);
    this.#changeUnderline(PLAIN, to);
  }

  setUnderlineColor(color: ColorCode): void {
    this.#colors.choose(Layer.Underline, color, append);
  }

  /** The change without a reset, if there is a safe one. */
  #gradually(from: Rendition, to: Rendition): boolean {
    const attributes = this.#attributes;
    const started = to.attributes & ~from.attributes & ~Underline.Special;
    const ended = from.attributes & ~to.attributes & ~Underline.Special;
    if (started & ~attributes.startable || ended & ~attributes.endable) return false;
    if (isLost(from.underlineColor, to.underlineColor)) return false;
    this.#colorsSwitchAttributes ??= this.#colors.switchesAttributes();
    if (this.#colorsSwitchAttributes && (from.hasColor || to.hasColor)) return false;
    const needsOp = isLost(from.foreground, to.foreground) || isLost(from.background, to.background);
    // An attribute that is not ECMA-48's own may be a colour itself, which `op` would end.
    if (needsOp && (!this.#colors.cleanOp || to.attributes & ~attributes.startable & ~Underline.Special)) return false;

    attributes.end(ended, append);
    attributes.start(started, append);
    if (needsOp) this.#capabilities.get('op').append();
    this.#changeColors(needsOp ? PLAIN : from, to);
    this.#changeUnderline(from, to);
    return true;
  }

  #changeColors({ foreground, background }: Rendition, to: Rendition): void {
    if (to.foreground !== foreground) this.#colors.choose(Layer.Foreground, to.foreground, append);
    if (to.background !== background) this.#colors.choose(Layer.Background, to.background, append);
  }

  #changeUnderline(from: Rendition, to: Rendition): void {
    const shape = shapeOf(to.attributes);
    if (shape !== shapeOf(from.attributes) && to.attributes & Attribute.Underline)
      this.#capabilities.get('Smulx').append(shape || 1);
    if (to.underlineColor !== from.underlineColor) this.setUnderlineColor(to.underlineColor);
  }
}
