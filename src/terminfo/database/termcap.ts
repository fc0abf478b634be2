import { decodeText, encodeUtf8 } from '../../base/byte-string.js';
import type { SearchEnvironment } from '../../base/environment.js';
import { sectionsOf } from '../entry/capabilities.js';
import { Entry, type Origin } from '../entry/entry.js';
import { withoutShortName } from '../source/read/definition.js';
import { Resolver } from '../source/read/resolve.js';
import { SourceFile } from '../source/read/source-file.js';
import { type Extent, namesOf, splitEntries } from '../source/read/split.js';
import { MAX_DATABASE_SIZE, orReason, readRegularFile, stat } from './files.js';
import { emptyPlace, NO_SUCH_ENTRY, type Place, placeByNames } from './place.js';
import { termcapPath } from './search-path.js';

/** A termcap file that has been split into entries. */
interface Index {
  readonly file: SourceFile;
  readonly origin: Origin;
  readonly byName: ReadonlyMap<string, Extent>;
}

/**
 * The places for `$TERMCAP` and the termcap files. Only the requested entries are parsed, so errors in other entries do
 * no harm.
 */
export function termcapPlaces(env: SearchEnvironment, compiled: (name: string) => Entry | undefined): Place[] {
  const { inline, paths } = termcapPath(env);
  const opened = new Map<string, Index | string>();
  if (inline)
    opened.set(
      '$TERMCAP',
      orReason(() => indexFile(new SourceFile('$TERMCAP', inline), { kind: 'environment' })),
    );
  for (const path of paths)
    opened.set(
      path,
      orReason(() => openTermcapFile(path)),
    );
  const indexes = [...opened.values()].filter((each) => typeof each !== 'string');

  const defined = (used: string, user?: Extent): Extent | undefined =>
    indexes.map((each) => each.byName.get(used)).find((candidate) => candidate && candidate !== user);
  // A listing looks up every name, so both the entries and their `tc=` targets are cached.
  let resolver: Resolver | undefined;
  const outcomes = new Map<Extent, Entry | string>();

  function find({ byName, origin }: Index, name: string): Entry | string {
    const extent = byName.get(encodeUtf8(name));
    if (!extent) return NO_SUCH_ENTRY;
    const outcome = outcomes.get(extent) ?? orReason(() => read(extent, origin));
    outcomes.set(extent, outcome);
    return outcome;
  }

  function read(extent: Extent, origin: Origin): Entry {
    for (const { file } of indexes) file.forgetProblems();
    resolver ??= new Resolver({ defined, compiled }, { extended: true });
    const resolved = resolver.resolved(extent);
    for (const { file } of indexes) file.check();
    const header = extent.header.split('|').length > 2 ? withoutShortName(extent.header) : extent.header;
    return new Entry(header, sectionsOf(resolved!.capabilities), origin);
  }

  return [...opened].map(([label, each]) =>
    typeof each === 'string'
      ? emptyPlace(label, each)
      : placeByNames({ label, find: (name) => find(each, name), names: () => [...each.byName.keys()].map(decodeText) }),
  );
}

function openTermcapFile(path: string): Index | string {
  const stats = stat(path);
  if (!stats) return 'does not exist';
  return indexFile(new SourceFile(path, readRegularFile(path, stats, MAX_DATABASE_SIZE)), { kind: 'termcap', path });
}

function indexFile(file: SourceFile, origin: Origin): Index {
  const byName = new Map<string, Extent>();
  const extents = splitEntries(file);
  if (extents.length === 0) file.check();
  // Termcap reads from the top, so the first entry of a name wins.
  for (const extent of extents)
    for (const name of namesOf(extent.header)) if (!byName.has(name)) byName.set(name, extent);
  return { file, origin, byName };
}
