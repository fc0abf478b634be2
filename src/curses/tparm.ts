import { encodeUtf8 } from '../base/byte-string.js';
import { routineFor } from '../tparm/cache.js';
import { createContext, type Parameter } from '../tparm/parameters.js';
import { current } from './current.js';

type P = Parameter;

const withoutTerminal = createContext(encodeUtf8);

/** Expands a format; delays stay in, for `tputs`. It works before any `setupterm`. As in C, null gives null. */
export function tparm(format: string, ...parameters: Parameter[]): string;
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

/** The same function: only C needs two. */
export const tiparm: typeof tparm = tparm;
