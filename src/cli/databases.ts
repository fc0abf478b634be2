import { orReason, stat } from '../database/files.js';
import { openPlaces } from '../database/open-places.js';
import { searchPath } from '../database/search-path.js';

/** The directories and database files of the search path that exist, each once whatever links lead to it. */
export function existingDatabases(): string[] {
  const byInode = new Map<string, string>();
  for (const path of searchPath(process.env).flatMap((item) => [item, `${item}.db`, `${item}.cdb`])) {
    const stats = orReason(() => stat(path));
    const inode = typeof stats === 'object' && `${stats.dev} ${stats.ino}`;
    // A source file that lies beside its database is not opened under its own name.
    if (inode && !byInode.has(inode) && openPlaces(path)[0]!.label === path) byInode.set(inode, path);
  }
  return [...byInode.values()];
}
