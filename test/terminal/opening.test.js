import { expect, it, vi } from 'vitest';
import * as core from '../../src/core.ts';
import { openTerminal, probeTerminal, restartterm, set_curterm, setupterm, terminalFor } from '../../src/index.ts';
import { Session } from '../support/pty.js';
import { ENV, fixture, Recorder } from '../support/terminals.js';

const tty = () => Object.assign(new Recorder(), { isTTY: true });

it('takes the options as the first argument', async () => {
  const options = { stream: new Recorder(), env: { ...ENV, TERM: 'vt100' }, timeout: 0 };
  const opened = [openTerminal, setupterm, restartterm, probeTerminal, core.openTerminal].map((call) => call(options));
  expect((await Promise.all(opened)).map(({ name }) => name)).toEqual(Array(5).fill('vt100'));
});

it.each([[fixture('vt100').toJSON()], [new Uint8Array(1)], [new Recorder()]])(
  'does not mistake an entry as JSON, bytes or a stream for options (%#)',
  (wrong) => {
    expect(() => openTerminal(wrong)).toThrow('nameOrEntry must be a name or an Entry');
  },
);

it('refuses an unknown value of the color option', () => {
  expect(() => openTerminal('dumb', { color: true })).toThrow(/color must be one of "auto", "always", "never"/);
});

it('terminalFor gives each stream one terminal, plain on a pipe, and does not set the current terminal', () => {
  vi.stubEnv('TERM', 'xterm-256color');
  const [pipe, screen] = [new Recorder(), tty()];
  set_curterm(null);
  expect(terminalFor(pipe).name).toBe('dumb');
  expect(terminalFor(screen).name).toBe('xterm-256color');
  expect(terminalFor(screen)).toBe(terminalFor(screen));
  expect(terminalFor()).toBe(terminalFor(process.stdout));
  expect(set_curterm(null)).toBe(null);
  expect(() => terminalFor(1)).toThrow('stream must be an object with a write method');
  expect(() => terminalFor({ color: 'never' })).toThrow('openTerminal takes options');
});

it.each([[undefined], [''], ['../x'], ['a\x1b'], ['x'.repeat(600)], ['no-such']])(
  'terminalFor accepts a missing, invalid or unknown TERM (%#)',
  (name) => {
    vi.stubEnv('TERM', name);
    vi.stubEnv('TERMCAP', 'no-such|:tc=no-such:');
    vi.stubEnv('TERMINFO', 'b64:@');
    const stream = tty();
    terminalFor(stream).text('a');
    expect(stream.take()).toBe('a');
  },
);

it('the color option gives colours to a worker of a program on a tty', async () => {
  const inWorker = `require('tinfo').openTerminal({ pipe: 'plain', color: 'always' }).print({ foreground: 'red' }, 'a')`;
  const session = new Session('$NODE -e "new worker_threads.Worker(process.env.CODE, { eval: true })"', {
    env: { CODE: inWorker },
  });
  await session.ended;
  expect(session.line(0)).toBe('a');
  expect(session.cell(0, 0).getFgColor()).toBe(1);
});
