import { Attribute, type ColorCode, DEFAULT, type Rendition, RGB, Underline } from '../../screen/rendition.js';
import type { CapabilityTable } from '../capability/table.js';
import type { AttributeCapabilities } from './attribute-capabilities.js';
import type { ColorCapabilities } from './color-capabilities.js';
import { rgbOf } from './color-code.js';
import { BLACK, GREY, type Palette, type PaletteSize, paletteOf, WHITE } from './palette.js';

/** Reduces a rendition to the attributes and colours that a terminal can show. */
export class Fitting {
  readonly #colors: ColorCapabilities;
  readonly #supported: number;
  readonly #barredByColor: number;
  /** The attributes that never need adjusting. */
  readonly #safe: number;
  /** Palette indexes below this are the same colours on this terminal as in xterm's 256-colour palette. */
  readonly #sameBelow: number;
  readonly #hasFewColors: boolean;
  /** Created on first use. */
  #palette: Palette | undefined = undefined;

  constructor(capabilities: CapabilityTable, attributes: AttributeCapabilities, colors: ColorCapabilities) {
    this.#colors = colors;
    // On these terminals each change of attributes takes up a cell, which would shift the text.
    const supported = capabilities.entry.number('xmc') ? 0 : attributes.supported;
    this.#supported =
      supported | (capabilities.has('Smulx') ? Underline.Shape : 0) | (colors.underline ? Underline.Colored : 0);
    this.#safe = supported & ~attributes.barredByColor;
    this.#barredByColor = attributes.barredByColor;
    this.#hasFewColors = colors.hasFewColors;
    // The 88-colour palette shares only its first sixteen colours with the 256-colour one.
    this.#sameBelow = colors.paletteSize === 88 ? 16 : colors.paletteSize;
  }

  fit(rendition: Rendition): void {
    const { foreground, background } = rendition;
    if (foreground >= this.#sameBelow || background >= this.#sameBelow) this.#fitColors(rendition);
    if (rendition.attributes & ~this.#safe) this.#fitAttributes(rendition);
  }

  #fitColors(rendition: Rendition): void {
    const { foreground, background } = rendition;
    if (foreground >= this.#sameBelow) rendition.foreground = this.#fitColor(foreground);
    if (background >= this.#sameBelow) rendition.background = this.#fitColor(background);
    if (this.#hasFewColors) keepLegible(rendition, foreground, background, this.#colors.paletteSize as PaletteSize);
  }

  #fitColor(color: ColorCode): ColorCode {
    const colors = this.#colors;
    if (color >= RGB && colors.trueColor) return color;
    if (colors.paletteSize === 0) return DEFAULT;
    // A bright colour becomes its normal version, except grey, which would be invisible as black.
    if (color < 16 && !colors.directBits) return color === GREY ? WHITE : color - 8;
    const rgb = rgbOf(color);
    if (colors.trueColor) return RGB + rgb;
    this.#palette ??= paletteOf(colors.paletteSize as PaletteSize);
    return this.#palette.nearest(rgb);
  }

  #fitAttributes(rendition: Rendition): void {
    let { attributes } = rendition;
    if (attributes & Attribute.Reverse & ~this.#supported) attributes |= Attribute.Standout;
    attributes &= this.#supported;
    const barred = rendition.hasColor ? attributes & this.#barredByColor : 0;
    if (barred & (Attribute.Reverse | Attribute.Standout)) {
      const { foreground, background } = rendition;
      rendition.foreground = background === DEFAULT ? BLACK : background;
      rendition.background = foreground === DEFAULT ? WHITE : foreground;
    }
    attributes &= ~barred;
    if (!(attributes & Attribute.Underline)) attributes &= ~Underline.Special;
    if (!(attributes & Underline.Colored)) rendition.underlineColor = DEFAULT;
    else if (!this.#colors.underlineTakesIndex) rendition.underlineColor = RGB + rgbOf(rendition.underlineColor);
    rendition.attributes = attributes;
  }
}

const TOO_DARK_FOR_BLACK = 50;
const TOO_LIGHT_FOR_WHITE = 128;

/** Perceived brightness, from 0 to 255, using the weights of ITU-R BT.601. */
function luma(rgb: number): number {
  return (299 * (rgb >> 16) + 587 * ((rgb >> 8) & 0xff) + 114 * (rgb & 0xff)) / 1000;
}

/** Keeps text legible when different foreground and background colours have been fitted to the same colour. */
function keepLegible(fitted: Rendition, foreground: ColorCode, background: ColorCode, size: PaletteSize): void {
  // The default colours are unknown, but terminals with this few colours are usually white on black.
  if (background === DEFAULT) {
    if (fitted.foreground === BLACK && rgbOf(foreground) !== 0) fitted.foreground = size > 8 ? GREY : DEFAULT;
  } else if (foreground === DEFAULT) {
    if (fitted.background === WHITE) fitted.foreground = BLACK;
  } else {
    const palette = paletteOf(size);
    const shared = palette.rgbOf(fitted.background);
    if (palette.rgbOf(fitted.foreground) !== shared || rgbOf(foreground) === rgbOf(background)) return;
    // Whichever colour was lighter stays lighter.
    const lighter = luma(rgbOf(foreground)) >= luma(rgbOf(background));
    if (lighter ? luma(shared) > TOO_LIGHT_FOR_WHITE : luma(shared) < TOO_DARK_FOR_BLACK)
      fitted.background = lighter ? BLACK : WHITE;
    else fitted.foreground = lighter ? WHITE : BLACK;
  }
}
