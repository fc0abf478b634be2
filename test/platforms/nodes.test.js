import { expect, it } from 'vitest';
import { installed } from '../support/installed.js';
import { Session } from '../support/pty.js';
import { onPath } from '../support/system.js';

/** Installs another Node in a project, and gives its path: conda-forge's build, or without micromamba the one on npm. */
function nodeOf(major, run) {
  if (!onPath('micromamba')) {
    run('npm', 'install', '--no-audit', `node@${major}`);
    return 'node_modules/.bin/node';
  }
  run('micromamba', 'create', '-y', '-p', './conda', '--override-channels', '-c', 'conda-forge', `nodejs=${major}`);
  return 'conda/bin/node';
}

it.each([22, 24])('the installed package does its main job on Node %i', async (major) => {
  const { directory, run } = installed({ 'package.json': '{ "allowScripts": { "node": true } }' });
  const session = new Session(`cd ${directory}; ${nodeOf(major, run)} main-job.mjs`);
  expect(await session.ended, session.text).toBe(0);
  expect(session.text.trim()).toMatch(
    new RegExp(`^ok on \\w+ v${major}\\.[\\d.]+, as xterm-256color with 256 colours$`),
  );
  expect(session.cell(0, 0).getFgColor()).toBe(208);
  expect(session.cursorHidden).toBe(false);
});
