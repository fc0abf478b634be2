import { Attribute } from '../../screen/rendition.js';
import { EXTENSIONS, SGR_ATTRIBUTE_LIST, SGR_ATTRIBUTES } from '../../terminfo/entry/ansi.js';
import type { Nine } from '../../terminfo/tparm/parameters.js';
import type { Capability, Send } from '../capability/capability.js';
import type { CapabilityTable } from '../capability/table.js';
import { ATTRIBUTES, attributesWhere } from './attributes.js';
import { sgrParameters } from './sgr.js';

const NCV_ITALIC = 0x8000;

/** Converts `ncv`, whose low bits are in the order of `sgr`'s parameters, to a mask of `Attribute`. */
function fromNcv(bits: number): number {
  const italic = bits & NCV_ITALIC ? Attribute.Italic : 0;
  return italic | attributesWhere(({ parameter }) => parameter && bits & (1 << (parameter - 1)));
}

/** The attributes that `sgr0` and `sgr` may leave on, if the terminal does not follow ECMA-48. */
const OUTSIDE_SGR = attributesWhere(({ parameter }) => !parameter);
const IN_ECMA_48 = attributesWhere(({ start }) => start);

// An entry does not say what else a capability changes: `rmul` often ends everything, and on some terminals each
// attribute replaces the last. Only ECMA-48's sequences can be relied on.
const ONE_CODE = /^(?:\x1b\[|\x9b)([1-9]\d?)m\0*$/;
const ENDS_ALL = /(?:\x1b\[|\x9b)0*(?:;[\d;]*)?m/;

/** The code of an SGR sequence that has just one, or NaN for any other bytes. */
const soleCode = (bytes: string): number => Number(ONE_CODE.exec(bytes)?.[1]);

/** The capabilities to send so that exactly one set of attributes is on. */
interface Reset {
  readonly capability: Capability;
  readonly parameters: Nine;
  /** Sent first to reset the colours, if `capability` does not: an ECMA-48 `sgr0`, or else `op`. */
  readonly first: Capability | undefined;
  /** Whether `first` must be sent even if no colour was on. */
  readonly always: boolean;
  /** The attributes that `capability` may leave on. */
  readonly spared: number;
  /** The wanted attributes that `capability` does not turn on. */
  readonly rest: number;
}

/** The attributes that a terminal has, and the capabilities that switch them. Sets of them are masks of `Attribute`. */
export class AttributeCapabilities {
  readonly supported: number;
  /** `ncv`: the attributes that cannot be combined with a colour. */
  readonly barredByColor: number;
  /** The attributes that can be turned on without affecting the rest of the style. */
  readonly startable: number = 0;
  /** The attributes that can be turned off without affecting the rest of the style. */
  readonly endable: number = 0;
  /** The parameters of `sgr0`, if it is a 7-bit SGR sequence. */
  readonly resetParameters: string | undefined;
  /** Whether the reset and all of a style's attributes use standard ECMA-48 codes, with no padding. */
  readonly isSgr: boolean;
  readonly #capabilities: CapabilityTable;
  readonly #inSgr: number;
  readonly #resets = new Map<number, Reset>();

  constructor(capabilities: CapabilityTable) {
    const { entry } = capabilities;
    const sgr = entry.string('sgr') ?? '';
    const bytesOf = (name: string): string => capabilities.constant(name) ?? capabilities.get(name).preview();
    let standard = 0;
    this.#capabilities = capabilities;
    this.#inSgr = attributesWhere(({ parameter }) => parameter && sgr.includes(`%p${parameter}`));
    this.supported = this.#inSgr;
    this.barredByColor = fromNcv(entry.number('ncv') ?? 0);
    for (const { bit, on, off, start } of ATTRIBUTES) {
      const bytes = bytesOf(on);
      const code = soleCode(bytes);
      // This need not be the attribute's own code: standout may be italics, for example.
      const shown = SGR_ATTRIBUTE_LIST.find((each) => each.start === code);
      if (bytes !== '') this.supported |= bit;
      if (shown || code === SGR_ATTRIBUTES.blink.variant) this.startable |= bit;
      if (shown?.off && off && soleCode(bytesOf(off)) === shown.end) this.endable |= bit;
      if (bytes === `\x1b[${start}m` && capabilities.isFixed(on)) standard |= bit;
    }
    this.resetParameters = sgrParameters(capabilities.constant('sgr0'), true);
    // A style uses standout only in place of a missing reverse.
    const used = this.supported & (this.supported & Attribute.Reverse ? IN_ECMA_48 : IN_ECMA_48 | Attribute.Standout);
    const hasUsualShapes = (entry.string('Smulx') ?? EXTENSIONS.Smulx) === EXTENSIONS.Smulx;
    const hasUsualReset =
      capabilities.isFixed('sgr0') && (this.resetParameters === '0' || this.resetParameters === '0;10');
    this.isSgr = used === standard && hasUsualShapes && hasUsualReset;
  }

  start(mask: number, send: Send): void {
    for (const { bit, on } of ATTRIBUTES) if (mask & bit) send(this.#capabilities.get(on));
  }

  end(mask: number, send: Send): void {
    for (const { bit, off } of ATTRIBUTES) if (mask & bit && off) send(this.#capabilities.get(off));
  }

  /** Leaves exactly `mask` on, with the default colours. `mayBeOn` and `mayHaveColor` describe the previous state. */
  setOnly(mask: number, send: Send, mayBeOn = ~0, mayHaveColor = true): void {
    const { capability, parameters, first, always, spared, rest } = this.#resets.get(mask) ?? this.#addReset(mask);
    if (first && (always || mayHaveColor)) send(first);
    this.end(mayBeOn & spared, send);
    send(capability, ...parameters);
    this.start(rest, send);
  }

  /** Ends the alternate character set if `sgr0` does not, as on `xterm-color`. */
  endAlternateSet(): void {
    const rmacs = this.#capabilities.get('rmacs');
    if (!this.#capabilities.get('sgr0').delayed.bytes.includes(rmacs.delayed.bytes)) rmacs.append();
  }

  /** The SGR parameters that start an attribute, or undefined if it is not SGR. Some attributes are only in `sgr`. */
  startParameters(attribute: Attribute): string | undefined {
    const { on } = ATTRIBUTES.find(({ bit }) => bit === attribute)!;
    if (this.#capabilities.has(on) || !(this.#inSgr & attribute)) return sgrParameters(this.#capabilities.constant(on));
    const whole = sgrParameters(this.#capabilities.get('sgr').constant(...sgrArguments(attribute)), true);
    return /^0?;(?:10;)?(.+)/.exec(whole ?? '')?.[1];
  }

  #addReset(mask: number): Reset {
    const capabilities = this.#capabilities;
    const bySgr = capabilities.has('sgr') && ((mask & this.#inSgr) !== 0 || !capabilities.has('sgr0'));
    const capability = capabilities.get(bySgr ? 'sgr' : 'sgr0');
    const parameters = bySgr ? sgrArguments(mask) : ([] as Nine);
    const bytes = capability.preview(...parameters);
    const resetsAll = ENDS_ALL.test(bytes);
    // The Wyse 75's `sgr` only adds to what is on.
    const always = !resetsAll && ENDS_ALL.test(capabilities.get('sgr0').preview());
    const first = resetsAll ? undefined : capabilities.get(always ? 'sgr0' : 'op');
    const spared = resetsAll || always ? 0 : bytes === '' ? ~0 : OUTSIDE_SGR;
    const reset = { capability, parameters, first, always, spared, rest: bySgr ? mask & ~this.#inSgr : mask };
    this.#resets.set(mask, reset);
    return reset;
  }
}

function sgrArguments(mask: number): Nine {
  const values: number[] = [];
  for (const { bit, parameter } of ATTRIBUTES) if (parameter) values[parameter - 1] = mask & bit ? 1 : 0;
  return values as Nine;
}
