import { orReason, stat } from '../database/files.js';
import { searchPath } from '../database/search-path.js';

/** The directories and hashed files of the search path that exist, each once whatever links lead to it. */
export function existingDatabases(): string[] {
  const byInode = new Map<string, string>();
  for (const path of searchPath(process.env).flatMap((item) => [item, `${item}.db`])) {
    const stats = orReason(() => stat(path));
    const inode = typeof stats === 'object' && `${stats.dev} ${stats.ino}`;
    if (inode && !byInode.has(inode)) byInode.set(inode, path);
  }
  return [...byInode.values()];
}
