import { show } from '../../base/arguments.js';
import { hasFreeParameters, parameterCount } from '../entry/tables.js';
import { splitDelays } from '../padding/delays.js';
import { BINARY, UNARY } from '../tparm/operators.js';
import { countOf, signatureOf } from '../tparm/signature.js';
import { tokens } from '../tparm/tokens.js';

/** How many values a code pops, and how many it pushes. Undefined for an unknown code. */
function stackEffect(code: string): [pops: number, pushes: number] | undefined {
  if (BINARY[code]) return [2, 1];
  if (UNARY[code] || code === 'l') return [1, 1];
  if (/[doxXcsPt]/.test(code)) return [1, 0];
  if (/[pg{']/.test(code)) return [0, 1];
  return /[%i?e;]/.test(code) ? [0, 0] : undefined;
}

/**
 * Lists the problems in a string capability. tparm tolerates all of them, but the result is probably not what was
 * meant.
 */
export function checkString(name: string, value: string): string[] {
  const { bytes: format } = splitDelays(value);
  const problems = new Set<string>();
  if (format.includes('$<') && name !== 'acsc') problems.add('"$<" does not start a valid delay');
  const expected = parameterCount(name);
  if (expected === 0 && (!/%p[1-9]/.test(format) || name === 'acsc')) return [...problems];

  const signature = signatureOf(format);
  const used = countOf(signature);
  // A terminal may ignore some parameters of the capabilities in this pattern.
  const needsAll = !/^(?:sgr1?|tsl|dclk|smg[blt]p|wind)$/.test(name);
  if (!hasFreeParameters(name) && (used > expected || (needsAll && used < expected)))
    problems.add(`uses ${used} parameters, and should use ${expected}`);

  let depth = signature.implicit;
  /** The depth of the stack at each open `%?`, and at its latest `%t`. */
  const open: number[] = [];
  for (const { code, argument, start, end } of tokens(format)) {
    const report = (problem: string): unknown => problems.add(`${show(format.slice(start, end))} ${problem}`);
    const effect = stackEffect(code);
    if (!effect) report('is not a known code');
    else if (depth < effect[0]) report('needs more values than the stack has');
    if (effect) depth = Math.max(depth - effect[0], 0) + effect[1];

    const wellFormed = { p: /^[1-9]$/, P: /^[A-Za-z]$/, g: /^[A-Za-z]$/, '{': /^\d+$/ }[code]?.test(argument) ?? true;
    const closer = { '{': '}', "'": "'" }[code];
    if (!wellFormed || (closer && format[end - 1] !== closer)) report('is malformed');

    if (code === '?') open.push(depth);
    else if (/[te;]/.test(code) && open.length === 0) report('has no "%?" before it');
    else if (code === 't') open[open.length - 1] = depth;
    else if (code === 'e') depth = open.at(-1)!;
    else if (code === ';') open.pop();
  }
  if (open.length > 0) problems.add('"%?" has no "%;" after it');
  return [...problems];
}
