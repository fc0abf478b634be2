// xterm's palettes, and the search for the palette colour nearest to a 0xRRGGBB value.

const FIRST_SIXTEEN = [
  0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5, 0x7f7f7f, 0xff0000, 0x00ff00,
  0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
];

const GREYS = Array.from({ length: 24 }, (_, index) => 8 + 10 * index);

export type PaletteSize = 8 | 16 | 88 | 256;

export const BLACK = 0;
export const WHITE = 7;
export const GREY = 8;

export const pack = (red: number, green: number, blue: number): number => (red << 16) | (green << 8) | blue;

export interface Palette {
  rgbOf(index: number): number;
  nearest(rgb: number): number;
}

/** The first 8 or 16 colours. */
class SmallPalette implements Palette {
  readonly #size: number;

  constructor(size: number) {
    this.#size = size;
  }

  rgbOf(index: number): number {
    return FIRST_SIXTEEN[index]!;
  }

  nearest(rgb: number): number {
    // By distance alone, a middle grey is nearer to yellow than to black or white.
    const colored = !isGrey(rgb);
    let best = 0;
    for (let index = 0, least = Infinity; index < this.#size; index++) {
      const apart = distance(rgb, FIRST_SIXTEEN[index]!);
      if (apart >= least || !(colored || isGrey(FIRST_SIXTEEN[index]!))) continue;
      best = index;
      least = apart;
    }
    return best;
  }
}

/** A palette of the sixteen basic colours, then a colour cube of `levels`, then a ramp of greys. */
class CubePalette implements Palette {
  readonly #side: number;
  readonly #colors: Int32Array;
  /** Maps a channel's value to the index of the nearest level of the cube. */
  readonly #inCube: Uint8Array;
  /** Maps the sum of the channels to the nearest grey, which is the grey closest to their mean. */
  readonly #inGreys: Uint8Array;

  constructor(levels: readonly number[], greys: readonly number[]) {
    const cube = levels.flatMap((red) => levels.flatMap((green) => levels.map((blue) => pack(red, green, blue))));
    this.#side = levels.length;
    this.#colors = Int32Array.from([...FIRST_SIXTEEN, ...cube, ...greys.map((grey) => 0x010101 * grey)]);
    this.#inCube = nearestByValue(levels, 1, 0);
    this.#inGreys = nearestByValue(greys, 3, 16 + cube.length);
  }

  rgbOf(index: number): number {
    return this.#colors[index]!;
  }

  /** The first sixteen colours are never chosen, because users' themes change them. */
  nearest(rgb: number): number {
    const red = rgb >> 16;
    const green = (rgb >> 8) & 0xff;
    const blue = rgb & 0xff;
    const inCube = this.#inCube;
    const cube = 16 + (inCube[red]! * this.#side + inCube[green]!) * this.#side + inCube[blue]!;
    const grey = this.#inGreys[red + green + blue]!;
    return distance(rgb, this.#colors[grey]!) < distance(rgb, this.#colors[cube]!) ? grey : cube;
  }
}

/**
 * Builds a table that maps each value from 0 to `255 * scale` to `first` plus the index of the nearest step. `steps`
 * are in ascending order, and are multiplied by `scale`.
 */
function nearestByValue(steps: readonly number[], scale: number, first: number): Uint8Array {
  const table = new Uint8Array(255 * scale + 1).fill(first);
  for (let place = 1; place < steps.length; place++)
    table.fill(first + place, 1 + ((scale * (steps[place - 1]! + steps[place]!)) >> 1));
  return table;
}

const palettes: Partial<Record<PaletteSize, Palette>> = {};

/** Shared by all terminals, and made on first use. */
export function paletteOf(size: PaletteSize): Palette {
  if (size === 256) palettes[size] ??= new CubePalette([0, 95, 135, 175, 215, 255], GREYS);
  else if (size === 88) palettes[size] ??= new CubePalette([0, 139, 205, 255], [46, 92, 115, 139, 162, 185, 208, 231]);
  else palettes[size] ??= new SmallPalette(size);
  return palettes[size];
}

function isGrey(rgb: number): boolean {
  const green = (rgb >> 8) & 0xff;
  return Math.max(rgb >> 16, green, rgb & 0xff) - Math.min(rgb >> 16, green, rgb & 0xff) < 48;
}

function distance(a: number, b: number): number {
  const red = (a >> 16) - (b >> 16);
  const green = ((a >> 8) & 0xff) - ((b >> 8) & 0xff);
  const blue = (a & 0xff) - (b & 0xff);
  return red * red + green * green + blue * blue;
}
