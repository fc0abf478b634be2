// What the tests need from the machine. A test whose tool is absent is skipped, and its title names the tool.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { it } from 'vitest';
import { PREFIX_6_6 } from './setup.js';

export const ROOT = join(import.meta.dirname, '../..');

/** The releases of ncurses that tinfo is compared with. `bin` goes before a command's name. */
export const NCURSES_6_4 = {
  version: '6.4',
  bin: '',
  oracle: join(process.env.TINFO_TEST_SCRATCH, 'oracle'),
  databases: ['/lib/terminfo', '/usr/share/terminfo'],
};
export const NCURSES_6_6 = {
  version: '6.6',
  bin: `${PREFIX_6_6}/bin/`,
  oracle: join(process.env.TINFO_TEST_SCRATCH, 'oracle-6.6'),
  databases: [`${PREFIX_6_6}/share/terminfo`],
};

export const onPath = (program) => spawnSync('sh', ['-c', `command -v ${program}`]).status === 0;

/** Whether this exact release of ncurses is installed. Other releases differ in small ways. */
const hasRelease = ({ bin, version } = NCURSES_6_4) =>
  spawnSync(`${bin}tic`, ['-V'], { encoding: 'utf8' }).stdout?.startsWith(`ncurses ${version}.`) ?? false;

const PROBES = {
  'ncurses 6.4': hasRelease,
  'ncurses 6.6': () => hasRelease(NCURSES_6_6),
  'libncurses-dev': () => existsSync(NCURSES_6_4.oracle) && hasRelease(),
  'libdb1-compat': () => existsSync(join(process.env.TINFO_TEST_SCRATCH, 'db185')),
  unshare: () => spawnSync('unshare', ['-rpf', '--mount-proc', 'true']).status === 0,
  'ncurses-term': () => existsSync('/usr/share/terminfo/w/wy60-42') && hasRelease(),
};
const present = {};

/** `it`, for a test that needs these tools. `.ci/run` installs them all, so there a missing one is a failure. */
export function itWith(...tools) {
  for (const tool of tools) present[tool] ??= PROBES[tool]?.() ?? onPath(tool);
  const missing = tools.filter((tool) => !present[tool]);
  if (missing.length === 0) return it;
  // Debian has no micromamba, without which `.ci/run` cannot install ncurses 6.6.
  const required = missing.filter((tool) => tool !== 'ncurses 6.6' || onPath('micromamba'));
  if (process.env.TINFO_NO_SKIPS && required.length > 0) throw new Error(`missing: ${required.join(', ')}`);
  const skip = (title, body) => it.skip(`${title} [needs ${missing.join(', ')}]`, body);
  return Object.assign(skip, { each: () => skip });
}

/** Each compiled entry of a release's database, once. */
export function installedEntries({ databases } = NCURSES_6_4) {
  return databases.filter(existsSync).flatMap((directory) =>
    readdirSync(directory, { recursive: true, withFileTypes: true })
      .filter((file) => file.isFile() && file.parentPath !== directory)
      .map(({ name, parentPath }) => ({ directory, name, path: join(parentPath, name) })),
  );
}

/** A new directory that holds these files. */
export function directoryWith(files = {}) {
  const directory = mkdtempSync(join(process.env.TINFO_TEST_SCRATCH, 'd'));
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), contents);
  }
  return directory;
}

export const unhex = (word) => Buffer.from(word.slice(1), 'hex').toString('latin1');

/** Sends queries to oracle.c. Each query is a command and its arguments, and each reply is a list of words. */
export function askNcurses(questions, { oracle } = NCURSES_6_4) {
  const word = (value) => (typeof value === 'string' ? `x${Buffer.from(value, 'latin1').toString('hex')}` : value);
  const input = questions.map(([command, ...rest]) => `${[command, ...rest.map(word)].join(' ')}\n`).join('');
  const output = execFileSync(oracle, { input, encoding: 'latin1', maxBuffer: 2 ** 29 });
  return output
    .split('\n')
    .slice(0, -1)
    .map((line) => line.trim().split(' '));
}

/** Runs a module's text in a new Node, where `tinfo` is the built package. */
export function runScript(script, { flags = [], ...options } = {}) {
  const defaults = {
    cwd: ROOT,
    env: { PATH: process.env.PATH },
    encoding: 'latin1',
    timeout: 60_000,
    maxBuffer: 2 ** 28,
  };
  return spawnSync(process.execPath, [...flags, '--input-type=module', '-e', script], { ...defaults, ...options });
}
