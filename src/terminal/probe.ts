import { requireMilliseconds } from '../base/arguments.js';
import type { TerminalInput } from '../base/readable.js';
import { conversationOf } from '../emulator/conversation.js';
import { additionsFor, type Feature } from '../emulator/features.js';
import { type ProbeResult, queryTerminal } from '../emulator/questions.js';
import { whileAsking } from '../input/query.js';
import type { Searchable } from '../terminfo/database/place.js';
import { findIn } from '../terminfo/database/search.js';
import { type Entry, withOrigin } from '../terminfo/entry/entry.js';
import { emulatorsOf, hasNearestEntry } from './additions.js';
import { clientFor, isStandardButNoTty, readerFor, requireInput } from './inputs.js';
import type { TerminalOptions } from './options.js';
import type { Setup } from './setup.js';
import { Terminal } from './terminal.js';

/** Options for `probeTerminal`. */
export interface ProbeOptions extends TerminalOptions {
  /** The stream that delivers the terminal's answers, or `'tty'`, as for `readInput`. */
  readonly input?: TerminalInput | 'tty' | undefined;
  /** The total time to wait for answers, in milliseconds. The default is 1000. */
  readonly timeout?: number | undefined;
}

export async function probe(
  setup: Setup,
  places: Iterable<Searchable>,
  {
    input: given = setup.isClient ? (setup.stream as unknown as TerminalInput) : undefined,
    timeout = 1000,
  }: ProbeOptions,
): Promise<Terminal> {
  const { host } = setup;
  if (given !== undefined || !host) requireInput(given, host);
  requireMilliseconds('timeout', timeout);
  const unprobed = new Terminal(setup);
  if (timeout === 0 || !canProbe(setup)) return unprobed;
  const input = given ?? (process.env.TINFO_PROBE === '0' ? undefined : host!.standardInputFor(setup.stream));
  if (!input || (input !== 'tty' && isStandardButNoTty(input))) return unprobed;
  const send = (questions: string): Promise<void> => unprobed.raw(questions).flush();
  const probed = await whileAsking(readerFor(input, host), clientFor(setup), timeout, (ask) =>
    queryTerminal(conversationOf(ask, send, timeout), setup.entry, emulatorsOf(setup)),
  );
  return probed ? new Terminal(withProbeResult(setup, probed, places)) : unprobed;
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
