// Connects a terminal to the reader of its input.

import { wrongType } from '../base/arguments.js';
import type { Host } from '../base/host.js';
import { isInput, type TerminalInput } from '../base/readable.js';
import { sharedBetweenCopies } from '../base/shared.js';
import type { NodeStream } from '../base/stream.js';
import type { Client, Loop } from '../input/client.js';
import { type Reader, readerOf } from '../input/reader.js';
import { dialectOf } from '../input/tokenizer.js';
import type { Screen } from '../screen/screen.js';
import { settingsToKeep } from './serial.js';
import type { Setup } from './setup.js';

const DEFAULT_ESCAPE_DELAY = 50;

export interface ScreenInput {
  readonly reader: Reader;
  /** See `ScopeParts`. */
  dropReports(hadMode: boolean): Promise<void> | undefined;
}

/** The input from which a loop last took each screen's keys. */
export const inputsByScreen = (): WeakMap<Screen, ScreenInput> => sharedBetweenCopies('inputs', () => new WeakMap());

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
