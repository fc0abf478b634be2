import { spawnSync } from 'node:child_process';
import { describe, expect, it, vi } from 'vitest';
import { Screen, Session, until } from '../support/pty.js';
import { inGnuScreen } from '../support/screen.js';
import { itWith, ROOT } from '../support/system.js';
import { ENV, open } from '../support/terminals.js';

const PROGRAM = 'test/programs/fullscreen.js';
const count = (bytes, part) => bytes.split(part).length - 1;
const raise = (signal) => `process.kill(process.pid, "${signal}"); await forever()`;

/** Prints a word and the tty's modes after the command, and keeps its exit status. */
const watched = (command, options) =>
  new Session(`${command}; status=$?; echo after $(stty -a | grep -o -- '-*icanon'); (exit $status)`, options);

function expectRestored(session) {
  const row = session.text.split('\n').findLastIndex((line) => line.includes('after'));
  expect(session.buffer.type).toBe('normal');
  expect(session.line(row)).toBe('after icanon');
  expect(session.cell(row, 0).isAttributeDefault()).toBe(true);
  expect(session.bytes.lastIndexOf('\x1b[?25h')).toBeGreaterThanOrEqual(session.bytes.lastIndexOf('\x1b[?25l'));
}

describe('fullscreen restores the terminal exactly once', () => {
  it.each([
    ['on return', '', 0],
    ['on a throw', 'throw new Error("boom")', 1],
    ['on an uncaught error', 'setTimeout(() => { throw new Error("boom") }); await forever()', 1],
    ['on an unhandled rejection', 'Promise.reject(new Error("boom")); await forever()', 1],
    ['on process.exit', 'process.exit(7)', 7],
    ['on process.exit in a batch, behind a delay', 'term.batch(() => { term.put("flash"); process.exit(7) })', 7],
    ['when the event loop runs dry', 'await new Promise(() => {})', 13],
    ['on SIGINT', raise('SIGINT'), 130],
    ['on SIGTERM in raw mode', `process.stdin.setRawMode(true); ${raise('SIGTERM')}`, 143],
    ['on SIGHUP behind a delay', `term.put("flash"); ${raise('SIGHUP')}`, 129],
    ['on SIGUSR2', raise('SIGUSR2'), 140],
    ['on SIGALRM', raise('SIGALRM'), 142],
    ['on SIGVTALRM', raise('SIGVTALRM'), 154],
    ['on SIGIO', raise('SIGIO'), 157],
    ['on SIGPWR', raise('SIGPWR'), 158],
    ['after an emitted SIGINT, which ends nothing', 'process.emit("SIGINT"); term.text("still")', 0],
    [
      'after SIGPIPE and SIGXFSZ, which Node ignores',
      'for (const name of ["SIGPIPE", "SIGXFSZ"]) process.kill(process.pid, name)',
      0,
    ],
    ...[
      ['prependOnceListener', 'SIGINT', 'SIGINT'],
      ['on', 'SIGPOLL', 'SIGIO'],
    ].map(([add, name, signal]) => [
      `when ${signal} goes to a listener from ${add}("${name}")`,
      `await new Promise((go) => { process.${add}("${name}", go); process.kill(process.pid, "${signal}"); setTimeout(() => {}, 200) }); term.text("still")`,
      0,
    ]),
    ['on a signal that came just before the return', 'process.kill(process.pid, "SIGINT")', 130],
    [
      'when a handler removes all listeners later, and sends the signal again',
      `process.on("SIGINT", () => setTimeout(() => { process.removeAllListeners("SIGINT"); process.kill(process.pid, "SIGINT") })); ${raise('SIGINT')}`,
      130,
    ],
    [
      'when nested on another Terminal',
      'await (await import("tinfo")).openTerminal().fullscreen(() => {}); term.text("still")',
      0,
    ],
    ['when nested', 'await term.fullscreen(() => {}); term.text("still")', 0],
    ["when the program's handler exits", `process.once("SIGINT", () => process.exit(3)); ${raise('SIGINT')}`, 3],
    [
      "when the program's handler carries on",
      `await new Promise((go) => { process.once("SIGINT", go); setTimeout(go, 9000).unref(); process.kill(process.pid, "SIGINT"); setTimeout(() => {}, 200) }); term.text("still")`,
      0,
    ],
    [
      'when a handler sends the signal again if it is alone, as signal-exit does',
      `process.on("SIGTERM", function own() { if (process.listenerCount("SIGTERM") > 1) return; process.off("SIGTERM", own); process.kill(process.pid, "SIGTERM") }); ${raise('SIGTERM')}`,
      143,
    ],
  ])('%s', async (_, code, status) => {
    const session = watched(`$NODE ${PROGRAM} '${code}'`, { rows: 50 });
    expect(await session.ended).toBe(status);
    expectRestored(session);
    expect(count(session.bytes, '\x1b[?1049h')).toBe(1);
    expect(count(session.bytes, '\x1b[?1049l')).toBe(1);
    expect(session.line(0)).toBe('before');
    expect(session.emulator.modes.applicationCursorKeysMode).toBe(false);
    expect(session.text).not.toMatch(/^(?:inside|still)/m);
    if (code.includes('boom')) expect(session.text).toMatch(/Error: boom\n +at /);
  });
});

it('dies of the signal itself, with its output in a pipe', () => {
  const { signal, stdout } = spawnSync(process.execPath, [PROGRAM, raise('SIGTERM')], {
    cwd: ROOT,
    env: { ...ENV, TERM: 'xterm' },
    encoding: 'latin1',
  });
  expect(signal).toBe('SIGTERM');
  expect(count(stdout, '\x1b[?1049l')).toBe(1);
});

it('has handlers only inside the scope, and one set for any number of terminals', async () => {
  const listeners = () =>
    ['exit', 'SIGINT', 'SIGTERM', 'SIGHUP', 'SIGTSTP'].map((event) => process.listenerCount(event));
  const before = listeners();
  const results = await Promise.all(
    Array.from({ length: 100 }, () => open('xterm').term.fullscreen(async () => listeners())),
  );
  expect(results.at(-1)).toEqual(before.map((each) => each + 1));
  expect(listeners()).toEqual(before);
});

it('rejects with the error even if the stream is stalled', async () => {
  const { term } = open('xterm', { stream: { write: (_bytes, _done) => {} } });
  await expect(term.fullscreen(() => Promise.reject(new Error('boom')))).rejects.toThrow('boom');
});

it('stays off the screen after bg, and can be killed while it is stopped', async () => {
  const session = new Session('PS1="ready> " bash --norc --noprofile -i -b');
  session.child.write(`$NODE ${PROGRAM} 'await forever()'\r`);
  await session.shows('inside');
  session.child.write('\x1a');
  await session.shows('Stopped');
  session.child.write('bg; wait %1; echo status=$?\r');
  // 128 plus SIGTTOU.
  await session.shows('status=150');
  session.child.write('kill %1\r');
  await session.shows('Terminated');
  expect(count(session.bytes, '\x1b[?1049h')).toBe(1);
  session.child.write('exit\r');
  await session.ended;
});

it('undoes a scrolling region and a cursor shape that were set inside, in reverse order', async () => {
  const { term, stream } = open('xterm');
  await term.fullscreen(() => term.put('csr', 2, 5).cursorShape('bar') && stream.take());
  expect(stream.take()).toMatch(/\x1b\[2 q\x1b\[1;24r/);
});

describe('the dashboard', () => {
  const started = async (options) => {
    // Ctrl-C goes to the whole foreground group, and the shell has to outlive it.
    const session = watched("trap : INT; sh -c 'echo $$; exec $NODE examples/dashboard.js'", options);
    await session.shows('network');
    return session;
  };
  const rgb = (cell) => (cell.isFgRGB() ? `#${cell.getFgColor().toString(16)}` : cell.getFgColor());

  it.each([
    ['xterm-256color', 'C.UTF-8', 6, 203],
    ['xterm-direct', 'C.UTF-8', 6, '#ff5f5f'],
    ['tmux-256color', 'C.UTF-8', 6, 203],
    ['linux', 'C.UTF-8', 6, 1],
    ['vt100', 'C', -1, -1],
  ])('shows its cells and colours on %s, and follows a resize', async (term, LANG, frame, gauge) => {
    const session = await started({ term, env: { LANG } });
    await vi.waitFor(() => expect(session.line(1)).toMatch(/^│ cpu +\d+% │$/));
    expect(session.line(0)).toEqual(`┌─ Load ${'─'.repeat(71)}┐`);
    expect(session.line(22)).toEqual(`└${'─'.repeat(78)}┘`);
    expect(rgb(session.cell(0, 0))).toEqual(frame);
    expect(rgb(session.cell(1, 2))).toEqual(gauge);
    expect(session.cell(0, 3).isBold() > 0).toBe(true);
    expect(gauge === -1 ? session.cell(2, 11).isInverse() > 0 : !session.cell(2, 11).isBgDefault()).toBe(true);
    session.resize(60, 15);
    await session.shows('60 x 15');
    await vi.waitFor(() => expect(session.line(13)).toBe(`└${'─'.repeat(58)}┘`));
    session.child.write('q');
    expect(await session.ended).toBe(0);
    expectRestored(session);
  });

  it.each(
    ['xterm-256color', 'linux', 'vt100'].flatMap((term) => [
      [term, 'Ctrl-C', 130],
      [term, 'SIGTERM', 143],
      [term, 'SIGHUP', 129],
    ]),
  )('leaves %s restored after %s', async (term, way, status) => {
    const session = await started({ term });
    if (way === 'Ctrl-C') session.child.write('\x03');
    else process.kill(Number.parseInt(session.bytes, 10), way);
    expect(await session.ended).toBe(status);
    expectRestored(session);
  });

  it('pauses on a click, and goes on after the next', async () => {
    const session = await started();
    const click = '\x1b[<0;5;5M\x1b[<0;5;5m';
    /** The screen after some more frames, each of which writes the gauges' names. */
    const later = async () => {
      const frames = count(session.bytes, 'network');
      await until(() => expect(count(session.bytes, 'network')).toBeGreaterThan(frames + 3));
      return [1, 2, 3].map((row) => session.line(row));
    };
    await later();
    session.child.write(click);
    const paused = await later();
    expect(await later()).toEqual(paused);
    session.child.write(click);
    expect(await later()).not.toEqual(paused);
    session.child.write('q');
    expect(await session.ended).toBe(0);
  });

  it('gives the screen back on Ctrl-Z, and takes it again on fg, at the new size', async () => {
    const session = new Session('PS1="ready> " bash --norc --noprofile -i');
    session.child.write('$NODE examples/dashboard.js\r');
    await session.shows('network');
    session.child.write('\x1a');
    await session.shows('Stopped');
    expect(session.buffer.type).toBe('normal');
    session.resize(70, 20);
    session.child.write('fg; exit\r');
    await session.shows('70 x 20');
    expect(session.bytes.indexOf('70 x 20')).toBeGreaterThan(session.bytes.lastIndexOf('\x1b[?1049h'));
    expect(count(session.bytes, '\x1b[?1049h')).toBe(2);
    expect(session.bytes.lastIndexOf('\x1b[?25l')).toBeGreaterThan(session.bytes.lastIndexOf('\x1b[?25h'));
    session.child.write('q');
    expect(await session.ended).toBe(0);
    expect(session.buffer.type).toBe('normal');
  });
});

it('the serial example loses text without padding, and none with it', () => {
  const { stdout } = spawnSync(process.execPath, ['examples/serial.js'], { cwd: ROOT, env: ENV, encoding: 'utf8' });
  expect(stdout).toMatch(
    /none: +0 pad bytes, and the screen shows "(?!The)[^\n]*\n.*auto: +53 pad bytes, and the screen shows "The quick/,
  );
});

it('starts on the default background, whichever background was set', async () => {
  const screen = new Screen();
  const { term } = open('xterm', { stream: screen.emulator });
  await term.style({ background: 'blue' }).fullscreen(async () => {
    await term.text('x').flush();
    expect(screen.cell(0, 0).isBgDefault()).toBe(true);
    expect(screen.cell(5, 5).isBgDefault()).toBe(true);
  });
});

itWith('screen')('ends below the drawing in GNU screen, whose second screen is off', async () => {
  const session = new Session(
    inGnuScreen(`$NODE ${PROGRAM} 'term.put("cup", 9, 0).text("low").put("cup", 3, 0)'; printf prompt`),
  );
  await session.shows('prompt');
  expect(session.line(9)).toBe('low');
  expect(session.line(23)).toBe('prompt');
  session.child.write('\r');
  await session.ended;
});

itWith('unshare').each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
])('ends on %s as process 1', async (signal, status) => {
  const session = watched(`unshare -rpf $NODE ${PROGRAM} '${raise(signal)}'`);
  expect(await session.ended).toBe(status);
  expectRestored(session);
});
