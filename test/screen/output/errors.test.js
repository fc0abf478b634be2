import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, openSync } from 'node:fs';
import { Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { ROOT, runScript } from '../../support/system.js';
import { open } from '../../support/terminals.js';

const PRELUDE = `import { terminalFor, openTerminal, setupterm } from 'tinfo'; import fs from 'node:fs';`;
const REPORT = 'flush().catch(({ code }) => console.error("caught", code))';

describe.runIf(existsSync('/dev/full'))('a write error', () => {
  const run = (script) => runScript(PRELUDE + script, { stdio: ['ignore', openSync('/dev/full', 'w'), 'pipe'] });

  describe.each([
    ['standard output', 'process.stdout', 'ENOSPC'],
    ['a file on a full disk', 'fs.createWriteStream("/dev/full")', 'ENOSPC'],
    ['a file in a missing folder', 'fs.createWriteStream("/no/such/folder/file")', 'ENOENT'],
  ])('on %s', (_, stream, code) => {
    const opened = `const stream = ${stream}, term = openTerminal('xterm', { stream });`;

    it.each([
      ['after a text', 'term.text("report")'],
      ['during a pause', 'term.put("flash")'],
      ['at the end of a scope', 'await term.scope(() => term.text("report"))'],
    ])('is raised %s, as it is without tinfo', (_, script) => {
      const plain = run(`${stream}.write("report")`);
      expect(plain).toMatchObject({ status: 1, stderr: expect.stringContaining(code) });
      expect(run(opened + script)).toMatchObject({ status: 1, stderr: expect.stringContaining(code) });
    });

    it.each([
      ['flush reports it', `term.text("report").${REPORT}`],
      ['flush reports it after a pause', `term.put("flash").${REPORT}`],
      ['the program listens', 'stream.once("error", ({ code }) => console.error("caught", code)); term.text("report")'],
    ])('is not raised if %s', (_, script) => {
      expect(run(opened + script)).toMatchObject({ status: 0, stderr: `caught ${code}\n` });
    });
  });

  it.each([
    ['a descriptor', 'setupterm("xterm", fs.openSync("/dev/full", "w"))'],
    [
      'a FileHandle',
      'openTerminal("xterm", { stream: { write: (bytes) => fs.promises.writeFile("/dev/full", bytes) } })',
    ],
  ])('on %s is raised too, unless flush reports it', (_, term) => {
    expect(run(`${term}.text("report")`)).toMatchObject({ status: 1, stderr: expect.stringContaining('ENOSPC') });
    expect(run(`${term}.text("report").${REPORT}`)).toMatchObject({ status: 0, stderr: 'caught ENOSPC\n' });
  });
});

describe('standard output on a pipe', () => {
  const start = (script) =>
    spawn(process.execPath, ['--input-type=module', '-e', PRELUDE + script], { cwd: ROOT, timeout: 20_000 });

  it('does not block because a terminal was opened on it, or made strings', async () => {
    const child = start(`terminalFor().styleText({ bold: true }, 'a'); setupterm('xterm').expand('bold');
      process.stdout.write('x'.repeat(4e6)); console.error('written');`);
    // The output is read only after the program has got past its write.
    await once(child.stderr, 'data');
    expect((await buffer(child.stdout)).length).toBe(4e6);
  });

  it("loses none of tinfo's output to process.exit()", async () => {
    const child = start(`terminalFor().text('x'.repeat(4e6)); process.exit(0);`);
    await sleep(200);
    expect((await buffer(child.stdout)).length).toBe(4e6);
  });

  it("loses none of it behind the program's own unfinished write either", async () => {
    const child = start(`const term = terminalFor(); process.stdout.write('x'.repeat(4e6)); term.text('<one>');
      process.on('exit', () => term.text('<two>')); process.exit(0);`);
    expect(`${await buffer(child.stdout)}`.replace(/^x+/, '')).toBe('<one><two>');
  });
});

it('settles very many flushes on a slow stream, in order', async () => {
  const { term } = open('vt100', { stream: new Writable({ write: (_, __, done) => queueMicrotask(done) }) });
  const settled = [];
  const indexes = [...Array(100_000).keys()];
  await Promise.all(
    indexes.map((index) =>
      term
        .text('x')
        .flush()
        .then(() => settled.push(index)),
    ),
  );
  expect(settled.every((value, index) => value === index)).toBe(true);
});
