import { transformSync } from 'esbuild';
import { expect, it } from 'vitest';
import { Screen, Session } from '../support/pty.js';
import { open } from '../support/terminals.js';

const RESTORED = { alternate: false, cursorHidden: false, keypad: false };

/** The state of an emulator that has received everything written to the stream so far. */
function watched(name = 'xterm') {
  const { term, stream } = open(name);
  const screen = new Screen();
  return { term, stream, state: () => screen.write(stream.take()).then(() => screen.state) };
}

it('has written the restoring bytes to the stream when leave returns, even in a batch behind a pause', async () => {
  const { term, stream, state } = watched();
  const { leave } = term.enter({ fullscreen: true });
  term.put('civis').put('smkx');
  expect(await state()).toEqual({ alternate: true, cursorHidden: true, keypad: true });
  let restored;
  term.batch(() => {
    term.put('flash');
    leave();
    restored = state();
  });
  expect(await restored).toEqual(RESTORED);
  leave();
  expect(stream.take()).toBe('');
});

it.each([
  [0, 1, 2],
  [0, 2, 1],
  [1, 0, 2],
  [1, 2, 0],
  [2, 0, 1],
  [2, 1, 0],
])('may be left in the order %i, %i, %i', async (...order) => {
  const { term, state } = watched();
  const scopes = [term.enter(), term.put('civis').enter({ fullscreen: true }), term.enter()];
  term.put('smkx');
  for (const [turn, index] of order.entries()) {
    scopes[index].leave();
    expect((await state()).keypad).toBe(order.indexOf(2) > turn);
  }
  term.text('.');
  expect(await state()).toEqual(RESTORED);
});

it('can begin again at once, and calls onResume', async () => {
  const { term, state } = watched();
  let resumes = 0;
  term.enter({ fullscreen: true }).leave();
  const second = term.enter({ fullscreen: true, onResume: () => resumes++ });
  await term.suspend(() => {});
  expect(resumes).toBe(1);
  expect((await state()).alternate).toBe(true);
  second.leave();
  expect(await state()).toEqual(RESTORED);
});

it('is left by using', async () => {
  const { term, state } = watched();
  const source = 'using scope = term.enter({ fullscreen: true }); term.put("civis"); throw new Error("boom");';
  const { code } = transformSync(`{ ${source} }`, { target: 'node20' });
  expect(() => new Function('term', code)(term)).toThrow('boom');
  expect(await state()).toEqual(RESTORED);
});

it.each([
  [null, /options must be an object/],
  [{ fullscreen: 1 }, /fullscreen must be a boolean/],
  [{ onResume: 'draw' }, /onResume must be a function/],
])('refuses %j, and sends nothing', (options, message) => {
  const { term, stream } = watched();
  expect(() => term.enter(options)).toThrow(message);
  expect(stream.take()).toBe('');
});

it.each([
  ['never left', '', 0],
  ['left just after a signal', 'process.kill(process.pid, "SIGINT"); scope.leave()', 130],
])('restores the terminal when it is %s', async (_, code, status) => {
  const script = `const term = require("tinfo").setupterm(), scope = term.enter({ fullscreen: true }); term.put("civis"); ${code}`;
  const session = new Session(`$NODE -e '${script}'`);
  expect(await session.ended).toEqual(status);
  expect(session.state).toEqual(RESTORED);
});
