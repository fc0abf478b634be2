// The modes that `term.mode` sets. Each is recorded in the screen, from where scopes undo and redo it.
import { requireBoolean, requireOneOf } from '../base/arguments.js';
import { requireByteString } from '../base/byte-string.js';
import type { Description } from '../capability/table.js';
import { PRIVATE_MODES } from '../emulator/features.js';
import type { Output } from '../output/output.js';
import { type Screen, type Setting, staleAfter } from '../output/screen.js';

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

/** A mode that tinfo knows, and sends only to a terminal that has it. */
export type ModeName = (typeof MODE_NAMES)[number];
type PrivateMode = Exclude<ModeName, 'kittyKeyboard'>;

/** A mode by its name, or any other as the two byte strings that turn it on and off. */
export type Mode =
  | ModeName
  | {
      /** The bytes that turn it on. */
      readonly set: string;
      /** The bytes that turn it off. */
      readonly reset: string;
    };

/** How a mode is switched, and the key that it is recorded under. */
interface Switch {
  readonly key: string;
  /** Called once the new setting has been recorded. */
  bytes(on: boolean): string;
}

/** `put` sets these too, and records them under the capability that ends them. */
const CAPABILITY_KEYS: Partial<Record<ModeName, string>> = {
  bracketedPaste: 'BD',
  focusReports: 'fd',
  mouseClicks: 'XM',
};
const keyOf = (name: ModeName): string => CAPABILITY_KEYS[name] ?? name;

/** Beyond this many, a mode that is turned off is forgotten. */
const MAX_RECORDED = 1000;

const privateMode = (name: keyof typeof PRIVATE_MODES, on: boolean): string =>
  `\x1b[?${PRIVATE_MODES[name]}${on ? 'h' : 'l'}`;

const isMouse = (name: string): boolean => name.startsWith('mouse');

/** Whether the entry shows a mode, or what has been added to it does. */
export function hasMode(entry: Description, name: ModeName): boolean {
  if (entry.flag(name)) return true;
  if (name === 'bracketedPaste') return Boolean(entry.string('BE'));
  const hasMouse = Boolean(entry.string('XM')) || /^\x1b\[[M<]$/.test(entry.string('kmous') ?? '');
  return name === 'focusReports' ? hasMouse || Boolean(entry.string('fe')) : hasMouse && isMouse(name);
}

export class Modes {
  readonly #entry: Description;
  readonly #output: Output;
  readonly #screen: Screen;
  /** The stream gets text alone. */
  readonly #plain: boolean;

  constructor(entry: Description, output: Output, plain: boolean) {
    this.#entry = entry;
    this.#output = output;
    this.#screen = output.screen;
    this.#plain = plain;
  }

  set(mode: Mode, on: boolean): void {
    const isOwn = typeof mode === 'object' && mode !== null;
    if (!isOwn) requireOneOf('mode', mode, MODE_NAMES);
    const toggle = isOwn ? ownSwitch(mode.set, mode.reset) : this.#switchOf(mode);
    requireBoolean('on', on);
    if (isOwn ? this.#plain : !hasMode(this.#entry, mode)) return;

    const screen = this.#screen;
    const before = screen.modes.get(toggle.key);
    // A pop with no push of ours would take another program's flags away.
    const wasOn = before ? before.on : mode === 'kittyKeyboard' ? false : undefined;
    if (wasOn === on && !before?.unverified) return;
    screen.record(toggle.key, on || screen.modes.size < MAX_RECORDED ? settingOf(toggle, on) : undefined);
    const bytes = toggle.bytes(on);
    this.#output.write(bytes);
    if (isOwn) screen.stale |= staleAfter(bytes);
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

  /** Each screen has its own stack of flags, so a pop has to go to the screen that had the push. */
  #keyboardSwitch(): Switch {
    const screen = this.#screen;
    let pushedOnAlternate = screen.alternate;
    const bytes = (on: boolean): string => {
      if (on) pushedOnAlternate = screen.alternate;
      return on ? '\x1b[>1u' : screen.alternate === pushedOnAlternate ? '\x1b[<u' : '';
    };
    return { key: screen.alternate ? 'kittyKeyboard, alternate screen' : 'kittyKeyboard', bytes };
  }

  /** A terminal has one way of tracking at a time, and resetting any ends it. So the fullest that is on comes last. */
  #mouseBytes(name: PrivateMode, on: boolean): string {
    const entry = this.#entry;
    const tracking = MOUSE_MODES.filter((each) => this.#screen.modes.get(keyOf(each))?.on);
    const fullest = tracking.at(-1);
    const bytes = privateMode(name, on) + (fullest && fullest !== name ? privateMode(fullest, true) : '');
    const hasSgr = entry.flag('sgrMouse') || entry.string('kmous') === '\x1b[<' || entry.string('XM')?.includes('1006');
    if (!hasSgr) return bytes;
    return on ? privateMode('sgrMouse', true) + bytes : bytes + (fullest ? '' : privateMode('sgrMouse', false));
  }
}

function ownSwitch(set: string, reset: string): Switch {
  requireByteString('set', set);
  requireByteString('reset', reset);
  return { key: JSON.stringify([set, reset]), bytes: (on) => (on ? set : reset) };
}

function settingOf({ bytes }: Switch, on: boolean): Setting {
  return {
    on,
    send: (output, wasOn) => output.write(on === wasOn ? '' : bytes(on)),
    reset: (output) => output.write(bytes(false)),
  };
}
