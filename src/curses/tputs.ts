import { requireInteger } from '../base/arguments.js';
import { requireByteString } from '../base/byte-string.js';
import { Line } from '../padding/line.js';
import { partsOf } from '../terminal/terminal.js';
import { CallbackOutput, type Putc } from './callback.js';
import { current, ERR, OK } from './current.js';

/** libtinfo accepts any `int`, and treats a negative delay as zero. */
const INT_MIN = -0x80000000;

const withoutTerminal = new Line(undefined, { padding: 'auto', noPadding: false, baudRate: () => undefined });

/**
 * Applies padding to a byte string and passes each byte to `putc`. Without `putc`, writes to the current terminal.
 * Returns `OK` or `ERR`.
 */
export function tputs(string: string | null, affectedLines = 1, putc?: Putc): number {
  if (string === null) return ERR;
  if (putc === undefined && current) {
    current.tputs(string, affectedLines);
    return OK;
  }
  requireInteger('affectedLines', affectedLines, INT_MIN);
  if (putc === undefined) {
    requireByteString('string', string);
    return ERR;
  }
  const callback = new CallbackOutput(putc);
  // `putc` probably writes to the current terminal, so that terminal tracks any modes that the string sets.
  if (current) partsOf(current).capabilities.modes.tputs(string, affectedLines, callback);
  else withoutTerminal.tputs(string, affectedLines, callback);
  callback.deliver();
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
