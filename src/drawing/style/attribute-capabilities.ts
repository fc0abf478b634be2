import { Attribute } from '../../screen/rendition.js';
import { EXTENSIONS } from '../../terminfo/entry/ansi.js';
import type { Nine } from '../../terminfo/tparm/parameters.js';
import type { Capability, Send } from '../capability/capability.js';
import type { CapabilityTable } from '../capability/table.js';
import { ATTRIBUTE_CODES, sgrParameters } from './sgr.js';

/** Each attribute, the capability that starts it, and the one that ends it, in the order that ncurses sends them. */
const SWITCHES: readonly (readonly [bit: Attribute, on: string, off?: string])[] = [
  [Attribute.AlternateSet, 'smacs', 'rmacs'],
  [Attribute.Blink, 'blink'],
  [Attribute.Bold, 'bold'],
  [Attribute.Dim, 'dim'],
  [Attribute.Reverse, 'rev'],
  [Attribute.Standout, 'smso', 'rmso'],
  [Attribute.Protect, 'prot'],
  [Attribute.Invisible, 'invis'],
  [Attribute.Underline, 'smul', 'rmul'],
  [Attribute.Italic, 'sitm', 'ritm'],
  [Attribute.Strikethrough, 'smxx', 'rmxx'],
  [Attribute.Overline, 'Smol', 'Rmol'],
];

/** The order of `sgr`'s parameters. */
const IN_SGR = [
  Attribute.Standout,
  Attribute.Underline,
  Attribute.Reverse,
  Attribute.Blink,
  Attribute.Dim,
  Attribute.Bold,
  Attribute.Invisible,
  Attribute.Protect,
  Attribute.AlternateSet,
];
const NCV_ITALIC = 0x8000;

/** Converts a bit mask in the order of `sgr`'s parameters, such as `ncv`, to a mask of `Attribute`. */
function fromBits(bits: number): number {
  const italic = bits & NCV_ITALIC ? Attribute.Italic : 0;
  return IN_SGR.reduce<number>((mask, attribute, index) => (bits & (1 << index) ? mask | attribute : mask), italic);
}

/** The attributes that `sgr0` and `sgr` may leave on, if the terminal does not follow ECMA-48. */
const OUTSIDE_SGR = Attribute.Italic | Attribute.Strikethrough | Attribute.Overline;

// An entry does not say what else a capability changes: `rmul` often ends everything, and on some terminals each
// attribute replaces the last. Only ECMA-48's sequences can be relied on.
const STARTS_ONE = /^(?:\x1b\[|\x9b)([1-9]|53)m\0*$/;
const ENDS_ONE = /^(?:\x1b\[|\x9b)2([349])m\0*$/;
const ENDS_ALL = /(?:\x1b\[|\x9b)0*(?:;[\d;]*)?m/;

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
    this.#inSgr = IN_SGR.reduce<number>((mask, bit, index) => (sgr.includes(`%p${index + 1}`) ? mask | bit : mask), 0);
    this.supported = this.#inSgr;
    this.barredByColor = fromBits(entry.number('ncv') ?? 0);
    for (const [bit, on, off] of SWITCHES) {
      const bytes = bytesOf(on);
      const code = STARTS_ONE.exec(bytes)?.[1];
      if (bytes !== '') this.supported |= bit;
      if (code) this.startable |= bit;
      if (code && off && ENDS_ONE.exec(bytesOf(off))?.[1] === code) this.endable |= bit;
      if (bytes === `\x1b[${ATTRIBUTE_CODES[Math.log2(bit)]}m` && capabilities.isFixed(on)) standard |= bit;
    }
    this.resetParameters = sgrParameters(capabilities.constant('sgr0'), true);
    // A style uses standout only in place of a missing reverse.
    const used =
      this.supported & (this.supported & Attribute.Reverse ? Attribute.Standout - 1 : 2 * Attribute.Standout - 1);
    const hasUsualShapes = (entry.string('Smulx') ?? EXTENSIONS.Smulx) === EXTENSIONS.Smulx;
    const hasUsualReset =
      capabilities.isFixed('sgr0') && (this.resetParameters === '0' || this.resetParameters === '0;10');
    this.isSgr = used === standard && hasUsualShapes && hasUsualReset;
  }

  start(mask: number, send: Send): void {
    for (const each of SWITCHES) if (mask & each[0]) send(this.#capabilities.get(each[1]));
  }

  end(mask: number, send: Send): void {
    for (const each of SWITCHES) if (mask & each[0] && each[2]) send(this.#capabilities.get(each[2]));
  }

  /** Leaves exactly `mask` on, with the default colours. `mayBeOn` and `mayHaveColor` describe the previous state. */
  setOnly(mask: number, send: Send, mayBeOn = ~0, mayHaveColor = true): void {
    const { capability, parameters, first, always, spared, rest } = this.#resets.get(mask) ?? this.#addReset(mask);
    if (first && (always || mayHaveColor)) send(first);
    this.end(mayBeOn & spared, send);
    send(capability, ...parameters);
    this.start(rest, send);
  }

  /** The SGR parameters that start an attribute, or undefined if it is not SGR. Some attributes are only in `sgr`. */
  startParameters(attribute: Attribute): string | undefined {
    const on = SWITCHES.find(([bit]) => bit === attribute)![1];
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
  return IN_SGR.map((attribute) => (mask & attribute ? 1 : 0)) as Nine;
}
