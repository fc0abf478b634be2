// File access for the search: stat, directory listings, and bounded reads of regular files.
import type { Stats } from 'node:fs';
import { TerminfoError } from '../../base/errors.js';
import type { ReadAt } from './hashed/pages.js';

export const MAX_DATABASE_SIZE = 64 * 2 ** 20;

// An `import` would make Node load the promise and stream halves of `fs` too, which takes longer than setupterm.
const fs = process.getBuiltinModule('node:fs');

const QUIET = { throwIfNoEntry: false } as const;

/** Returns undefined if the path does not exist. */
export function stat(path: string): Stats | undefined {
  try {
    return fs.statSync(path, QUIET);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOTDIR' || code === 'ENAMETOOLONG' || code === 'ERR_INVALID_ARG_VALUE') return undefined;
    throw error;
  }
}

/** The sorted names in a directory, or an empty array if the directory cannot be read. */
export function listDirectory(path: string): string[] {
  const names = orReason(() => fs.readdirSync(path));
  return typeof names === 'string' ? [] : names.sort();
}

/**
 * Opens a regular file of at most `limit` bytes. Other file types are refused, since opening a device has side effects.
 */
export function withRegularFile<Result>(
  path: string,
  stats: Stats,
  limit: number,
  work: (read: ReadAt) => Result,
): Result {
  if (!stats.isFile()) throw new TerminfoError('LIMIT', 'not a regular file');
  if (stats.size > limit)
    throw new TerminfoError('LIMIT', `too large: ${stats.size} bytes, where the limit is ${limit}`);
  // O_NONBLOCK prevents a hang if the file has been replaced by a FIFO since the stat call.
  const fd = fs.openSync(path, fs.constants.O_RDONLY | (fs.constants.O_NONBLOCK ?? 0));
  try {
    return work((position, length) => {
      const bytes = Buffer.allocUnsafe(length);
      let filled = 0;
      for (let count = 1; count > 0 && filled < length && position + filled < stats.size; filled += count) {
        count = fs.readSync(fd, bytes, filled, length - filled, position + filled);
      }
      return filled < length ? bytes.fill(0, filled) : bytes;
    });
  } finally {
    fs.closeSync(fd);
  }
}

export function readRegularFile(path: string, stats: Stats, limit: number): Buffer {
  return withRegularFile(path, stats, limit, (read) => read(0, stats.size));
}

/**
 * Returns the result of `work`, or a message if a file was unreadable or damaged. Any other error is a bug, and is
 * rethrown.
 */
export function orReason<Result>(work: () => Result): Result | string {
  try {
    return work();
  } catch (error) {
    if (error instanceof TerminfoError) return error.message;
    const { code, syscall, name } = error as NodeJS.ErrnoException;
    // ERR_ACCESS_DENIED comes from Node's permission model, and NotCapable from Deno's.
    if (code === 'EACCES' || code === 'EPERM' || code === 'ERR_ACCESS_DENIED' || name === 'NotCapable')
      return 'permission denied';
    if (syscall) return `cannot be read (${code})`;
    throw error;
  }
}
