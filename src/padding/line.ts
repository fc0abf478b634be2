import type { Entry } from '../entry/entry.js';
import { type Delay, delaysIn } from './delays.js';

/**
 * Which delays to apply. `'auto'` follows terminfo(5), `'always'` ignores `xon` and `pb`, and `'none'` applies no
 * delays. If the line speed is unknown, only mandatory delays and those of `bel` and `flash` can apply.
 */
export type Padding = 'auto' | 'always' | 'none';

export const PADDINGS: readonly Padding[] = ['auto', 'always', 'none'];

/** Receives a padded string, piece by piece. */
export interface PaddedOutput {
  /** Writes a byte string, or the part of it from `start` up to `end`. */
  write(bytes: string, start?: number, end?: number): void;
  pad(byte: number, count: number): void;
  pause(milliseconds: number): void;
}

/** The functions may be slow, so they are called only when the result matters. */
interface LineSettings {
  readonly padding: Padding;
  /** `NCURSES_NO_PADDING` is set. */
  readonly noPadding: boolean;
  readonly baudRate: () => number | undefined;
  /** Whether the line has flow control now. Absent if that cannot be known, and the entry's `xon` is then believed. */
  readonly hasFlowControl?: (() => boolean) | undefined;
}

const BITS_PER_CHARACTER = 9;
const MAX_MILLISECONDS = 30_000;
/** The most pad characters for one string. Any remaining delay becomes a pause. */
const MAX_PAD_COUNT = 1 << 20;

/** Pad characters that keep a line busy for `milliseconds`. ncurses counts nine bits to a character. */
export function padCount(milliseconds: number, baudRate: number): number {
  return Math.floor((milliseconds * baudRate) / (BITS_PER_CHARACTER * 1000));
}

/** The serial line to a terminal. Decides whether each delay becomes pad characters, a pause or nothing. */
export class Line {
  readonly #settings: LineSettings;
  readonly #bel: string | undefined;
  readonly #flash: string | undefined;
  /** Undefined if the terminal has no pad character (`npc`). */
  readonly #padByte: number | undefined;
  /** `xon`, unless the option `padding` overrides it. */
  readonly #xon: boolean;
  /** The lowest speed at which a delay that is not mandatory applies. */
  readonly #lowestSpeed: number;

  constructor(entry: Entry | undefined, settings: LineSettings) {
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

  /** Writes a byte string as `tputs` does. */
  tputs(string: string, affectedLines: number, output: PaddedOutput): void {
    this.send(string, delaysIn(string), affectedLines, this.isAlert(string), output);
  }

  /** Whether a delay applies at some speed. With `believeXon`, a line is assumed to have the entry's flow control. */
  mayBeDue(delay: Delay, alert: boolean, believeXon = !this.#settings.hasFlowControl): boolean {
    if (this.#settings.padding === 'none') return false;
    return delay.mandatory || alert || (this.#lowestSpeed < Infinity && !(this.#xon && believeXon));
  }

  /** A delay whose offset is past the end of `bytes` follows them. */
  send(bytes: string, delays: readonly Delay[], affectedLines: number, alert: boolean, output: PaddedOutput): void {
    let sent = 0;
    let allowance = MAX_MILLISECONDS;
    let padsLeft = MAX_PAD_COUNT;
    for (let index = 0; index < delays.length; index++) {
      const delay = delays[index]!;
      const offset = Math.min(delay.offset, bytes.length);
      output.write(bytes, sent, offset);
      sent = offset + delay.length;
      const tenths = delay.proportional ? delay.tenths * affectedLines : delay.tenths;
      const milliseconds = Math.min(Math.floor(tenths / 10), allowance);
      if (milliseconds <= 0 || !this.#isDue(delay, alert)) continue;
      allowance -= milliseconds;
      const baudRate = this.#padByte === undefined ? undefined : this.baudRate;
      const due = baudRate === undefined ? Infinity : padCount(milliseconds, baudRate);
      const count = baudRate === undefined ? 0 : Math.min(due, padsLeft);
      padsLeft -= count;
      if (count > 0) output.pad(this.#padByte!, count);
      if (count < due) output.pause(milliseconds * (1 - count / due));
    }
    if (sent < bytes.length) output.write(bytes, sent);
  }

  #isDue(delay: Delay, alert: boolean): boolean {
    if (!this.mayBeDue(delay, alert)) return false;
    return delay.mandatory || alert || ((this.baudRate ?? -1) >= this.#lowestSpeed && !this.isFlowControlled);
  }
}

/** Whether the terminal is only safe with flow control: its entry has `xon`, and delays that are skipped because of it. */
export function reliesOnFlowControl(entry: Entry): boolean {
  const hasOrdinaryDelay = ([name, string]: [string, string]): boolean =>
    name !== 'bel' && name !== 'flash' && delaysIn(string).some(({ mandatory }) => !mandatory);
  return entry.flag('xon') && Object.entries(entry.toJSON().strings).some(hasOrdinaryDelay);
}
