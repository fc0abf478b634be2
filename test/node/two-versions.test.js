// Different versions of tinfo share nothing, and must not leave a signal to each other.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { VERSION } from '../../src/base/version.ts';
import { atPrompt, bash } from '../support/jobs.js';
import { until } from '../support/pty.js';
import { directoryWith, ROOT } from '../support/system.js';

const OFF = { alternate: false, cursorHidden: false, keypad: false };
let other;

beforeAll(() => {
  other = directoryWith();
  cpSync(join(ROOT, 'dist/node'), other, { recursive: true });
  const files = readdirSync(other)
    .filter((name) => name.endsWith('.js'))
    .map((name) => [join(other, name), readFileSync(join(other, name), 'utf8')])
    .filter(([, code]) => code.includes(VERSION));
  expect(files).not.toEqual([]);
  for (const [file, code] of files) writeFileSync(file, code.replaceAll(VERSION, '99.0.0'));
});

describe.concurrent.each([
  ['directly', (command) => command],
  ['under sh -c', (command) => `sh -c '${command}; exit $?'`],
])('two versions, each in a scope, %s', (_, launch) => {
  it.each([
    ['Ctrl-C', '\x03', 130],
    ['SIGTERM', '\r', 143],
  ])('stop for Ctrl-Z, resume for fg, and end for %s', async (_, key, status) => {
    const session = await bash(launch(`$NODE test/programs/two-versions.js tinfo ${other}/index.mjs`));
    for (let round = 0; round < 3; round++) {
      await session.shows(`copy 0 round ${round}.`);
      await session.shows(`copy 1 round ${round}.`);
      expect(session.state).toEqual({ alternate: true, cursorHidden: true, keypad: true });
      session.child.write(round < 2 ? '\x1a' : key);
      await atPrompt(session);
      await until(() => expect(session.state).toEqual(OFF));
      session.child.write(round < 2 ? 'clear; fg\r' : 'echo status=$?; exit\r');
    }
    await session.shows(`status=${status}`);
    await session.ended;
  });
});
