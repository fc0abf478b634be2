// Connects a terminal to the reader of its input.

import { wrongType } from '../base/arguments.js';
import type { Host } from '../base/host.js';
import { isInput, type TerminalInput } from '../base/readable.js';
import { sharedBetweenCopies } from '../base/shared.js';
import type { NodeStream } from '../base/stream.js';
import { afterInput } from '../base/timers.js';
import type { Client, Loop } from '../input/client.js';
import { askNow, PRIMARY_ATTRIBUTES } from '../input/query.js';
import { type Reader, readerOf } from '../input/reader.js';
import { dialectOf } from '../input/tokenizer.js';
import type { Output } from '../screen/output/output.js';
import type { Screen } from '../screen/screen.js';
import { settingsToKeep } from './serial.js';
import type { Setup } from './setup.js';

const DEFAULT_ESCAPE_DELAY = 50;

/** The reader from which a loop last took each screen's keys. */
export const readersByScreen = (): WeakMap<Screen, Reader> => sharedBetweenCopies('screenReaders', () => new WeakMap());

export function requireInput(input: unknown, host: Host | undefined): asserts input is TerminalInput | 'tty' {
  if (!isInput(input) && !(input === 'tty' && host))
    throw wrongType('input', `a readable stream${host ? ", 'tty'" : ''} or an xterm.js terminal`, input);
}

export const readerFor = (input: TerminalInput | 'tty', host: Host | undefined): Reader =>
  readerOf(input === 'tty' ? (host!.standardTty() ?? input) : input, host);

/** No terminal would see a query that is sent to such a stream, or answer on it. */
export function isStandardButNoTty(stream: object): boolean {
  const { fd, isTTY } = stream as NodeStream;
  // In a worker thread, the standard streams have no file descriptor.
  return !isTTY && (fd === 0 || fd === 1 || fd === 2 || stream === globalThis.process?.stdout);
}

export const escapeDelayOf = ({ env: { ESCDELAY = '' } }: Setup): number =>
  /^\d{1,9}$/.test(ESCDELAY) ? Number(ESCDELAY) : DEFAULT_ESCAPE_DELAY;

export function clientFor(setup: Setup, loop?: Loop, escapeDelay = escapeDelayOf(setup)): Client {
  const { entry, options } = setup;
  return {
    dialect: () => dialectOf(entry, options.encoding ?? 'utf8'),
    escapeDelay,
    settingsToKeep: () => settingsToKeep(entry),
    loop,
  };
}

const REPORT_OR_ATTRIBUTES = /^\x1b\[(?:<[\d;-]+[Mm]|M.{3}|\?[\d;]*c)$/s;
/** The pointer counts as moving for this many milliseconds after a report, and an answer is awaited as long. */
const MOVING = 500;
/** Milliseconds to listen for a pointer that may just have begun to move. */
const AT_REST = 50;

const isMoving = (reader: Reader): boolean => performance.now() - reader.lastMoveAt < MOVING;

/** A scope often ends right after its loop. If the tty left raw mode in between, it would echo the reports. */
export function holdForReports(reader: Reader, setup: Setup): void {
  if (!isMoving(reader)) return;
  askNow(reader, clientFor(setup), () => new Promise<void>(afterInput));
}

/** Reports that the terminal sent before a mode ended would reach the shell. The answer to a query comes after them. */
export function dropReports(setup: Setup, output: Output): Promise<void> | undefined {
  const reader = readersByScreen().get(output.screen);
  if (!reader || reader.ended || reader.hasLoops || output.tracker.reportsMoves) return undefined;
  if (output.screen.host?.claim(output.stream, false) === false) return undefined;
  const asks = isMoving(reader);
  const question = { answer: REPORT_OR_ATTRIBUTES, last: PRIMARY_ATTRIBUTES.answer, isOptional: !asks };
  const send = (): Promise<void> => {
    if (asks) output.write(PRIMARY_ATTRIBUTES.query);
    output.commit();
    return output.flush();
  };
  return askNow(reader, clientFor(setup), async (ask) => void (await ask(question, asks ? MOVING : AT_REST, send)));
}
