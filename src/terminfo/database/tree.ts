import type { Stats } from 'node:fs';
import { encodeUtf8 } from '../../base/byte-string.js';
import { MAX_ENTRY_SIZE } from '../compiled/layout.js';
import { parseByteString } from '../compiled/parse.js';
import type { Entry } from '../entry/entry.js';
import { listDirectory, orReason, readRegularFile, stat } from './files.js';
import { NO_SUCH_ENTRY, type Place, placeByNames } from './place.js';

const MAX_PARSED = 64;

/**
 * The entry last parsed from each path. A server opens the same few for all of its clients. Sharing them saves nearly a
 * tenth of `setupterm`, and two thirds of `tgetent` with its first look-up. The bytes are compared, since a file can
 * change without a change in its size or times.
 */
const parsed = new Map<string, { readonly data: string; readonly entry: Entry }>();

export function readEntryFile(path: string, stats: Stats): Entry {
  const data = readRegularFile(path, stats, MAX_ENTRY_SIZE).toString('latin1');
  const known = parsed.get(path);
  if (known?.data === data) return known.entry;
  const entry = parseByteString(data, { kind: 'file', path });
  if (parsed.size === MAX_PARSED) parsed.clear();
  parsed.set(path, { data, entry });
  return entry;
}

/** A directory tree with paths such as `x/xterm`, or `78/xterm` for case-insensitive file systems. */
export function directoryTree(directory: string): Place {
  function find(name: string): Entry | string {
    let reason = NO_SUCH_ENTRY;
    for (const leaf of [String.fromCodePoint(name.codePointAt(0)!), encodeUtf8(name).charCodeAt(0).toString(16)]) {
      const path = `${directory}/${leaf}/${name}`;
      const outcome = orReason(() => {
        const stats = stat(path);
        return stats && readEntryFile(path, stats);
      });
      if (typeof outcome === 'object') return outcome;
      if (outcome && reason === NO_SUCH_ENTRY) reason = `${leaf}/${name}: ${outcome}`;
    }
    return reason;
  }

  const leaves = (): string[] => listDirectory(directory).filter((leaf) => leaf.length <= 2);
  return placeByNames({
    label: directory,
    find,
    names: () => leaves().flatMap((leaf) => listDirectory(`${directory}/${leaf}`)),
  });
}
