// The window is closed: the pty's master goes away under a shell with job control, and the kernel sends the job SIGHUP.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Session, until } from '../support/pty.js';
import { directoryWith } from '../support/system.js';

/** The program's log, followed by its exit status as recorded by a wrapper that outlives the hang-up. */
async function hangUp(where, listens, stopped) {
  const file = `${directoryWith({ log: '' })}/log`;
  const program = `$NODE test/programs/hang-up.js ${where} ${listens} ${file}`;
  const session = new Session(
    `ulimit -c 0; set -m; sh -c 'trap : HUP; ${program}; echo status $? >>${file}'; read line`,
  );
  await until(() => expect(session.text).toMatch(/pid \d+\./));
  if (stopped) {
    const [, pid] = /pid (\d+)\./.exec(session.text);
    process.kill(-Number(statusOf(pid)[2]), 'SIGTSTP');
    await until(() => expect(statusOf(pid)[0]).toBe('T'));
  }
  session.child.destroy();
  await until(() => expect(readFileSync(file, 'utf8')).toContain('status'));
  return readFileSync(file, 'utf8');
}

/** The state, the parent and the process group. */
const statusOf = (pid) =>
  execFileSync('ps', ['-o', 'stat=,ppid=,pgid=', '-p', pid], { encoding: 'utf8' }).match(/^\w|\d+/g);

// Not concurrent: a later session would inherit an earlier one's master, and keep it open.
describe.each([
  ['runs', false],
  ['is stopped', true],
])('a hang-up while the program %s', (_, stopped) => {
  const places = ['scope', 'fullscreen', 'suspend', ...(stopped ? [] : ['probe'])];
  const plain = {};
  const withoutTinfo = (listens) => {
    plain[listens] ??= hangUp('plain', listens, stopped);
    return plain[listens];
  };

  it.each(places)('in %s lets its SIGHUP listener finish, with no error on its streams', async (where) => {
    const log = await hangUp(where, true, stopped);
    expect(log).toMatch(/^saved without a tty\nstatus/);
    // Node 20 itself aborts as it exits, when it cannot reset the tty.
    expect(log).toBe(await withoutTinfo(true));
  });

  it.each(places)('in %s ends it as it would without tinfo, if it has no listener', async (where) => {
    expect(await hangUp(where, false, stopped)).toBe(await withoutTinfo(false));
  });
});
