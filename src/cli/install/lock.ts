// A file lock, because Node has no flock(2).
//
// A process creates a uniquely named lock file beside the target, and holds the lock if it then sees no other lock
// file. The process writes the new contents to that same file and renames it into place. Removing a lock file is
// therefore always safe: if its owner is alive, the rename fails and the owner retries. Wrongly treating a lock as
// stale costs time, but never loses an update.
import { sleepBlocking } from '../../base/timers.js';
import { visible } from '../../base/visible.js';
import { Failure } from '../command.js';
import { fs } from '../io.js';

const { basename, dirname } = process.getBuiltinModule('node:path');

/** Matches the end of a lock file's name: a process ID, a random part and a host name. */
const OWNER = /-(\d+)-[0-9a-z]*@([\w.-]*)$/;
/** A lock seen for this long is stale. Rewriting the whole installed database takes under a second. */
const STALE_AFTER_MS = 3000;
const POLL_MS = 20;

export interface Lock {
  /** The lock file, which starts empty. Renaming or removing it releases the lock. */
  readonly path: string;
  readonly fd: number;
}

/**
 * Blocks until the lock is acquired. `losses` counts how often this process has had its lock broken. Each loss doubles
 * the timeout, so that slow processes do not break each other's locks forever.
 */
export function takeLock(file: string, losses: number): Lock {
  const directory = dirname(file);
  // Some file systems ignore case.
  const prefix = `.${safeName(basename(file)).toLowerCase()}.tinfo-lock`;
  const host = safeName(process.getBuiltinModule('node:os').hostname());
  const locks = (): string[] => fs.readdirSync(directory).filter((name) => name.startsWith(prefix) && OWNER.test(name));
  const firstSeen = new Map<string, number>();

  function isStale(name: string): boolean {
    const [, pid, lockHost] = OWNER.exec(name)!;
    // A lock is stale at once if its process is gone from this host. Containers can share a host name without seeing
    // each other's processes, so this check is skipped once our own lock has been broken.
    if (losses === 0 && lockHost === host && !isAnotherProcess(Number(pid))) return true;
    // Measure the age with the local clock, because a file server's clock may differ.
    if (!firstSeen.has(name)) firstSeen.set(name, performance.now());
    return performance.now() - firstSeen.get(name)! > STALE_AFTER_MS * 2 ** losses;
  }

  for (;;) {
    for (const name of locks().filter(isStale)) breakLock(`${directory}/${name}`);
    if (locks().length === 0) {
      const own = `${prefix}-${process.pid}-${Math.random().toString(36).slice(2)}@${host}`;
      const path = `${directory}/${own}`;
      const fd = fs.openSync(path, 'wx');
      if (locks().every((name) => name === own)) return { path, fd };
      fs.closeSync(fd);
      removeLock(path);
    }
    // The random delay keeps two processes that both backed off from colliding again.
    sleepBlocking(POLL_MS * (0.5 + Math.random()));
  }
}

/** Removes a stale lock. In a sticky directory, such as /tmp, only the file's owner can do so. */
function breakLock(path: string): void {
  try {
    removeLock(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EPERM') throw error;
    const advice = 'if no tic is running, have its owner or root remove it';
    throw new Failure(visible(`cannot remove another user's lock: ${path}; ${advice}`), 1);
  }
}

/** Returns whether the lock file still existed. */
export function removeLock(path: string): boolean {
  try {
    fs.unlinkSync(path);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return false;
    throw error;
  }
}

/** Replaces unusual characters, and truncates so that two such names fit in one file name. */
function safeName(name: string): string {
  return name.replace(/[^\w.-]/g, '_').slice(0, 64);
}

function isAnotherProcess(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
