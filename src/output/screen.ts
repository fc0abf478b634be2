// A screen is a tty, or a stream that is not a tty. All `Terminal`s on it share its state, as do copies of tinfo.
import { sharedBetweenCopies } from '../base/shared.js';
import type { PaddedOutput } from '../padding/line.js';
import { ByScreen } from '../tty/device.js';
import { OutputBuffer } from './buffer.js';
import { OutputQueue } from './queue.js';

/** Bits for the facts that are remembered of a terminal. A write sets the bit of each that it may have made untrue. */
export enum Stale {
  Nothing = 0,
  /** It is in the rendition that the last style set. */
  Rendition = 1,
  /** `enacs` has been sent. */
  AlternateSetEnabled = 2,
  /** It is not in its alternate character set. */
  AlternateSetOff = 4,
  /** The program has set no other style since the last, though that one may need sending again. */
  LastStyle = 8,
  /** What any bytes may do, since they may reset the terminal. */
  ByReset = Rendition | AlternateSetEnabled,
  All = 15,
}

/** SGR, or a full or soft reset. SGR 10 to 12 only choose a font, which is how the PC's consoles draw lines. */
export const RESTYLES = /(?:\x1b\[|\x9b)(?:(?!1[012]m)[\d;:]*m|!p)|\x1bc/;
/** Shift-out, or a choice of character set other than ASCII. */
const SHIFTS = /\x0e|\x1b\([^B]/;

/** What bytes may make untrue, if no more is known of them. */
export function staleAfter(bytes: string): number {
  return (
    Stale.ByReset | (RESTYLES.test(bytes) ? Stale.LastStyle : 0) | (SHIFTS.test(bytes) ? Stale.AlternateSetOff : 0)
  );
}

/** How a mode was last set. Its bytes can go to any output of the same screen. */
export interface Setting {
  readonly on: boolean;
  /** A capability made the setting, and knows nothing of the other modes that it may have ended. */
  readonly byCapability?: boolean;
  /** The screen may not be in this state: a probe found it earlier, or the bytes went to a callback. */
  readonly unverified?: boolean;
  /** Makes this setting again. */
  send(output: PaddedOutput, wasOn: boolean): void;
  /** Turns the mode off. */
  reset(output: PaddedOutput): void;
}

export type Settings = ReadonlyMap<string, Setting>;

/** The settings that are not the same in `since`, in order. */
export const changesIn = (modes: Settings, since: Settings): [mode: string, setting: Setting][] =>
  [...modes].filter(([mode, setting]) => setting !== since.get(mode));

/** The style that was set last, through whichever terminal. These methods append, and leave the commit to the caller. */
export interface CurrentStyle {
  /** The rendition, whose type belongs to `style/`. */
  readonly last: object;
  /** Returns a function that sets the style again, or undefined if something else has replaced it. */
  save(): (() => void) | undefined;
  /** Turns the style off until `restore` if it has attributes, or with `orBackground` a background. Tells whether it did. */
  lift(orBackground: boolean): boolean;
  restore(): void;
}

export class Screen {
  readonly queue = new OutputQueue();
  readonly buffer = new OutputBuffer(this.queue);
  /** What the bytes so far may have made untrue. Each bit is cleared by the code that relies on that fact. */
  stale: number = Stale.ByReset;
  pen: CurrentStyle | undefined = undefined;
  /** In the order that they were set. A mode that has a capability is keyed by the name of the one that ends it. */
  readonly modes = new Map<string, Setting>();
  /** The alternate screen is showing. */
  alternate = false;
  /** A synchronized update has begun and not ended. */
  synchronized = false;
  /** The open scopes, whose type belongs to `scope/`. A second stack begins only while the first is suspended. */
  readonly scopeStacks: object[] = [];

  /** Records a mode's new setting, or with undefined forgets the mode. */
  record(mode: string, setting: Setting | undefined): void {
    this.modes.delete(mode);
    if (setting) this.modes.set(mode, setting);
  }
}

export function screenOf(stream: object): Screen {
  return sharedBetweenCopies('screens', () => new ByScreen<Screen>()).get(stream, () => new Screen());
}
