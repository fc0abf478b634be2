// Background jobs, and the helper programs that detect them, under a real bash.
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { atPrompt, bash, WITHOUT_PROC } from '../support/jobs.js';
import { until } from '../support/pty.js';
import { directoryWith, ROOT } from '../support/system.js';

const JOB = 'test/programs/job.js cooked';
const FULLSCREEN = 'test/programs/fullscreen.js "$CODE"';
const PERMISSION = process.allowedNodeEnvironmentFlags.has('--permission')
  ? '--permission'
  : '--experimental-permission';
const CONFINED = `$NODE --no-warnings ${PERMISSION} --allow-fs-read=${ROOT}`;
const ALTERNATE_SCREEN = '\x1b[?1049h';

// 128 plus SIGTTOU, or SIGTTIN.
describe.concurrent.each([
  ['with /proc', '$NODE', 150],
  ['with ps', `${WITHOUT_PROC} $NODE`, 150],
  ['with neither', CONFINED, 149],
])('%s, a full-screen program', (_, node, status) => {
  it('that is started with & stops before it draws, also after bg, and draws once after fg', async () => {
    const session = await bash(`${node} ${JOB} & wait %1; echo first=$?; bg; wait %1; echo second=$?`);
    await session.shows(`second=${status}`);
    expect(session.text).toContain(`first=${status}`);
    expect(session.bytes).not.toContain(ALTERNATE_SCREEN);
    expect(session.bytes).not.toContain('round');
    session.child.write('fg\r');
    await session.shows('round 0.');
    session.child.write('k\r');
    await session.shows('in round 0;');
    expect(session.buffer.type).toBe('alternate');
    session.child.kill();
  });

  it('does not draw over the shell after bg', async () => {
    const session = await bash(`${node} ${FULLSCREEN}`, { CODE: 'await forever()' });
    await session.shows('inside');
    session.child.write('\x1a');
    await atPrompt(session);
    session.child.write('bg; wait %1; echo status=$?\r');
    await session.shows(`status=${status}`);
    expect(session.buffer.type).toBe('normal');
    session.child.write('fg\r');
    await until(() => expect(session.buffer.type).toBe('alternate'));
    session.child.kill();
  });

  it('in an orphaned process group returns from suspend', async () => {
    const CODE = 'await term.suspend(() => {}); process.on("exit", () => console.log("returned"))';
    const session = await bash(`( ${node} ${FULLSCREEN} & )`, { CODE });
    await session.shows('returned');
    expect(session.state).toEqual({ alternate: false, cursorHidden: false, keypad: false });
    session.child.kill();
  });
});

describe.concurrent('a program that is started with &', () => {
  it('stops before a fullscreen inside a scope', async () => {
    const CODE = 'await term.fullscreen(() => term.text("on" + "top") && forever())';
    const session = await bash(`$NODE ${FULLSCREEN} scope & wait %1; echo status=$?`, { CODE });
    await session.shows('status=150');
    expect(session.bytes).not.toMatch(/\?1049[hl]/);
    session.child.write('fg\r');
    await session.shows('ontop');
    expect(session.buffer.type).toBe('alternate');
    session.child.kill();
  });

  it('keeps running in a scope that does not cover the screen', async () => {
    const session = await bash(`$NODE ${FULLSCREEN} scope & wait %1; echo status=$?`, { CODE: '' });
    await session.shows('status=0');
    session.child.kill();
  });

  it('runs its own listener when it is killed before fg', async () => {
    const listen = `--import 'data:text/javascript,process.on("SIGTERM", () => process.exit(3))'`;
    const session = await bash(`$NODE ${listen} ${FULLSCREEN} & wait %1; kill %1`, { CODE: 'await forever()' });
    await session.shows('Exit 3');
    expect(session.bytes).not.toContain(ALTERNATE_SCREEN);
    session.child.kill();
  });
});

describe.concurrent('ps', () => {
  async function logged(command, env) {
    const PS_LOG = `${directoryWith({ log: '' })}/log`;
    const session = await bash(`${WITHOUT_PROC} ${command}`, { PS_LOG, CODE: 'await forever()', ...env });
    await session.shows('inside');
    const before = readFileSync(PS_LOG).length;
    return { session, runs: () => readFileSync(PS_LOG).length - before };
  }

  it('is not stopped by a second Ctrl-Z, and the job stops once', async () => {
    const { session, runs } = await logged(`$NODE ${FULLSCREEN}`, { BEFORE_PS: 'sleep 0.3' });
    session.child.write('\x1a');
    for (const run of [1, 2]) {
      await until(() => expect(runs()).toBeGreaterThanOrEqual(run));
      session.child.write('\x1a');
    }
    await atPrompt(session);
    session.child.write('fg\r');
    await until(() => expect(session.buffer.type).toBe('alternate'));
    expect(session.bytes.match(/Stopped/g)).toHaveLength(1);
    session.child.kill();
  });

  it('is abandoned if it never ends', async () => {
    const { session } = await logged(`$NODE ${FULLSCREEN}`, { BEFORE_PS: 'kill -STOP $$' });
    expect(session.buffer.type).toBe('alternate');
    session.child.kill();
  });

  it('runs a few times for Ctrl-Z and fg under a wrapper', async () => {
    const { session, runs } = await logged(`sh -c '$NODE ${FULLSCREEN}; exit'`);
    session.child.write('\x1a');
    await atPrompt(session);
    await sleep(600);
    session.child.write('fg\r');
    await until(() => expect(session.buffer.type).toBe('alternate'));
    expect(runs()).toBeLessThanOrEqual(7);
    session.child.kill();
  });

  it('runs a few times after bg, and still notices fg', async () => {
    const { session, runs } = await logged(`$NODE ${FULLSCREEN} scope`);
    session.child.write('\x1a');
    await atPrompt(session);
    const before = runs();
    session.child.write('bg; sleep 2; echo slept=$?; fg\r');
    await session.shows('slept=0');
    expect(runs() - before).toBeLessThanOrEqual(3);
    await until(() => expect(session.cursorHidden).toBe(true));
    session.child.kill();
  });
});
