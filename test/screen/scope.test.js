import { describe, expect, it } from 'vitest';
import { Screen, Session, until } from '../support/pty.js';
import { runScript } from '../support/system.js';
import { open } from '../support/terminals.js';

const PROGRAM = '$NODE test/programs/fullscreen.js';
const RESTORED = { alternate: false, cursorHidden: false, keypad: false };

describe.concurrent('scope keeps what was drawn, and restores everything else,', () => {
  it.each([
    ['on return', '', 0],
    ['on a throw', 'throw new Error("boom")', 1],
    ['on process.exit', 'process.exit(7)', 7],
    ['on process.exit during suspend', 'await term.suspend(() => process.exit(7))', 7],
    ['on Ctrl-C', 'await forever()', 130],
  ])('%s', async (title, code, status) => {
    const session = new Session(`trap : INT; ${PROGRAM} '${code}' scope`, { rows: 50 });
    await session.shows('inside');
    if (title === 'on Ctrl-C') session.child.write('\x03');
    expect(await session.ended).toEqual(status);
    expect(session.state).toEqual(RESTORED);
    expect(session.text).toMatch(/^before\ninside/);
    await session.write('x');
    expect(session.cell(session.cursor[0], session.cursor[1] - 1).isAttributeDefault()).toBe(true);
  });
});

it('shows the cursor on Ctrl-Z, keeps running after bg, and hides it again on fg', async () => {
  const session = new Session('PS1="ready> " bash --norc --noprofile -i', { cols: 200 });
  const code = 'process.on("SIGUSR2", () => console.log("still " + "running")); await forever()';
  session.child.write(`${PROGRAM} '${code}' scope\r`);
  await session.shows('inside');
  session.child.write('\x1a');
  await session.shows('Stopped');
  session.child.write('bg; sleep 0.5; jobs; kill -USR2 %1\r');
  await session.shows('still running');
  expect(session.state).toEqual(RESTORED);
  expect(session.text).toEqual(expect.stringContaining('Running'));
  session.child.write('fg; exit\r');
  await until(() => expect(session.state).toEqual({ ...RESTORED, cursorHidden: true, keypad: true }));
  session.child.write('\x03');
  await until(() => expect(session.state).toEqual(RESTORED));
  session.child.kill();
});

it('stops again after bg if it redraws, so that it does not draw over the shell', async () => {
  const session = new Session('PS1="ready> " bash --norc --noprofile -i');
  session.child.write('$NODE examples/progress.js\r');
  await session.shows('video.mp4');
  session.child.write('\x1a');
  await session.shows('Stopped');
  session.child.write('bg; wait %1; echo status=$?; fg; exit\r');
  await session.ended;
  // 128 plus SIGTTOU.
  expect(session.text).toMatch(/Stopped[\s\S]*status=150[\s\S]*done photos/);
});

describe.concurrent('on a tty, Ctrl-C still ends the program, and the screen is switched the expected number of times,', () => {
  const sleep = 'const sleep = (time) => new Promise((go) => setTimeout(go, time));';
  const other = (stream) => `(await import("tinfo")).openTerminal(undefined, { stream: ${stream} })`;
  const devTty = 'new (await import("tty")).WriteStream((await import("fs")).openSync("/dev/tty", "w"))';
  it.each([
    [
      'after suspends that overlap',
      `${sleep} await Promise.all([50, 200].map((time) => term.suspend(() => sleep(time))))`,
      2,
    ],
    ['after one inside another', 'await term.suspend(() => term.suspend(() => {}))', 2],
    ['after a fullscreen on standard error', `await ${other('process.stderr')}.fullscreen(() => {})`, 1],
    ['after a suspend on /dev/tty', `await ${other(devTty)}.suspend(() => {})`, 2],
    ['after a fullscreen inside a suspend', 'await term.suspend(() => term.fullscreen(() => {}))', 3],
  ])('%s', async (_, code, times) => {
    const session = new Session(`${PROGRAM} '${code}; process.kill(process.pid, "SIGINT"); await forever()'`);
    expect(await session.ended, session.text).toBe(130);
    expect(session.state, session.text).toEqual(RESTORED);
    expect(session.bytes.match(/(?<=\?1049)[hl]/g).join('')).toBe('hl'.repeat(times));
  });
});

it('ends under fake timers that were turned on after the import', () => {
  const script = `import { openTerminal } from 'tinfo'; globalThis.setImmediate = globalThis.setTimeout = () => {};
    process.exit(await openTerminal('dumb').scope(() => 7));`;
  expect(runScript(script).status).toBe(7);
});

describe('nested', () => {
  const screen = new Screen();
  const { term } = open('xterm', { stream: screen.emulator });
  const state = () => term.flush().then(() => screen.state);

  it.each([
    ['scope', 'fullscreen'],
    ['fullscreen', 'scope'],
    ['scope', 'scope'],
  ])('in %s, %s ends its own modes and no others', async (outer, inner) => {
    await term[outer](async () => {
      term.put('civis').style({ bold: true });
      await term[inner](async () => {
        term.put('cnorm').put('smkx').style({ underline: true });
        expect(await state()).toEqual({ alternate: outer !== inner, cursorHidden: false, keypad: true });
      });
      term.put('cr').text('x');
      expect(await state()).toEqual({ alternate: outer === 'fullscreen', cursorHidden: true, keypad: false });
      const cell = screen.cell(screen.cursor[0], 0);
      expect(cell.isBold() > 0).toBe(true);
      expect(cell.isUnderline() > 0).toBe(false);
    });
    expect(await state()).toEqual(RESTORED);
  });

  it('calls onResume of a scope under the alternate screen only after that screen is left', async () => {
    const heard = [];
    const hear = (what) => ({ onResume: () => heard.push(what) });
    const suspend = () => term.suspend(() => {}).then(() => heard.push('suspended'));
    await term.scope(() => term.fullscreen(suspend, hear('full')), hear('scope'));
    expect(heard).toEqual(['full', 'suspended', 'scope']);
  });

  it('leaves the cursor in place when it resets a scrolling region', async () => {
    await term.scope(() => term.put('csr', 2, 9).put('cup', 5, 7));
    expect(screen.cursor).toEqual([5, 7]);
  });
});
