import { BINARY, UNARY } from './operators.js';
import { isOneOf, tokens } from './tokens.js';

/** What a format expects of its caller. Nothing declares that, so it is inferred, by libtinfo's rules. */
export interface Signature {
  /** Bit `n` is set if parameter `n + 1` is a number that the format reads. */
  readonly numbers: number;
  /** The same for strings: parameters that go on to `%s` or `%l`. */
  readonly strings: number;
  /** The format has a `%p`. */
  readonly namesParameters: boolean;
  /** Without one, as in termcap, this many parameters start on the stack. */
  readonly implicit: number;
}

const MAX_IMPLICIT = 2;

export function signatureOf(format: string): Signature {
  const { named, strings, unfedPops } = scan(format);
  const implicit = named === 0 ? unfedPops : 0;
  return { numbers: (named & ~strings) | ((1 << implicit) - 1), strings, namesParameters: named !== 0, implicit };
}

/** The count that `tiscan_s` gives. libtinfo counts the pops that no push seems to feed, even beside a `%p`. */
export function expectedCountOf(format: string): number {
  const { named, unfedPops } = scan(format);
  return Math.max(32 - Math.clz32(named), unfedPops);
}

function scan(format: string): { named: number; strings: number; unfedPops: number } {
  let named = 0;
  let strings = 0;
  let lastPushed = 0;
  let depth = 0;
  let unfedPops = 0;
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
      if (depth <= 0) unfedPops++;
    } else if (isOneOf(code, 'doxXc') || BINARY[code] || UNARY[code]) {
      const printsParameter = lastPushed > 0 && isOneOf(code, 'doxXc');
      if (depth <= 0 && !printsParameter) unfedPops++;
      if (!UNARY[code]) depth--;
      lastPushed = 0;
    }
  }
  return { named, strings, unfedPops: Math.min(unfedPops, MAX_IMPLICIT) };
}

/** The number of the last parameter that is read. */
export function countOf({ numbers, strings }: Signature): number {
  return 32 - Math.clz32(numbers | strings);
}
