// `term.mode`, which sets a mode by its name or its bytes.
import { requireBoolean, requireOneOf } from '../base/arguments.js';
import { requireByteString } from '../base/byte-string.js';
import { MODE_NAMES, type ModeName, modeNamed } from '../screen/modes.js';
import { createSetting, type Driver, type Setting, undelayed } from '../screen/state.js';
import type { StateTracker } from '../screen/tracker.js';
import type { FeatureRecord } from './supports.js';

/** A named mode, or a custom mode given as the byte strings that turn it on and off. */
export type Mode =
  | ModeName
  | {
      /** The bytes that turn the mode on. */
      readonly set: string;
      /** The bytes that turn the mode off. */
      readonly reset: string;
    };

const CUSTOM = { name: 'custom' };

export class Modes {
  readonly #features: FeatureRecord;
  readonly #tracker: StateTracker;
  readonly #driver: Driver;
  /** Whether the stream gets plain text only, with no escape sequences. */
  readonly #plain: boolean;
  /** Off and on, or neither if the terminal lacks the mode. */
  readonly #settings = new Map<ModeName, readonly Setting[]>();

  constructor(features: FeatureRecord, tracker: StateTracker, driver: Driver, plain: boolean) {
    this.#features = features;
    this.#tracker = tracker;
    this.#driver = driver;
    this.#plain = plain;
  }

  set(mode: Mode, on: boolean): void {
    requireBoolean('on', on);
    if (typeof mode === 'object' && mode !== null) this.#setCustom(mode.set, mode.reset, on);
    else {
      const setting = this.#settingsOf(mode)[Number(on)];
      if (setting) this.#tracker.set(mode, setting);
    }
  }

  /** Records the modes that the terminal has on already, so that a scope leaves them on. */
  recordFound(names: readonly string[]): void {
    for (const name of MODE_NAMES.filter((each) => names.includes(each)))
      this.#tracker.recordFound(name, this.#settingOf(name, true));
  }

  #setCustom(set: string, reset: string, on: boolean): void {
    requireByteString('set', set);
    requireByteString('reset', reset);
    if (this.#plain) return;
    const setting = createSetting(CUSTOM, on, undelayed(set), undelayed(reset), this.#driver);
    this.#tracker.set(JSON.stringify([set, reset]), setting);
    this.#tracker.noteBytes(on ? set : reset);
  }

  #settingsOf(name: ModeName): readonly Setting[] {
    let settings = this.#settings.get(name);
    if (settings) return settings;
    requireOneOf('mode', name, MODE_NAMES);
    settings = this.#features.get(name).sent ? [false, true].map((on) => this.#settingOf(name, on)) : [];
    this.#settings.set(name, settings);
    return settings;
  }

  #settingOf(name: ModeName, on: boolean): Setting {
    const mode = modeNamed(this.#features.get(name).name as ModeName);
    const [push = '', pop = ''] = mode.stack ?? [];
    const usesSgr = mode.group === 'mouse' && this.#features.get('sgrMouse').sent;
    const numbers = [usesSgr ? modeNamed('sgrMouse').number : undefined, mode.number].filter(
      (each) => each !== undefined,
    );
    const set = numbers.map((number) => `\x1b[?${number}h`).join('');
    const reset = numbers
      .map((number) => `\x1b[?${number}l`)
      .reverse()
      .join('');
    return createSetting(mode, on, undelayed(set), undelayed(reset + pop), this.#driver, push);
  }
}
