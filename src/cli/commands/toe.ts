import { fromBytes } from '../../base/byte-string.js';
import { visible, visibleBytes } from '../../base/visible.js';
import { encodeEntry } from '../../terminfo/compiled/encode.js';
import { BUILT_IN } from '../../terminfo/database/builtin/built-in.js';
import { openPlaces } from '../../terminfo/database/open-places.js';
import type { Place } from '../../terminfo/database/place.js';
import { placeByNames } from '../../terminfo/database/place.js';
import type { Entry } from '../../terminfo/entry/entry.js';
import { namesOf } from '../../terminfo/source/read/split.js';
import { type Command, Failure, lastOf } from '../command.js';
import { existingDatabases } from '../databases.js';
import { fs, print, printBytes } from '../io.js';
import { SourceInput } from '../source-input.js';

type Listing = [label: string, entries: readonly Entry[]];

export const toe: Command = {
  operands: '[DATABASE...]',
  flags: {
    '-a': 'list every database on the search path, not only the first',
    '-h': 'print a heading for each database',
    '-s': 'sort all entries together; with several databases, mark which ones have each entry',
    '-u FILE': "list what each of a source file's entries uses",
    '-U FILE': "list what uses each of a source file's entries",
  },
  notes: 'If the machine has no database, the built-in entries are listed.',

  run(flags, operands) {
    const direction = lastOf(flags, 'u', 'U');
    if (direction) return listUses(flags.get(direction)!, direction === 'U');

    const missing = operands.find((path) => !['', '.db', '.cdb'].some((suffix) => fs.existsSync(path + suffix)));
    if (missing !== undefined) throw new Failure(`${visible(missing)} does not exist`, 1);
    const databases = operands.length > 0 ? operands : existingDatabases().slice(0, flags.has('a') ? undefined : 1);
    // An operand also covers PATH.db and PATH.cdb. `existingDatabases` already lists those files separately.
    const placesAt = (path: string): Place[] => openPlaces(path).slice(0, operands.length > 0 ? undefined : 1);
    const listings = databases.map((path): Listing => [visible(path), placesAt(path).flatMap(readableEntries)]);
    if (listings.length === 0) listings.push([BUILT_IN.label, placeByNames(BUILT_IN).entries()]);

    const heading = (label: string): string => (flags.has('h') ? `#\n#${label}:\n#\n` : '');
    if (flags.has('s')) print(listings.map(([label]) => heading(label)).join('') + sortedTogether(listings));
    else for (const [label, entries] of listings) print(heading(label) + entries.map(listingLine).join(''));
    return 0;
  },
};

/** Returns the entries of a database, and reports unreadable ones on standard error. */
function readableEntries(place: Place): readonly Entry[] {
  return place.entries((reason) => process.stderr.write(`tinfo toe: ${visible(`${place.label}: ${reason}`)}\n`));
}

function listingLine({ names, description }: Entry): string {
  return `${visible(names[0]!).padEnd(10)}\t${visible(description) || '(No description)'}\n`;
}

/**
 * Implements `-s`. Each database gets a column: `*` if it has the entry, `+` if its copy equals the previous database's
 * copy, and `-` if it lacks the entry.
 */
function sortedTogether(listings: readonly Listing[]): string {
  const byName = new Map<string, (Entry | undefined)[]>();
  listings.forEach(([, entries], column) => {
    for (const entry of entries) {
      if (!byName.has(entry.names[0]!)) byName.set(entry.names[0]!, new Array(listings.length).fill(undefined));
      byName.get(entry.names[0]!)![column] = entry;
    }
  });
  const marks = (row: (Entry | undefined)[]): string => {
    let previous: string | undefined;
    const cells = row.map((entry) => {
      if (!entry) return '--';
      const before = previous;
      previous = fromBytes(encodeEntry(entry));
      return before === previous ? '+-' : '*-';
    });
    return `${cells.join('')}:\t`;
  };
  const several = listings.length > 1;
  const legend = several ? listings.map(([label], column) => `${'--'.repeat(column + 1)}> ${label}\n`) : [];
  const rows = [...byName.keys()].sort().map((name) => byName.get(name)!);
  return [...legend, ...rows.map((row) => (several ? marks(row) : '') + listingLine(row.findLast(Boolean)!))].join('');
}

function listUses(path: string, reversed: boolean): number {
  const input = SourceInput.open(path, new Map([['x', '']]));
  const entries = input.extents.map((extent) => ({
    names: namesOf(extent.header),
    uses: input.resolver.definition(extent).uses.map(({ name }) => name),
  }));
  if (!input.report()) return 1;
  const users = new Map<string, string[]>();
  for (const { names, uses } of entries) {
    for (const used of uses) (users.get(used) ?? users.set(used, []).get(used)!).push(names[0]!);
  }
  for (const { names, uses } of entries) {
    const related = reversed ? names.flatMap((name) => users.get(name) ?? []) : uses;
    if (related.length > 0) printBytes(`${[`${names[0]}:`, ...related].map(visibleBytes).join(' ')}\n`);
  }
  return 0;
}
