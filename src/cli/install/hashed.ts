// Writing a hashed database.
import { TerminfoError } from '../../base/errors.js';
import { visible } from '../../base/visible.js';
import type { Compiled } from '../../terminfo/database/compiled-entry.js';
import { MAX_DATABASE_SIZE, stat, withRegularFile } from '../../terminfo/database/files.js';
import { mergeEntries } from '../../terminfo/database/hashed/merge.js';
import { type Contents, readVerified } from '../../terminfo/database/hashed/verify.js';
import { writeVersion9 } from '../../terminfo/database/hashed/write-version9.js';
import { Failure } from '../command.js';
import { replaceFile } from './replace-file.js';

/** Adds entries to a hashed file, creating it if necessary. The update is atomic. */
export function installHashed(path: string, entries: readonly Compiled[], report: (line: string) => void): void {
  withWriteFailure(path, () =>
    replaceFile(path, () => {
      const old = contentsOf(path);
      const bytes = writeVersion9(mergeEntries(old?.records ?? new Map(), entries), old?.geometry);
      if (bytes.length <= MAX_DATABASE_SIZE) return bytes;
      throw new TerminfoError('LIMIT', `the file would have ${bytes.length} bytes; the limit is ${MAX_DATABASE_SIZE}`);
    }),
  );
  for (const { names } of entries) report(`stored ${names.join('|')} in ${path}`);
}

/** Throws the error that `installHashed` would throw if the existing file cannot be rewritten. */
export function requireRewritable(path: string): void {
  withWriteFailure(path, () => contentsOf(path));
}

function contentsOf(path: string): Contents | undefined {
  const stats = stat(path);
  return stats && withRegularFile(path, stats, MAX_DATABASE_SIZE, (read) => readVerified(read, stats.size));
}

function withWriteFailure(path: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof TerminfoError || (error as NodeJS.ErrnoException).syscall)) throw error;
    throw new Failure(visible(`cannot write ${path}: ${(error as Error).message}`), 1);
  }
}
