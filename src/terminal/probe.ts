import { requireInteger, wrongType } from '../base/arguments.js';
import type { LineDiscipline } from '../base/host.js';
import { hasEnded, isInput, type TerminalInput } from '../base/readable.js';
import { sharedBetweenCopies } from '../base/shared.js';
import type { NodeStream } from '../base/stream.js';
import { additionsFor, type Feature } from '../emulator/features.js';
import { type ProbeResult, queryTerminal } from '../emulator/questions.js';
import { Conversation } from '../input/conversation.js';
import type { Searchable } from '../terminfo/database/place.js';
import { findIn } from '../terminfo/database/search.js';
import { type Entry, withOrigin } from '../terminfo/entry/entry.js';
import { emulatorsOf, hasNearestEntry } from './additions.js';
import type { TerminalOptions } from './options.js';
import { settingsToKeep } from './serial.js';
import type { Setup } from './setup.js';
import { Terminal } from './terminal.js';

/** Options for `probeTerminal`. */
export interface ProbeOptions extends TerminalOptions {
  /** The stream that delivers the terminal's answers. The default is `process.stdin`. */
  readonly input?: TerminalInput | undefined;
  /** The total time to wait for answers, in milliseconds. The default is 1000. */
  readonly timeout?: number | undefined;
}

/** The latest probe of each input. Probes run one after another, since two at once would read each other's answers. */
const latestProbes = (): WeakMap<TerminalInput, Promise<unknown>> => sharedBetweenCopies('probes', () => new WeakMap());

export async function probe(
  setup: Setup,
  places: Iterable<Searchable>,
  { input: given, timeout = 1000 }: ProbeOptions,
): Promise<Terminal> {
  const { host } = setup;
  if (given === undefined ? !host : !isInput(given))
    throw wrongType('input', 'a readable stream or an xterm.js terminal', given);
  requireInteger('timeout', typeof timeout === 'number' ? Math.ceil(timeout) : timeout, 0);
  const unprobed = new Terminal(setup);
  const input = timeout > 0 && canProbe(setup) ? (given ?? host!.standardInputFor(setup.stream)) : undefined;
  if (!input || isStandardButNoTty(input)) return unprobed;

  const askNow = (lineDiscipline?: LineDiscipline): Promise<ProbeResult | undefined> | undefined =>
    hasEnded(input) ? undefined : runQueries(unprobed, setup, input, timeout, lineDiscipline);
  const ask = async (): Promise<ProbeResult | undefined> =>
    host ? host.whileProbing(input, { timeout, keep: settingsToKeep(setup.entry) }, askNow) : askNow();
  const turn = latestProbes().get(input)?.then(ask, ask) ?? ask();
  latestProbes().set(input, turn);
  const probed = await turn.finally(() => latestProbes().get(input) === turn && latestProbes().delete(input));
  return probed ? new Terminal(withProbeResult(setup, probed, places)) : unprobed;
}

function isStandardButNoTty(stream: object): boolean {
  const { fd, isTTY } = stream as NodeStream;
  // In a worker thread, the standard streams have no file descriptor.
  return !isTTY && (fd === 0 || fd === 1 || fd === 2 || stream === globalThis.process?.stdout);
}

/** Whether the name is unknown, and the fallback found no better entry than `dumb`. */
function lacksUsableEntry(setup: Setup): boolean {
  return hasNearestEntry(setup) && !setup.entry.string('cup');
}

function canProbe(setup: Setup): boolean {
  const { entry, stream, env, plain } = setup;
  if (env.TINFO_PROBE === '0' || plain || isStandardButNoTty(stream)) return false;
  if (emulatorsOf(setup).some(({ known }) => known.noProbe)) return false;
  // Answers with 8-bit controls are not parsed, so the entry must use the 7-bit CSI.
  return lacksUsableEntry(setup) || /\x1b\[/.test(entry.string('cup') ?? '');
}

async function runQueries(
  terminal: Terminal,
  setup: Setup,
  input: TerminalInput,
  timeout: number,
  lineDiscipline: LineDiscipline | undefined,
): Promise<ProbeResult | undefined> {
  const send = (questions: string): Promise<void> => terminal.raw(questions).flush();
  const conversation = new Conversation(input, send, timeout, lineDiscipline);
  try {
    return await queryTerminal(conversation, setup.entry, emulatorsOf(setup));
  } finally {
    conversation.close();
  }
}

function withProbeResult(setup: Setup, probed: ProbeResult, places: Iterable<Searchable>): Setup {
  const { identity, findings, background } = probed;
  const stored =
    (lacksUsableEntry(setup) && substituteEntry(probed, places, setup.entry.origin!.fallbackFrom!)) || setup.entry;
  const found = (Object.keys(findings) as Feature[]).filter((feature) => findings[feature]);
  const additions = additionsFor(found, stored);
  const entry = Object.keys(additions).length === 0 ? stored : withOrigin(stored.with(additions), stored.origin);
  return {
    ...setup,
    entry,
    storedEntry: stored,
    probed,
    emulator: Object.freeze({
      ...(identity && { name: identity.name }),
      ...(identity?.version && !identity.inexact && { version: identity.version }),
      ...(background && { background }),
    }),
  };
}

/** Chooses an entry for a terminal with an unknown name, from its answers alone. */
function substituteEntry(
  { identity, advanced, background }: ProbeResult,
  places: Iterable<Searchable>,
  name: string,
): Entry | undefined {
  const family = identity?.name === 'tmux' ? 'tmux' : identity?.name === 'GNU screen' ? 'screen' : 'xterm';
  const entry = findIn(places, identity || background ? `${family}-256color` : advanced ? 'vt220' : 'vt100');
  return entry && withOrigin(entry, { ...entry.origin!, fallbackFrom: name });
}
