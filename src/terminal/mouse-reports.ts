// Keeps the mouse reports that are on their way, when a scope ends, from the shell.
import { afterInput } from '../base/timers.js';
import { askNow, PRIMARY_ATTRIBUTES } from '../input/query.js';
import type { Reader } from '../input/reader.js';
import type { Output } from '../screen/output/output.js';
import { clientFor } from './inputs.js';
import type { Setup } from './setup.js';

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
export function dropReports(reader: Reader, setup: Setup, output: Output, hadMode: boolean): Promise<void> | undefined {
  const asks = isMoving(reader);
  if (!(asks || hadMode) || reader.ended || reader.hasLoops || output.tracker.reportsMoves) return undefined;
  if (output.screen.host?.claim(output.stream, false) === false) return undefined;
  const question = { answer: REPORT_OR_ATTRIBUTES, last: PRIMARY_ATTRIBUTES.answer, isOptional: !asks };
  const send = (): Promise<void> => {
    if (asks) output.write(PRIMARY_ATTRIBUTES.query);
    output.commit();
    return output.flush();
  };
  return askNow(reader, clientFor(setup), async (ask) => void (await ask(question, asks ? MOVING : AT_REST, send)));
}
