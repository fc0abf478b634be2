import type { ByteBuffer } from '../../base/byte-buffer.js';
import { isByteString, requireByteString } from '../../base/byte-string.js';
import { sleepBlocking } from '../../base/timers.js';
import type { Entry } from '../entry/entry.js';
import { type Delay, type Delayed, DOLLAR, delayAt, MAX_MILLISECONDS, splitDelays } from './delays.js';
import { ALL_PAIRS, PairFinder, type Putc } from './pair-finder.js';

/**
 * Which delays to apply. `'auto'` follows terminfo(5), `'always'` ignores `xon` and `pb`, and `'none'` applies no
 * delays. If the line speed is unknown, only mandatory delays and those of `bel` and `flash` can apply.
 */
export type Padding = 'auto' | 'always' | 'none';

export const PADDINGS: readonly Padding[] = ['auto', 'always', 'none'];

/** Receives a padded string. */
export interface PaddedOutput {
  readonly buffer: ByteBuffer;
  /** Puts a pause after the bytes that are in the buffer. */
  pause(milliseconds: number): void;
}

/** The functions may be slow, so they are called only when the result matters. */
interface PadderSettings {
  readonly padding: Padding;
  /** `NCURSES_NO_PADDING` is set. */
  readonly noPadding: boolean;
  readonly baudRate: () => number | undefined;
  /** Whether the line has flow control now. Absent if that cannot be known, and the entry's `xon` is then believed. */
  readonly hasFlowControl?: (() => boolean) | undefined;
}

const BITS_PER_CHARACTER = 9;
/** The most pad characters for one string. Any remaining delay becomes a pause. */
const MAX_PAD_COUNT = 1 << 20;
const NO_PAIRS = new PairFinder();

/** Pad characters that keep a line busy for `milliseconds`. ncurses counts nine bits to a character. */
export function padCount(milliseconds: number, baudRate: number): number {
  return Math.floor((milliseconds * baudRate) / (BITS_PER_CHARACTER * 1000));
}

/** One terminal's padding. Decides whether each delay becomes pad characters, a pause or nothing. */
export class Padder {
  readonly #settings: PadderSettings;
  readonly #bel: string | undefined;
  readonly #flash: string | undefined;
  /** Undefined if the terminal has no pad character (`npc`). */
  readonly #padByte: number | undefined;
  /** `xon`, unless the option `padding` overrides it. */
  readonly #xon: boolean;
  /** The lowest speed at which a delay that is not mandatory applies. */
  readonly #lowestSpeed: number;
  // What is left of the limits for the string that is being sent.
  #millisecondsLeft = 0;
  #padsLeft = 0;

  constructor(entry: Entry | undefined, settings: PadderSettings) {
    const { padding, noPadding } = settings;
    this.#settings = settings;
    this.#bel = entry?.string('bel');
    this.#flash = entry?.string('flash');
    this.#padByte = entry?.flag('npc') ? undefined : entry?.string('pad')?.charCodeAt(0) || 0;
    this.#xon = padding === 'auto' && entry?.flag('xon') === true;
    this.#lowestSpeed = padding === 'always' ? 0 : noPadding ? Infinity : (entry?.number('pb') ?? 0);
  }

  get baudRate(): number | undefined {
    return this.#settings.baudRate();
  }

  /** Whether flow control takes the place of the delays that are not mandatory. */
  get isFlowControlled(): boolean {
    return this.#xon && (this.#settings.hasFlowControl?.() ?? true);
  }

  /** `bel` and `flash` do not work without their delays, so those are treated as mandatory. */
  isAlert(string: string): boolean {
    return string === this.#bel || string === this.#flash;
  }

  /** Sends a byte string as `tputs` does. Returns the bits of the pairs that it has, apart from its delays. */
  tputs(string: string, affectedLines: number, to: PaddedOutput | Putc, pairs = NO_PAIRS): number {
    if (typeof string !== 'string') requireByteString('string', string);
    const at = typeof to === 'function' ? pairs.pass(string, 0, to) : pairs.copy(string, 0, to.buffer);
    return at === string.length ? pairs.found : this.#sendRest(string, at, affectedLines, to, pairs);
  }

  #sendRest(string: string, at: number, affectedLines: number, to: PaddedOutput | Putc, pairs: PairFinder): number {
    let { found } = pairs;
    let delay = delayAt(string, at);
    if (at + (delay?.length ?? 0) < string.length && !isByteString(string)) {
      if (typeof to !== 'function') to.buffer.length -= at;
      requireByteString('string', string);
    }
    this.#startString();
    for (; ; delay = delayAt(string, at)) {
      if (delay) this.#apply(delay, affectedLines, this.isAlert(string), to);
      else if (typeof to === 'function') to(DOLLAR);
      else to.buffer.writeByte(DOLLAR);
      // The search for pairs has skipped that `$`.
      if (!delay) found = ALL_PAIRS;
      at += delay?.length ?? 1;
      if (at === string.length) return found;
      at = typeof to === 'function' ? pairs.pass(string, at, to) : pairs.copy(string, at, to.buffer);
      found |= pairs.found;
      if (at === string.length) return found;
    }
  }

  /** Whether a delay applies at some speed. With `believeXon`, a line is assumed to have the entry's flow control. */
  mayBeDue(delay: Delay, alert: boolean, believeXon = !this.#settings.hasFlowControl): boolean {
    if (this.#settings.padding === 'none') return false;
    return delay.mandatory || alert || (this.#lowestSpeed < Infinity && !(this.#xon && believeXon));
  }

  /** Appends a byte string whose delays have been taken out. */
  send({ bytes, delays }: Delayed, affectedLines: number, alert: boolean, output: PaddedOutput): void {
    let sent = 0;
    this.#startString();
    for (const delay of delays) {
      output.buffer.write(bytes, sent, delay.offset);
      sent = delay.offset;
      this.#apply(delay, affectedLines, alert, output);
    }
    output.buffer.write(bytes, sent);
  }

  #startString(): void {
    this.#millisecondsLeft = MAX_MILLISECONDS;
    this.#padsLeft = MAX_PAD_COUNT;
  }

  #apply(delay: Delay, affectedLines: number, alert: boolean, to: PaddedOutput | Putc): void {
    const tenths = delay.proportional ? delay.tenths * Math.max(affectedLines, 0) : delay.tenths;
    const milliseconds = ((Math.min(tenths, 10 * this.#millisecondsLeft) | 0) / 10) | 0;
    if (milliseconds === 0 || !this.mayBeDue(delay, alert)) return;
    const isMandatory = delay.mandatory || alert;
    const padByte = this.#padByte;
    const baudRate = isMandatory && padByte === undefined ? undefined : this.baudRate;
    if (!isMandatory && (baudRate === undefined || baudRate < this.#lowestSpeed || this.isFlowControlled)) return;
    this.#millisecondsLeft -= milliseconds;

    let pause = milliseconds;
    if (padByte !== undefined && baudRate !== undefined) {
      const due = padCount(milliseconds, baudRate);
      const count = Math.min(due, this.#padsLeft) | 0;
      this.#padsLeft -= count;
      if (typeof to === 'function') for (let done = 0; done < count; done++) to(padByte);
      else to.buffer.repeat(padByte, count);
      if (count === due) return;
      pause *= 1 - count / due;
    }
    if (typeof to === 'function') sleepBlocking(pause);
    else to.pause(pause);
  }
}

/** Whether the terminal is only safe with flow control: its entry has `xon`, and delays that are skipped because of it. */
export function reliesOnFlowControl(entry: Entry): boolean {
  const hasOrdinaryDelay = ([name, string]: [string, string]): boolean =>
    name !== 'bel' && name !== 'flash' && splitDelays(string).delays.some(({ mandatory }) => !mandatory);
  return entry.flag('xon') && Object.entries(entry.toJSON().strings).some(hasOrdinaryDelay);
}
