// Recognises the expansions of a format in a string of bytes.

import type { Pair } from '../../terminfo/padding/pair-finder.js';
import { parseFormat } from '../../terminfo/tparm/parse.js';
import { Op } from '../../terminfo/tparm/program.js';

export interface Pattern {
  /** A regular expression for every expansion. Its one group, if any, is the first thing that the format prints. */
  readonly source: string;
  /** Two bytes that every expansion has. */
  readonly pair: Pair;
}

const DIGITS = '0123456789';
/** The bytes of the cursor motions and styles that make up most output. */
const COMMON = /^[\x1b[\d;:mH]/;

const PRINTED: Partial<Record<Op, string>> = {
  [Op.PrintDecimal]: '\\d+',
  [Op.PrintNumber]: '[ \\dA-Fa-f]+',
  [Op.PrintCharacter]: '[^]',
  [Op.PrintString]: '[ -~]*?',
};

/** `format` must not have delays. */
export function patternOf(format: string): Pattern {
  let source = '';
  /** What each byte in turn can be, or undefined where that is not known. */
  const bytes: (string | undefined)[] = [];
  let conditionalUntil = 0;
  let hasGroup = false;
  parseFormat(format).code.forEach(({ op, value }, index) => {
    const isConditional = index < conditionalUntil;
    if (op === Op.Jump || op === Op.JumpIfZero) conditionalUntil = Math.max(conditionalUntil, value);
    const piece = op === Op.Literal ? value.replace(/[^\w\s]/g, '\\$&') : PRINTED[op];
    if (piece === undefined) return;
    const captures = op !== Op.Literal && !hasGroup;
    hasGroup ||= captures;
    source += captures || isConditional ? `(${captures ? '' : '?:'}${piece})${isConditional ? '?' : ''}` : piece;
    if (op === Op.Literal && !isConditional) bytes.push(...value);
    else bytes.push(op === Op.PrintDecimal && !isConditional ? DIGITS : undefined);
  });
  // A single control character could be another capability's parameter, so it must match the whole string.
  const isSequence = /^[\x1b\x1e\x9b]./s.test(format);
  return { source: isSequence ? source : `^${source}$`, pair: rarestPair(bytes) };
}

function rarestPair(bytes: readonly (string | undefined)[]): Pair {
  const rarity = (byte: string | undefined): number => (byte === undefined ? 0 : COMMON.test(byte) ? 2 : 3);
  const score = ([first, second]: Pair): number => rarity(first) + rarity(second);
  const pairs = bytes.map((second, at): Pair => [bytes[at - 1], second]);
  return pairs.reduce((best, pair) => (score(pair) >= score(best) ? pair : best), [undefined, undefined]);
}
