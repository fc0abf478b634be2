import { type ColorCode, RGB } from '../../screen/rendition.js';
import type { CapabilityView } from '../../terminfo/entry/entry.js';
import type { Capability, Send } from '../capability/capability.js';
import type { CapabilityTable } from '../capability/table.js';
import type { PaletteSize } from './palette.js';
import { isColorAlone, type SgrColors, sgrColorsOf, sgrParameters } from './sgr.js';

/** The part of a cell that a colour applies to. */
export enum Layer {
  Foreground,
  Background,
  Underline,
}

const NAMES = [
  { ansi: 'setaf', legacy: 'setf', rgb: 'setrgbf', packed: 'setf24', sgr: 38, bright: 90 },
  { ansi: 'setab', legacy: 'setb', rgb: 'setrgbb', packed: 'setb24', sgr: 48, bright: 100 },
] as const;

const hasColors = (entry: CapabilityView): boolean =>
  (entry.number('colors') ?? 0) >= 8 && Boolean(entry.string('setaf') || entry.string('setf'));

/**
 * The name of the capability that sets the underline colour from 0xRRGGBB. In one entry `setal` takes an index instead.
 */
export function underlineColorCapability(entry: CapabilityView): string | undefined {
  return ['Setulc', 'setal'].find((name) => hasColors(entry) && entry.string(name)?.includes('%{65536}'));
}

/** The colours that a terminal has, and the capabilities that choose them. */
export class ColorCapabilities {
  /** 0 if the terminal has no colours. */
  readonly paletteSize: PaletteSize | 0;
  readonly trueColor: boolean;
  /** For a `setaf` that takes RGB: the bits of each channel. */
  readonly directBits: readonly number[] | undefined;
  /** The name of the capability that colours an underline, given 0xRRGGBB. */
  readonly underline: string | undefined;
  /** `Setulc1` colours an underline by an index. */
  readonly underlineTakesIndex: boolean;
  /** Whether `op` resets the two colours and does nothing else. */
  readonly cleanOp: boolean;
  /** Defined only if the colours use standard SGR sequences. */
  readonly sgr: SgrColors | undefined;
  readonly #capabilities: CapabilityTable;
  /** The entry has eight colours, but a terminal with 24-bit colour has aixterm's bright ones too. */
  readonly #addsBright: boolean;
  readonly #byLevels: (Capability | undefined)[] = [undefined, undefined];

  constructor(capabilities: CapabilityTable) {
    const { entry } = capabilities;
    const colors = entry.number('colors') ?? 0;
    const usable = hasColors(entry);
    this.#capabilities = capabilities;
    // Some guides tell users to raise `colors` on entries whose `setaf` still takes only an index.
    const isDirect = colors > 256 && !/8[:;]5[:;]/.test(capabilities.get('setaf').preview(colors - 1));
    this.directBits = isDirect ? directBits(entry, colors) : undefined;
    // `Tc` and `RGB` declare support for ISO 8613-6's `38;2`, which makes sense only with an ECMA-48 `setaf`.
    const claimed = entry.flag('Tc') || entry.flag('RGB');
    const ansi = /\x1b\[|\x9b/.test(entry.string('setaf') ?? '');
    this.trueColor =
      usable &&
      (this.directBits !== undefined || capabilities.has('setrgbf') || capabilities.has('setf24') || (claimed && ansi));
    const listed = colors >= 256 ? 256 : colors === 88 || colors === 16 ? colors : 8;
    this.#addsBright = this.trueColor && ansi && !this.directBits && listed === 8;
    if (!usable) this.paletteSize = 0;
    else if (this.directBits) this.paletteSize = indexesBelowDirect(capabilities.get('setaf'));
    else this.paletteSize = this.#addsBright ? 16 : listed;

    this.underline = underlineColorCapability(entry);
    this.underlineTakesIndex = capabilities.has('Setulc1');
    this.cleanOp = /^(?:\x1b\[|\x9b)[34]9(?:;|m\x1b\[)[34]9m\0*$/.test(
      capabilities.constant('op') ?? capabilities.get('op').preview(),
    );
    const isWhole = this.directBits?.every((bits) => bits === 8) ?? true;
    this.sgr = isWhole
      ? sgrColorsOf(entry, this.#addsBright ? 8 : this.paletteSize, this.directBits !== undefined)
      : undefined;
  }

  /** The number of colours that a style can show. */
  get count(): number {
    return this.trueColor ? 1 << 24 : this.paletteSize;
  }

  /** Whether there are so few colours that visibly different ones may be fitted to the same one. */
  get hasFewColors(): boolean {
    return this.count > 0 && this.count < 256;
  }

  /** Sends the capability that selects a colour, which must already be fitted and must not be the default. */
  choose(layer: Layer, color: ColorCode, send: Send): void {
    const capabilities = this.#capabilities;
    if (layer === Layer.Underline) {
      if (color < RGB) send(capabilities.get('Setulc1'), color);
      else send(capabilities.get(this.underline!), color - RGB);
      return;
    }
    const names = NAMES[layer];
    const ansi = capabilities.get(names.ansi);
    if (color < RGB) {
      if (this.#addsBright && color >= 8) send(capabilities.getOr('bright', '\x1b[%p1%dm'), names.bright + color - 8);
      else if (ansi.present) send(ansi, color);
      // `setf` has red and blue the other way round.
      else send(capabilities.get(names.legacy), (color & ~5) | ((color & 1) << 2) | ((color >> 2) & 1));
      return;
    }
    const direct = this.directBits ? directValue(color, this.directBits) : 0;
    // A direct `setaf` would take the darkest blues for palette indexes.
    if (direct >= this.paletteSize) send(ansi, direct);
    else if (capabilities.has(names.packed) && !capabilities.has(names.rgb))
      send(capabilities.get(names.packed), color - RGB);
    else {
      this.#byLevels[layer] ??= capabilities.getOr(names.rgb, `\x1b[${names.sgr};2;%p1%d;%p2%d;%p3%dm`);
      send(this.#byLevels[layer], (color >> 16) & 0xff, (color >> 8) & 0xff, color & 0xff);
    }
  }

  /** The SGR parameters that `choose` would send, or undefined if the entry does not use SGR for this colour. */
  parameters(layer: Layer, color: ColorCode): string | undefined {
    if (this.sgr && layer !== Layer.Underline) {
      const { sgr, bright } = NAMES[layer];
      if (color < 16) return `${color < 8 ? sgr - 8 + color : bright + color - 8}`;
      return color < RGB
        ? `${sgr};5;${color}`
        : `${sgr};2;${(color >> 16) & 0xff};${(color >> 8) & 0xff};${color & 0xff}`;
    }
    let found: string | undefined;
    this.choose(layer, color, (capability, ...parameters) => {
      found = sgrParameters(capability.constant(...parameters));
    });
    return found;
  }

  /**
   * Whether choosing a colour may also switch attributes, as `\E[31;1m` does. Only red and the last colour are tested.
   */
  switchesAttributes(): boolean {
    let switches = false;
    const look: Send = (capability, ...parameters) => {
      const sequence = /(?:\x1b\[|\x9b)(.*)m/s.exec(capability.preview(...parameters));
      if (sequence && !isColorAlone(sequence[1]!)) switches = true;
    };
    for (const color of this.paletteSize === 0 ? [] : [1, this.paletteSize - 1])
      for (const layer of [Layer.Foreground, Layer.Background]) this.choose(layer, color, look);
    return switches;
  }
}

function directValue(rgb: number, bits: readonly number[]): number {
  let value = 0;
  for (let channel = 0; channel < 3; channel++)
    value = (value << bits[channel]!) | ((((rgb >> (16 - 8 * channel)) & 0xff) << bits[channel]!) >> 8);
  return value;
}

/**
 * A direct-colour `setaf` treats its lowest 8, 16 or 256 values as palette indexes. No capability gives the count, so
 * this tests some values.
 */
function indexesBelowDirect(setaf: Capability): PaletteSize {
  const isIndex = (value: number): boolean => !/8[:;]2[:;]/.test(setaf.preview(value));
  const sentAsRgb = !isIndex(0x10101);
  return sentAsRgb && isIndex(255) ? 256 : sentAsRgb && isIndex(15) ? 16 : 8;
}

/**
 * user_caps(5): `RGB` is a string of three bit widths, one number for all three, or a boolean (`colors` then gives
 * them).
 */
function directBits(entry: CapabilityView, colors: number): number[] | undefined {
  const sizes = /^([1-9])\/([1-9])\/([1-9])$/.exec(entry.string('RGB') ?? '');
  if (sizes) return sizes.slice(1).map(Number);
  const total = Math.ceil(Math.log2(colors));
  const each = entry.number('RGB') ?? (entry.flag('RGB') || total >= 24 ? Math.min(Math.ceil(total / 3), 8) : 0);
  return each > 0 && each <= 10 ? [each, each, Math.min(each, Math.max(total - 2 * each, 1))] : undefined;
}
