import { requireBoolean } from '../base/arguments.js';
import type { Environment } from '../base/environment.js';
import { parseDimension } from '../screen/output/size.js';
import { openWithSize } from '../terminal/open.js';
import type { TerminalOptions } from '../terminal/options.js';
import { partsOf, type Terminal } from '../terminal/terminal.js';
import type { Entry } from '../terminfo/entry/entry.js';

let useEnv = true;
let useTioctl = false;

const sizedByEntry = new WeakSet<Terminal>();

/**
 * After `use_env(false)`, `setupterm` ignores `LINES` and `COLUMNS`. It also ignores the window size, unless
 * `use_tioctl(true)` was called.
 */
export function use_env(flag: boolean): void {
  requireBoolean('flag', flag);
  useEnv = flag;
}

/** After `use_tioctl(true)`, `setupterm` prefers the window size to `LINES` and `COLUMNS`. */
export function use_tioctl(flag: boolean): void {
  requireBoolean('flag', flag);
  useTioctl = flag;
}

/** Opens a terminal whose size follows the table in curs_util(3). */
export function openSized(nameOrEntry: string | Entry | undefined, options: TerminalOptions = {}): Terminal {
  if (useTioctl) {
    const terminal = openWithSize(nameOrEntry, options, { useEnv: false });
    if (useEnv) updateVariables(options.env ?? (partsOf(terminal).setup.isClient ? {} : process.env), terminal);
    return terminal;
  }
  if (useEnv) return openWithSize(nameOrEntry, options, { alwaysFixes: true });
  const terminal = openWithSize(nameOrEntry, options, { useEnv: false, useWindow: false });
  sizedByEntry.add(terminal);
  return terminal;
}

/** Updates `LINES` and `COLUMNS`, each only if it already holds a size. A frozen `env` is left unchanged. */
function updateVariables(env: Environment, terminal: Terminal): void {
  if (parseDimension(env.LINES)) Reflect.set(env, 'LINES', `${terminal.lines}`);
  if (parseDimension(env.COLUMNS)) Reflect.set(env, 'COLUMNS', `${terminal.columns}`);
}

/** Returns `lines` or `cols`. If the size comes from the entry alone, an absent one does not default to 24 by 80. */
export function dimensionSize(terminal: Terminal, capability: string): number | undefined {
  return sizedByEntry.has(terminal) ? terminal.entry.number(capability) : terminal.number(capability);
}
