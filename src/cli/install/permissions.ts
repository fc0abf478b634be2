// ncurses' tic overwrites a file in place, which keeps its permissions. tinfo renames a new file into place, so it has
// to copy them.
import type { Stats } from 'node:fs';
import { fs } from '../io.js';

export function copyPermissions({ uid, gid, mode }: Stats, fd: number): void {
  // Only root can change the owner, but a member of the file's group can still set the group.
  if (!succeeds(() => fs.fchownSync(fd, uid, gid))) succeeds(() => fs.fchownSync(fd, -1, gid));
  // Skip a needless chmod, which fails on file systems that have no modes.
  if (fs.fstatSync(fd).mode !== mode) fs.fchmodSync(fd, mode & 0o7777);
}

/**
 * Node has no API for ACLs, but GNU cp copies them with the mode. cp is given the descriptor, so it cannot create a
 * file.
 */
export function copyAcl(from: string, fd: number): void {
  if (process.platform !== 'linux') return;
  const args = ['--attributes-only', '--preserve=mode', '--', from, '/proc/self/fd/3'];
  process
    .getBuiltinModule('node:child_process')
    .spawnSync('/bin/cp', args, { stdio: ['ignore', 'ignore', 'ignore', fd] });
}

export function succeeds(work: () => void): boolean {
  try {
    work();
    return true;
  } catch {
    return false;
  }
}
