// A lock on a file, for want of flock(2) in Node.
//
// A run makes a file beside it, under a name of its own, and holds the lock if it then sees no other such. That file is
// also the one that it fills and renames into place. So removing it is always safe: if its owner lives, the rename fails
// and the owner starts again. A wrong guess that a run is dead costs time, and never an update.
import { sleepBlocking } from '../../base/timers.js';
import { visible } from '../../base/visible.js';
import { Failure } from '../command.js';
import { fs } from '../io.js';

const { basename, dirname } = process.getBuiltinModule('node:path');

/** The end of a lock's name: its process, something random, and its host. */
const OWNER = /-(\d+)-[0-9a-z]*@([\w.-]*)$/;
/** How long one run may be seen to hold the lock. Rewriting the whole installed database takes under a second. */
const PATIENCE_MS = 3000;
const POLL_MS = 20;

export interface Lock {
  /** An empty file. Renaming or removing it ends the lock. */
  readonly path: string;
  readonly fd: number;
}

/** A run that has lost the lock waits longer with each loss, or slow runs would take it from each other for ever. */
export function takeLock(file: string, losses: number): Lock {
  const directory = dirname(file);
  // Some file systems ignore case.
  const prefix = `.${safeName(basename(file)).toLowerCase()}.tinfo-lock`;
  const host = safeName(process.getBuiltinModule('node:os').hostname());
  const locks = (): string[] => fs.readdirSync(directory).filter((name) => name.startsWith(prefix) && OWNER.test(name));
  const firstSeen = new Map<string, number>();

  function isStale(name: string): boolean {
    const [, pid, itsHost] = OWNER.exec(name)!;
    // A lock is stale at once if its process is gone from this host. Containers can share a host's name and not see
    // each other's processes, so this test is dropped once our own lock has been broken.
    if (losses === 0 && itsHost === host && !isAnotherProcess(Number(pid))) return true;
    // By our own clock, since a file server's may differ.
    if (!firstSeen.has(name)) firstSeen.set(name, performance.now());
    return performance.now() - firstSeen.get(name)! > PATIENCE_MS * 2 ** losses;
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
    // At random, so that two runs that gave way to each other do not meet again.
    sleepBlocking(POLL_MS * (0.5 + Math.random()));
  }
}

/** In a sticky directory, such as /tmp, only its owner may remove a file. */
function breakLock(path: string): void {
  try {
    removeLock(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EPERM') throw error;
    const advice = 'if no tic is running, have its owner or root remove it';
    throw new Failure(visible(`another user's lock is in the way: ${path}; ${advice}`), 1);
  }
}

/** Returns whether it was still there. */
export function removeLock(path: string): boolean {
  try {
    fs.unlinkSync(path);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return false;
    throw error;
  }
}

/** Plain, and short enough for two to fit a file's name. */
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
