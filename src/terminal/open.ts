import { show } from '../base/arguments.js';
import { BUILT_IN } from '../database/builtin/built-in.js';
import { HOW_TO_INSTALL, places } from '../database/open-places.js';
import { checkLoadOptions, search } from '../database/search.js';
import { featuresOfConsole } from '../emulator/environment.js';
import type { Feature } from '../emulator/features.js';
import type { Entry } from '../entry/entry.js';
import { nameProblem } from '../entry/terminal-name.js';
import type { SizeSources } from '../output/size.js';
import type { NodeStream, TerminalStream } from '../output/stream.js';
import type { AnyStream } from '../output/stream-kinds.js';
import { blockIfStandard, ttySpeed, windowOf } from '../output/tty.js';
import { localeOf } from '../text/encoding.js';
import { deviceOf } from '../tty/device.js';
import { isInput, standardTty, type TerminalInput } from '../tty/input.js';
import { whileSoleReader } from '../tty/other-readers.js';
import { setupFor } from './create-setup.js';
import { nameAndOptions, type TerminalOptions } from './options.js';
import { type ProbeOptions, probe } from './probe.js';
import type { Setup } from './setup.js';
import { Terminal } from './terminal.js';

const terminals = new WeakMap<TerminalStream, Terminal>();

/**
 * The terminal behind a stream, for a program or a library that just wants to print: the nearest entry to `$TERM` on a
 * tty, and plain text elsewhere. Each stream has one, and the default is `process.stdout`.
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

/** Opens the terminal that `$TERM` names. It touches no global state. */
export function openTerminal(options: TerminalOptions): Terminal;
/** Opens the terminal that is named, or `$TERM`. It touches no global state, so a server opens one for each client. */
export function openTerminal(nameOrEntry?: string | Entry, options?: TerminalOptions): Terminal;
export function openTerminal(first?: string | Entry | TerminalOptions, second?: TerminalOptions): Terminal {
  return openWithSize(...nameAndOptions(first, second), {});
}

/** @internal The same, with other sources for the size. */
export function openWithSize(
  nameOrEntry: string | Entry | undefined,
  options: TerminalOptions,
  sources: SizeSources,
): Terminal {
  return new Terminal(setUp(nameOrEntry, options, sources));
}

/** `openTerminal`, with what the terminal says of itself added to its entry. */
export function probeTerminal(options: ProbeOptions): Promise<Terminal>;
/** `openTerminal`, with what the terminal says of itself added to its entry. */
export function probeTerminal(nameOrEntry?: string | Entry, options?: ProbeOptions): Promise<Terminal>;
export async function probeTerminal(first?: string | Entry | ProbeOptions, second?: ProbeOptions): Promise<Terminal> {
  const [nameOrEntry, options] = nameAndOptions(first, second);
  const setup = setUp(nameOrEntry, options, {});
  const host = { standardInput: () => standardInputFor(setup.stream), whileSoleReader };
  return probe(setup, places(setup.env, options.builtin ?? true), options, host);
}

/** Undefined where the answers would not come by it: those of a channel, a file or another tty. */
function standardInputFor(stream: AnyStream): TerminalInput | undefined {
  const { isTTY, writableLength } = stream;
  if (process.env.TINFO_PROBE === '0' || (!isTTY && (writableLength !== undefined || isInput(stream))))
    return undefined;
  const input = standardTty();
  const device = process.platform === 'win32' ? undefined : deviceOf(stream);
  return device === undefined || (input && deviceOf(input) === device) ? input : undefined;
}

function setUp(nameOrEntry: string | Entry | undefined, options: TerminalOptions, sources: SizeSources): Setup {
  checkLoadOptions(options);
  const { env = process.env, stream = process.stdout, builtin = true } = options;
  let wanted = nameOrEntry ?? env.TERM ?? '';
  // Windows sets no TERM, and its consoles all take Windows Terminal's sequences.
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
  // Nor does it set a locale, and Node writes Unicode to its consoles.
  const unicode = process.platform === 'win32' && !localeOf(env) && options.encoding === undefined;
  const host = { ttySpeed, windowOf, consoleFeatures, ...sources };
  if (stream) blockIfStandard(stream);
  return { ...setup, emulatorName, host, options: unicode ? { ...setup.options, encoding: 'utf8' } : setup.options };
}

function consoleFeatures(stream: NodeStream): Feature[] {
  return process.platform === 'win32' && stream.isTTY
    ? featuresOfConsole(process.getBuiltinModule('os').release())
    : [];
}
