import { show } from '../../base/arguments.js';
import { type Attempt, TerminfoError } from '../../base/errors.js';
import { nameProblem } from '../entry/terminal-name.js';
import { nearNames } from './fallback.js';

const MAX_SUGGESTIONS = 3;

const PENDING = 'unknown terminal';

/**
 * Creates the `UNKNOWN_TERMINAL` error. Its suggestions require a listing of every place, and most callers read only
 * `code`, so `suggestions`, `message` and `stack` are computed on first access.
 */
export function unknownTerminal(
  name: string,
  attempts: readonly Attempt[],
  known: () => Iterable<string>,
  advice: string,
): TerminfoError {
  const error = new TerminfoError('UNKNOWN_TERMINAL', PENDING, { attempts });
  const { stack } = error;
  let values: { suggestions: string[]; message: string; stack: string | undefined } | undefined;
  const computeDetails = (): NonNullable<typeof values> => {
    if (values) return values;
    const suggestions = suggest(name, new Set(known()));
    const message = `${messageOf(name, attempts, suggestions)}\n${advice}`;
    values = { suggestions, message, stack: stack?.replace(PENDING, () => message) };
    // Data properties replace the getters, so that the error prints like any other.
    for (const [key, value] of Object.entries(values)) Reflect.defineProperty(error, key, { value, writable: true });
    return values;
  };
  for (const key of ['suggestions', 'message', 'stack'] as const) {
    Object.defineProperty(error, key, {
      configurable: true,
      enumerable: key === 'suggestions',
      get: () => computeDetails()[key],
      set: (value) => {
        computeDetails();
        Reflect.defineProperty(error, key, { value });
      },
    });
  }
  return error;
}

function messageOf(name: string, attempts: readonly Attempt[], suggestions: readonly string[]): string {
  const lines = [
    `unknown terminal ${show(name)}${suggestions.length > 0 ? `; did you mean ${suggestions.join(', ')}?` : ''}`,
    'Places tried:',
    ...attempts.map(({ place, reason }) => `  ${place}: ${reason}`),
  ];
  return lines.join('\n');
}

/** Known names with a similar spelling, followed by the nearest name in the terminal's family. */
function suggest(name: string, known: ReadonlySet<string>): string[] {
  const limit = name.length < 5 ? 1 : 2;
  const misspelt = [...known]
    .filter((other) => other !== name && Math.abs(other.length - name.length) <= limit && !nameProblem(other))
    .map((other) => ({ other, distance: editDistance(name.toLowerCase(), other.toLowerCase()) }))
    .filter(({ distance }) => distance <= limit)
    .sort((a, b) => a.distance - b.distance)
    .map(({ other }) => other);
  const family = nearNames(name).find((near) => near !== 'dumb' && known.has(near));
  return [...new Set([...misspelt.slice(0, MAX_SUGGESTIONS), ...(family ? [family] : [])])];
}

/** Counts insertions, deletions, substitutions and transpositions of adjacent characters. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  for (let i = 1; i <= a.length; i++) {
    const [above, row] = [rows[i - 1]!, [i]];
    for (let j = 1; j <= b.length; j++) {
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2]![j - 2]! + 1 : Infinity;
      row[j] = Math.min(above[j]! + 1, row[j - 1]! + 1, above[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1), swap);
    }
    rows.push(row);
  }
  return rows[a.length]![b.length]!;
}
