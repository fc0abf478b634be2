// A screen's state as plain data.
import type { NodeStream } from '../base/stream.js';
import type { Delayed } from '../terminfo/padding/delays.js';
import type { ModeInfo } from './modes.js';
import type { StreamWriter } from './output/writer.js';
import type { Rendition } from './rendition.js';

/** What a screen needs of a terminal in order to write for it. The methods append bytes, and record no mode. */
export interface Driver {
  readonly stream: NodeStream;
  readonly writer: StreamWriter;
  readonly lines: number;
  has(capability: string): boolean;
  put(capability: string, first?: number, second?: number): void;
  send(sequence: Delayed): void;
  setStyle(rendition: Rendition): void;
  /** Turns all attributes and colours off, whichever are on. */
  resetStyle(): void;
}

/** The value of one mode. It keeps its bytes, since the terminals on a screen may have different entries. */
export interface Setting {
  readonly mode: ModeInfo;
  readonly on: boolean;
  /** Sent before `set`, but only if the mode was off. */
  readonly push: string;
  readonly set: Delayed;
  readonly reset: Delayed;
  /** The bytes went to a callback, so the terminal may not have got them. */
  readonly unverified: boolean;
  readonly by: Driver;
}

/** By the name of the mode, followed by more for a mode that has several settings at once. */
export type Settings = ReadonlyMap<string, Setting>;

export interface State {
  readonly modes: Settings;
  /** Absent if the style is plain, or was not set by `style`. */
  readonly style?: { readonly rendition: Rendition; readonly by: Driver } | undefined;
}

export const ALTERNATE = 'alternateScreen';

/** The state in which tinfo has turned nothing on. */
export const CLEAN: State = { modes: new Map() };

export const isOn = ({ modes }: State, key: string): boolean => modes.get(key)?.on === true;

export const undelayed = (bytes: string): Delayed => ({ bytes, delays: [] });

export function createSetting(
  mode: ModeInfo,
  on: boolean,
  set: Delayed,
  reset: Delayed,
  by: Driver,
  push = '',
): Setting {
  return { mode, on, push, set, reset, unverified: false, by };
}

/** Adds the changes that a program made while the terminal was restored to the state that it had before. */
export function overlay(before: State, changes: State): State {
  // A program that `suspend` ran may have entered and left the alternate screen.
  const kept = [...changes.modes].filter(([key, { on }]) => on || key !== ALTERNATE);
  // The ending of a palette or of margins, which is stored under the mode's name, ends all of their earlier settings.
  const earlier = [...before.modes].filter(([, { mode }]) => !(mode.addsBy && changes.modes.has(mode.name)));
  return { modes: new Map([...earlier, ...kept]), style: changes.style ?? before.style };
}
