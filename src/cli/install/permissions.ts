// ncurses' tic overwrites a file in place, which keeps its permissions. tinfo renames a new file into place, so it has
// to copy them.
import type { Stats } from 'node:fs';
import { fs } from '../io.js';

const GROUP = 0o070;

/** Gives the open file `fd` the permissions of the file at `path`, or narrower ones if those cannot be copied. */
export function copyPermissions(path: string, { uid, gid, mode }: Stats, fd: number, mayHaveAcl: boolean): void {
  // With an ACL, the group's bits are its mask, and may allow more than the group has.
  const isExact = !mayHaveAcl || copyAcl(path, fd) || !hasAcls([path]);
  // Only root can change the owner, but a member of the file's group can still set the group.
  if (!succeeds(() => fs.fchownSync(fd, uid, gid))) succeeds(() => fs.fchownSync(fd, -1, gid));
  const created = fs.fstatSync(fd);
  const wanted = isExact && created.gid === gid ? mode : mode & ~(GROUP & ~(mode << 3));
  // Skip a needless chmod, which fails on file systems that have no modes.
  if (created.mode !== wanted) fs.fchmodSync(fd, wanted & 0o7777);
}

/** Whether any of these files or directories, or any file in those, has an ACL. Node has no API for ACLs. */
export function hasAcls(paths: readonly string[]): boolean {
  if (process.platform === 'win32') return false;
  const { stdout } = process
    .getBuiltinModule('node:child_process')
    .spawnSync('/bin/ls', ['-naL', '--', ...paths], { encoding: 'latin1', maxBuffer: Infinity });
  return stdout === null || /^\S{10}\+/m.test(stdout);
}

/** GNU cp copies an ACL with the mode. cp is given the descriptor, so it cannot create a file. */
function copyAcl(from: string, fd: number): boolean {
  const args = ['--attributes-only', '--preserve=mode', '--', from, '/proc/self/fd/3'];
  const stdio = ['ignore', 'ignore', 'ignore', fd] as const;
  return (
    process.platform === 'linux' &&
    process.getBuiltinModule('node:child_process').spawnSync('/bin/cp', args, { stdio: [...stdio] }).status === 0
  );
}

export function succeeds(work: () => void): boolean {
  try {
    work();
    return true;
  } catch {
    return false;
  }
}
