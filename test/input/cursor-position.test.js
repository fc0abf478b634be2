import { PassThrough } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { loadEntry } from '../../src/index.ts';
import { cursorPosition, readInput } from '../../src/input.ts';
import { Screen, Session, until } from '../support/pty.js';
import { installedEntries, itWith, runScript } from '../support/system.js';
import { ENV, fixture, open } from '../support/terminals.js';
import { connected, FakeTty, namesIn, nextName, onPty, PRELUDE, RUN, saidBy, XTERM } from './support.js';

function asking(entry = XTERM, input = new PassThrough()) {
  const { term, stream } = open(entry);
  const ask = (timeout = 20_000) => cursorPosition(term, { input, timeout });
  const asked = () => until(() => expect(stream.take()).not.toBe(''));
  return { term, stream, input, ask, asked, rest: () => namesIn(readInput(term, { input: input.end() })) };
}

it('is asked in raw mode, and the keys around the answer stay in the stream', async () => {
  const { input, ask, asked, rest } = asking(XTERM, new FakeTty());
  const position = ask();
  await asked();
  expect(input.isRaw).toBe(true);
  input.write('a\r\x1b[5;10Rb');
  expect([await position, input.isRaw]).toEqual([{ row: 4, column: 9 }, false]);
  expect(await rest()).toEqual(['a', 'return', 'b']);
});

it("uses the running loop's input, and tells the top row from F3", async () => {
  const { term, input } = asking();
  const loop = readInput(term, { input });
  await loop.poll(0);
  const position = cursorPosition(term);
  input.end('a\x1b[1;5R\x1b[1;5R');
  expect(await position).toEqual({ row: 0, column: 4 });
  expect(await namesIn(loop)).toEqual(['a', '^f3']);
});

it('gives two calls their answers in order', async () => {
  const { input, ask, asked } = asking();
  const both = Promise.all([ask(), ask()]);
  await asked();
  input.write('\x1b[2;2R\x1b[3;3R');
  expect((await both).map(({ row }) => row)).toEqual([1, 2]);
});

describe('an answer that comes after the timeout', () => {
  it.each(['inside', 'outside'])('is no key %s a loop', async (where) => {
    const { term, input, ask, rest } = asking();
    const loop = readInput(term, { input });
    if (where === 'inside') await loop.poll(0);
    expect(await ask(1)).toBe(undefined);
    input.write('a\x1b[1;2Rb');
    expect(await (where === 'inside' ? namesIn(loop, input.end()) : rest())).toEqual(['a', 'b']);
  });

  it('is not taken for that of the next call', async () => {
    const { input, ask, asked, stream } = asking();
    await ask(1);
    stream.take();
    const position = ask();
    await asked();
    input.write('\x1b[2;2R\x1b[3;3R');
    expect(await position).toEqual({ row: 2, column: 2 });
  });

  it('may never come, although the input ends with what could be its start', async () => {
    const { term, input, ask } = asking();
    const loop = readInput(term, { input });
    await loop.poll(0);
    await ask(1);
    input.end('ab\x1b');
    await sleep(0);
    expect(await nextName(loop)).toBe('a');
    await loop.return();
    expect(await namesIn(readInput(term, { input }))).toEqual(['b', 'escape']);
    expect(input.errored).toBe(null);
  });
});

/** Row 4 and column 9, as each format reports them. */
const REPORTS = {
  '\x1b[%i%d;%dR': '\x1b[5;10R',
  '\x1b[%i%p1%d;%p2%dR': '\x1b[5;10R',
  '\x9b[%i%d;%dR': '\x9b5;10R',
  '\x1b[%i%d;%dH': '\x1b[5;10H',
  '\x1ba%dc%dR\r': '\x1ba009c004R\r',
  "\x1f%c%'A'%-%c%'A'%-": '\x1fEJ',
  '%c%c\r': '$)\r',
};

itWith('ncurses-term')('is read in every format of the installed entries', async () => {
  const entries = new Map();
  for (const { name, directory } of installedEntries()) {
    const entry = loadEntry(name, { env: { TERMINFO: directory } });
    if (entry.string('u6') && entry.string('u7') && !entries.has(entry.string('u6')))
      entries.set(entry.string('u6'), entry);
  }
  expect([...entries.keys()].sort()).toEqual(Object.keys(REPORTS).sort());
  for (const [format, entry] of entries) {
    const { input, ask, asked } = asking(entry);
    const position = ask();
    await asked();
    for (const byte of `a${REPORTS[format]}b`) input.write(byte, 'latin1');
    expect([format, await position]).toEqual([format, { row: 4, column: 9 }]);
    expect(`${input.read()}`).toBe('ab');
  }
});

it.each([[{ u6: null }], [{ u7: null }], [{ u6: 'no numbers' }]])(
  'is not asked of an entry with %j',
  async (changes) => {
    const { stream, ask } = asking(fixture(XTERM).with(changes));
    expect([await ask(), stream.take()]).toEqual([undefined, '']);
  },
);

it('is not asked of a pipe, whose input is left alone', () => {
  const script = `${PRELUDE} console.log(await cursorPosition(term, { timeout: 6e5 }), String(fs.readFileSync(0)))`;
  expect(runScript(script, { input: 'text', env: { ...ENV, TERM: XTERM } }).stdout).toBe('undefined text\n');
});

it("comes from a client's own stream", async () => {
  const { client, term } = await connected();
  const screen = new Screen();
  screen.emulator.onData((bytes) => client.write(bytes));
  client.on('data', (bytes) => screen.write(bytes));
  term.put('cup', 23, 79);
  expect(await cursorPosition(term, { timeout: 20_000 })).toEqual({ row: 23, column: 79 });
});

it('comes from xterm.js, after what a batch has drawn', async () => {
  const { term } = open(XTERM, { stream: new Screen().emulator });
  let position;
  term.batch(() => {
    term.put('cup', 3, 5);
    position = cursorPosition(term, { timeout: 20_000 });
  });
  expect(await position).toEqual({ row: 3, column: 5 });
});

it.each([
  [[{}], 'term must be a Terminal'],
  [[undefined, null], 'options must be'],
  [[undefined, { input: 'stdin' }], "input must be a readable stream, 'tty'"],
  [[undefined, { timeout: '1' }], 'timeout must be a number'],
  [[undefined, { timeout: -1 }], 'timeout must be'],
])('refuses %j', ([term = open(XTERM).term, options], message) =>
  expect(cursorPosition(term, options)).rejects.toThrow(message),
);

describe.concurrent('on a pty', () => {
  const ask = (options = '') =>
    `term.put('cup', 5, 7); const { row, column } = await cursorPosition(term, { timeout: 2e4, ${options} }); say(row, column);`;
  const inLoop = (body, options = '') =>
    `const loop = readInput(term, { ${options} }); await loop.poll(0); ${body} await loop.return()`;

  it.each([
    ['alone', ask(), RUN],
    ['in a loop', inLoop(ask()), RUN],
    ['in suspend', inLoop(`await term.suspend(async () => { ${ask()} if (process.stdin.isRaw) say('raw') });`), RUN],
    ["with input: 'tty'", ask("input: 'tty'"), `: | ${RUN}`],
    ["in a loop with input: 'tty'", inLoop(ask(), "input: 'tty'"), `: | ${RUN}`],
  ])('works %s', async (_, body, command) => {
    expect(await saidBy(onPty(body, { command, answers: true }))).toEqual(['5 7']);
  });

  it.each([
    ['alone', ask()],
    ['in a loop', `${inLoop(ask())};`],
  ])('hides its answer from an open readline, %s', async (_, body) => {
    const session = onPty(
      `const lines = readline.createInterface(process.stdin, process.stdout);
      ${body} term.put('nel'); say(await lines.question('name? ')); lines.close()`,
      { answers: true },
    );
    await session.shows('name? ');
    session.child.write('xyz\r');
    expect(await saidBy(session)).toEqual(['5 7', 'xyz']);
  });

  it('is interrupted by Ctrl-C', async () => {
    const session = onPty('await cursorPosition(term, { timeout: 6e5 }); await sleep(6e4)');
    await until(() => expect(session.bytes).toContain('\x1b[6n'));
    session.child.write('\x03');
    expect(await saidBy(session, 130)).toEqual([]);
  });
});

it('can be the first to open /dev/tty, as can a probe, and keeps the keys for a loop', async () => {
  for (const query of [
    "(await tinfo.probeTerminal({ input: 'tty' })).emulator.name === 'xterm.js'",
    "(await input.cursorPosition(term, { input: 'tty' })).row >= 0",
  ]) {
    const SCRIPT = `const tinfo = await import('tinfo'), input = await import('tinfo/input'), term = tinfo.openTerminal();
      const isAnswered = ${query};
      for await (const { name } of input.readInput(term, { input: 'tty' })) { term.text(isAnswered + ' ' + name); break; }`;
    const session = new Session('$NODE --input-type=module -e "$SCRIPT" </dev/null', {
      env: { SCRIPT },
      answers: true,
    });
    session.child.write('\r');
    await session.shows('true return');
    expect(await session.ended).toBe(0);
  }
});
