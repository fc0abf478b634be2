import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { Screen, Session, until } from '../support/pty.js';
import { directoryWith, itWith } from '../support/system.js';
import { open } from '../support/terminals.js';

/** Its last word moves to the next row once vi has drawn it for 100 columns. */
const OLD = `${'old text'.padEnd(100, '.')}wraps`;

async function lending(kind, how, command, wrapper = '') {
  const session = new Session('PS1="ready> " bash --norc --noprofile -i', { cols: 120, rows: 40 });
  session.child.write(
    `modes=$(stty -g); clear; ${wrapper} $NODE test/programs/suspend.js ${kind} ${how} '${command}'\r`,
  );
  await until(() => expect(session.cursorHidden).toBe(true));
  session.child.write('e');
  return session;
}

/** The program has the terminal again, and at its end the shell has it as it was. */
async function expectBack(session, kind, status, key = 'q') {
  await session.shows(`child gave ${status}.`);
  expect(session.text).toMatch(/resume 1 at \d+, raw true.\nchild gave/);
  expect(session.text).not.toContain('stray');
  expect(session.state).toEqual({ alternate: kind === 'fullscreen', cursorHidden: true, keypad: true });
  session.child.write(key);
  await until(() => expect(session.line(session.cursor[0])).toMatch(/ready> $/));
  session.child.write('echo status $? $([ $modes = $(stty -g) ] && echo same); exit\r');
  await session.ended;
  expect(session.text).toContain(`status ${key === 'q' ? 0 : 3} same`);
  expect(session.state).toEqual({ alternate: false, cursorHidden: false, keypad: false });
}

for (const [kind, how] of ['scope', 'fullscreen'].flatMap((kind) => ['spawnSync', 'spawn'].map((how) => [kind, how]))) {
  describe.concurrent(`in ${kind}, by ${how},`, () => {
    itWith('vi')('vi gets every key, through a resize, Ctrl-Z and fg', async () => {
      const file = `${directoryWith({ notes: `${OLD}\n` })}/notes`;
      const session = await lending(kind, how, `vi -n ${file}`);
      await session.shows('old text');
      const typed = 'the quick brown fox jumps over the lazy dog';
      for (const key of `o${typed}`) await sleep(2, session.child.write(key));
      await session.shows(typed);
      session.resize(100, 40);
      await until(() => expect(session.line(1)).toBe('wraps'));
      session.child.write('\x1b:set columns?\r');
      await session.shows('columns=100');
      session.child.write('\x1a');
      await session.shows('Stopped');
      expect(session.state).toEqual({ alternate: false, cursorHidden: false, keypad: false });
      session.child.write('fg\r');
      await session.shows(typed);
      expect(session.bytes).not.toMatch(/resume 1|resized/);
      session.child.write(':wq\r');
      await session.shows('resume 1 at 100');
      expect(readFileSync(file, 'utf8')).toBe(`${OLD}\n${typed}\n`);
      await expectBack(session, kind, 0);
    });

    it('Ctrl-C ends only the child, and reaches the program again afterwards', async () => {
      const session = await lending(kind, how, 'echo wait$((1+1)); exec sleep 60');
      await session.shows('wait2');
      expect(session.state).toEqual({ alternate: false, cursorHidden: false, keypad: false });
      session.child.write('\x03');
      await expectBack(session, kind, null, 'i');
    });

    it('Ctrl-Z stops the whole job, and the child reads cooked lines after fg', async () => {
      const session = await lending(kind, how, 'echo wait$((1+1)) $$.; read line; exit $line', `sh -c '"$@"; exit' sh`);
      const pid = await until(() => /wait2 (\d+)\./.exec(session.text)[1]);
      session.child.write('\x1a');
      await session.shows('Stopped');
      // The shell reports the wrapper. Until the child has stopped too, its `read` could take a byte of the command.
      await until(() => expect(`${execFileSync('ps', ['-o', 'stat=', '-p', pid])}`).toMatch(/^T/));
      session.child.write('clear; fg\r');
      await until(() => expect(session.text).not.toContain('Stopped'));
      session.child.write('7\r');
      await expectBack(session, kind, 7);
    });

    it('the tty modes that a child changed are restored', async () => {
      await expectBack(await lending(kind, how, 'stty raw -echo; exit 1'), kind, 1);
    });
  });
}

describe('on a stream of its own', () => {
  const onScreen = () => {
    const screen = new Screen();
    return { screen, term: open('xterm', { stream: screen.emulator }).term };
  };

  it('gives the screen back, and takes it again even if run throws', async () => {
    const { screen, term } = onScreen();
    const seen = [];
    const fail = () => Promise.reject(seen.push(screen.state));
    await term.fullscreen(
      async () => {
        await expect(term.put('civis').suspend(fail)).rejects.toBe(1);
        await term.flush();
        seen.push(screen.state);
      },
      { onResume: () => seen.push('resumed') },
    );
    expect(seen).toMatchObject([
      { alternate: false, cursorHidden: false },
      'resumed',
      { alternate: true, cursorHidden: true },
    ]);
  });

  it('does not take the screen again for a scope that has ended', async () => {
    const { screen, term } = onScreen();
    let suspension;
    await term.fullscreen(() => {
      suspension = term.suspend(() => sleep(20));
    });
    await suspension;
    await term.flush();
    expect(screen.state.alternate).toBe(false);
  });

  it("ends run's modes with the last scope, even if that was not the innermost", async () => {
    const screen = new Screen();
    const { term } = open('xterm-256color', { stream: screen.emulator });
    const outer = term.enter();
    await term.suspend(() => {
      const inner = term.mode('mouseClicks').enter();
      outer.leave();
      inner.leave();
    });
    await term.flush();
    expect(screen.emulator.modes.mouseTrackingMode).toBe('none');
  });

  it('outside a scope, flushes and runs', async () => {
    const { screen, term } = onScreen();
    expect(await term.text('first').suspend(() => screen.line(0))).toBe('first');
    await expect(term.suspend('vi')).rejects.toThrow('run must be a function');
  });
});
