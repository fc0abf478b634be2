import { requireObject, requireOneOf, show, wrongType } from '../../base/arguments.js';
import { Attribute, clearedColor, DEFAULT, type Rendition, Underline } from '../../screen/rendition.js';
import { type Color, codeOf } from './color-code.js';

/** In the order of Smulx's parameter, from 1. */
const UNDERLINES = ['single', 'double', 'curly', 'dotted', 'dashed'] as const;

/** In the order of `Layer`. */
const COLOR_FIELDS = ['foreground', 'background', 'underlineColor'];

/** The appearance of text. An omitted field is off, except in a nested styled string, which inherits it. */
export interface Style {
  /** The text colour, reduced to the nearest one that the terminal has. The default is the terminal's own. */
  readonly foreground?: Color | undefined;
  /** The colour behind the text. The default is the terminal's own. */
  readonly background?: Color | undefined;
  /** Bold, or bright on some terminals. */
  readonly bold?: boolean | undefined;
  /** Reduced brightness. */
  readonly dim?: boolean | undefined;
  /** Italic text. */
  readonly italic?: boolean | undefined;
  /** `true`, or the shape of the underline. A shape that the terminal lacks becomes a plain underline. */
  readonly underline?: boolean | (typeof UNDERLINES)[number] | undefined;
  /** Swaps the foreground and background colours. */
  readonly reverse?: boolean | undefined;
  /** Blinking. */
  readonly blink?: boolean | undefined;
  /** Hidden, though it still takes up its cells. */
  readonly invisible?: boolean | undefined;
  /** Crossed out. */
  readonly strikethrough?: boolean | undefined;
  /** A line above the text, if the terminal supports it. */
  readonly overline?: boolean | undefined;
  /** The underline colour, if the terminal supports it. The default is the text colour. */
  readonly underlineColor?: Color | undefined;
}

/** Validates a style and writes it to `into`. Nothing is cached, because the object may change between calls. */
export function readStyle(style: Style, into: Rendition): void {
  requireObject('style', style);
  let attributes = 0;
  let cleared = 0;
  let foreground = DEFAULT;
  let background = DEFAULT;
  let underlineColor = DEFAULT;
  // This is fast in V8: `for...in` follows the object's layout, and keys are compared with literals by address.
  for (const key in style) {
    const value = style[key as keyof Style];
    let attribute = 0;
    if (key === 'foreground') foreground = codeOf(key, value);
    else if (key === 'background') background = codeOf(key, value);
    else if (key === 'bold') attribute = Attribute.Bold;
    else if (key === 'underline') attribute = Attribute.Underline;
    else if (key === 'italic') attribute = Attribute.Italic;
    else if (key === 'dim') attribute = Attribute.Dim;
    else if (key === 'reverse') attribute = Attribute.Reverse;
    else if (key === 'blink') attribute = Attribute.Blink;
    else if (key === 'invisible') attribute = Attribute.Invisible;
    else if (key === 'strikethrough') attribute = Attribute.Strikethrough;
    else if (key === 'overline') attribute = Attribute.Overline;
    else if (key === 'underlineColor') underlineColor = codeOf(key, value);
    else throw unknownField(key);

    if (attribute === 0) {
      if (value === 'default') cleared |= clearedColor(COLOR_FIELDS.indexOf(key));
    } else if (value === true) attributes |= attribute;
    else if (value === false) cleared |= attribute;
    else if (value !== undefined) attributes |= shapedUnderline(key, value);
  }
  into.attributes = underlineColor === DEFAULT ? attributes : attributes | Underline.Colored;
  into.cleared = cleared;
  into.foreground = foreground;
  into.background = background;
  into.underlineColor = underlineColor;
}

function unknownField(key: string): TypeError {
  if (key === '0')
    return new TypeError("style must be an object, such as { foreground: 'red', bold: true }, not an array");
  const attributes = 'bold, dim, italic, underline, reverse, blink, invisible, strikethrough, overline';
  return new TypeError(`style has no field ${show(key)}; use foreground, background, underlineColor, ${attributes}`);
}

/** Handles an attribute value that is not a boolean, which is valid only for `underline`. */
function shapedUnderline(key: string, value: unknown): number {
  if (key !== 'underline' || typeof value !== 'string') throw wrongType(key, 'a boolean', value);
  requireOneOf(key, value, UNDERLINES);
  const shape = value === 'single' ? 0 : 1 + UNDERLINES.indexOf(value as 'single');
  return Attribute.Underline | (shape << Underline.ShapeShift);
}
