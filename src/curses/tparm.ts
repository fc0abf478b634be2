import { requireInteger } from '../base/arguments.js';
import { encodeUtf8 } from '../base/byte-string.js';
import { routineFor } from '../terminfo/tparm/cache.js';
import { createContext, type Parameter } from '../terminfo/tparm/parameters.js';
import type { Routine } from '../terminfo/tparm/routine.js';
import { expectedCountOf, signatureOf } from '../terminfo/tparm/signature.js';
import { current } from './current.js';

type P = Parameter;

const withoutTerminal = createContext(encodeUtf8);

/** Expands a format with its parameters. Delays stay in the result, for `tputs` to handle. No `setupterm` is needed. */
export function tparm(format: string, ...parameters: Parameter[]): string;
/** Expands a format with its parameters. Returns null if `format` is null, as in C. */
export function tparm(format: string | null, ...parameters: Parameter[]): string | null;
export function tparm(
  format: string | null,
  p1?: P,
  p2?: P,
  p3?: P,
  p4?: P,
  p5?: P,
  p6?: P,
  p7?: P,
  p8?: P,
  p9?: P,
): string | null {
  if (format === null) return null;
  if (current) return current.tparm(format, p1, p2, p3, p4, p5, p6, p7, p8, p9);
  return routineFor(format).string.run(withoutTerminal, p1, p2, p3, p4, p5, p6, p7, p8, p9);
}

/** An alias of `tparm`. The two differ only in their C parameter types. */
export const tiparm: typeof tparm = tparm;

interface Scan {
  /** How many parameters the format takes. */
  expected: number;
  /** Marks the string parameters: bit 0 is set if the first parameter is a string, and so on. */
  mask: number;
}

/** A format's scan is kept for as long as its routine is cached. */
const scans = new WeakMap<Routine, Readonly<Scan>>();

function scanOf(format: string): Readonly<Scan> {
  const routine = routineFor(format);
  let scan = scans.get(routine);
  if (!scan) {
    scan = { expected: expectedCountOf(format), mask: signatureOf(format).strings };
    scans.set(routine, scan);
  }
  return scan;
}

/** Returns how many parameters a format takes, and which of them are strings. */
export function tiscan_s(format: string): Scan;
/** Returns how many parameters a format takes, and which of them are strings. Returns null if `format` is null. */
export function tiscan_s(format: string | null): Scan | null;
export function tiscan_s(format: string | null): Scan | null {
  if (format === null) return null;
  const { expected, mask } = scanOf(format);
  return { expected, mask };
}

/** Like `tiparm`, but returns null unless `expected` and `mask` match what `tiscan_s` returns for the format. */
export function tiparm_s(
  expected: number,
  mask: number,
  format: string | null,
  ...parameters: Parameter[]
): string | null {
  requireInteger('expected', expected, -0x80000000);
  requireInteger('mask', mask, -0x80000000);
  const found = tiscan_s(format);
  return found?.expected === expected && found.mask === mask ? tparm(format, ...parameters) : null;
}
