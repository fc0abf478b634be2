import { requireBoolean, requireObject } from '../base/arguments.js';
import type { CapabilityTable } from '../capability/table.js';
import type { ControlEscaper } from '../text/control-escaper.js';
import { SafeText } from '../text/safe-text.js';
import type { AttributeCapabilities } from './attribute-capabilities.js';
import type { ColorCapabilities } from './color-capabilities.js';
import { RecentStrings, type Run } from './recent-strings.js';
import { overlay, Rendition } from './rendition.js';
import { readStyle, type Style } from './style.js';
import { Wrapper, type Wrapping } from './wrapping.js';

/** For `styleText` and `textStyler`. */
export interface StyleTextOptions {
  /** Whether well-formed links in the text stay links. The default is `false`, since the text may be a stranger's. */
  readonly keepLinks?: boolean | undefined;
}

export function keepsLinks(options: StyleTextOptions | undefined): boolean {
  if (options === undefined) return false;
  requireObject('options', options);
  const { keepLinks = false } = options;
  requireBoolean('keepLinks', keepLinks);
  return keepLinks;
}

/** Programs have few styles. Each has one slot, by a hash, which it takes from whatever was there. */
const SLOT_BITS = 9;

/** Fibonacci hashing: the top bits of a product with 2^32 over the golden ratio. */
function slotOf({ attributes, cleared, foreground, background }: Rendition): number {
  const mixed = foreground + Math.imul(background, 0x3779b1) + Math.imul(attributes ^ (cleared << 8), 0x632be5);
  return Math.imul(mixed, 0x9e3779b1) >>> (32 - SLOT_BITS);
}

function wrapNested({ open, nesting, close }: Wrapping, text: string): string {
  return open === '' ? text : open + nesting.mend(text) + close;
}

/** `styleText` and `textStyler` for one terminal. */
export class StyledText {
  readonly safeText: SafeText;
  readonly #wrapper: Wrapper;
  /** Only where nested styles have to be fitted together: see recent-strings.ts. */
  readonly #recent: RecentStrings | undefined;
  readonly #wanted = new Rendition();
  readonly #wrappings = new Array<Wrapping | undefined>(1 << SLOT_BITS).fill(undefined);

  constructor(
    capabilities: CapabilityTable,
    attributes: AttributeCapabilities,
    colors: ColorCapabilities,
    escaper: ControlEscaper,
  ) {
    const wrapper = new Wrapper(capabilities, attributes, colors);
    this.#wrapper = wrapper;
    this.safeText = new SafeText(escaper, wrapper.hasStyles, wrapper.hasStyles || capabilities.has('Hls'));
    this.#recent = wrapper.fieldsInteract ? new RecentStrings() : undefined;
  }

  wrappingOf(style: Style): Wrapping {
    readStyle(style, this.#wanted);
    return this.#lookUp(this.#wanted);
  }

  wrap(wrapping: Wrapping, text: string, keepLinks: boolean): string {
    if (text === '') return '';
    const isPlain = this.safeText.isPlain(text);
    if (isPlain && !this.#recent) return wrapping.open + text + wrapping.close;
    const safe = isPlain ? text : this.safeText.from(text, keepLinks);
    return this.#recent ? this.#wrapByRuns(wrapping, safe, this.#recent) : wrapNested(wrapping, safe);
  }

  /** Fits each inner string anew, with its style laid over the outer one. */
  #wrapByRuns({ wanted: outer }: Wrapping, text: string, recent: RecentStrings): string {
    const runs: Run[] = [];
    let string = '';
    for (const run of recent.runsIn(text)) {
      const wanted = run.wanted ? overlay(outer, run.wanted) : outer;
      runs.push({ text: run.text, wanted });
      string += wrapNested(this.#lookUp(wanted), run.text);
    }
    if (string.startsWith('\x1b')) recent.keep(string, runs);
    return string;
  }

  #lookUp(wanted: Rendition): Wrapping {
    const slot = slotOf(wanted);
    const kept = this.#wrappings[slot];
    if (kept?.wanted.equals(wanted) && kept.wanted.cleared === wanted.cleared) return kept;
    this.#wrappings[slot] = this.#wrapper.wrappingOf(wanted);
    return this.#wrappings[slot];
  }
}
