import { join } from 'node:path';
import { expect } from 'vitest';
import { Session, until } from './pty.js';
import { ROOT } from './system.js';

/** Put this before a command to make tinfo use `ps`, as it does on macOS. */
export const WITHOUT_PROC = `NODE_OPTIONS=--require=${join(ROOT, 'test/programs/without-proc.cjs')}`;

/** Types a command into an interactive bash. */
export async function bash(command, env = {}) {
  const session = new Session('PS1="ready> " bash --norc --noprofile -i -b', { cols: 200, env });
  await session.shows('ready> ');
  session.child.write(`${command}\r`);
  return session;
}

export const atPrompt = (session) =>
  until(() => {
    expect(session.buffer.type, session.text).toBe('normal');
    expect(session.line(session.cursor[0]).trim(), session.text).toBe('ready>');
  });
