import { requireFunction, requireInteger } from '../base/arguments.js';
import { requireByteString } from '../base/byte-string.js';
import { sleepBlocking } from '../base/timers.js';
import { Line, type PaddedOutput } from '../padding/line.js';
import { partsOf } from '../terminal/terminal.js';
import { current, ERR, OK } from './current.js';

/** A callback that receives the output one byte at a time. */
export type Putc = (byte: number) => unknown;

/** libtinfo accepts any `int`, and treats a negative delay as zero. */
const INT_MIN = -0x80000000;

const withoutTerminal = new Line(undefined, { padding: 'auto', noPadding: false, baudRate: () => undefined });

/** Output to a callback is not queued, so a pause blocks, as in C. */
export function callbackOutput(putc: Putc): PaddedOutput {
  requireFunction('putc', putc);
  return {
    write(bytes) {
      for (let at = 0; at < bytes.length; at++) putc(bytes.charCodeAt(at));
    },
    pause: sleepBlocking,
  };
}

/**
 * Applies padding to a byte string and passes each byte to `putc`. Without `putc`, writes to the current terminal.
 * Returns `OK` or `ERR`.
 */
export function tputs(string: string | null, affectedLines = 1, putc?: Putc): number {
  if (string === null) return ERR;
  requireByteString('string', string);
  requireInteger('affectedLines', affectedLines, INT_MIN);
  if (putc === undefined) return current?.tputs(string, affectedLines) ? OK : ERR;
  const output = callbackOutput(putc);
  const parts = current && partsOf(current);
  // `putc` probably writes to the current terminal, so track any modes that the string sets.
  parts?.capabilities.modes.recordBytes(string, false);
  (parts?.line ?? withoutTerminal).tputs(string, affectedLines, output);
  return OK;
}

/** Applies padding to a byte string and writes it to the current terminal. Returns `OK` or `ERR`. */
export function putp(string: string | null): number {
  return tputs(string);
}

/** Inserts a mandatory delay into the current terminal's output. Returns `OK` or `ERR`. */
export function delay_output(milliseconds: number): number {
  requireInteger('milliseconds', milliseconds, INT_MIN);
  return tputs(`$<${Math.max(milliseconds, 0)}/>`);
}
