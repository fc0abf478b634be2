import { requireInteger, show, wrongType } from '../../base/arguments.js';
import { type ColorCode, DEFAULT, RGB } from '../../screen/rendition.js';
import { pack, paletteOf } from './palette.js';

const HUES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'] as const;
type Hue = (typeof HUES)[number];

/** A colour: a name, an index into xterm's 256-colour palette, `'#rrggbb'`, `'#rgb'` or `[red, green, blue]`. */
export type Color =
  | Hue
  | `bright${Capitalize<Hue>}`
  | 'gray'
  | 'grey'
  | 'default'
  | number
  | `#${string}`
  | readonly [red: number, green: number, blue: number];

/** 0xRRGGBB, for any colour but the default. */
export function rgbOf(color: ColorCode): number {
  return color >= RGB ? color - RGB : paletteOf(256).rgbOf(color);
}

const HASH = 0x23;

/** Validates a `Color` and converts it to a `ColorCode`. `name` is the field name for error messages. */
export function codeOf(name: string, color: unknown): ColorCode {
  if (typeof color === 'string') return fromString(name, color);
  if (typeof color === 'number' && (color & 0xff) === color) return color | 0;
  return color === undefined ? DEFAULT : fromLevels(name, color);
}

function fromLevels(name: string, color: unknown): ColorCode {
  if (Array.isArray(color) && color.length === 3) {
    const red = color[0];
    const green = color[1];
    const blue = color[2];
    const numbers = typeof red === 'number' && typeof green === 'number' && typeof blue === 'number';
    if (numbers && (red & 0xff) === red && (green & 0xff) === green && (blue & 0xff) === blue)
      return RGB + pack(red, green, blue);
    for (let index = 0; index < 3; index++) requireInteger(`each level of ${name}`, color[index], 0, 255);
  }
  if (typeof color === 'number') requireInteger(name, color, 0, 255);
  throw wrongType(name, "a name, a palette index, '#rrggbb' or [red, green, blue]", color);
}

function fromString(name: string, color: string): ColorCode {
  const code = color.length > 0 && color.charCodeAt(0) === HASH ? fromHex(color) : fromName(color);
  if (code === undefined) throw unknownColor(name, color);
  return code;
}

function unknownColor(name: string, color: string): RangeError {
  const bright = HUES.map((hue) => `bright${hue[0]!.toUpperCase()}${hue.slice(1)}`);
  const names = [...HUES, ...bright, 'gray', 'grey', 'default'].join(', ');
  return new RangeError(`${name} must be '#rrggbb' or one of ${names}, not ${show(color)}`);
}

/** V8 compares string literals by address. With a `Map` instead, the `code` benchmark takes a tenth longer. */
function fromName(color: string): ColorCode | undefined {
  switch (color) {
    case 'black':
      return 0;
    case 'red':
      return 1;
    case 'green':
      return 2;
    case 'yellow':
      return 3;
    case 'blue':
      return 4;
    case 'magenta':
      return 5;
    case 'cyan':
      return 6;
    case 'white':
      return 7;
    case 'gray':
    case 'grey':
    case 'brightBlack':
      return 8;
    case 'brightRed':
      return 9;
    case 'brightGreen':
      return 10;
    case 'brightYellow':
      return 11;
    case 'brightBlue':
      return 12;
    case 'brightMagenta':
      return 13;
    case 'brightCyan':
      return 14;
    case 'brightWhite':
      return 15;
    case 'default':
      return DEFAULT;
    default:
      return undefined;
  }
}

function fromHex(color: string): ColorCode | undefined {
  if (color.length !== 7 && color.length !== 4) return undefined;
  let rgb = 0;
  for (let index = 1; index < color.length; index++) {
    const unit = color.charCodeAt(index);
    const letter = (unit | 0x20) - 0x61;
    const digit = unit >= 0x30 && unit <= 0x39 ? unit - 0x30 : letter >= 0 && letter < 6 ? 10 + letter : -1;
    if (digit < 0) return undefined;
    rgb = color.length === 7 ? (rgb << 4) | digit : (rgb << 8) | (0x11 * digit);
  }
  return RGB + rgb;
}
