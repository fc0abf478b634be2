import { requireMilliseconds, requireObject, wrongType } from '../base/arguments.js';
import type { TerminalInput } from '../base/readable.js';
import { afterInput } from '../base/timers.js';
import { consumerOf } from '../input/consumer.js';
import { cursorReportOf, type Position } from '../input/cursor-report.js';
import { whileAsking } from '../input/query.js';
import { clientFor, inputsByScreen, isStandardButNoTty, readerFor, requireInput } from './inputs.js';
import { hostFor } from './read-input.js';
import { partsOf, Terminal } from './terminal.js';

/** Options for `cursorPosition`. */
export interface CursorPositionOptions {
  /** The stream that delivers the answer, or `'tty'`. The default is that of the running loop, else as for `readInput`. */
  readonly input?: TerminalInput | 'tty' | undefined;
  /** Milliseconds to wait for the answer. The default is 1000. */
  readonly timeout?: number | undefined;
}

/** Asks the terminal where its cursor is. Resolves to undefined if it cannot be asked, or does not answer in time. */
export async function cursorPosition(
  term: Terminal,
  options: CursorPositionOptions = {},
): Promise<Position | undefined> {
  if (!(term instanceof Terminal)) throw wrongType('term', 'a Terminal', term);
  requireObject('options', options);
  const { input: given, timeout = 1000 } = options;
  if (given !== undefined) requireInput(given, hostFor(partsOf(term).setup));
  requireMilliseconds('timeout', timeout);
  const position = await askPosition(term, given, timeout);
  // A program that asks until it gets an answer must not keep the event loop from running.
  if (!position) await new Promise<void>(afterInput);
  return position;
}

async function askPosition(
  term: Terminal,
  given: CursorPositionOptions['input'],
  timeout: number,
): Promise<Position | undefined> {
  const { setup, output } = partsOf(term);
  const host = hostFor(setup);
  const client = clientFor(setup);
  const report = term.entry.string('u7') && cursorReportOf(term.entry.string('u6') ?? '', client.dialect().isEcma48);
  if (!report || timeout === 0 || isStandardButNoTty(setup.stream)) return undefined;
  // The question would be dropped, and the reading would take keys from the child of `suspend`.
  if (output.buffer.isMuted) return undefined;
  const last = inputsByScreen().get(output.screen)?.reader;
  const defaultInput = (): TerminalInput | undefined =>
    setup.isClient ? (setup.stream as unknown as TerminalInput) : host?.standardInputFor(setup.stream);
  const input = given ?? (last?.hasLoops ? undefined : defaultInput());
  const reader = input ? readerFor(input, host) : last?.hasLoops && last;
  if (!reader || (!reader.isOpenedOnDemand && isStandardButNoTty(reader.input))) return undefined;
  if (reader.isOpenedOnDemand) consumerOf(reader);
  const send = (): Promise<void> => term.put('u7').flush();
  const answer = await whileAsking(reader, client, timeout, (ask) => ask(report.question, timeout, send));
  return answer && report.read(answer[0]!);
}
