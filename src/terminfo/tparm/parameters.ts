import { wrongType } from '../../base/arguments.js';
import type { ByteBuffer } from '../../base/byte-buffer.js';
import { VARIABLE_COUNT } from './program.js';

/** A format's parameter. A boolean is 1 or 0, and a missing one is 0. */
export type Parameter = number | string | boolean | undefined;

/** The nine parameters of a format, named one by one because a rest array would be allocated on each call. */
export type Nine = [
  p1?: Parameter,
  p2?: Parameter,
  p3?: Parameter,
  p4?: Parameter,
  p5?: Parameter,
  p6?: Parameter,
  p7?: Parameter,
  p8?: Parameter,
  p9?: Parameter,
];

/** What an expansion needs from its terminal. */
export interface Context {
  /** The static variables, `%PA` to `%PZ`, which persist between calls. */
  readonly variables: Int32Array;
  /** Encodes text as a byte string. */
  readonly encode: (text: string) => string;
}

/** A context with a buffer to append to. */
export interface Sink extends Context {
  readonly buffer: ByteBuffer;
}

export function createContext(encode: (text: string) => string): Context {
  return { variables: new Int32Array(VARIABLE_COUNT), encode };
}

/** Kept this short so that V8 always inlines it. */
export function toInteger(value: unknown, index: number): number {
  return typeof value === 'number' && (value | 0) === value ? value | 0 : otherToInteger(value, index);
}

function otherToInteger(value: unknown, index: number): number {
  if (Number.isFinite(value)) return (value as number) | 0;
  if (value === true) return 1;
  if (value === false || value === undefined) return 0;
  throw wrongType(`parameter ${index + 1}`, 'a finite number or a boolean', value);
}

export function toByteString(value: unknown, index: number, context: Context): string {
  if (typeof value === 'string') return context.encode(value);
  if (value === undefined) return '';
  if (Number.isFinite(value)) return `${value}`;
  throw wrongType(`parameter ${index + 1}`, 'a string', value);
}
