import { requireString, show } from '../../base/arguments.js';
import { encodeUtf8 } from '../../base/byte-string.js';
import { TerminfoError } from '../../base/errors.js';

export const MAX_NAME_SIZE = 512;

/**
 * Returns the reason why a terminal name is invalid, if it is. The check matters because the name becomes part of a
 * path, and a server receives it from an untrusted client.
 */
export function nameProblem(name: string): string | undefined {
  if (name === '') return 'it is empty';
  if (name.length > MAX_NAME_SIZE || encodeUtf8(name).length > MAX_NAME_SIZE)
    return `it is over ${MAX_NAME_SIZE} bytes`;
  if (name === '.' || name === '..') return 'it names a directory';
  const forbidden = /[/\\:\0-\x1f\x7f-\x9f]/.exec(name);
  return forbidden ? `it holds ${show(forbidden[0])}` : undefined;
}

export function requireName(name: unknown): asserts name is string {
  requireString('name', name);
  const problem = nameProblem(name);
  if (problem) throw new TerminfoError('INVALID_NAME', `${show(name)} cannot name a terminal: ${problem}`);
}

/** The names in an entry's header. If the header has several fields, the last is the description and is omitted. */
export function writtenNames(header: string): string[] {
  const fields = header.split('|');
  return fields.length > 1 ? fields.slice(0, -1) : fields;
}

/** The names that an entry is stored under. An alias with a slash stays in the header, but cannot name a file. */
export function namesIn(header: string): string[] {
  return writtenNames(header).filter((name, index) => index === 0 || !name.includes('/'));
}

export function primaryName(header: string): string {
  return header.split('|', 1)[0]!;
}
