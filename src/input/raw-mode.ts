import type { Client, Host } from '../base/host.js';
import { HOLD, type Hold, type RawMode, type RawTty } from '../base/readable.js';
import { replaceMethod } from '../base/shared.js';

export interface Holder {
  /** While this is true, the program's own calls cannot turn raw mode off. */
  readonly isNeeded: boolean;
  readonly hasRoom: boolean;
}

/** Keeps a tty in raw mode for its reader, and remembers the mode that the program wants afterwards. */
export class RawModeHold {
  /** The mode that the program last asked for. */
  wanted: RawMode;
  readonly #tty: RawTty;
  readonly #host: Host | undefined;
  readonly #hold: Hold;
  /** Makes the host turn raw mode off on a signal, if no scope does. */
  readonly #tracked: Client;
  readonly #restore: () => void;

  constructor(tty: RawTty, keep: readonly string[], host: Host | undefined, holder: Holder) {
    this.wanted = tty.rawMode ?? tty.isRaw === true;
    this.#tty = tty;
    this.#host = host;
    this.#hold = { setRawMode: tty.setRawMode, keep, hasRoom: () => holder.hasRoom };
    const setRawMode = (mode: RawMode): unknown => {
      if (mode || !holder.isNeeded) this.#hold.setRawMode.call(tty, mode);
      this.wanted = mode;
      return tty;
    };
    this.#restore = replaceMethod(tty, 'setRawMode', Object.assign(setRawMode, { [HOLD]: this.#hold }));
    this.#tracked = { stream: tty };
    host?.track(this.#tracked);
  }

  set(on: boolean): void {
    const tty = this.#tty;
    if (on === (tty.isRaw === true)) return;
    if (this.#host) this.#host.setRawMode(tty, on);
    else this.#hold.setRawMode.call(tty, on);
  }

  /** Resolves when the signal listeners are gone. */
  release(): Promise<void> | undefined {
    if (!this.wanted) {
      this.set(false);
      this.#hold.isOver = true;
    }
    this.#restore();
    return this.#host?.untrack(this.#tracked);
  }
}
