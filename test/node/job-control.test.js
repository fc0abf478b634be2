// Ctrl-C, Ctrl-Z, bg and fg under a real bash. These are races: TINFO_ROUNDS=50 runs each case that often.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { atPrompt, bash, WITHOUT_PROC } from '../support/jobs.js';
import { until } from '../support/pty.js';
import { directoryWith, itWith, ROOT } from '../support/system.js';

const ROUNDS = Number(process.env.TINFO_ROUNDS ?? 2);
const PROGRAM = `$NODE ${join(ROOT, 'test/programs/job.js')}`;

const LAUNCHERS = {
  directly: (command) => command,
  'under sh -c': (command) => `sh -c '${command}; exit $?'`,
  'under npm start': (command) =>
    `npm start --silent --no-update-notifier --prefix ${directoryWith({ 'package.json': JSON.stringify({ scripts: { start: command } }) })}`,
  'directly, without /proc': (command) => `${WITHOUT_PROC} ${command}`,
  'under sh -c, without /proc': (command) => `${WITHOUT_PROC} sh -c '${command}; exit $?'`,
  'as process 1': (command) => `unshare -rpf ${command}`,
  'as process 1 with its own /proc': (command) => `unshare -rpf --mount-proc ${command}`,
};

async function started(command) {
  const session = await bash(command);
  await session.shows('round 0.');
  return session;
}

/** Checks that the program drew once for each resume, and that it receives a key as its tty mode dictates. */
async function resumed(session, way, round) {
  await session.shows(`round ${round}.`);
  expect(session.buffer.type).toBe('alternate');
  session.child.write(`k${round}${way === 'cooked' ? '\r' : ''}`);
  await session.shows(`got "k${round}${way === 'cooked' ? '\\n' : ''}" in round ${round};`);
}

/** No signal stops process 1, so it waits for a shell that has stopped itself. */
function standInStopped(session) {
  const processes = execFileSync('ps', ['-o', 'stat=,args=', '-s', `${session.child.pid}`], { encoding: 'utf8' });
  expect(processes).toMatch(/^T.* kill -s TSTP 0/m);
}

for (const [launcher, launch] of Object.entries(LAUNCHERS)) {
  const test = launcher.includes('process 1') ? itWith('unshare') : it;
  describe.concurrent(launcher, () => {
    for (const way of ['cooked', 'self', 'group']) {
      test(`${way}: Ctrl-Z gives the prompt, fg resumes, also after bg, and Ctrl-C ends it`, async () => {
        const session = await started(launch(`${PROGRAM} ${way}`));
        for (let turn = 1; turn <= ROUNDS; turn++) {
          session.child.write('\x1a');
          await atPrompt(session);
          // With its own /proc, process 1 cannot see who has the terminal.
          if (turn % 2 === 0 && !launcher.includes('own /proc')) {
            session.child.write(`clear; bg; wait %1; echo turn-${turn}=$?\r`);
            // 128 plus SIGTTOU.
            await session.shows(`turn-${turn}=150`);
            expect(session.buffer.type).toBe('normal');
          }
          // An `fg` between the last check for SIGCONT and the stop is lost, since no system call does both atomically.
          if (launcher.includes('own /proc')) await until(() => standInStopped(session));
          session.child.write('clear; fg\r');
          await resumed(session, way, turn);
        }
        session.child.write('\x03');
        await atPrompt(session);
        session.child.write("echo status=$? $(stty -a | grep -o -- '-*icanon'); exit\r");
        await session.shows('status=130 icanon');
        await session.ended;
      });

      if (launcher.includes('own /proc')) continue;
      test(`${way}: an immediate fg is not lost`, async () => {
        const session = await started(`${launch(`${PROGRAM} ${way}`)}; ${'fg; '.repeat(ROUNDS)}echo status=$?; exit`);
        for (let turn = 1; turn <= ROUNDS; turn++) {
          session.child.write('\x1a');
          await resumed(session, way, turn);
        }
        session.child.kill();
      });
    }
  });
}

describe.concurrent.each([
  ['a job', ''],
  ['a job without /proc', WITHOUT_PROC],
])('%s', (_, system) => {
  const SLOW_CAT = `$NODE -e 'process.stdin.on("data", (bytes) => setTimeout(() => process.stdout.write(bytes), 10))'`;

  it.each(['cat', SLOW_CAT])('in a pipeline stops as a whole from raw mode, before %s', async (reader) => {
    const session = await started(`${system} ${PROGRAM} self | ${reader}`);
    session.child.write('\x1a');
    await atPrompt(session);
    session.child.write('fg\r');
    await resumed(session, 'self', 1);
    session.child.kill();
  });

  it("that is killed while stopped runs the program's own listener", async () => {
    const code =
      'process.on("SIGTERM", () => setTimeout(process.exit, 50, 3)); term.text("round " + "0."); await forever()';
    const session = await started(`${system} $NODE test/programs/fullscreen.js '${code}'`);
    session.child.write('\x1a');
    await atPrompt(session);
    session.child.write('kill %1\r');
    await session.shows('Exit 3');
    session.child.kill();
  });

  it('that cannot redraw keeps its screen on a stray SIGCONT', async () => {
    const code =
      'process.kill(process.pid, "SIGCONT"); setTimeout(() => term.text(" round " + "0."), 100); await forever()';
    const session = await started(`${system} $NODE test/programs/fullscreen.js '${code}'`);
    expect(session.line(0)).toBe('inside round 0.');
    session.child.kill();
  });
});
