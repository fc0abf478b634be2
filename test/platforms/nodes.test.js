import { expect, it } from 'vitest';
import { installed, nodeOf } from '../support/installed.js';
import { Session } from '../support/pty.js';

it.each([22, 24, 26])('the installed package does its main job on Node %i', async (major) => {
  const { directory, run } = installed({ 'package.json': '{ "allowScripts": { "node": true } }' });
  const session = new Session(`cd ${directory}; ${nodeOf(major, run)} main-job.mjs`);
  expect(await session.ended, session.text).toBe(0);
  expect(session.text.trim()).toMatch(
    new RegExp(`^ok on \\w+ v${major}\\.[\\d.]+, as xterm-256color with 256 colours$`),
  );
  expect(session.cell(0, 0).getFgColor()).toBe(208);
  expect(session.cursorHidden).toBe(false);
});
