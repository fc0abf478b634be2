import type { Entry } from '../entry/entry.js';
import { type Delay, type Delayed, splitDelays } from './delays.js';

/**
 * Which delays to apply. `'auto'` follows terminfo(5), `'always'` ignores `xon` and `pb`, and `'none'` applies no
 * delays. If the line speed is unknown, only mandatory delays and those of `bel` and `flash` can apply.
 */
export type Padding = 'auto' | 'always' | 'none';

export const PADDINGS: readonly Padding[] = ['auto', 'always', 'none'];

/** Receives a padded string, piece by piece. */
export interface PaddedOutput {
  write(bytes: string): void;
  pause(milliseconds: number): void;
}

interface LineSettings {
  readonly padding: Padding;
  /** `NCURSES_NO_PADDING` is set. */
  readonly noPadding: boolean;
  /** This may be slow, so it is called only when the result matters. */
  readonly baudRate: () => number | undefined;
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
  readonly #entry: Entry | undefined;
  readonly #settings: LineSettings;

  constructor(entry: Entry | undefined, settings: LineSettings) {
    this.#entry = entry;
    this.#settings = settings;
  }

  get baudRate(): number | undefined {
    return this.#settings.baudRate();
  }

  /** `bel` and `flash` do not work without their delays, so those are treated as mandatory. */
  isAlert(string: string): boolean {
    return string === this.#entry?.string('bel') || string === this.#entry?.string('flash');
  }

  /** Writes a byte string as `tputs` does. */
  tputs(string: string, affectedLines: number, output: PaddedOutput): void {
    this.send(splitDelays(string), affectedLines, this.isAlert(string), output);
  }

  /** Returns false if the delay does not apply at any line speed. */
  mayBeDue(delay: Delay, alert: boolean): boolean {
    const { padding, noPadding } = this.#settings;
    if (padding !== 'auto') return padding === 'always';
    return delay.mandatory || alert || !(noPadding || this.#entry?.flag('xon'));
  }

  send({ bytes, delays }: Delayed, affectedLines: number, alert: boolean, output: PaddedOutput): void {
    let sent = 0;
    let allowance = MAX_MILLISECONDS;
    let padsLeft = MAX_PAD_COUNT;
    for (const delay of delays) {
      const tenths = delay.proportional ? delay.tenths * affectedLines : delay.tenths;
      const milliseconds = Math.min(Math.floor(tenths / 10), allowance);
      if (milliseconds <= 0 || !this.#isDue(delay, alert)) continue;
      allowance -= milliseconds;
      output.write(bytes.slice(sent, delay.offset));
      sent = delay.offset;
      const baudRate = this.#entry?.flag('npc') ? undefined : this.baudRate;
      const due = baudRate === undefined ? Infinity : padCount(milliseconds, baudRate);
      const count = baudRate === undefined ? 0 : Math.min(due, padsLeft);
      padsLeft -= count;
      if (count > 0) output.write((this.#entry?.string('pad')?.[0] ?? '\0').repeat(count));
      if (count < due) output.pause(milliseconds * (1 - count / due));
    }
    output.write(bytes.slice(sent));
  }

  #isDue(delay: Delay, alert: boolean): boolean {
    if (!this.mayBeDue(delay, alert)) return false;
    if (delay.mandatory || alert) return true;
    const { baudRate } = this;
    if (baudRate === undefined) return false;
    return this.#settings.padding === 'always' || baudRate >= (this.#entry?.number('pb') ?? 0);
  }
}
