// Styled strings. They use only 7-bit SGR without colons, because that needs no padding, is unchanged by UTF-8
// encoding, and is understood by libraries such as chalk and wrap-ansi.
import { requireBoolean, requireObject } from '../../base/arguments.js';
import {
  Attribute,
  type ColorCode,
  clearedColor,
  copyRendition,
  DEFAULT,
  Rendition,
  Underline,
} from '../../screen/rendition.js';
import type { CapabilityTable } from '../capability/table.js';
import type { AttributeCapabilities } from '../style/attribute-capabilities.js';
import { ATTRIBUTES } from '../style/attributes.js';
import { type ColorCapabilities, Layer } from '../style/color-capabilities.js';
import { Fitting } from '../style/fitting.js';
import { readStyle, type Style } from '../style/style.js';
import type { ControlEscaper } from '../text/control-escaper.js';
import { SafeText } from '../text/safe-text.js';
import { Aspect, applySgr, emptyState, offFor, type SgrState } from './sgr-state.js';
import { type Dialect, Wrapping } from './wrapping.js';

/** Options for `styleText` and `textStyler`. */
export interface StyleTextOptions {
  /** Whether links in the text stay links. By default they become plain text, because the text may be untrusted. */
  readonly keepLinks?: boolean | undefined;
}

export function keepsLinks(options: StyleTextOptions | undefined): boolean {
  if (options === undefined) return false;
  requireObject('options', options);
  const { keepLinks = false } = options;
  requireBoolean('keepLinks', keepLinks);
  return keepLinks;
}

/** The cache of wrappings has `2 ** CACHE_BITS` slots. On a hash collision, the new style replaces the old one. */
const CACHE_BITS = 9;

/** Fibonacci hashing: multiplies by 2^32 divided by the golden ratio, and takes the top bits. */
function hashOf({ attributes, cleared, foreground, background }: Rendition): number {
  const mixed = foreground + Math.imul(background, 0x3779b1) + Math.imul(attributes ^ (cleared << 8), 0x632be5);
  return Math.imul(mixed, 0x9e3779b1) >>> (32 - CACHE_BITS);
}

/** `styleText` and `textStyler` for one terminal. */
export class StyledText {
  readonly #safeText: SafeText;
  readonly #attributes: AttributeCapabilities;
  readonly #colors: ColorCapabilities;
  readonly #fitting: Fitting;
  readonly #hasStyles: boolean;
  readonly #dialect: Dialect;
  readonly #wanted = new Rendition();
  readonly #cache = new Array<{ wanted: Rendition; wrapping: Wrapping } | undefined>(1 << CACHE_BITS).fill(undefined);

  constructor(
    capabilities: CapabilityTable,
    attributes: AttributeCapabilities,
    colors: ColorCapabilities,
    escaper: ControlEscaper,
  ) {
    const { resetParameters } = attributes;
    this.#hasStyles = /^0?(?:;|$)/.test(resetParameters ?? 'none');
    this.#safeText = new SafeText(escaper, this.#hasStyles, this.#hasStyles || capabilities.has('Hls'));
    this.#attributes = attributes;
    this.#colors = colors;
    this.#fitting = new Fitting(capabilities, attributes, colors);
    const endableAttributes = attributes.endable === 0 ? 0 : (1 << Aspect.Foreground) - 1;
    const endableColors = colors.cleanOp ? (1 << Aspect.Foreground) | (1 << Aspect.Background) : 0;
    this.#dialect = {
      endable: endableAttributes | endableColors | (1 << Aspect.UnderlineColor) | (1 << Aspect.Font),
      reset: `\x1b[${resetParameters}m`,
      hasFewColors: colors.hasFewColors,
    };
  }

  wrappingOf(style: Style): Wrapping {
    const wanted = this.#wanted;
    readStyle(style, wanted);
    const hash = hashOf(wanted);
    const kept = this.#cache[hash];
    if (kept?.wanted.equals(wanted) && kept.wanted.cleared === wanted.cleared) return kept.wrapping;
    const wrapping = new Wrapping(this.#hasStyles ? this.#stateOf(wanted) : emptyState(), this.#dialect);
    this.#cache[hash] = { wanted: copyRendition(wanted), wrapping };
    return wrapping;
  }

  wrap(wrapping: Wrapping, text: string, keepLinks: boolean): string {
    if (text === '') return '';
    if (this.#safeText.isPlain(text)) return wrapping.open + text + wrapping.close;
    return wrapping.around(this.#safeText.from(text, keepLinks));
  }

  /** Escapes text as `wrap` does, and ends any styles that it leaves on, without adding a style. */
  unstyled(text: string): string {
    return this.#safeText.isPlain(text) ? text : this.wrap(this.wrappingOf({}), text, false);
  }

  #stateOf(wanted: Rendition): SgrState {
    const fitted = copyRendition(wanted);
    this.#fitting.fit(fitted);
    const state = emptyState();
    /** An entry's string may set several aspects: the Linux console's bright red is red and bold. */
    const add = (parameters: string | undefined, off = false): void => {
      const set = emptyState();
      if (parameters) applySgr(set, parameters.replace(/:+/g, ';'));
      set.forEach((each, aspect) => {
        if (each && !(off && aspect >= Aspect.Font)) state[aspect] = off ? offFor(aspect) : each;
      });
    };

    const attributes = this.#attributes;
    for (const { bit } of ATTRIBUTES) if (wanted.cleared & bit) add(attributes.startParameters(bit), true);
    const asked = [wanted.foreground, wanted.background, wanted.underlineColor];
    [fitted.foreground, fitted.background, this.#underlineColor(wanted)].forEach((color, layer) => {
      const hasLayer = layer === Layer.Underline ? this.#colors.underline : this.#colors.count > 0;
      if (color !== DEFAULT) add(this.#colors.parameters(layer, color));
      else if (hasLayer && (asked[layer] !== DEFAULT || wanted.cleared & clearedColor(layer)))
        state[Aspect.Foreground + layer] = offFor(Aspect.Foreground + layer);
    });
    for (const { bit } of ATTRIBUTES) if (fitted.attributes & bit) add(attributes.startParameters(bit));
    return state;
  }

  /** The colour is kept even without an underline, which an outer style may have. */
  #underlineColor({ underlineColor }: Rendition): ColorCode {
    if (underlineColor === DEFAULT) return DEFAULT;
    const alone = Object.assign(new Rendition(), {
      attributes: Attribute.Underline | Underline.Colored,
      underlineColor,
    });
    this.#fitting.fit(alone);
    return alone.underlineColor;
  }
}
