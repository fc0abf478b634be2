import { BINARY, UNARY } from './operators.js';
import { isOneOf, tokens } from './tokens.js';

/** The parameters that a format takes. Formats do not declare them, so they are inferred by libtinfo's rules. */
export interface Signature {
  /** Bit `n` is set if parameter `n + 1` is a number that the format reads. */
  readonly numbers: number;
  /** The same for strings, which are the parameters that `%s` or `%l` consumes. */
  readonly strings: number;
  /** The format has a `%p`. */
  readonly namesParameters: boolean;
  /** How many parameters start on the stack, for a termcap-style format with no `%p`. */
  readonly implicit: number;
}

const MAX_IMPLICIT = 2;

export function signatureOf(format: string): Signature {
  const { named, strings, unmatchedPops } = scan(format);
  const implicit = named === 0 ? unmatchedPops : 0;
  return { numbers: (named & ~strings) | ((1 << implicit) - 1), strings, namesParameters: named !== 0, implicit };
}

/** The parameter count that `tiscan_s` reports. libtinfo counts pops with no matching push, even if there is a `%p`. */
export function expectedCountOf(format: string): number {
  const { named, unmatchedPops } = scan(format);
  return Math.max(32 - Math.clz32(named), unmatchedPops);
}

function scan(format: string): { named: number; strings: number; unmatchedPops: number } {
  let named = 0;
  let strings = 0;
  let lastPushed = 0;
  let depth = 0;
  let unmatchedPops = 0;
  for (const { code, argument } of tokens(format)) {
    if (code === 'p' && isOneOf(argument, '0123456789')) {
      lastPushed = Number(argument);
      if (lastPushed > 0) named |= 1 << (lastPushed - 1);
      depth++;
    } else if (code === 'g' || code === '{' || code === "'") {
      if (code === "'") lastPushed = 0;
      depth++;
    } else if (code === 's' || code === 'l') {
      if (lastPushed > 0) {
        strings |= 1 << (lastPushed - 1);
        depth--;
      }
      if (depth <= 0) unmatchedPops++;
    } else if (isOneOf(code, 'doxXc') || BINARY[code] || UNARY[code]) {
      const printsParameter = lastPushed > 0 && isOneOf(code, 'doxXc');
      if (depth <= 0 && !printsParameter) unmatchedPops++;
      if (!UNARY[code]) depth--;
      lastPushed = 0;
    }
  }
  return { named, strings, unmatchedPops: Math.min(unmatchedPops, MAX_IMPLICIT) };
}

/** The number of the last parameter that is read. */
export function countOf({ numbers, strings }: Signature): number {
  return 32 - Math.clz32(numbers | strings);
}
