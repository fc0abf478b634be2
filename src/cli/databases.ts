import { orReason, stat } from '../terminfo/database/files.js';
import { openPlaces } from '../terminfo/database/open-places.js';
import { searchPath } from '../terminfo/database/search-path.js';

/** The directories and database files on the search path that exist. Links to the same one are listed once. */
export function existingDatabases(): string[] {
  const byInode = new Map<string, string>();
  for (const path of searchPath(process.env).flatMap((item) => [item, `${item}.db`, `${item}.cdb`])) {
    const stats = orReason(() => stat(path));
    const inode = typeof stats === 'object' && `${stats.dev} ${stats.ino}`;
    // Skip a source file that has a compiled database beside it, because a search opens the database instead.
    if (inode && !byInode.has(inode) && openPlaces(path)[0]!.label === path) byInode.set(inode, path);
  }
  return [...byInode.values()];
}
