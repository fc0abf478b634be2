import { expect, it } from 'vitest';
import { setupterm, tigetnum } from '../../../src/index.ts';
import { Session } from '../../support/pty.js';
import { askNcurses, itWith } from '../../support/system.js';
import { open, Recorder } from '../../support/terminals.js';

const linesWith = (LINES) => open('vt100', { env: { LINES } }).term.lines;

function run(script, redirection) {
  const env = { SCRIPT: `const term = (await import('tinfo')).openTerminal(); ${script}` };
  return new Session(`$NODE --input-type=module -e "$SCRIPT" ${redirection}`, { cols: 100, rows: 40, env });
}

const SHOW = "term.text('size ' + term.columns + ' by ' + term.lines + '\\n')";

itWith('libncurses-dev')('reads LINES as ncurses does', () => {
  const values = [' 40', '\t40', '+40', '0x20', '0X1f', '010', '08', '0x', '40x', '-4', '0', '', '1e2', '40.5', '4 0'];
  values.push('2147483647', '2147483648', '4294967336');
  const answers = askNcurses(values.map((value) => ['size', value, 1, 0]));
  expect(values.map(linesWith)).toEqual(answers.map(([lines]) => Number(lines)));
});

it('accepts white space around the number in LINES', () => {
  expect(['40 ', ' 40\t', '40\r'].map(linesWith)).toEqual([40, 40, 40]);
});

it("has standard error's size in a pipe, and follows it", async () => {
  const script = `${SHOW}; const timer = setInterval(() => { if (term.lines !== 40) { ${SHOW}; clearInterval(timer); } }, 10)`;
  const session = run(script, '| cat');
  await session.shows('size 100 by 40');
  session.resize(90, 30);
  await session.ended;
  expect(session.text).toContain('size 90 by 30');
});

it('follows a resize on a stream that was opened on /dev/tty', async () => {
  const script = `const { openTerminal } = await import('tinfo');
    const stream = new (await import('tty')).WriteStream((await import('fs')).openSync('/dev/tty', 'w'));
    const own = openTerminal({ stream });
    own.text('size ' + own.columns + ' by ' + own.lines + '\\n');
    while (own.lines === 40) await new Promise((go) => setTimeout(go, 10));
    own.text('size ' + own.columns + ' by ' + own.lines + ', anew ' + openTerminal({ stream }).columns + '\\n')`;
  const session = run(script, '>/dev/null 2>&1');
  await session.shows('size 100 by 40');
  session.resize(90, 30);
  await session.shows('size 90 by 30, anew 90');
  await session.ended;
});

it("has the entry's size where neither is a tty", async () => {
  const session = run(SHOW, '2>/dev/null | cat');
  await session.ended;
  expect(session.line(0)).toBe('size 80 by 24');
});

it('leaves standard error alone until the size is asked for', async () => {
  const session = run("term.put('cup', 0, 0).text('handlers ' + process.listenerCount('SIGWINCH'))", '| cat');
  await session.ended;
  expect(session.line(0)).toBe('handlers 0');
});

it('follows a window whose size LINES and COLUMNS only repeated, except through the C-named functions', () => {
  const stream = Object.assign(new Recorder(), { rows: 40, columns: 100 });
  const sizeWith = (env) => open('vt100', { stream, env }).term;
  const terms = [sizeWith({ LINES: '40', COLUMNS: '100' }), sizeWith({ LINES: '10', COLUMNS: '100' })];
  setupterm('vt100', { stream, env: { LINES: '40', COLUMNS: '100' } });
  Object.assign(stream, { rows: 30, columns: 90 });
  expect(terms.map(({ lines, columns }) => `${lines} ${columns}`)).toEqual(['30 90', '10 90']);
  expect([tigetnum('lines'), tigetnum('cols')]).toEqual([40, 100]);
});

it('reports a resize to a loop although the shell has exported the size', async () => {
  const script = `const { readInput } = await import('tinfo/input');
    setImmediate(() => ${SHOW}); for await (const _ of readInput(term)) break; ${SHOW}`;
  const session = run(
    `Object.assign(process.env, { LINES: 40, COLUMNS: 100 }); { const term = (await import('tinfo')).openTerminal(); ${script} }`,
    '',
  );
  await session.shows('size 100 by 40');
  session.resize(90, 30);
  await session.shows('size 90 by 30');
  expect(await session.ended).toBe(0);
});
