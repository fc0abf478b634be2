import { BUILT_IN } from '../database/builtin/place.js';
import { places } from '../database/places.js';
import { checkLoadOptions } from '../database/search.js';
import type { Entry } from '../entry/entry.js';
import { chooseEntry } from './choose.js';
import type { TerminalOptions } from './options.js';
import type { NodeStream } from './stream.js';
import { Terminal } from './terminal.js';
import { blockIfStandard, ttySpeed } from './tty.js';

/** Opens the terminal that is named, or `$TERM`. It touches no global state, so a server opens one for each client. */
export function openTerminal(nameOrEntry?: string | Entry, options: TerminalOptions = {}): Terminal {
  checkLoadOptions(options);
  const { env = process.env, stream = process.stdout, builtin = true, fallback } = options;
  let wanted = nameOrEntry ?? env.TERM ?? '';
  // Windows sets no TERM, and its consoles all take Windows Terminal's sequences.
  if (wanted === '' && process.platform === 'win32' && builtin && (stream as NodeStream)?.isTTY) {
    wanted = BUILT_IN.find('ms-terminal');
  }
  const [name, entry] = chooseEntry(wanted, () => places(env, builtin), fallback);
  const terminal = new Terminal(name, entry, { ...options, env, stream }, ttySpeed);
  blockIfStandard(stream);
  return terminal;
}
