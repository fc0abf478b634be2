// Runs a real emulator under Xvfb.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { directoryWith, ROOT } from './system.js';

const TMUX_CONF = 'set -g status off\nset -g destroy-unattached on\n';

/** Starts a program, and kills its process group when the test ends. */
function start(program, args, options) {
  const child = spawn(program, args, { detached: true, stdio: 'ignore', ...options });
  onTestFinished(() => child.exitCode === null && process.kill(-child.pid));
  return child;
}

/**
 * Runs `script` in bash, in the emulator. The script gets Node, the test programs, Xvfb's picture, and the file to write.
 * Returns that file's path, and a function that runs a program on the same display.
 */
export async function runOnDisplay(command, script) {
  const home = directoryWith({ 'tmux.conf': TMUX_CONF });
  const server = start('Xvfb', ['-displayfd', '1', '-screen', '0', '800x500x24', '-nocursor', '-fbdir', home], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const DISPLAY = `:${Number(await once(server.stdout, 'data'))}`;
  const report = join(home, 'report');
  const parameters = [process.execPath, join(ROOT, 'test/programs'), join(home, 'Xvfb_screen0'), report];
  const [emulator, ...args] = [...command.split(' '), 'bash', '-mc', script, 'bash', ...parameters];
  const base = { PATH: process.env.PATH, LANG: 'C.UTF-8', LIBGL_ALWAYS_SOFTWARE: '1', DISPLAY };
  const options = { cwd: home, env: { ...base, HOME: home, SCREENDIR: home, TMUX_TMPDIR: home } };
  start(emulator, args, options);
  const run = (program, ...words) => execFileSync(program, words, { ...options, encoding: 'utf8', timeout: 60_000 });
  return { report, run };
}
