// Opens terminals without Node's APIs. Names refer to the built-in entries, and the caller must pass the streams.

import { isClient, type TerminalStream } from '../base/stream.js';
import { BUILT_IN } from '../terminfo/database/builtin/built-in.js';
import type { Searchable } from '../terminfo/database/place.js';
import { checkLoadOptions, search } from '../terminfo/database/search.js';
import type { Entry } from '../terminfo/entry/entry.js';
import { setupFor } from './create-setup.js';
import { nameAndOptions, type TerminalOptions } from './options.js';
import { type ProbeOptions, probe } from './probe.js';
import type { Setup } from './setup.js';
import { Terminal } from './terminal.js';

type WithStream<Options> = Options & {
  /** The stream that receives the output. */
  readonly stream: TerminalStream;
};

/** Opens the built-in terminal that `TERM` names in `options.env`. */
export function openPortable(options: WithStream<TerminalOptions>): Terminal;
/** Opens a terminal from the name of a built-in entry, or from an `Entry`. */
export function openPortable(nameOrEntry: string | Entry, options: WithStream<TerminalOptions>): Terminal;
export function openPortable(
  first: string | Entry | WithStream<TerminalOptions>,
  second?: WithStream<TerminalOptions>,
): Terminal {
  return new Terminal(portableSetup(...nameAndOptions(first, second)));
}

/** Like `openTerminal`, but also queries the terminal and adds the features that it reports to the entry. */
export function probePortable(options: WithStream<ProbeOptions>): Promise<Terminal>;
/** Like `openTerminal`, but also queries the terminal and adds the features that it reports to the entry. */
export function probePortable(nameOrEntry: string | Entry, options: WithStream<ProbeOptions>): Promise<Terminal>;
export async function probePortable(
  first: string | Entry | WithStream<ProbeOptions>,
  second?: WithStream<ProbeOptions>,
): Promise<Terminal> {
  const [nameOrEntry, options] = nameAndOptions(first, second);
  return probe(portableSetup(nameOrEntry, options), placesFor(options), options);
}

const ADVICE = 'Pass an Entry from parseEntry, or a fallback.';

const placesFor = ({ builtin = true }: TerminalOptions): Searchable[] => (builtin ? [BUILT_IN] : []);

function portableSetup(nameOrEntry: string | Entry | undefined, options: WithStream<TerminalOptions>): Setup {
  checkLoadOptions(options);
  const { env = {}, stream, encoding = 'utf8' } = options;
  const setup = setupFor(
    nameOrEntry ?? env.TERM ?? '',
    (name, fallback) => search(placesFor(options), name, ADVICE, fallback),
    { stream, isClient: isClient(stream), env },
    options,
  );
  return { ...setup, options: { ...setup.options, encoding } };
}
