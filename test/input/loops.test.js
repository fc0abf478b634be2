// Programs that read with many loops, or beside other readers.
import { once } from 'node:events';
import { closeSync, existsSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface, emitKeypressEvents } from 'node:readline';
import { PassThrough } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { build } from 'esbuild';
import { describe, expect, it, vi } from 'vitest';
import { probeTerminal } from '../../src/index.ts';
import { readInput } from '../../src/input.ts';
import { ANSWERS, answering } from '../support/answers.js';
import { atPrompt, bash } from '../support/jobs.js';
import { Screen, until } from '../support/pty.js';
import { directoryWith, itWith, ROOT, runScript } from '../support/system.js';
import { ENV, open } from '../support/terminals.js';
import {
  connected,
  FakeTty,
  firstOf,
  nameOf,
  namesIn,
  nextName,
  onPty,
  PRELUDE,
  RUN,
  saidBy,
  XTERM,
} from './support.js';

function reader(input = new PassThrough()) {
  const { term, stream } = open(XTERM);
  return { term, stream, input, read: (options) => readInput(term, { input, ...options }) };
}

const piped = (body, input) =>
  runScript(PRELUDE + body, { input, env: { ...ENV, TERM: 'dumb', PATH: process.env.PATH } });

/** A program that blocks in `go()` until the test calls `go`. */
function gated(body, options) {
  const GO = join(directoryWith(), 'go');
  return Object.assign(onPty(body, { ...options, env: { GO } }), { go: () => writeFileSync(GO, '') });
}

describe('line endings', () => {
  it.each(['\n', '\r\n'])('%j on standard input is one Return, and the end of the input is reported', (end) => {
    const body = 'for (let count = 0; count < 4; count++) say(String(await readLine()))';
    expect(piped(body, `alice${end}${end}bob${end}`).stdout).toBe('<alice><><bob><undefined>');
  });

  it.each(['\r\n', '\r\0', '\n'])('%j from a client is one Return, also in two packets', async (end) => {
    const { client, term } = await connected();
    client.write(`a${end}b${end[0]}`);
    const names = [];
    while (names.length < 4) names.push(nameOf(await firstOf(readInput(term))));
    client.end(`${end.slice(1)}c`);
    expect([...names, ...(await namesIn(readInput(term)))]).toEqual(['a', 'return', 'b', 'return', 'c']);
  });

  it('are found by one loop for each of 10,000 piped lines', () => {
    const lines = Array.from({ length: 10_000 }, (_, index) => `${index}\n`).join('');
    const body = 'let all = ""; for (let line; (line = await readLine()); ) all += line + "\\n"; console.log(all)';
    expect(piped(body, lines).stdout).toBe(`${lines}\n`);
  });

  it('stay apart from Ctrl-J on a tty, however much a loop leaves unread', async () => {
    const { input, read } = reader(new FakeTty());
    const first = firstOf(read());
    input.write(`a\n\r${'b'.repeat(5000)}\n`);
    await first;
    input.end();
    expect((await namesIn(read())).filter((name) => name !== 'b')).toEqual(['enter', 'return', 'enter']);
  });
});

describe('the end of a loop', () => {
  it('comes with an AbortSignal that an inner loop has also used', async () => {
    const { input, read } = reader();
    const controller = new AbortController();
    const outer = read({ signal: controller.signal });
    input.write('ab');
    await outer.next();
    await firstOf(read({ signal: controller.signal }));
    const waiting = outer.next();
    controller.abort();
    expect(await waiting).toEqual({ value: undefined, done: true });
  });

  it.each([
    ['return', (loop) => loop.return()],
    ['throw', (loop) => expect(loop.throw(new Error('stop'))).rejects.toThrow('stop')],
    ['Symbol.asyncDispose', (loop) => loop[Symbol.asyncDispose]()],
  ])('by %s settles a waiting next, and loses no key', async (_, end) => {
    const { input, read } = reader(new FakeTty());
    const loop = read();
    const waiting = loop.next();
    await end(loop);
    expect([(await waiting).done, input.isRaw]).toEqual([true, false]);
    input.end('a');
    expect(await namesIn(read())).toEqual(['a']);
  });

  it.each(['a pipe', 'a file'])('leaves the rest of %s in the stream, although the body has waited', (kind) => {
    const body = `for await (const { name } of readInput(term)) { await sleep(20); if (name === 'return') break }
      for await (const chunk of process.stdin) say(chunk)`;
    const file = openSync(join(directoryWith({ lines: 'a\nrest' }), 'lines'));
    const options = kind === 'a file' ? { stdio: [file] } : { input: 'a\nrest' };
    const { stdout } = runScript(PRELUDE + body, { ...options, env: { ...ENV, TERM: 'dumb' } });
    closeSync(file);
    expect(stdout).toBe('<rest>');
  });

  it('does not block the server while a client has delays queued', async () => {
    const { client, term } = await connected();
    const wait = vi.spyOn(Atomics, 'wait');
    client.write('q');
    for await (const _ of readInput(term)) {
      for (let count = 0; count < 10; count++) term.put('flash');
      break;
    }
    const { calls } = wait.mock;
    expect(calls).toEqual([]);
    wait.mockRestore();
  });

  it.each(['after', 'inside'])('lets a socket with unread bytes close, with end() %s the loop', async (when) => {
    const { client, socket, term } = await connected();
    const closed = new Promise((resolve) => socket.on('error', () => {}).on('close', resolve));
    client.resume().write('q\r\n');
    for await (const _ of readInput(term)) {
      if (when === 'inside') await new Promise((resolve) => socket.end(resolve));
      break;
    }
    if (when === 'after') socket.end();
    await closed;
    expect(socket.destroyed).toBe(true);
  });
});

it('raw mode stays on when a probe that began before the loop ends', async () => {
  const input = new FakeTty();
  const { stream } = answering(ANSWERS.kitty, (bytes) => setImmediate(() => input.write(bytes)));
  const probing = probeTerminal(XTERM, { stream, input, env: ENV, timeout: 20_000 });
  while (!input.isRaw) await null;
  const loop = readInput(open(XTERM, { stream }).term, { input });
  const key = nextName(loop);
  expect([(await probing).emulator.name, input.isRaw]).toEqual(['kitty', true]);
  input.write('a');
  expect(await key).toBe('a');
  await loop.return();
  expect(input.isRaw).toBe(false);
});

describe('a pause', () => {
  it.each([
    ['\x1b[<35;2', '0;5m', 'mouse'],
    ['\x1b[?61;4;6', ';7;14c', 'unknown'],
  ])('after %j does not make text of %j', async (first, second, type) => {
    const { input, read } = reader();
    const names = namesIn(read());
    input.write(first);
    await sleep(120);
    input.end(second);
    expect(await names).toEqual([type]);
  });

  it('ends a sequence whose rest never comes', async () => {
    const { input, read } = reader();
    input.write('\x1b[<35;2');
    expect(await firstOf(read())).toEqual({ type: 'unknown', sequence: '\x1b[<35;2' });
  });

  it.each([PassThrough, FakeTty])('after Escape is kept for a later loop (%#)', async (Input) => {
    const { input, read } = reader(new Input());
    input.write('a');
    for await (const _ of read()) {
      input.write('\x1b');
      await sleep(300);
      input.write('j');
      await sleep(10);
      break;
    }
    expect(nameOf(await firstOf(read()))).toBe('escape');
    expect(nameOf(await firstOf(read()))).toBe('j');
  });
});

describe.each([PassThrough, FakeTty])('an Escape that is read just before a loop ends (%#)', (Input) => {
  it('is given by loops that are all shorter than the delay', async () => {
    const { input, read } = reader(new Input());
    let event;
    input.write('\x1b');
    while (!event) event = await firstOf(read({ signal: AbortSignal.timeout(5), escapeDelay: 200 }));
    expect(nameOf(event)).toBe('escape');
  });

  it('is given by loops that only poll', async () => {
    const { input, read } = reader(new Input());
    let event;
    for (input.write('\x1b'); !event; await sleep(10)) {
      const loop = read();
      if (await loop.poll(0)) event = await nextName(loop);
      await loop.return();
    }
    expect(event).toBe('escape');
  });

  it.each([
    ['j', ['escape', 'j']],
    ['[A', ['up']],
  ])('and %j, much later, are %j', async (rest, names) => {
    const { input, read } = reader(new Input());
    input.write('a\x1b');
    await firstOf(read());
    await sleep(100);
    input.end(rest);
    expect(await namesIn(read())).toEqual(names);
  });
});

describe('poll', () => {
  it('starts the loop, takes no event, and gives up after its timeout', async () => {
    const { input, read } = reader(new FakeTty());
    const loop = read();
    expect([await loop.poll(0), await loop.poll(1.5), input.isRaw]).toEqual([false, false, true]);
    const polls = Promise.all([loop.poll(Infinity), loop.poll(20_000)]);
    input.write('ab');
    expect(await polls).toEqual([true, true]);
    for (const name of 'ab') expect([await loop.poll(0), await nextName(loop)]).toEqual([true, name]);
    expect(await loop.poll(0)).toBe(false);
    await loop.return();
  });

  it('is false for half a sequence, and for the rest of a line ending', async () => {
    const { input, read } = reader();
    const loop = read({ escapeDelay: 60_000 });
    input.write('\r\n\x1b[');
    expect([await nextName(loop), await loop.poll(5)]).toEqual(['return', false]);
    await loop.return();
  });

  it('leaves the event that it saw to the next loop', async () => {
    const { input, read } = reader();
    const loop = read();
    input.end('\x1b[200~a\x1b[201~b');
    await loop.poll(20_000);
    await loop.return();
    expect(await namesIn(read())).toEqual(['paste', 'b']);
  });

  it('is true at the end of the input, and after the end of the loop', async () => {
    const { input, read } = reader();
    const loop = read();
    const waiting = loop.poll(Infinity);
    input.end();
    expect([await waiting, await loop.poll(0), (await loop.next()).done]).toEqual([true, true, true]);
    expect([await loop.poll(Infinity), await read().poll(0)]).toEqual([true, true]);
  });

  it.each([[undefined], ['1'], [-1], [Number.NaN], [2 ** 31]])('refuses the timeout %s', (timeout) => {
    expect(() => reader().read().poll(timeout)).toThrow(/^timeout must be/);
  });
});

describe('beside other listeners', () => {
  it.each(['data', 'keypress'])(
    'a loop and a %s listener both get keys that come while the body is busy',
    async (type) => {
      const { input, read } = reader(new FakeTty());
      let heard = '';
      if (type === 'keypress') emitKeypressEvents(input);
      input.on(type, (text) => (heard += text));
      const loop = read();
      setImmediate(() => input.write('a'));
      await loop.next();
      for (const key of 'bc') await sleep(5).then(() => input.write(key));
      input.end();
      expect([await namesIn(loop), heard]).toEqual([['b', 'c'], 'abc']);
    },
  );

  it.each([
    ['new', true],
    ['new', false],
    ['open', true],
    ['open', false],
  ])('only a prompt on a %s readline gets its answer (terminal: %s)', async (age, terminal) => {
    const { input, stream, read } = reader(terminal ? new FakeTty() : new PassThrough());
    const create = () => createInterface({ input, output: stream, terminal });
    const older = age === 'open' && create();
    const loop = read();
    for (const answer of ['yes', 'no']) {
      const first = nextName(loop);
      input.write('\r');
      expect(await first).toBe('return');
      const lines = older || create();
      setImmediate(() => input.write(`${answer}\r`));
      expect(await new Promise((resolve) => lines.question('?', resolve))).toBe(answer);
      if (!older) lines.close();
    }
    const rest = namesIn(loop);
    input.end('z');
    expect(await rest).toEqual(['z']);
  });

  it.each([true, false])('a new readline gets an answer that was typed ahead (terminal: %s)', async (terminal) => {
    const { input, stream, read } = reader(terminal ? new FakeTty() : new PassThrough());
    const answer = 'a long answer, '.repeat(5);
    const loop = read();
    input.write(`p${answer}\r`);
    expect(await nextName(loop)).toBe('p');
    await sleep(5);
    const lines = createInterface({ input, output: stream, terminal });
    expect(await new Promise((resolve) => lines.question('?', resolve))).toBe(answer);
    lines.close();
    input.end('z');
    expect(await namesIn(loop)).toEqual(['z']);
  });

  it.each([
    ['yes\rjq', '', ['j', 'q']],
    ['\x1b[<35;5;5M', 'yes\r', ['mouse']],
    ['\x1b', 'yes\r', ['escape']],
  ])('a new readline gets only its line of %j and %j', async (ahead, later, rest) => {
    const { input, stream, read } = reader(new FakeTty());
    const loop = read({ escapeDelay: 1 });
    input.write(`p${ahead}`);
    await loop.next();
    await loop.poll(20_000);
    const lines = createInterface({ input, output: stream, terminal: true });
    setImmediate(() => input.write(later));
    expect(await new Promise((resolve) => lines.question('?', resolve))).toBe('yes');
    lines.close();
    await sleep(5);
    input.end();
    expect(await namesIn(loop)).toEqual(rest);
  });

  it("the program's own listener hears the end of the input while the body waits", async () => {
    const { input, read } = reader();
    const ended = once(input, 'end');
    input.write('a');
    for await (const _ of read()) await sleep(5).then(() => input.end() && ended);
    expect(input.readableEnded).toBe(true);
  });

  it('a new readline gets its answer from a pipe that has been read to its end', () => {
    const body = `for await (const { name } of readInput(term)) {
      await sleep(20);
      const lines = readline.createInterface(process.stdin);
      say(name, await lines.question(''));
      lines.close();
    }`;
    expect(piped(body, 'pabc\n').stdout).toBe('<p abc>');
  });
});

describe('resizes', () => {
  it('come in order with the keys, and only the last of several in a row', async () => {
    const { input, stream, read } = reader();
    const loop = read();
    await loop.poll(0);
    input.write('a');
    await sleep(5);
    for (const columns of [90, 100]) Object.assign(stream, { rows: 30, columns }).emit('resize');
    input.end('b\x1b[48;5;6;0;0t\x1b[48;7;8;0;0t');
    const seen = [];
    for await (const event of loop) seen.push(event.name ?? event.columns);
    expect(seen).toEqual(['a', 100, 'b', 8]);
  });

  it('reach nested loops once', async () => {
    const { input, stream, read } = reader();
    const [outer, inner] = [read(), read()];
    await Promise.all([outer.poll(0), inner.poll(0)]);
    Object.assign(stream, { rows: 30, columns: 100 }).emit('resize');
    expect(await nextName(inner)).toBe('resize');
    await inner.return();
    input.end();
    expect(await namesIn(outer)).toEqual([]);
  });
});

it('an xterm.js terminal is its own input, and keeps unread keys for the next loop', async () => {
  const { emulator } = new Screen();
  const { term } = open(XTERM, { stream: emulator });
  const first = firstOf(readInput(term));
  emulator.input('é\x1bOA\n\x1b');
  const names = [nameOf(await first)];
  while (names.length < 4) names.push(nameOf(await firstOf(readInput(term))));
  expect(names).toEqual(['é', 'up', 'enter', 'escape']);
});

it.each(['index', 'core'])('a program that imports only %s.ts has no key decoder', async (name) => {
  const entryPoints = [`src/${name}.ts`];
  const options = { entryPoints, absWorkingDir: ROOT, bundle: true, write: false, metafile: true, platform: 'node' };
  const files = Object.keys((await build(options)).metafile.inputs);
  expect(files).toContain('src/input/reader.ts');
  expect(files.filter((file) => /input\/(?:decoder|keys|scanner|sequences|loop)\.ts/.test(file))).toEqual([]);
});

describe.concurrent('on its own tty', () => {
  const keypadOn = (session) => until(() => expect(session.state.keypad).toBe(true));

  it('SIGHUP ends a program that reads lines for ever', async () => {
    const session = onPty(`say(process.pid); while ((await readLine()) !== 'quit');`);
    await keypadOn(session);
    const stat = `/proc/${/<(\d+)>/.exec(session.text)[1]}/stat`;
    session.child.destroy();
    await until(() => expect(existsSync(stat) && !/\) Z/.test(readFileSync(stat, 'latin1'))).toBe(false));
  });

  it.each([
    ['before the loop', ''],
    ['between two loops', 'await readLine();'],
  ])('Enter that is typed %s is Return', async (_, before) => {
    const session = gated(
      `${before} say('now'); await term.flush(); go(); say(await readLine()); say(await readLine())`,
    );
    if (before) await keypadOn(session).then(() => session.child.write('\r'));
    await session.shows('<now>');
    session.child.write('ab\rcd');
    await session.shows('cd');
    session.go();
    await session.shows('<ab>');
    await keypadOn(session);
    session.child.write('\n\r');
    expect(await saidBy(session)).toEqual(['now', 'ab', 'cd[enter]']);
  });

  it.runIf(process.platform === 'linux')('Ctrl-D that is typed before the loop is Ctrl-D', async () => {
    const session = gated(`say('now'); await term.flush(); go(); say(await readLine())`);
    await session.shows('<now>');
    session.child.write('\x04ab\r');
    await session.shows('ab');
    session.go();
    expect(await saidBy(session)).toEqual(['now', '[d]ab']);
  });

  it('Enter that is typed during a probe is Return', async () => {
    const session = onPty('await probeTerminal({ timeout: 2e4 }); say(await readLine()); say(await readLine())');
    await until(() => expect(session.bytes).toContain('\x1b[c'));
    await session.write('');
    session.emulator.onData((bytes) => session.child.write(bytes));
    session.child.write('ab\r\x1b[?1;0ccd\r');
    expect(await saidBy(session)).toEqual(['ab', 'cd']);
  });

  it('no key is echoed between polls', async () => {
    const session = onPty(`const loop = readInput(term);
      for (let count = 0; count < 30; await sleep(2)) if (await loop.poll(1)) count += (await loop.next()).value.text.length;
      await loop.return()`);
    await keypadOn(session);
    for (let count = 0; count < 30; count++) await sleep(3).then(() => session.child.write('#'));
    await saidBy(session);
    expect(session.bytes).not.toContain('#');
  });

  const OPEN = 'readline.createInterface(process.stdin, process.stdout)';
  it.each([
    ['a new readline in the body', '', `const lines = ${OPEN}; say(await lines.question('name? ')); lines.close()`],
    ['an open readline in the body', OPEN, `say(await older.question('name? '))`],
    ['an open readline in suspend', OPEN, `await term.suspend(async () => say(await older.question('name? ')))`],
  ])('%s gets its answer, and the loop does not', async (_, older, prompt) => {
    const session = onPty(`const older = ${older || 'undefined'};
      for await (const { name } of readInput(term)) {
        if (name === 'q') break;
        if (name === 'f1') { ${prompt}; say('back') } else say(name);
      }
      older?.close()`);
    await keypadOn(session);
    session.child.write('\x1bOP');
    await session.shows('name? ');
    session.child.write('xyz\r');
    await session.shows('<back>');
    await keypadOn(session);
    session.child.write('q');
    expect(await saidBy(session)).toEqual(['xyz', 'back']);
  });

  describe.each([
    ['a question', `const lines = ${OPEN}; await lines.question('name? '); lines.close()`],
    ['a line', `const lines = ${OPEN}; term.text('name? '); for await (const _ of lines) break; lines.close()`],
  ])('after %s of a readline in suspend', (_, prompt) => {
    async function answered(rest) {
      const session = gated(`for await (const { name } of readInput(term)) {
        if (name !== 'f1') { say(name); break }
        await term.suspend(async () => { ${prompt} });
        say('back'); ${rest}
      }`);
      await keypadOn(session);
      session.child.write('\x1bOP');
      await session.shows('name? ');
      session.child.write('xyz\r');
      await session.shows('<back>');
      return session;
    }

    it('the process ends with the loop', async () => {
      expect(await saidBy(await answered('break'))).toEqual(['back']);
    });

    it('the loop gets a key that comes while its body is busy', async () => {
      const session = await answered('while (!fs.existsSync(process.env.GO)) await sleep(5); await sleep(50)');
      session.child.write('j');
      session.go();
      expect(await saidBy(session)).toEqual(['back', 'j']);
    });
  });

  it('a loop that is aborted during suspend leaves the tty as it was, and lets the process end', async () => {
    const session = onPty(`const controller = new AbortController();
      await term.fullscreen(async () => {
        for await (const _ of readInput(term, { signal: controller.signal })) await term.suspend(() => controller.abort());
      });
      say(process.stdin.isRaw)`);
    await keypadOn(session);
    session.child.write('e');
    expect(await saidBy(session)).toEqual(['false']);
  });

  it("a timer's loop and query leave the tty alone until suspend has ended", async () => {
    const session = onPty(`let key;
      const outside = (await import('node:async_hooks')).AsyncResource.bind((action) => action());
      say(await term.fullscreen(async () => {
        const isRaw = await term.suspend(async () => {
          outside(() => [cursorPosition(term), (key = readLine())]);
          return sleep(50).then(() => process.stdin.isRaw);
        });
        return isRaw + ' ' + (await key);
      }))`);
    await keypadOn(session);
    await sleep(100);
    session.child.write('a\x7f\r');
    expect(await saidBy(session)).toEqual(['false a[backspace]']);
  });

  const moves = (count) => Array.from({ length: count }, (_, index) => `\x1b[<35;${(index % 70) + 1};10M`).join('');

  it.each([400, 20_000])('Ctrl-C works after %d mouse moves that a busy body has not read', async (count) => {
    const session = onPty(
      `for await (const _ of readInput(term)) { term.mode('mouseMotion'); say('busy'); await sleep(6e4) }`,
    );
    await keypadOn(session);
    session.child.write('a');
    await session.shows('<busy>');
    session.child.write(`${moves(count)}\x03`);
    expect(await saidBy(session, 130)).toEqual(['busy']);
  });

  it('Ctrl-C works, pressed once a second, in a paste whose end was lost', async () => {
    const session = onPty('for await (const _ of readInput(term));');
    await keypadOn(session);
    session.child.write('\x1b[200~abc');
    let presses = 0;
    const timer = setInterval(() => presses++ < 4 && session.child.write('\x03'), 1000);
    await saidBy(session, 130).finally(() => clearInterval(timer));
  });

  it.each([
    ['loop', `for await (const { name } of readInput(term)) { term.mode('mouseMotion'); if (name === 'q') break }`],
    [
      'scope',
      `await term.scope(async () => { term.mode('mouseMotion'); for await (const { name } of readInput(term)) if (name === 'q') break })`,
    ],
    [
      'scope that has turned the mode off, and',
      `await term.scope(async () => { term.mode('mouseMotion');
        for await (const { name } of readInput(term)) if (name === 'q') break;
        term.mode('mouseMotion', false) })`,
    ],
  ])('a %s that ends while the pointer moves leaves no report for the shell', async (_, body) => {
    const session = onPty(body, {
      command: `${RUN}; stty raw min 0 time 3; left=$(cat | wc -c); stty $modes; printf "<$left>"`,
    });
    // Everything that the terminal sends takes 40 ms to arrive.
    const send = (bytes) => setTimeout(() => session.child.write(bytes), 40);
    session.emulator.onData(send);
    await keypadOn(session);
    send('a');
    await until(() => expect(session.emulator.modes.mouseTrackingMode).toBe('any'));
    const timer = setInterval(() => session.emulator.modes.mouseTrackingMode === 'any' && send(moves(1)), 4);
    await sleep(50).then(() => send('q'));
    expect(await saidBy(session).finally(() => clearInterval(timer))).toEqual(['0']);
    expect(session.text).not.toContain('35;');
  });

  it.each([
    ['standard input', RUN],
    ['/dev/tty', `: | ${RUN}`],
  ])('a loop for each line of a large paste on %s loses none', async (_, command) => {
    const lines = Array.from({ length: 1000 }, (_, index) => `${index}`.padEnd(100, '.'));
    const body = `let count = 0;
      while (count < 1000 && (await readLine({ input: 'tty' })) === String(count).padEnd(100, '.')) count++;
      term.put('clear'); say(count)`;
    const session = onPty(body, { command });
    await keypadOn(session);
    session.child.write(`${lines.join('\r')}\r`);
    expect(await saidBy(session)).toEqual(['1000']);
  });

  describe("input: 'tty'", () => {
    const TTY = "{ input: 'tty' }";
    const command = `echo piped | ${RUN}`;

    it('is standard input if that is a tty', async () => {
      const session = onPty(`for await (const _ of readInput(term, ${TTY})) { say(process.stdin.isRaw); break }`);
      await keypadOn(session).then(() => session.child.write('a'));
      expect(await saidBy(session)).toEqual(['true']);
    });

    it('leaves a pipe alone, keeps what was typed ahead, and leaves no descriptor open', async () => {
      const long = 'x'.repeat(60);
      const body = `const count = () => fs.readdirSync('/proc/self/fd').length;
        await readLine(${TTY});
        await sleep(20);
        const before = count();
        say('now'); await term.flush(); go();
        for (let line = 0; line < 3; line++) say(await readLine(${TTY}));
        await sleep(20);
        say(count() - before, String(fs.readFileSync(0)).trim())`;
      const session = gated(body, { command });
      await keypadOn(session).then(() => session.child.write('\r'));
      await session.shows('<now>');
      session.child.write(`a\r${long}\rend\r`);
      await session.shows('end');
      session.go();
      expect(await saidBy(session)).toEqual(['now', 'a', long, 'end', '0 piped']);
    });

    itWith('setsid')('fails clearly without a controlling tty, and leaves the keypad off', async () => {
      const body = `await readLine(${TTY}).catch((error) => say(error.message))`;
      const session = onPty(body, { command: `: | setsid -w ${RUN}` });
      expect(await saidBy(session)).toEqual([expect.stringContaining('/dev/tty cannot be opened')]);
      expect(session.state.keypad).toBe(false);
    });

    it('gives the tty to a child during suspend', async () => {
      const body = `for await (const { name } of readInput(term, ${TTY})) {
        if (name === 'q') break;
        const { spawn } = await import('child_process');
        await term.suspend(() => new Promise((resolve) =>
          spawn('sh', ['-c', 'echo now; read line </dev/tty; echo "<$line>"'], { stdio: 'inherit' }).on('exit', resolve)));
        say('back');
      }`;
      const session = onPty(body, { command });
      await keypadOn(session).then(() => session.child.write('e'));
      await session.shows('now');
      session.child.write('xyz\r');
      await session.shows('<back>');
      session.child.write('q');
      expect(await saidBy(session)).toEqual(['xyz', 'back']);
    });

    it('stops on Ctrl-Z, and is raw again after fg', async () => {
      const session = await bash(command, { SCRIPT: `${PRELUDE} say(await readLine(${TTY}))` });
      await keypadOn(session).then(() => session.child.write('a\x1a'));
      await session.shows('Stopped');
      await atPrompt(session);
      expect(session.state.keypad).toBe(false);
      session.child.write('fg\r');
      await keypadOn(session).then(() => session.child.write('b\n\r'));
      await session.shows('<ab[enter]>');
      session.child.kill();
    });
  });
});
