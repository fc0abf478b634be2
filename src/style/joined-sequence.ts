import type { ByteBuffer } from '../base/byte-buffer.js';
import type { CapabilityTable } from '../capability/table.js';
import type { Output } from '../output/output.js';
import { Stale } from '../output/screen.js';
import type { AttributeCapabilities } from './attribute-capabilities.js';
import { type ColorCapabilities, Layer } from './color-capabilities.js';
import { type ColorCode, DEFAULT, RGB } from './color-code.js';
import { colorSlot, Phrases, Size, Slot, storePhrase } from './phrases.js';
import { Attribute, PLAIN, type Rendition, shapeOf, Underline } from './rendition.js';
import { MAX_PARAMETERS, readSgr, type Sgr } from './sgr.js';

/** Bytes enough for any change. A phrase is copied in eights, so some more are written than count. */
const ROOM = 128;
/** The `m` that ends a sequence. */
const FINAL = 0x6d;
/** A sum of sizes from here on has more parameters than one sequence may hold. */
const TOO_MANY = (MAX_PARAMETERS + 1) * Size.Parameter;

/** Changes the rendition by one SGR sequence, made of the parameters that the entry's own strings hold. */
export class JoinedSequence {
  readonly #output: Output;
  readonly #buffer: ByteBuffer;
  readonly #phrases: Phrases;
  readonly #reset: Sgr;
  /** The sum of the sizes in the sequence that `#appendPhrases` is storing. */
  #total = 0;

  constructor(output: Output, phrases: Phrases, reset: Sgr) {
    this.#output = output;
    this.#buffer = output.buffer;
    this.#phrases = phrases;
    this.#reset = reset;
  }

  /** Appends the differences, or a reset and `to` if that is shorter. False, and nothing, if `to` is not plain SGR. */
  change(from: Rendition, to: Rendition): boolean {
    const ended = from.attributes & ~to.attributes;
    // DEFAULT is the one negative colour, so this is negative if a colour goes back to the default.
    const lost = (to.foreground & ~from.foreground) | (to.background & ~from.background);
    if ((ended !== 0 || lost < 0) && this.#isShorterAfresh(from, to)) return this.reset(to);
    return this.#append(Slot.Ends + (ended & ~Underline.Special), from, to);
  }

  /** As `change`, where the rendition before is not known: a reset, and then all of `to`. */
  reset(to: Rendition): boolean {
    const opening = to.attributes !== 0 || to.hasColor ? Slot.Reset : Slot.ResetAlone;
    return this.#output.screen.stale & Stale.AlternateSetOff
      ? this.#leaveAlternateSet(opening, to)
      : this.#append(opening, PLAIN, to);
  }

  #leaveAlternateSet(opening: number, to: Rendition): boolean {
    const output = this.#buffer;
    const start = output.length;
    output.write(this.#reset.before);
    if (!this.#appendPhrases(opening, PLAIN, to)) {
      output.length = start;
      return false;
    }
    output.write(this.#reset.after);
    this.#output.screen.stale &= ~Stale.AlternateSetOff;
    return true;
  }

  /** Whether a reset is shorter. It saves the codes that end things, and costs sending again what stays on. */
  #isShorterAfresh(from: Rendition, to: Rendition): boolean {
    const phrases = this.#phrases;
    const ends = phrases.size(Slot.Ends + (from.attributes & ~to.attributes & ~Underline.Special));
    if (ends === Size.NotPlain) return true;
    let saved = (ends & Size.Bytes) - (phrases.size(Slot.Reset) & Size.Bytes);
    saved -= phrases.size(Slot.Starts + (from.attributes & to.attributes & ~Underline.Special)) & Size.Bytes;
    saved += this.#savedOn(Layer.Foreground, from.foreground, to.foreground);
    if (from.background !== DEFAULT) saved += this.#savedOn(Layer.Background, from.background, to.background);
    if ((from.attributes | to.attributes) & Underline.Special) saved += this.#savedOnUnderline(from, to);
    if (this.#output.screen.stale & Stale.AlternateSetOff)
      saved -= this.#reset.before.length + this.#reset.after.length;
    return saved > 0;
  }

  /** The bytes that a reset saves on a colour. RGB counts at its shortest, which already outweighs all endings. */
  #savedOn(layer: Layer, from: ColorCode, to: ColorCode): number {
    // Nothing, for one that stays the default or becomes another colour: both ways send the same.
    if ((to === DEFAULT) === (from === to)) return 0;
    const length = this.#phrases.size(colorSlot(layer, to)) & Size.Bytes;
    return to === DEFAULT ? length : -length - (to >= RGB ? '0;0;0;'.length : 0);
  }

  #savedOnUnderline(from: Rendition, to: Rendition): number {
    const saved = this.#savedOn(Layer.Underline, from.underlineColor, to.underlineColor);
    const before = shapeOf(from.attributes);
    const after = shapeOf(to.attributes);
    if (before + after === 0 || !(from.attributes & to.attributes & Attribute.Underline)) return saved;
    // After a reset one phrase starts an underline, whatever its shape. The plain one is counted already.
    return after === before ? saved - ':3'.length : saved + (after === 0 ? '4:1;' : '4;').length;
  }

  /** `#appendPhrases` for the usual change, whose phrases are read and fit one sequence. It takes a third less time. */
  #append(opening: number, from: Rendition, to: Rendition): boolean {
    if ((from.attributes | to.attributes) & Underline.Special) return this.#appendPhrases(opening, from, to);
    const starts = Slot.Starts + (to.attributes & ~from.attributes);
    const foreground = to.foreground === from.foreground ? Slot.Empty : colorSlot(Layer.Foreground, to.foreground);
    const background = to.background === from.background ? Slot.Empty : colorSlot(Layer.Background, to.background);
    const phrases = this.#phrases;
    const { sizes, texts } = phrases;
    const openingSize = sizes[opening]!;
    const startsSize = sizes[starts]!;
    const foregroundSize = sizes[foreground]!;
    const backgroundSize = sizes[background]!;
    const output = this.#buffer;
    const { view, length } = output;
    if (openingSize + startsSize + foregroundSize + backgroundSize >= TOO_MANY || length + ROOM > output.capacity)
      return this.#appendPhrases(opening, from, to);

    let at = storePhrase(view, length, texts, opening, openingSize);
    if (startsSize !== 0) at = storePhrase(view, at, texts, starts, startsSize);
    at = storePhrase(view, at, texts, foreground, foregroundSize);
    if (foreground === Slot.RgbForeground) at = phrases.storeLevels(view, at, Layer.Foreground, to.foreground);
    if (backgroundSize !== 0) {
      at = storePhrase(view, at, texts, background, backgroundSize);
      if (background === Slot.RgbBackground) at = phrases.storeLevels(view, at, Layer.Background, to.background);
    }
    view.setUint8(at - 1, FINAL);
    output.length = at;
    return true;
  }

  /** Any change, a phrase at a time. */
  #appendPhrases(opening: number, from: Rendition, to: Rendition): boolean {
    const output = this.#buffer;
    const start = output.length;
    const shape = shapeOf(to.attributes);
    const reshaped = shape !== shapeOf(from.attributes) && (to.attributes & Attribute.Underline) !== 0;
    const started = to.attributes & ~from.attributes & ~Underline.Special & (reshaped ? ~Attribute.Underline : ~0);
    output.reserve(ROOM);
    this.#total = 0;
    const plain =
      this.#appendPhrase(opening) &&
      this.#appendPhrase(Slot.Starts + started) &&
      (!reshaped || this.#appendPhrase(Slot.Shapes + shape)) &&
      this.#appendColor(Layer.Foreground, from.foreground, to.foreground) &&
      this.#appendColor(Layer.Background, from.background, to.background) &&
      this.#appendColor(Layer.Underline, from.underlineColor, to.underlineColor);
    if (plain) output.view.setUint8(output.length - 1, FINAL);
    else output.length = start;
    return plain;
  }

  #appendColor(layer: Layer, from: ColorCode, to: ColorCode): boolean {
    if (!this.#appendPhrase(from === to ? Slot.Empty : colorSlot(layer, to))) return false;
    const output = this.#buffer;
    if (from !== to && to >= RGB) output.length = this.#phrases.storeLevels(output.view, output.length, layer, to);
    return true;
  }

  /** Opens a new sequence if this one is full. */
  #appendPhrase(slot: number): boolean {
    const output = this.#buffer;
    const size = this.#phrases.size(slot);
    if (size === Size.NotPlain) return false;
    if (this.#total + size >= TOO_MANY) {
      output.view.setUint8(output.length - 1, FINAL);
      this.#total = 0;
      this.#appendPhrase(Slot.BareCsi);
    }
    this.#total += size;
    output.length = storePhrase(output.view, output.length, this.#phrases.texts, slot, size);
    return true;
  }
}

/** Undefined unless `sgr0` is ECMA-48's reset, with at most a return to the primary font. */
export function joinedSequenceFor(
  capabilities: CapabilityTable,
  attributes: AttributeCapabilities,
  colors: ColorCapabilities,
  output: Output,
): JoinedSequence | undefined {
  const reset = readSgr(capabilities.get('sgr0'));
  if (reset?.parameters !== '0' && reset?.parameters !== '0;10') return undefined;
  return new JoinedSequence(output, new Phrases(reset, attributes, colors, capabilities.get('Smulx')), reset);
}
