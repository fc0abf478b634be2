import { type ColorCode, DEFAULT } from './color-code.js';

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
 * What else a mask of attributes holds, so that one test tells whether an underline is more than plain.
 *
 *   bit 15: it has a colour    bits 14 to 12: its shape    bits 11 to 0: `Attribute`
 */
export enum Underline {
  /** Smulx's parameter, or 0 for a plain underline, is this many bits up. */
  ShapeShift = 12,
  Shape = 7 << ShapeShift,
  Colored = 8 << ShapeShift,
  Special = Shape | Colored,
}

export const shapeOf = (attributes: number): number => (attributes & Underline.Shape) >> Underline.ShapeShift;

/** In `Rendition.cleared`, the bit for a `Layer`'s colour. */
export const clearedColor = (layer: number): number => 1 << (16 + layer);

/** ECMA-48's graphic rendition: a style in numbers. A pen reuses them, so that no change allocates. */
export class Rendition {
  /** A mask of `Attribute` and `Underline`. */
  attributes = 0;
  foreground: ColorCode = DEFAULT;
  background: ColorCode = DEFAULT;
  underlineColor: ColorCode = DEFAULT;
  /** The attributes that were given as `false` and the colours given as `'default'`. It matters only inside a string. */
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

  copy(other: Rendition): this {
    this.attributes = other.attributes;
    this.foreground = other.foreground;
    this.background = other.background;
    this.underlineColor = other.underlineColor;
    this.cleared = other.cleared;
    return this;
  }
}

/** Never changed. */
export const PLAIN = new Rendition();
