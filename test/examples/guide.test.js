// Runs the guide's interactive functions, as they are printed, on a pty and on pipes.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { describe, expect, it, onTestFinished } from 'vitest';
import { Session, until } from '../support/pty.js';
import { ROOT, runScript } from '../support/system.js';

const SNIPPETS = readFileSync(join(ROOT, 'docs/guide.md'), 'utf8').match(/(?<=^```ts\n).*?(?=^```)/gms);

/** The snippet that defines a function, followed by code that calls it with `term`. */
function program(name, main) {
  const snippet = SNIPPETS.find((code) => code.includes(`function ${name}(`));
  const { code } = transformSync(snippet, { loader: 'ts' });
  return `${code}\nconst term = (await import('tinfo')).terminalFor();\n${main}`;
}

const RUN = '$NODE --input-type=module -e "$PROGRAM"';

function start(PROGRAM, command = RUN) {
  const session = new Session(command, { env: { PROGRAM }, cols: 40 });
  onTestFinished(() => session.child.kill());
  return session;
}

const rowsOf = (session) => session.text.trimEnd().split('\n');

describe('readLine', () => {
  const ALL_LINES = `const lines = [];
    for (let line; (line = await readLine(term, '> ')) !== undefined; ) lines.push(line);
    console.log(JSON.stringify(lines));`;

  it.each([
    ['', []],
    ['alice\nbob\n', ['alice', 'bob']],
    ['alice\r\nbob\r\n', ['alice', 'bob']],
    ['alice\n\nbob', ['alice', '', 'bob']],
    ['a\tb 漢\n', ['a\tb 漢']],
  ])('reads %j from a pipe, and echoes nothing to one', (input, lines) => {
    const { stdout } = runScript(program('readLine', ALL_LINES), { input, encoding: 'utf8' });
    expect(stdout).toBe(`${JSON.stringify(lines)}\n`);
  });

  it.each([
    ['a paste without markers as lines', 'one\rtwo\nthree\r', ['one', 'two', 'three']],
    ['a bracketed paste as one line', 'a \x1b[200~one\r\ntwo\x1b[201~!\r', ['a one two!']],
    ['Backspace', '\x7fab漢😀\x7f\x7fc\r', ['abc']],
    ['no Ctrl-D inside a line', 'a\x04b\r', ['ab']],
    ['a line that fills the row', `${'x'.repeat(37)}y\r`, [`${'x'.repeat(37)}y`]],
  ])('takes %s', async (_, keys, lines) => {
    const session = start(program('readLine', ALL_LINES));
    await until(() => expect(session.state.keypad).toBe(true));
    session.child.write(`${keys}\x04`);
    expect(await session.ended).toBe(0);
    const rows = rowsOf(session);
    expect(rows.splice(0, lines.length + 1)).toEqual([...lines, ''].map((line) => `> ${line}`));
    expect(JSON.parse(rows.join(''))).toEqual(lines);
  });

  it('keeps a line that is wider than the window to one row', async () => {
    const session = start(program('readLine', 'console.log((await readLine(term)).length)'));
    await until(() => expect(session.state.keypad).toBe(true));
    session.child.write(`${'x'.repeat(100)}\r`);
    await session.ended;
    expect(rowsOf(session)).toEqual(['x'.repeat(40), '100']);
    expect(session.emulator.modes.wraparoundMode).toBe(true);
  });

  it('takes lines that were typed before the program started', async () => {
    const main = 'console.log([await readLine(term), await readLine(term)].join())';
    const session = start(program('readLine', main), `read go; ${RUN}`);
    session.child.write('go\ralice\rbob\r');
    expect(await session.ended).toBe(0);
    expect(rowsOf(session).at(-1)).toBe('alice,bob');
  });
});

it.each([
  ['Enter', '\x1bOB\x1bOB\x1bOB\x1bOA\r', ['two']],
  ['Escape', '\x1b', ['undefined']],
  ['Ctrl-C', '\x03', []],
])('the menu reads the keyboard beside a pipe, and erases itself on %s', async (_, keys, printed) => {
  const main = "console.log(await choose(term, ['one', 'two', 'x'.repeat(50)]))";
  const session = start(program('choose', main), `trap : INT; seq 40; echo | ${RUN}`);
  await until(() => expect(session.state.keypad).toBe(true));
  expect(rowsOf(session).slice(-4)).toEqual(['40', 'one', 'two', 'x'.repeat(40)]);
  session.child.write(keys);
  await session.ended;
  expect(rowsOf(session).slice(-1 - printed.length)).toEqual(['40', ...printed]);
});

it('waitForKey ticks until a key comes', async () => {
  const main =
    "let ticks = 0; console.log((await waitForKey(term, () => ++ticks === 2 && console.log('ticked'))).name)";
  const session = start(program('waitForKey', main));
  await session.shows('ticked');
  session.child.write('k');
  expect(await session.ended).toBe(0);
  expect(rowsOf(session)).toEqual(['ticked', 'k']);
});
