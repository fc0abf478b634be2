import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { directoryWith, onPath, ROOT } from './system.js';

const JOBS = ['main-job.mjs', 'library-job.cjs'].map((name) => [name, readFileSync(join(ROOT, 'test/programs', name))]);

/** Returns a function that runs a program in this directory and returns its output. */
export const runIn =
  (cwd) =>
  (program, ...args) =>
    execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 26 });

/** Creates a project with these files and the job programs, and installs the package from its tarball or a URL. */
export function installed(files = {}, url = undefined) {
  const directory = directoryWith({ 'package.json': '{ "private": true }', ...Object.fromEntries(JOBS), ...files });
  const run = runIn(directory);
  // The package's scripts would rebuild the checkout while other tests are using it.
  const tarball = url ?? join(directory, run('npm', 'pack', '--silent', '--ignore-scripts', ROOT).trim());
  // A git URL is built on the spot, and needs the development tools.
  run('npm', 'install', url ? '--prefer-offline' : '--offline', '--no-audit', tarball);
  return { directory, run, tarball };
}

/**
 * Installs another Node in the project that `run` runs in, and returns its path from there. It is conda-forge's build,
 * or without micromamba the one on npm, which needs `"allowScripts": { "node": true }` in the project's package.json.
 */
export function nodeOf(major, run) {
  if (!onPath('micromamba')) {
    run('npm', 'install', '--no-audit', `node@${major}`);
    return 'node_modules/.bin/node';
  }
  run('micromamba', 'create', '-y', '-p', './conda', '--override-channels', '-c', 'conda-forge', `nodejs=${major}`);
  return 'conda/bin/node';
}
