import { show } from '../base/arguments.js';
import { localeOf } from '../base/encoding.js';
import { SEARCH_VARIABLES, snapshot } from '../base/environment.js';
import type { NodeStream, TerminalStream } from '../base/stream.js';
import { NODE_HOST } from '../node/host.js';
import { blockIfStandard } from '../node/window.js';
import type { SizeSources } from '../screen/output/size.js';
import { BUILT_IN } from '../terminfo/database/builtin/built-in.js';
import { HOW_TO_INSTALL, places } from '../terminfo/database/open-places.js';
import { checkLoadOptions, search } from '../terminfo/database/search.js';
import type { Entry } from '../terminfo/entry/entry.js';
import { nameProblem } from '../terminfo/entry/terminal-name.js';
import { setupFor } from './create-setup.js';
import { nameAndOptions, type TerminalOptions } from './options.js';
import { type ProbeOptions, probe } from './probe.js';
import type { Setup } from './setup.js';
import { Terminal } from './terminal.js';

const terminals = new WeakMap<TerminalStream, Terminal>();

/**
 * Returns the shared `Terminal` for a stream, by default `process.stdout`. Use it in a program or library that only
 * prints. On a tty it uses the entry nearest to `$TERM`; on any other stream it writes plain text.
 */
export function terminalFor(stream: TerminalStream = process.stdout): Terminal {
  let terminal = terminals.get(stream);
  if (terminal) return terminal;
  if (typeof stream?.write !== 'function')
    throw new TypeError(
      `stream must be an object with a write method, not ${show(stream)}; openTerminal takes options`,
    );
  const { TERM: name = '' } = process.env;
  terminal = openTerminal(nameProblem(name) ? '' : name, { stream, fallback: true, pipe: 'plain' });
  terminals.set(stream, terminal);
  return terminal;
}

/** Opens the terminal that `$TERM` names, without making it the current one. */
export function openTerminal(options: TerminalOptions): Terminal;
/**
 * Opens a terminal from a name, by default `$TERM`, or from an `Entry`. It does not become the current terminal, so
 * a server can open one for each client.
 */
export function openTerminal(nameOrEntry?: string | Entry, options?: TerminalOptions): Terminal;
export function openTerminal(first?: string | Entry | TerminalOptions, second?: TerminalOptions): Terminal {
  return openWithSize(...nameAndOptions(first, second), {});
}

/** @internal Like `openTerminal`, but `sources` overrides where the screen size comes from. */
export function openWithSize(
  nameOrEntry: string | Entry | undefined,
  options: TerminalOptions,
  sources: SizeSources,
): Terminal {
  return new Terminal(nodeSetup(nameOrEntry, options, sources));
}

/** Like `openTerminal`, but also queries the terminal and adds the features that it reports to the entry. */
export function probeTerminal(options: ProbeOptions): Promise<Terminal>;
/** Like `openTerminal`, but also queries the terminal and adds the features that it reports to the entry. */
export function probeTerminal(nameOrEntry?: string | Entry, options?: ProbeOptions): Promise<Terminal>;
export async function probeTerminal(first?: string | Entry | ProbeOptions, second?: ProbeOptions): Promise<Terminal> {
  const [nameOrEntry, options] = nameAndOptions(first, second);
  const setup = nodeSetup(nameOrEntry, options, {});
  const { env = process.env, builtin = true } = options;
  // The probe may search again after its answers arrive, by when the variables may have changed.
  return probe(setup, places(snapshot(env, SEARCH_VARIABLES), builtin), options);
}

function nodeSetup(nameOrEntry: string | Entry | undefined, options: TerminalOptions, sources: SizeSources): Setup {
  checkLoadOptions(options);
  const { env = process.env, stream = process.stdout, builtin = true } = options;
  let wanted = nameOrEntry ?? env.TERM ?? '';
  // Windows does not set TERM, and all of its consoles understand Windows Terminal's sequences.
  const isConsole = wanted === '' && process.platform === 'win32' && builtin && (stream as NodeStream)?.isTTY;
  if (isConsole) wanted = BUILT_IN.find('ms-terminal');
  const emulatorName = isConsole ? 'xterm-256color' : undefined;
  const setup = setupFor(
    wanted,
    (name, fallback) => search(places(env, builtin), name, HOW_TO_INSTALL, fallback),
    stream,
    env,
    options,
  );
  // Windows sets no locale variables either, and Node writes Unicode to its consoles.
  const unicode = process.platform === 'win32' && !localeOf(env) && options.encoding === undefined;
  if (stream) blockIfStandard(stream);
  return Object.assign(
    setup,
    { emulatorName, host: NODE_HOST, sizeSources: sources },
    unicode && { options: { ...setup.options, encoding: 'utf8' } },
  );
}
