// Replaces a file atomically, without losing another process's update.
import { stat } from '../../terminfo/database/files.js';
import { fs } from '../io.js';
import { removeLock, takeLock } from './lock.js';
import { copyPermissions, succeeds } from './permissions.js';

const { dirname, isAbsolute } = process.getBuiltinModule('node:path');

/** Resolves symbolic links, even if the final target does not exist yet. */
export function linkTarget(path: string): string {
  // `stat` throws if the links form a loop.
  if (stat(path)) return fs.realpathSync.native(path);
  if (!isLink(path)) return path;
  const target = fs.readlinkSync(path);
  return linkTarget(isAbsolute(target) ? target : `${dirname(path)}/${target}`);
}

function isLink(path: string): boolean {
  return fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
}

/**
 * Replaces a file with the bytes that `produce` returns. `produce` runs under the lock, and again if the lock is lost.
 */
export function replaceFile(path: string, produce: () => Buffer): void {
  const file = linkTarget(path);
  const directory = dirname(file);
  fs.mkdirSync(directory, { recursive: true });
  let losses = 0;
  while (!tryReplacing(file, produce, losses)) losses++;
  syncDirectory(directory);
}

function tryReplacing(file: string, produce: () => Buffer, losses: number): boolean {
  const lock = takeLock(file, losses);
  try {
    try {
      const old = stat(file);
      if (old) copyPermissions(file, old, lock.fd, true);
      fs.writeFileSync(lock.fd, produce());
      // Without fsync, a power failure could leave the renamed file without its contents.
      fs.fsyncSync(lock.fd);
    } finally {
      fs.closeSync(lock.fd);
    }
    fs.renameSync(lock.path, file);
    return true;
  } catch (error) {
    // If the lock was lost, the error may come from reading the file while another process replaced it, so retry.
    if (removeLock(lock.path)) throw error;
    return false;
  }
}

/** Makes the rename durable. Errors are ignored: not every system supports this, and the file is already in place. */
function syncDirectory(directory: string): void {
  succeeds(() => {
    const fd = fs.openSync(directory, 'r');
    succeeds(() => fs.fsyncSync(fd));
    fs.closeSync(fd);
  });
}
