import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { readInput } from '../../src/input.ts';
import { Session, until } from '../support/pty.js';
import { sshPair } from '../support/ssh.js';
import { open } from '../support/terminals.js';

const XTERM = 'xterm-256color';
const nameOf = ({ type, name, ctrl }) => (name ? `${ctrl ? '^' : ''}${name}` : type);

function reading(options = {}, env = {}) {
  const [{ term, stream }, input] = [open(XTERM, { env }), options.input ?? new PassThrough()];
  const loop = readInput(term, { ...options, input });
  const next = () => loop.next().then(({ value }) => value && nameOf(value));
  return { term, stream, input, loop, next };
}

describe('on a stream', () => {
  it('has the keypad on while it runs, treats Ctrl-C as a key, and ends with the input', async () => {
    const { term, stream, input, loop } = reading();
    const names = [];
    input.end('a\x03\x1bOA\x1b');
    for await (const event of loop) names.push(nameOf(event));
    expect(names).toEqual(['a', '^c', 'up', 'escape']);
    expect(stream.take().match(/\x1b\[\?1[hl]\x1b[=>]/g)).toEqual([term.expand('smkx'), term.expand('rmkx')]);
  });

  it.each([
    [{ escapeDelay: 60_000 }, {}],
    [{}, { ESCDELAY: '60000' }],
  ])('waits after ESC as %j and %j say', async (options, env) => {
    const { input, next, loop } = reading(options, env);
    const first = next();
    input.write('\x1b');
    await sleep(120);
    input.write('[A');
    expect(await first).toBe('up');
    await loop.return();
  });

  it('gives a lone ESC after the delay, but does not cut a slow paste', async () => {
    const { input, next, loop } = reading({ escapeDelay: 1 });
    input.write('\x1b');
    expect(await next()).toBe('escape');
    const pasted = loop.next();
    input.write('\x1b[200~a');
    await sleep(30);
    input.write('b\x1b[201~');
    expect((await pasted).value).toEqual({ type: 'paste', text: 'ab' });
    await loop.return();
  });

  it('does not count the time that the loop was busy against the delay', async () => {
    const { input, next, loop } = reading({ escapeDelay: 20 });
    input.write('a\x1b');
    await next();
    input.write('[A');
    await sleep(60);
    expect(await next()).toBe('up');
    await loop.return();
  });

  it('reads no faster than the loop consumes', async () => {
    const { input, next, loop } = reading();
    for (let count = 0; count < 100; count++) input.write('a'.repeat(10_000));
    await next();
    await sleep(30);
    expect(input.readableLength + input.writableLength).toBeGreaterThanOrEqual(950_000);
    await loop.return();
  });

  it.each([undefined, 'utf8'])(
    'leaves the keys that it has not given, and no listener, with encoding %s',
    async (encoding) => {
      const { input, next, loop, stream } = reading({ input: new PassThrough({ encoding }) });
      const listeners = () =>
        [input, stream].map((each) =>
          ['data', 'end', 'close', 'error', 'resize'].map((event) => each.listenerCount(event)),
        );
      const before = listeners();
      input.write('qé\x1b[A\x1b');
      await next();
      await loop.return();
      expect(listeners()).toEqual(before);
      expect(input.readableFlowing).toBe(null);
      expect(await text(input.end())).toBe('é\x1b[A\x1b');
    },
  );

  it('keeps unread keys for the next loop when the input has ended', async () => {
    const input = new PassThrough().end('ab');
    for (const expected of ['a', 'b', undefined]) {
      const { next, loop } = reading({ input });
      expect(await next()).toBe(expected);
      await until(() => expect(input.readableEnded).toBe(true));
      await loop.return();
    }
  });

  it('gives each event once to loops that nest', async () => {
    const { term, input, next, loop } = reading();
    input.write('abc');
    expect(await next()).toBe('a');
    for await (const event of readInput(term, { input })) if (event.name === 'b') break;
    expect(await next()).toBe('c');
    await loop.return();
  });

  it('ends when its signal is aborted, and rejects when the input fails', async () => {
    const controller = new AbortController();
    const [aborted, failed] = [reading({ signal: controller.signal }), reading()];
    const results = [aborted.next(), failed.next().catch((error) => error.message)];
    controller.abort();
    failed.input.destroy(new Error('unplugged'));
    expect(await Promise.all(results)).toEqual([undefined, 'unplugged']);
  });

  it('emits one event for a resize that is reported twice', async () => {
    const { stream, input, loop, next } = reading();
    const first = loop.next();
    Object.assign(stream, { rows: 30, columns: 100 }).emit('resize');
    expect((await first).value).toEqual({ type: 'resize', lines: 30, columns: 100 });
    input.write('\x1b[48;30;100;0;0ta');
    expect(await next()).toBe('a');
    await loop.return();
  });

  it('reads an ssh channel until the client drops', async () => {
    const { channel, shell, socket } = await sshPair();
    const loop = readInput(open(XTERM, { stream: channel }).term, { input: channel });
    shell.write('\x1a');
    expect((await loop.next()).value).toMatchObject({ name: 'z', ctrl: true });
    socket.destroy();
    expect((await loop.next()).done).toBe(true);
  });

  it.each([
    [{ input: {} }, 'input must be a readable stream'],
    [{ escapeDelay: -1 }, 'escapeDelay must be'],
    [{ signals: 1 }, 'signals must be a boolean'],
    [{ signal: true }, 'signal must be an AbortSignal'],
  ])('refuses %j at once', (options, message) => {
    expect(() => readInput(open(XTERM).term, { input: new PassThrough(), ...options })).toThrow(message);
  });
});

it('lets the process end after a break that leaves keys unread in an open pipe', async () => {
  const script = `const term = (await import('tinfo')).terminalFor(), { readInput } = await import('tinfo/input');
    for await (const event of readInput(term)) break;`;
  const child = spawn(process.execPath, ['--input-type=module', '-e', script], { timeout: 20_000 });
  child.stdin.write('abc');
  const [status] = await once(child, 'exit');
  expect(status).toBe(0);
});

describe.concurrent('on its own tty', () => {
  const DEV_TTY = '{ input: new (await import("tty")).ReadStream((await import("fs")).openSync("/dev/tty", "r")) }';

  /** `body` runs for each event. After the program, the shell says whether the tty's modes are as before. */
  async function started(body, options = '{}', redirection = '') {
    const SCRIPT = `const term = (await import('tinfo')).setupterm(), { readInput } = await import('tinfo/input');
      for await (const event of readInput(term, ${options})) { term.text('<' + (event.name ?? event.columns) + '>'); ${body} }`;
    const command = `trap : INT QUIT; ulimit -c 0; modes=$(stty -g); $NODE --input-type=module -e "$SCRIPT" ${redirection}
      status=$?; [ $modes = $(stty -g) ] && echo same modes; (exit $status)`;
    const session = new Session(command, { env: { SCRIPT }, rows: 50 });
    await until(() => expect(session.state.keypad).toBe(true));
    return session;
  }

  describe.each([
    ['standard input', '{}', ''],
    ['/dev/tty', DEV_TTY, '</dev/null'],
  ])('from %s, the tty is restored', (_, options, redirection) => {
    it.each([
      ['after a break, and the process ends', 'break', 'a', 0],
      ['after an uncaught error', 'setTimeout(() => { throw new Error("boom") })', 'a', 1],
      ['after Ctrl-C', '', 'a\x03', 130],
      ["after Ctrl-C in kitty's protocol", '', 'a\x1b[99;5u', 130],
      ['after Ctrl-\\', '', 'a\x1c', 131],
      ['after Ctrl-C while the body is busy', 'await new Promise(() => setInterval(() => {}, 1000))', 'a\x03', 130],
    ])('%s', async (_title, body, keys, status) => {
      const session = await started(body, options, redirection);
      session.child.write(keys[0]);
      await session.shows('<a>');
      session.child.write(keys.slice(1));
      expect(await session.ended).toBe(status);
      expect(session.text).toContain('same modes');
      expect(session.state.keypad).toBe(false);
    });
  });

  it('treats Ctrl-C as a key with signals: false, and gives one event for a resize', async () => {
    const session = await started('if (event.ctrl) break', '{ signals: false }');
    session.resize(70, 50);
    await session.shows('<70>');
    session.child.write('\x03');
    expect(await session.ended).toBe(0);
    expect(session.line(0)).toBe('<70><c>same modes');
  });

  it('is raw for a loop inside suspend, and leaves the tty to a child after that loop', async () => {
    const session = await started(`if (event.name === 'q') break;
      await term.suspend(async () => {
        setImmediate(() => term.text('sure?'));
        for await (const inner of readInput(term)) if (inner.name === 'y') break;
        const child = (await import('child_process')).spawn('sh', ['-c', 'echo wait$((1+1)); read line; echo got $line'], { stdio: 'inherit' });
        await new Promise((resolve) => child.on('exit', resolve));
      });
      term.text('back');`);
    session.child.write('e');
    await session.shows('sure?');
    session.child.write('y');
    await session.shows('wait2');
    session.child.write('xyz\r');
    await session.shows('back');
    session.child.write('q');
    expect(await session.ended).toBe(0);
    expect(session.text).toContain('got xyz\nback<q>same modes');
  });

  it.each([
    [
      'a child',
      '(await import("child_process")).spawnSync("sh", ["-c", "echo wait$((1+1)); read line; echo got $line"], { stdio: "inherit" })',
    ],
    [
      'a readline',
      '{ const lines = (await import("readline/promises")).createInterface(process.stdin, process.stdout); console.log("got", await lines.question("wait" + 2)); lines.close() }',
    ],
  ])('leaves the keys to %s during suspend, and reads on afterwards', async (_, run) => {
    const session = await started(
      `if (event.name === 'q') break; await term.suspend(async () => ${run}); term.text('back')`,
    );
    session.child.write('e');
    await session.shows('wait2');
    expect(session.state.keypad).toBe(false);
    session.child.write('xyz\r');
    await session.shows('back');
    session.child.write('q');
    expect(await session.ended).toBe(0);
    expect(session.text).toContain('got xyz\nback<q>same modes');
  });

  it('turns raw mode on again if the body has turned it off', async () => {
    const session = await started(
      'if (event.name === "q") break; process.stdin.setRawMode(false); setTimeout(() => term.text("waiting"))',
    );
    session.child.write('a');
    await session.shows('waiting');
    session.child.write('q');
    expect(await session.ended).toBe(0);
    expect(session.line(0)).toBe('<a>waiting<q>same modes');
  });
});
