import type { Entry } from '../terminfo/entry/entry.js';
import { reliesOnFlowControl } from '../terminfo/padding/padder.js';

/** Raw mode forces eight data bits and passes the parity bit on, which garbles a line with seven bits and parity. */
const CHARACTER_FORMAT = ['cs7', 'istrip', 'inpck'];

const settings = new WeakMap<Entry, readonly string[]>();

/**
 * The settings of `stty` that raw mode must leave as they are for this terminal, as curses' `cbreak` does. Reading them
 * takes milliseconds, so an entry that has colours and does not rely on flow control is taken for an emulator's.
 */
export function settingsToKeep(entry: Entry): readonly string[] {
  if (!settings.has(entry)) {
    const format = entry.number('colors') ? [] : CHARACTER_FORMAT;
    settings.set(entry, reliesOnFlowControl(entry) ? ['ixon', ...CHARACTER_FORMAT] : format);
  }
  return settings.get(entry)!;
}
