import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './system.js';
import { FIXTURES } from './terminals.js';

export const TINFO = join(ROOT, 'dist/cli/tinfo.js');

/** Runs a program with no environment but the fixtures and `env`. */
export function system([program, ...args], { env, ...options } = {}) {
  const all = { PATH: process.env.PATH, TERMINFO: FIXTURES, ...env };
  const { status, stdout, stderr } = spawnSync(program, args, {
    encoding: 'latin1',
    maxBuffer: 2 ** 28,
    env: all,
    ...options,
  });
  return { status, stdout, stderr };
}

/** The same for our command of that name. */
export const tinfo = (args, options) => system([process.execPath, TINFO, ...args], options);

/** Each file of a tree by its path, with links followed. */
export function filesOf(directory) {
  const paths = readdirSync(directory, { recursive: true }).filter((path) => path.includes('/'));
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(directory, path), 'latin1')]));
}
