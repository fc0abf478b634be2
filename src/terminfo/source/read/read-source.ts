import { show } from '../../../base/arguments.js';
import { decodeText } from '../../../base/byte-string.js';
import type { Entry } from '../../entry/entry.js';
import { nameProblem, writtenNames } from '../../entry/terminal-name.js';
import { describeCharacter, findLookalike } from './characters.js';
import { type ReadOptions, withoutShortName } from './definition.js';
import { Resolver } from './resolve.js';
import type { SourceFile } from './source-file.js';
import { type Extent, namesOf, splitEntries } from './split.js';

/**
 * Returns a file's entries, and a resolver that looks for `use=` targets in the file and then among compiled entries.
 */
export function readSource(
  file: SourceFile,
  options: ReadOptions,
  compiled: (name: string) => Entry | undefined,
): { extents: Extent[]; resolver: Resolver } {
  const extents = splitEntries(file);
  if (extents.length === 0 && file.errors.length === 0)
    file.warn(0, `no entries: the source ${/\S/.test(file.text) ? 'contains only comments' : 'is empty'}`);
  const byName = new Map<string, Extent[]>();
  for (const extent of extents) {
    checkNames(extent, byName);
    for (const name of new Set(namesOf(extent.header))) {
      // The last definition of a name wins, and an entry never uses itself, so only the last two are needed.
      byName.set(name, [extent, ...(byName.get(name)?.slice(0, 1) ?? [])]);
    }
  }
  const defined = (name: string, user?: Extent): Extent | undefined =>
    byName.get(name)?.find((extent) => extent !== user);
  return { extents, resolver: new Resolver({ defined, compiled }, options) };
}

/** Each name becomes a file name, so a name that could escape the output directory is an error. */
function checkNames({ file, syntax, header, start }: Extent, earlier: ReadonlyMap<string, unknown>): void {
  const kept = syntax === 'termcap' ? withoutShortName(header) : header;
  let offset = start;
  for (const field of writtenNames(header)) {
    const name = decodeText(field);
    const lookalike = findLookalike(field);
    // Vendors have aliases such as "ds40/2". A slash is still an error in a primary name, which needs a file, or with
    // "..".
    const slashed = offset > start + header.length - kept.length && name.includes('/') && !name.includes('..');
    const problem =
      nameProblem(slashed ? name.replaceAll('/', '-') : name) ??
      (lookalike && `it holds ${describeCharacter(lookalike)}`) ??
      (/^[A-Za-z0-9]/.test(name) ? undefined : 'it must start with a letter or a digit');
    if (problem) file.error(offset, `${show(name)} cannot name a terminal: ${problem}`);
    else if (slashed) file.warn(offset, `the alias ${show(name)} contains "/", and is not installed`);
    else if (/\s/.test(name)) file.warn(offset, `the name ${show(name)} contains white space`);
    else if (earlier.has(field) && (kept === header || offset > start))
      file.warn(offset, `${show(name)} is defined again`);
    offset += field.length + 1;
  }
}
