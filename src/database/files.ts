// All reading of the file system.
import type { Stats } from 'node:fs';
import { TerminfoError } from '../base/errors.js';

// An `import` would make Node load the promise and stream halves of `fs` too, which takes longer than setupterm.
const fs = process.getBuiltinModule('node:fs');

const QUIET = { throwIfNoEntry: false } as const;

/** Undefined if nothing is there. */
export function stat(path: string): Stats | undefined {
  try {
    return fs.statSync(path, QUIET);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOTDIR' || code === 'ENAMETOOLONG' || code === 'ERR_INVALID_ARG_VALUE') return undefined;
    throw error;
  }
}

/** A regular file of at most `limit` bytes. Anything else is never opened, since opening a device can start it. */
export function readRegularFile(path: string, { size, mode }: Stats, limit: number): Buffer {
  if ((mode & fs.constants.S_IFMT) !== fs.constants.S_IFREG) throw new TerminfoError('LIMIT', 'not a regular file');
  if (size > limit) throw new TerminfoError('LIMIT', `too large: ${size} bytes, where the limit is ${limit}`);
  // Not blocking, in case a FIFO has taken the file's place since.
  const fd = fs.openSync(path, fs.constants.O_RDONLY | (fs.constants.O_NONBLOCK ?? 0));
  try {
    const bytes = Buffer.allocUnsafe(size);
    let length = 0;
    for (let count = 1; count > 0 && length < size; length += count)
      count = fs.readSync(fd, bytes, length, size - length, null);
    return length === size ? bytes : bytes.subarray(0, length);
  } finally {
    fs.closeSync(fd);
  }
}

/** What to tell the user of an error met in a place. Any other error is a bug, and is thrown on. */
export function reasonOf(error: unknown): string {
  if (error instanceof TerminfoError) return error.message;
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (code === 'EACCES' || code === 'EPERM' || code === 'ERR_ACCESS_DENIED') return 'permission denied';
  if (syscall) return `cannot be read (${code})`;
  throw error;
}
