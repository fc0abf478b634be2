import { requireObject } from '../base/arguments.js';
import { TerminfoError } from '../base/errors.js';
import { loadEntry } from '../database/load.js';
import { Entry } from '../entry/entry.js';
import type { TerminalOptions } from './options.js';
import { Terminal } from './terminal.js';
import { blockIfStandard, ttySpeed } from './tty.js';

/** Opens the terminal that is named, or `$TERM`. It touches no global state, so a server opens one for each client. */
export function openTerminal(nameOrEntry?: string | Entry, options: TerminalOptions = {}): Terminal {
  requireObject('options', options);
  const { env = process.env, stream = process.stdout } = options;
  requireObject('env', env);
  const wanted = nameOrEntry ?? env.TERM ?? '';
  if (wanted === '') throw new TerminfoError('NO_TERM', 'TERM is not set; set it, or name a terminal');
  const entry = wanted instanceof Entry ? wanted : loadEntry(wanted, options);
  const name = wanted instanceof Entry ? entry.names[0]! : wanted;
  const terminal = new Terminal(name, entry, { ...options, env, stream }, ttySpeed);
  blockIfStandard(stream);
  return terminal;
}
