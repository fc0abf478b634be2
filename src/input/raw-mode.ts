import type { Host } from '../base/host.js';
import { HOLD, type Hold, type RawMode, type RawTty } from '../base/readable.js';
import { replaceMethod } from '../base/shared.js';

/** Keeps a tty in raw mode for its reader, and remembers the mode that the program wants afterwards. */
export class RawModeHold {
  /** The mode that the program last asked for. */
  wanted: RawMode;
  readonly #tty: RawTty;
  readonly #host: Host | undefined;
  readonly #hold: Hold;
  readonly #restore: () => void;

  /** While `isNeeded` returns true, the program's own calls cannot turn raw mode off. */
  constructor(tty: RawTty, keep: readonly string[], host: Host | undefined, isNeeded: () => boolean) {
    this.wanted = tty.rawMode ?? tty.isRaw === true;
    this.#tty = tty;
    this.#host = host;
    this.#hold = { setRawMode: tty.setRawMode, keep };
    const setRawMode = (mode: RawMode): unknown => {
      if (mode || !isNeeded()) this.#hold.setRawMode.call(tty, mode);
      this.wanted = mode;
      return tty;
    };
    this.#restore = replaceMethod(tty, 'setRawMode', Object.assign(setRawMode, { [HOLD]: this.#hold }));
  }

  set(on: boolean): void {
    const tty = this.#tty;
    if (on === (tty.isRaw === true)) return;
    if (this.#host) this.#host.setRawMode(tty, on);
    else this.#hold.setRawMode.call(tty, on);
  }

  release(): void {
    if (!this.wanted) this.set(false);
    this.#restore();
  }
}
