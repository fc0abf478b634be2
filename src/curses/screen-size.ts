import { requireBoolean } from '../base/arguments.js';
import type { Environment } from '../base/environment.js';
import type { Entry } from '../entry/entry.js';
import { parseDimension } from '../output/size.js';
import { openTerminal, openWithSize } from '../terminal/open.js';
import type { TerminalOptions } from '../terminal/options.js';
import type { Terminal } from '../terminal/terminal.js';

let useEnv = true;
let useTioctl = false;

const sizedByEntry = new WeakSet<Terminal>();

/** With false, a later `setupterm` ignores `LINES` and `COLUMNS`, and without `use_tioctl(true)` the window too. */
export function use_env(flag: boolean): void {
  requireBoolean('flag', flag);
  useEnv = flag;
}

/** With true, a later `setupterm` puts the window's size before `LINES` and `COLUMNS`. */
export function use_tioctl(flag: boolean): void {
  requireBoolean('flag', flag);
  useTioctl = flag;
}

/** Opens a terminal whose size follows the table in curs_util(3). */
export function openSized(nameOrEntry: string | Entry | undefined, options: TerminalOptions = {}): Terminal {
  if (useTioctl) {
    const terminal = openWithSize(nameOrEntry, options, { useEnv: false });
    if (useEnv) updateVariables(options.env ?? process.env, terminal);
    return terminal;
  }
  if (useEnv) return openTerminal(nameOrEntry, options);
  const terminal = openWithSize(nameOrEntry, options, { useEnv: false, windowOf: () => ({}) });
  sizedByEntry.add(terminal);
  return terminal;
}

/** Only a variable that holds a size is brought up to date. A frozen `env` stays as it is. */
function updateVariables(env: Environment, terminal: Terminal): void {
  if (parseDimension(env.LINES)) Reflect.set(env, 'LINES', `${terminal.lines}`);
  if (parseDimension(env.COLUMNS)) Reflect.set(env, 'COLUMNS', `${terminal.columns}`);
}

/** A numeric capability. Where the entry alone gives the size, 24 by 80 does not stand in for an absent one. */
export function numberOf(terminal: Terminal, capability: string): number | undefined {
  return sizedByEntry.has(terminal) ? terminal.entry.number(capability) : terminal.number(capability);
}
