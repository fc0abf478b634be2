import { requireFunction, requireInteger } from '../base/arguments.js';
import { requireByteString } from '../base/byte-string.js';
import { sleepBlocking } from '../base/timers.js';
import { Line, type PaddedOutput } from '../padding/line.js';
import { partsOf } from '../terminal/terminal.js';
import { current, ERR, OK } from './current.js';

/** Takes one byte. */
export type Putc = (byte: number) => unknown;

/** libtinfo takes any `int`, and a delay below zero is none. */
const INT_MIN = -0x80000000;

const withoutTerminal = new Line(undefined, { padding: 'auto', noPadding: false, baudRate: () => undefined });

/** There is no queue behind a callback, so a pause blocks, as in C. */
export function callbackOutput(putc: Putc): PaddedOutput {
  requireFunction('putc', putc);
  return {
    write(bytes) {
      for (let at = 0; at < bytes.length; at++) putc(bytes.charCodeAt(at));
    },
    pause: sleepBlocking,
  };
}

/** Pads a byte string and gives each byte to `putc`, or without one writes it to the current terminal. 0, or -1. */
export function tputs(string: string | null, affectedLines = 1, putc?: Putc): number {
  if (string === null) return ERR;
  requireByteString('string', string);
  requireInteger('affectedLines', affectedLines, INT_MIN);
  if (putc === undefined) return current?.tputs(string, affectedLines) ? OK : ERR;
  const output = callbackOutput(putc);
  const parts = current && partsOf(current);
  // The bytes most likely reach the same terminal in the end.
  parts?.capabilities.modes.recordBytes(string, false);
  (parts?.line ?? withoutTerminal).tputs(string, affectedLines, output);
  return OK;
}

/** Pads a byte string, and writes it to the current terminal. 0, or -1. */
export function putp(string: string | null): number {
  return tputs(string);
}

/** A mandatory delay in the current terminal's output. */
export function delay_output(milliseconds: number): number {
  requireInteger('milliseconds', milliseconds, INT_MIN);
  return tputs(`$<${Math.max(milliseconds, 0)}/>`);
}
