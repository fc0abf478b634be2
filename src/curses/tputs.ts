import { requireFunction, requireInteger } from '../base/arguments.js';
import { requireByteString } from '../base/byte-string.js';
import { partsOf } from '../terminal/terminal.js';
import { Padder } from '../terminfo/padding/padder.js';
import type { Putc } from '../terminfo/padding/pair-finder.js';
import { current, ERR, OK } from './current.js';

/** libtinfo accepts any `int`, and treats a negative delay as zero. */
const INT_MIN = -0x80000000;

const withoutTerminal = new Padder(undefined, { padding: 'auto', noPadding: false, baudRate: () => undefined });

/**
 * Applies padding to a byte string and passes each byte to `putc`. Without `putc`, writes to the current terminal.
 * Returns `OK` or `ERR`.
 */
export function tputs(string: string | null, affectedLines = 1, putc?: Putc): number {
  if (string === null) return ERR;
  requireInteger('affectedLines', affectedLines, INT_MIN);
  if (putc === undefined) return putOnCurrent(string, affectedLines);
  requireFunction('putc', putc);
  if (current) partsOf(current).tputs.pass(string, affectedLines, putc);
  else withoutTerminal.tputs(string, affectedLines, putc);
  return OK;
}

/** Applies padding to a byte string and writes it to the current terminal. Returns `OK` or `ERR`. */
export function putp(string: string | null): number {
  return string === null ? ERR : putOnCurrent(string, 1);
}

function putOnCurrent(string: string, affectedLines: number): number {
  if (current) partsOf(current).tputs.write(string, affectedLines);
  else requireByteString('string', string);
  return current ? OK : ERR;
}

/** Inserts a mandatory delay into the current terminal's output. Returns `OK` or `ERR`. */
export function delay_output(milliseconds: number): number {
  requireInteger('milliseconds', milliseconds, INT_MIN);
  return tputs(`$<${Math.max(milliseconds, 0)}/>`);
}
