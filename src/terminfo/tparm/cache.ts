import { requireByteString } from '../../base/byte-string.js';
import { TerminfoError } from '../../base/errors.js';
import { Routine } from './routine.js';

const MAX_FORMAT_SIZE = 32_768;
/** A new generation starts at this total weight. A format's weight is its length plus `ROUTINE_WEIGHT`. */
const GENERATION_WEIGHT = 65_536;
const ROUTINE_WEIGHT = 100;

// A cache with two generations evicts unused formats, and needs no bookkeeping on a hit. Each generation is a plain
// object because V8 compares interned property keys by pointer, whereas a Map compares their contents.
let young: Partial<Record<string, Routine>> = Object.create(null);
let old: Partial<Record<string, Routine>> = Object.create(null);
let weight = 0;

export function requireFormat(format: unknown): asserts format is string {
  requireByteString('format', format);
  if (format.length <= MAX_FORMAT_SIZE) return;
  throw new TerminfoError('LIMIT', `format must be at most ${MAX_FORMAT_SIZE} bytes, not ${format.length}`);
}

/** The routine for a format, shared by all terminals. */
export function routineFor(format: string): Routine {
  return (typeof format === 'string' && young[format]) || admit(format);
}

function admit(format: string): Routine {
  requireFormat(format);
  const routine = old[format] ?? new Routine(format);
  weight += format.length + ROUTINE_WEIGHT;
  if (weight > GENERATION_WEIGHT) {
    old = young;
    young = Object.create(null);
    weight = format.length + ROUTINE_WEIGHT;
  }
  young[format] = routine;
  return routine;
}
