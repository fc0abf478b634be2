// The modes that `term.mode` sets. Each is recorded on the screen, so that scopes can undo and redo it.
import { requireBoolean, requireOneOf } from '../base/arguments.js';
import { requireByteString } from '../base/byte-string.js';
import { PRIVATE_MODES } from '../emulator/features.js';
import type { Output } from '../screen/output/output.js';
import { type Screen, type Setting, staleAfter } from '../screen/screen.js';
import type { CapabilityView } from '../terminfo/entry/entry.js';

/** From the fewest reports to the most. */
const MOUSE_MODES = ['mouseClicks', 'mouseDrags', 'mouseMotion'] as const;

export const MODE_NAMES = [
  'bracketedPaste',
  'focusReports',
  ...MOUSE_MODES,
  'graphemes',
  'colorSchemeReports',
  'resizeReports',
  'kittyKeyboard',
] as const;

/** The name of a mode that tinfo knows. A named mode is sent only to terminals that support it. */
export type ModeName = (typeof MODE_NAMES)[number];
type PrivateMode = Exclude<ModeName, 'kittyKeyboard'>;

/** A named mode, or a custom mode given as the byte strings that turn it on and off. */
export type Mode =
  | ModeName
  | {
      /** The bytes that turn the mode on. */
      readonly set: string;
      /** The bytes that turn the mode off. */
      readonly reset: string;
    };

/** How a mode is switched, and the key that it is recorded under. */
interface Switch {
  readonly key: string;
  /** Called once the new setting has been recorded. */
  bytes(on: boolean): string;
}

/** `put` can also set these modes, and records each under the name of the capability that ends it. */
const CAPABILITY_KEYS: Partial<Record<ModeName, string>> = {
  bracketedPaste: 'BD',
  focusReports: 'fd',
  mouseClicks: 'XM',
};
const keyOf = (name: ModeName): string => CAPABILITY_KEYS[name] ?? name;

/** Once this many modes are recorded, a mode is forgotten when it is turned off. */
const MAX_RECORDED = 1000;

const privateMode = (name: keyof typeof PRIVATE_MODES, on: boolean): string =>
  `\x1b[?${PRIVATE_MODES[name]}${on ? 'h' : 'l'}`;

const isMouse = (name: string): boolean => name.startsWith('mouse');

/** Whether the entry, including tinfo's additions to it, indicates support for a mode. */
export function hasMode(entry: CapabilityView, name: ModeName): boolean {
  if (entry.flag(name)) return true;
  if (name === 'bracketedPaste') return Boolean(entry.string('BE'));
  const hasMouse = Boolean(entry.string('XM')) || /^\x1b\[[M<]$/.test(entry.string('kmous') ?? '');
  return name === 'focusReports' ? hasMouse || Boolean(entry.string('fe')) : hasMouse && isMouse(name);
}

export class Modes {
  readonly #entry: CapabilityView;
  readonly #output: Output;
  readonly #screen: Screen;
  /** Whether the stream gets plain text only, with no escape sequences. */
  readonly #plain: boolean;

  constructor(entry: CapabilityView, output: Output, plain: boolean) {
    this.#entry = entry;
    this.#output = output;
    this.#screen = output.screen;
    this.#plain = plain;
  }

  set(mode: Mode, on: boolean): void {
    const isCustom = typeof mode === 'object' && mode !== null;
    if (!isCustom) requireOneOf('mode', mode, MODE_NAMES);
    const toggle = isCustom ? customSwitch(mode.set, mode.reset) : this.#switchOf(mode);
    requireBoolean('on', on);
    if (isCustom ? this.#plain : !hasMode(this.#entry, mode)) return;

    const screen = this.#screen;
    const before = screen.modes.get(toggle.key);
    // Popping kitty's keyboard stack without having pushed would remove another program's flags.
    const wasOn = before ? before.on : mode === 'kittyKeyboard' ? false : undefined;
    if (wasOn === on && !before?.unverified) return;
    screen.record(toggle.key, on || screen.modes.size < MAX_RECORDED ? settingOf(toggle, on) : undefined);
    const bytes = toggle.bytes(on);
    this.#output.write(bytes);
    if (isCustom) screen.stale |= staleAfter(bytes);
  }

  /** Records the modes that the terminal has on already, so that a scope leaves them on. */
  recordFound(names: readonly string[]): void {
    for (const name of MODE_NAMES.filter((each) => names.includes(each))) {
      const toggle = this.#switchOf(name);
      if (!this.#screen.modes.has(toggle.key))
        this.#screen.record(toggle.key, { ...settingOf(toggle, true), unverified: true });
    }
  }

  #switchOf(name: ModeName): Switch {
    if (name === 'kittyKeyboard') return this.#keyboardSwitch();
    return { key: keyOf(name), bytes: (on) => (isMouse(name) ? this.#mouseBytes(name, on) : privateMode(name, on)) };
  }

  /** The main and alternate screens have separate stacks of flags, so a pop must go to the screen that got the push. */
  #keyboardSwitch(): Switch {
    const screen = this.#screen;
    let pushedOnAlternate = screen.alternate;
    const bytes = (on: boolean): string => {
      if (on) pushedOnAlternate = screen.alternate;
      return on ? '\x1b[>1u' : screen.alternate === pushedOnAlternate ? '\x1b[<u' : '';
    };
    return { key: screen.alternate ? 'kittyKeyboard, alternate screen' : 'kittyKeyboard', bytes };
  }

  /**
   * A terminal has one mouse tracking mode at a time, and resetting any of them ends tracking. So the most detailed
   * mode that is still on is sent last.
   */
  #mouseBytes(name: PrivateMode, on: boolean): string {
    const entry = this.#entry;
    const tracking = MOUSE_MODES.filter((each) => this.#screen.modes.get(keyOf(each))?.on);
    const mostDetailed = tracking.at(-1);
    const bytes =
      privateMode(name, on) + (mostDetailed && mostDetailed !== name ? privateMode(mostDetailed, true) : '');
    const hasSgr = entry.flag('sgrMouse') || entry.string('kmous') === '\x1b[<' || entry.string('XM')?.includes('1006');
    if (!hasSgr) return bytes;
    return on ? privateMode('sgrMouse', true) + bytes : bytes + (mostDetailed ? '' : privateMode('sgrMouse', false));
  }
}

function customSwitch(set: string, reset: string): Switch {
  requireByteString('set', set);
  requireByteString('reset', reset);
  return { key: JSON.stringify([set, reset]), bytes: (on) => (on ? set : reset) };
}

function settingOf({ bytes }: Switch, on: boolean): Setting {
  return {
    on,
    send: (output, wasOn) => output.buffer.write(on === wasOn ? '' : bytes(on)),
    reset: (output) => output.buffer.write(bytes(false)),
  };
}
