import type { Stats } from 'node:fs';
import { encodeUtf8 } from '../base/byte-string.js';
import { MAX_ENTRY_SIZE } from '../compiled/layout.js';
import { parseByteString } from '../compiled/parse.js';
import type { Entry } from '../entry/entry.js';
import { listDirectory, orReason, readRegularFile, stat } from './files.js';
import { NO_SUCH_ENTRY, type Place, placeByNames } from './place.js';

export function readEntryFile(path: string, stats: Stats): Entry {
  return parseByteString(readRegularFile(path, stats, MAX_ENTRY_SIZE).toString('latin1'), { kind: 'file', path });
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
