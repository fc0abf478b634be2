import { show } from '../base/arguments.js';
import { localeOf } from '../base/encoding.js';
import { SEARCH_VARIABLES, type SearchEnvironment, snapshot } from '../base/environment.js';
import { isClient, type NodeStream, type TerminalStream } from '../base/stream.js';
import { consumerOf } from '../input/consumer.js';
import { NODE_HOST } from '../node/host.js';
import type { SizeSources } from '../screen/output/size.js';
import { BUILT_IN } from '../terminfo/database/builtin/built-in.js';
import { HOW_TO_INSTALL, places } from '../terminfo/database/open-places.js';
import { checkLoadOptions, search } from '../terminfo/database/search.js';
import type { Entry } from '../terminfo/entry/entry.js';
import { nameProblem } from '../terminfo/entry/terminal-name.js';
import { setupFor } from './create-setup.js';
import { readerFor } from './inputs.js';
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
  if (options.input === 'tty') consumerOf(readerFor('tty', NODE_HOST));
  // The probe may search again after its answers arrive, by when the variables may have changed.
  const variables = snapshot(searchEnvironment(options, setup.isClient), SEARCH_VARIABLES);
  return probe(setup, places(variables, options.builtin ?? true), options);
}

/** A client must not choose which of the server's files are read. */
const searchEnvironment = ({ env }: TerminalOptions, isClient: boolean): SearchEnvironment =>
  isClient || !env ? process.env : env;

function nodeSetup(nameOrEntry: string | Entry | undefined, options: TerminalOptions, sources: SizeSources): Setup {
  checkLoadOptions(options);
  const { stream = process.stdout, builtin = true } = options;
  const isRemote = isClient(stream);
  const { env = isRemote ? {} : process.env } = options;
  const isWindows = process.platform === 'win32' && !isRemote;
  let wanted = nameOrEntry ?? env.TERM ?? '';
  // Windows does not set TERM, and all of its consoles understand Windows Terminal's sequences.
  const isConsole = wanted === '' && isWindows && builtin && (stream as NodeStream)?.isTTY;
  if (isConsole) wanted = BUILT_IN.find('ms-terminal');
  const emulatorName = isConsole ? 'xterm-256color' : undefined;
  const setup = setupFor(
    wanted,
    (name, fallback) => search(places(searchEnvironment(options, isRemote), builtin), name, HOW_TO_INSTALL, fallback),
    { stream, isClient: isRemote, env },
    options,
  );
  // Windows sets no locale variables either, and Node writes Unicode to its consoles.
  const unicode = isWindows && !localeOf(env) && options.encoding === undefined;
  return Object.assign(
    setup,
    { emulatorName, host: NODE_HOST, sizeSources: sources },
    unicode && { options: { ...setup.options, encoding: 'utf8' } },
  );
}
