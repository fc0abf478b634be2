import {
  Attribute,
  type ColorCode,
  DEFAULT,
  PLAIN,
  type Rendition,
  shapeOf,
  Underline,
} from '../../screen/rendition.js';
import { append } from '../capability/capability.js';
import type { CapabilityTable } from '../capability/table.js';
import type { AttributeCapabilities } from './attribute-capabilities.js';
import { type ColorCapabilities, Layer } from './color-capabilities.js';

/** Whether a colour returns to the default, which needs `op` or a reset. */
export const returnsToDefault = (from: ColorCode, to: ColorCode): boolean => to === DEFAULT && from !== DEFAULT;

/** Changes the rendition by sending the entry's capabilities one by one. This works on any terminal. */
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
    if (from && this.#writeWithoutReset(from, to)) return;
    const attributes = this.#attributes;
    // These attributes go last, because a colour may turn them off, and some entries' `sgr` ends in a reset (`\E[1;m`).
    const late = to.attributes & attributes.startable;
    attributes.setOnly(to.attributes & ~late & ~Underline.Special, append, from?.attributes, !from || from.hasColor);
    this.#changeColors(PLAIN, to);
    attributes.start(late, append);
    this.#changeUnderline(PLAIN, to);
  }

  setUnderlineColor(color: ColorCode): void {
    this.#colors.choose(Layer.Underline, color, append);
  }

  /** Makes the change without a reset. Returns false, having written nothing, if that is not safe. */
  #writeWithoutReset(from: Rendition, to: Rendition): boolean {
    const attributes = this.#attributes;
    const started = to.attributes & ~from.attributes & ~Underline.Special;
    const ended = from.attributes & ~to.attributes & ~Underline.Special;
    if (started & ~attributes.startable || ended & ~attributes.endable) return false;
    if (returnsToDefault(from.underlineColor, to.underlineColor)) return false;
    this.#colorsSwitchAttributes ??= this.#colors.switchesAttributes();
    if (this.#colorsSwitchAttributes && (from.hasColor || to.hasColor)) return false;
    const needsOp =
      returnsToDefault(from.foreground, to.foreground) || returnsToDefault(from.background, to.background);
    // A non-ECMA-48 attribute may be implemented as a colour, which `op` would end.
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
