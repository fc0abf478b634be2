import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../../src/cli/command.ts';
import { captoinfo } from '../../src/cli/commands/captoinfo.ts';
import { infocmp } from '../../src/cli/commands/infocmp.ts';
import { infotocap } from '../../src/cli/commands/infotocap.ts';
import { tic } from '../../src/cli/commands/tic.ts';
import { toe } from '../../src/cli/commands/toe.ts';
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

/** Like `system`, but runs tinfo's command of that name. */
export const tinfo = (args, options) => system([process.execPath, TINFO, ...args], options);

const COMMANDS = { captoinfo, infocmp, infotocap, tic, toe };

/** Like `tinfo`, but in this process, which is much faster. The command must not need input or a tty. */
export async function inProcess([name, ...args], { env } = {}) {
  const output = { stdout: '', stderr: '' };
  const [writes, before] = [Object.keys(output).map((stream) => [stream, process[stream].write]), process.env];
  for (const [stream] of writes)
    process[stream].write = (text, encoding) => (output[stream] += Buffer.from(text, encoding).toString('latin1'));
  process.env = { TERMINFO: FIXTURES, ...env };
  try {
    const status = await run(name, COMMANDS[name], args);
    return { status, ...output };
  } finally {
    process.env = before;
    for (const [stream, write] of writes) process[stream].write = write;
  }
}

/** Each file of a tree by its path, with links followed. */
export function filesOf(directory) {
  const paths = readdirSync(directory, { recursive: true }).filter((path) => path.includes('/'));
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(directory, path), 'latin1')]));
}
