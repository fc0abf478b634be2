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
export class CallbackOutput implements PaddedOutput {
  readonly #putc: Putc;

  constructor(putc: Putc) {
    requireFunction('putc', putc);
    this.#putc = putc;
  }

  write(bytes: string, start = 0, end = bytes.length): void {
    const putc = this.#putc;
    for (let at = start; at < end; at++) putc(bytes.charCodeAt(at));
  }

  pad(byte: number, count: number): void {
    const putc = this.#putc;
    for (let done = 0; done < count; done++) putc(byte);
  }

  pause(milliseconds: number): void {
    sleepBlocking(milliseconds);
  }
}

/**
 * Applies padding to a byte string and passes each byte to `putc`. Without `putc`, writes to the current terminal.
 * Returns `OK` or `ERR`.
 */
export function tputs(string: string | null, affectedLines = 1, putc?: Putc): number {
  if (string === null) return ERR;
  requireInteger('affectedLines', affectedLines, INT_MIN);
  const callback = putc === undefined ? undefined : new CallbackOutput(putc);
  if (!current) {
    requireByteString('string', string);
    if (!callback) return ERR;
    withoutTerminal.tputs(string, affectedLines, callback);
  }
  // `putc` probably writes to the current terminal, so that terminal tracks any modes that the string sets.
  else if (callback) partsOf(current).capabilities.modes.tputs(string, affectedLines, callback);
  else current.tputs(string, affectedLines);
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
