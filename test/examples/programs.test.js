// Real programs on a real pty, read back through xterm.js.
import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Session } from '../support/pty.js';
import { directoryWith, ROOT } from '../support/system.js';
import { FIXTURES } from '../support/terminals.js';

async function ran(command, options) {
  const session = new Session(command, options);
  expect(await session.ended, session.text).toBe(0);
  return session;
}

describe('the tour', () => {
  it("shows the pty's terminal, size and speed, in colour", async () => {
    const session = await ran('stty 19200; $NODE examples/tour.js', { cols: 100, rows: 30 });
    expect(session.text).toMatch(/xterm with 256 colors[\s\S]*100 columns, 30 lines[\s\S]*19200 baud/);
    expect(session.cell(0, 0).isBold()).toBeTruthy();
    const row = session.text.split('\n').findIndex((line) => line.includes('green'));
    expect(session.cell(row, session.line(row).indexOf('green')).getFgColor()).toBe(2);
  });

  it.each([{ TERM: 'vt100' }, {}, { TERM: 'no-such-terminal' }, { TERM: '../x' }])('works piped, with %j', (env) => {
    const options = { cwd: ROOT, env: { TERMINFO: FIXTURES, ...env }, encoding: 'utf8' };
    const { status, stdout } = spawnSync(process.execPath, ['examples/tour.js'], options);
    expect(status).toBe(0);
    expect(stdout).toEqual(expect.stringContaining('80 columns, 24 lines'));
  });
});

it.each(['xterm-256color', 'vt100', 'linux'])('addresses the cursor on %s', async (term) => {
  const session = await ran('$NODE examples/cursor.js', { term, cols: 60, rows: 20 });
  const at = (row, column) => session.cell(row, column).getChars();
  expect(at(0, 0)).toBe('+');
  expect(at(0, 59)).toBe('+');
  expect(at(18, 0)).toBe('+');
  expect(at(18, 59)).toBe('+');
  expect(session.line(9).indexOf('row 9, column 22')).toBe(22);
  expect(session.cursor).toEqual([19, 0]);
});

describe('on a pty set with stty', () => {
  it.each([
    [9600, 51],
    [19200, 102],
    [4800, 0],
  ])("c100's clear at %d baud has %d pad bytes", async (speed, count) => {
    const { bytes } = await ran(`stty ${speed}; $NODE test/programs/put.js clear`, { term: 'c100' });
    expect(bytes).toBe(`\x1b?\x1b\x05${'\0'.repeat(count)}`);
  });

  it.each([
    ['c100', 'clear clear ed', 'asked\n'],
    // Whether a vt100 needs its delays depends on the tty's flow control.
    ['vt100', 'clear sgr0', 'asked\n'],
    ['vt100', 'cr home', ''],
    ['xterm', 'clear flash', ''],
  ])('%s, for %s, runs stty once at most, and only if a delay needs it', async (term, capabilities, expected) => {
    const bin = directoryWith({ stty: '#!/bin/sh\necho asked >> "$0.log"; echo "speed 9600 baud;"\n' });
    chmodSync(`${bin}/stty`, 0o755);
    await ran(`PATH=${bin} $NODE test/programs/put.js ${capabilities}`, { term });
    expect(existsSync(`${bin}/stty.log`) ? readFileSync(`${bin}/stty.log`, 'utf8') : '').toBe(expected);
  });
});
