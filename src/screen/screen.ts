// A screen is a tty, or a stream that is not a tty. All `Terminal`s on it share its state, as do copies of tinfo.
import { sharedBetweenCopies } from '../base/shared.js';
import { ByScreen } from '../node/device.js';
import type { PaddedOutput } from '../terminfo/padding/padder.js';
import { OutputBuffer } from './output/buffer.js';
import { OutputQueue } from './output/queue.js';

/**
 * Each bit stands for one assumption about the terminal's state. A write sets the bit of every assumption that it may
 * have invalidated.
 */
export enum Stale {
  Nothing = 0,
  /** Assumption: the terminal has the rendition that the last style set. */
  Rendition = 1,
  /** Assumption: `enacs` has been sent. */
  AlternateSetEnabled = 2,
  /** Assumption: the terminal is not using its alternate character set. */
  AlternateSetOff = 4,
  /** Assumption: the program has not replaced the last style by other means, though it may need to be sent again. */
  LastStyle = 8,
  /** The assumptions that a reset invalidates. Any unrecognised bytes may be a reset. */
  ByReset = Rendition | AlternateSetEnabled,
  All = 15,
}

/** SGR, or a full or soft reset. SGR 10 to 12 only choose a font, which is how the PC's consoles draw lines. */
export const RESTYLES = /(?:\x1b\[|\x9b)(?:(?!1[012]m)[\d;:]*m|!p)|\x1bc/;
/** Shift-out, or a choice of character set other than ASCII. */
const SHIFTS = /\x0e|\x1b\([^B]/;

/** Returns the `Stale` bits to set after writing arbitrary bytes. */
export function staleAfter(bytes: string): number {
  return (
    Stale.ByReset | (RESTYLES.test(bytes) ? Stale.LastStyle : 0) | (SHIFTS.test(bytes) ? Stale.AlternateSetOff : 0)
  );
}

/** The most recent setting of a mode. Its bytes can be sent to any output of the same screen. */
export interface Setting {
  readonly on: boolean;
  /** The setting came from a capability, which may have ended other modes without that being recorded. */
  readonly byCapability?: boolean;
  /** The screen may not be in this state: a probe found it earlier, or the bytes went to a callback. */
  readonly unverified?: boolean;
  /** Sends this setting again. */
  send(output: PaddedOutput, wasOn: boolean): void;
  /** Turns the mode off. */
  reset(output: PaddedOutput): void;
}

export type Settings = ReadonlyMap<string, Setting>;

/** The settings in `modes` that differ from those in `since`, in order. */
export const changesIn = (modes: Settings, since: Settings): [mode: string, setting: Setting][] =>
  [...modes].filter(([mode, setting]) => setting !== since.get(mode));

/** The style that any terminal on the screen set last. These methods append bytes, and the caller must commit them. */
export interface CurrentStyle {
  /** The rendition, whose type belongs to `style/`. */
  readonly last: object;
  /** Returns a function that sets the style again, or undefined if something else has replaced it. */
  save(): (() => void) | undefined;
  /**
   * Turns the style off until `restore`, if it has attributes or, with `orBackground`, a background colour. Returns
   * whether it did so.
   */
  lift(orBackground: boolean): boolean;
  restore(): void;
}

export class Screen {
  readonly queue = new OutputQueue();
  readonly buffer = new OutputBuffer(this.queue);
  /** The `Stale` bits that writes have set. Each bit is cleared by the code that relies on that assumption. */
  stale: number = Stale.ByReset;
  /** The pen that set a style last, of all the terminals on this screen. */
  pen: CurrentStyle | undefined = undefined;
  /** Modes in the order that they were set. A mode that has capabilities is keyed by the capability that ends it. */
  readonly modes = new Map<string, Setting>();
  /** The alternate screen is showing. */
  alternate = false;
  /** A synchronized update has begun and not ended. */
  synchronized = false;
  /** The open scopes, whose type belongs to `scope/`. A second stack begins only while the first is suspended. */
  readonly scopeStacks: object[] = [];

  /** Records a mode's new setting, or forgets the mode if `setting` is undefined. */
  record(mode: string, setting: Setting | undefined): void {
    this.modes.delete(mode);
    if (setting) this.modes.set(mode, setting);
  }
}

export function screenOf(stream: object): Screen {
  return sharedBetweenCopies('screens', () => new ByScreen<Screen>()).get(stream, () => new Screen());
}
