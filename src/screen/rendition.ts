/** A colour as one number: `DEFAULT`, a palette index, or `RGB` plus 0xRRGGBB. */
export type ColorCode = number;
export const DEFAULT = -1;
export const RGB = 1 << 24;

/** A style's attributes, in the order of their SGR parameters, and then those that only `vidputs` sets. */
export enum Attribute {
  Bold = 1,
  Dim = 2,
  Italic = 4,
  Underline = 8,
  Blink = 16,
  Reverse = 32,
  Invisible = 64,
  Strikethrough = 128,
  Overline = 256,
  Standout = 512,
  Protect = 1024,
  AlternateSet = 2048,
}

/**
 * The underline's bits in an attribute mask. Sharing the mask lets one test detect any shaped or coloured underline.
 *
 * Bit 15 is set if the underline has a colour, bits 14 to 12 are its shape, and bits 11 to 0 are `Attribute`.
 */
export enum Underline {
  /** The bit position of the shape, which is `Smulx`'s parameter, or 0 for a plain underline. */
  ShapeShift = 12,
  Shape = 7 << ShapeShift,
  Colored = 8 << ShapeShift,
  Special = Shape | Colored,
}

export const shapeOf = (attributes: number): number => (attributes & Underline.Shape) >> Underline.ShapeShift;

/** In `Rendition.cleared`, the bit for a `Layer`'s colour. */
export const clearedColor = (layer: number): number => 1 << (16 + layer);

/** A style in numeric form, which ECMA-48 calls a graphic rendition. A pen reuses these objects to avoid allocation. */
export class Rendition {
  /** A mask of `Attribute` and `Underline`. */
  attributes = 0;
  foreground: ColorCode = DEFAULT;
  background: ColorCode = DEFAULT;
  underlineColor: ColorCode = DEFAULT;
  /** The attributes given as `false` and the colours given as `'default'`. Only styled strings use this. */
  cleared = 0;

  get hasColor(): boolean {
    return this.foreground !== DEFAULT || this.background !== DEFAULT;
  }

  equals(other: Rendition): boolean {
    return (
      this.foreground === other.foreground &&
      this.attributes === other.attributes &&
      this.background === other.background &&
      this.underlineColor === other.underlineColor
    );
  }
}

export const copyRendition = (rendition: Rendition): Rendition => Object.assign(new Rendition(), rendition);

/** The default rendition. It must not be modified. */
export const PLAIN = new Rendition();
