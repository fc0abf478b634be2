import { expect, it, vi } from 'vitest';
import { ScopeStack } from '../../src/screen/stack.ts';
import { Session } from '../support/pty.js';
import { open } from '../support/terminals.js';

it("enters, suspends and leaves on one stream without visiting the other streams' scopes", async () => {
  const others = Array.from({ length: 20 }, () => open('xterm').term.enter({ fullscreen: true }));
  const spies = Object.entries(Object.getOwnPropertyDescriptors(ScopeStack.prototype))
    .filter(([name]) => name !== 'constructor')
    .map(([name, { get }]) => vi.spyOn(ScopeStack.prototype, name, ...(get ? ['get'] : [])));
  try {
    const { term } = open('xterm');
    await term.fullscreen(() => term.suspend(() => term.scope(() => {})));
    expect(new Set(spies.flatMap(({ mock }) => mock.contexts)).size).toBe(1);
  } finally {
    for (const spy of spies) spy.mockRestore();
    for (const { leave } of others) leave();
  }
});

// Node 26 has `rawMode`, which is false, 'raw' or 'io'.
it.concurrent.each([
  ['suspend', 'await term.suspend(() => {})'],
  ['Ctrl-Z', 'await new Promise((onResume) => [term.enter({ onResume }), process.kill(process.pid, "SIGTSTP")])'],
  ['a probe', 'await (await import("tinfo")).probeTerminal(term)'],
])('a tty comes back from %s in the kind of raw mode that it was in', async (_, action) => {
  const CODE = `const { stdin } = process; const { setRawMode } = stdin;
    if (!("rawMode" in stdin)) stdin.setRawMode = (mode) => Object.assign(setRawMode.call(stdin, !!mode), { rawMode: mode === true ? "raw" : mode });
    forever(); stdin.setRawMode("io"); ${action}; await new Promise((go) => setTimeout(go, 20));
    const { rawMode } = stdin; process.on("exit", () => console.log("mode " + rawMode)); process.exit()`;
  const session = new Session(`bash -mc '$NODE test/programs/fullscreen.js "$CODE" scope || fg >/dev/null'`, {
    env: { CODE },
    answers: true,
  });
  await session.ended;
  expect(session.text).toContain('mode io');
});
