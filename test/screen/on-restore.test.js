import { describe, expect, it } from 'vitest';
import { atPrompt, bash } from '../support/jobs.js';
import { Screen, Session } from '../support/pty.js';
import { runScript } from '../support/system.js';
import { open } from '../support/terminals.js';

function recording() {
  const { term, stream } = open('xterm-256color');
  const calls = [];
  const named = (name, then) => ({
    onRestore: () => [calls.push(`-${name}`), then?.()],
    onResume: () => calls.push(`+${name}`),
  });
  return { term, stream, calls, named };
}
const boom = new Error('boom');
const fail = () => {
  throw boom;
};

describe('onRestore', () => {
  it.each([
    ['returns', () => {}],
    ['throws', fail],
  ])('writes before the restoring bytes when run %s', async (_, run) => {
    const { term, stream } = recording();
    const onRestore = () => term.text('erase');
    await term.fullscreen(() => run(term.put('civis'), stream.take()), { onRestore }).catch(() => {});
    expect(stream.take()).toMatch(/^erase.*\x1b\[\?25h.*\x1b\[\?1049l/s);
  });

  it('is called inner scope first, and never twice without a resume', async () => {
    const { term, calls, named } = recording();
    const [a, b, c] = ['a', 'b', 'c'].map((name) => term.enter(named(name)));
    await term.suspend(() => term.suspend(() => [calls.push('run'), c.leave()]));
    for (const scope of [b, b, a]) scope.leave();
    expect(calls.join(' ')).toBe('-c -b -a run +a +b -b -a');
  });

  it.each(['its end', 'suspend'])('that throws at %s rejects the scope, and the terminal is restored', async (when) => {
    const screen = new Screen();
    const { term } = open('xterm', { stream: screen.emulator });
    let suspension;
    const run = () => {
      term.put('civis');
      if (when === 'suspend') suspension = term.suspend(() => {});
      return suspension;
    };
    await expect(term.fullscreen(run, { onRestore: fail })).rejects.toBe(boom);
    await suspension;
    await term.flush();
    expect(screen.state).toEqual({ alternate: false, cursorHidden: false, keypad: false });
  });

  it('that throws in a scope of enter is an uncaught error, after the terminal is restored', () => {
    const { stdout, stderr } = runScript(`const term = (await import('tinfo')).openTerminal('xterm');
      term.enter({ fullscreen: true, onRestore() { throw new Error('boom') } }).leave();`);
    expect(stdout).toContain('\x1b[?1049l');
    expect(stderr).toContain('Error: boom');
  });

  it.each([
    ['process.exit(3)', { status: 3 }],
    [
      'process.kill(process.pid, "SIGTERM"); await new Promise(() => setInterval(() => {}, 1000))',
      { signal: 'SIGTERM' },
    ],
  ])('that throws while the process ends is reported: %s', (ending, expected) => {
    const result = runScript(`const term = (await import('tinfo')).openTerminal('xterm');
      await term.fullscreen(async () => { ${ending} }, { onRestore() { throw new Error('boom') } });`);
    expect(result).toMatchObject(expected);
    expect(result.stdout).toContain('\x1b[?1049l');
    expect(result.stderr).toContain('Error: boom');
  });

  const cases = ['leave', 'suspend'].flatMap((cause) =>
    [0, 1].flatMap((ended) => [false, true].map((fullscreen) => ({ cause, ended, fullscreen }))),
  );
  it.each(cases)('may end a scope itself: %j', async ({ cause, ended, fullscreen }) => {
    const { term, stream, calls, named } = recording();
    const scopes = [term.enter(named('a'))];
    term.put('smkx');
    scopes.push(term.enter({ fullscreen, ...named('b', () => scopes[ended].leave()) }));
    term.put('civis');
    if (cause === 'suspend') await term.suspend(() => {});
    for (const scope of scopes.toReversed()) scope.leave();
    expect(calls.filter((call) => call[1] === 'a').join('')).toMatch(/^(-a\+a)?-a$/);
    expect(calls.filter((call) => call[1] === 'b').join('')).toMatch(/^(-b\+b)?-b$/);
    const screen = new Screen();
    await screen.write(stream.take());
    expect(screen.state).toEqual({ alternate: false, cursorHidden: false, keypad: false });
  });

  it.each(['suspend', 'an early leave'])(
    'erases a menu below a fullscreen on the normal screen, for %s',
    async (why) => {
      const screen = new Screen();
      const { term } = open('xterm', { stream: screen.emulator });
      const look = () => term.flush().then(() => `${screen.buffer.type} ${screen.line(0)}`);
      const draw = () => term.text('menu');
      const menu = term.enter({ onRestore: () => term.put('cr').put('el'), onResume: draw });
      await draw().fullscreen(async () => {
        if (why === 'suspend') expect(await term.suspend(look)).toBe('normal ');
        term.text('full');
        if (why !== 'suspend') menu.leave();
        expect(await look()).toBe('alternate full');
      });
      expect(await look()).toBe(why === 'suspend' ? 'normal menu' : 'normal ');
      menu.leave();
    },
  );
});

describe.concurrent('an inline menu, with modes from before its scope,', () => {
  const MENU = '$NODE test/programs/menu.js';
  const modesOf = ({ emulator: { modes }, cursorHidden }) => [modes.mouseTrackingMode, cursorHidden];

  it.each([
    ['the end of the scope', 'q', 0],
    ['process.exit', 'x', 3],
    ['an uncaught error', 't', 1],
    ['Ctrl-C', '\x03', 130],
    ['SIGTERM', 'k', 143],
  ])('is erased and has them off after %s', async (_, key, status) => {
    const session = new Session(`trap : INT; ${MENU}`);
    await session.shows('menu 0.');
    expect(modesOf(session)).toEqual(['vt200', true]);
    session.child.write(key);
    expect(await session.ended).toBe(status);
    expect(session.text).not.toContain('menu 0.');
    expect(session.text.match(/erased/g)).toHaveLength(1);
    expect(modesOf(session)).toEqual(['none', false]);
  });

  it('gives the terminal back for Ctrl-Z and suspend, and takes it again', async () => {
    const session = await bash(MENU);
    await session.shows('menu 0.');
    session.child.write('\x1a');
    await atPrompt(session);
    expect(session.text).not.toContain('menu 0.');
    expect(modesOf(session)).toEqual(['none', false]);
    expect(session.bytes).toContain('\x1b]104\x07');
    session.bytes = '';
    session.child.write('fg\r');
    await session.shows('menu 1.');
    expect(modesOf(session)).toEqual(['vt200', true]);
    expect(session.bytes).toContain('\x1b]4;1;rgb:FF/00/00');
    session.child.write('s');
    await session.shows('child');
    expect(session.text).not.toContain('menu 1.');
    expect(modesOf(session)).toEqual(['none', false]);
    session.child.write('\r');
    await session.shows('menu 2.');
    expect(modesOf(session)).toEqual(['vt200', true]);
    session.child.kill();
  });
});

it('Ctrl-C turns off the modes on standard error, although the scope is on a pipe', async () => {
  const code = `const { terminalFor } = require("tinfo"); const errors = terminalFor(process.stderr);
    terminalFor().scope(() => new Promise(() => setInterval(() => {}, 1000)));
    errors.mode("mouseClicks").put("civis").text("started")`;
  const session = new Session(`trap : INT; $NODE -e '${code}' > /dev/null`);
  const modes = () => [session.emulator.modes.mouseTrackingMode, session.cursorHidden];
  await session.shows('started');
  expect(modes()).toEqual(['vt200', true]);
  session.child.write('\x03');
  expect([await session.ended, modes()]).toEqual([130, ['none', false]]);
});
