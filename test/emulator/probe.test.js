import { once } from 'node:events';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as core from '../../src/core.ts';
import { probeTerminal } from '../../src/index.ts';
import { ANSWERS, answering, cut, KEYS, PASTE } from '../support/answers.js';
import { Screen, Session } from '../support/pty.js';
import { sshPair } from '../support/ssh.js';
import { directoryWith, runScript } from '../support/system.js';
import { ENV, fixture } from '../support/terminals.js';

const featuresOf = (term) => ['Tc', 'Smulx', 'Setulc', 'Hls', 'Sync'].filter((name) => term.has(name)).join(' ');
const waiting = (input) => input.read()?.toString('latin1') ?? '';

async function probed(answers, { name = 'xterm-256color', env, deliver, ...options } = {}) {
  const { stream, input } = answering(answers, deliver);
  const term = await probeTerminal(name, { stream, input, env: { ...ENV, ...env }, timeout: 20_000, ...options });
  return { term, stream, input, asked: stream.take() };
}

describe('a probe', () => {
  const unnamed = { primary: '\x1b[?62c' };
  it.each([
    ['kitty', ANSWERS.kitty, { name: 'kitty', version: '0.26.5', background: [0, 0, 0] }, 'Tc Smulx Setulc Hls Sync'],
    ['xterm', ANSWERS.xterm, { name: 'xterm', version: '379', background: [255, 255, 255] }, 'Tc'],
    ['VTE', ANSWERS.vte, { name: 'VTE', version: '0.70.6', background: [0, 0, 0] }, 'Tc Smulx Setulc Hls'],
    ['st', ANSWERS.st, { background: [0, 0, 0] }, ''],
    [
      'an xterm without direct colour',
      { ...ANSWERS.xterm, rendition: '\x1bP1$r0;48:5:16m\x1b\\' },
      { name: 'xterm' },
      '',
    ],
    ['an old foot', { ...unnamed, version: '\x1bP>|foot(1.7.2)\x1b\\' }, { name: 'foot' }, 'Tc Hls'],
    [
      'an unknown emulator that keeps styles',
      { ...unnamed, rendition: ANSWERS.kitty.rendition },
      {},
      'Tc Smulx Setulc',
    ],
    ['an unknown emulator with mode 2026', { ...unnamed, mode: '\x1b[?2026;2$y' }, {}, 'Sync'],
    ['an unknown emulator with RGB', { ...unnamed, capability: '\x1bP1+r524742=38\x1b\\' }, {}, 'Tc'],
    ['an unknown emulator whose RGB is -1', { ...unnamed, capability: '\x1bP1+r524742=2D31\x1b\\' }, {}, ''],
  ])('finds the name and features of %s', async (_, answers, emulator, features) => {
    const { term } = await probed(answers);
    expect(term.emulator).toMatchObject(emulator);
    expect(featuresOf(term)).toEqual(features);
    expect(term.entry.origin.kind).toBe('file');
  });

  it('of Windows Terminal over ssh runs the second round', async () => {
    const answers = { primary: '\x1b[?61;6;7;21;22c', secondary: '\x1b[>0;10;1c', mode: '\x1b[?2026;2$y' };
    const { term } = await probed(answers);
    expect(term.emulator).toEqual({ name: 'Windows Terminal' });
    expect(featuresOf(term)).toBe('Tc Hls Sync');
  });

  it('of Zellij keeps the colours of the outer terminal', async () => {
    const answers = { ...unnamed, version: '\x1bP>|Zellij(4403)\x1b\\' };
    const { term } = await probed(answers, { env: { ZELLIJ: '0', COLORTERM: 'truecolor', VTE_VERSION: '7006' } });
    expect(term.emulator.version).toBe('0.44.3');
    expect(term.colors).toEqual(1 << 24);
    expect(term.supports('links')).toBe(true);
  });

  it('of JediTerm consumes both of its answers, although the second arrives later', async () => {
    const deliver = (bytes, input) => {
      input.write(bytes.slice(0, 5));
      setImmediate(() => input.write(bytes.slice(5)));
    };
    const { term, input } = await probed(ANSWERS.jediterm, { deliver });
    expect(term.emulator.name).toBe('JediTerm');
    expect(term.supports('links')).toBe(true);
    expect(waiting(input)).toBe('');
  });

  it.each([
    [{}, false, false],
    [{ graphemes: '\x1b[?2027;2$y', keyboard: '\x1b[?0u' }, true, true],
    [{ graphemes: '\x1b[?2027;4$y' }, false, false],
  ])('finds the supported modes in the answer %j', async (answers, ...expected) => {
    const { term, input } = await probed({ ...unnamed, ...answers });
    const [graphemes, kittyKeyboard] = expected;
    expect(term.supports('graphemes')).toBe(graphemes);
    expect(term.supports('kittyKeyboard')).toBe(kittyKeyboard);
    expect(waiting(input)).toBe('');
  });

  it('keeps a scope from turning off a mode that the terminal had on', async () => {
    const { term, stream } = await probed({ ...unnamed, graphemes: '\x1b[?2027;1$y' });
    await term.scope(() => term.mode('graphemes'));
    expect(stream.take().match(/2027./g)).toEqual(['2027h']);
    await term.scope(() => term.mode('graphemes', false));
    expect(stream.take().match(/2027./g)).toEqual(['2027l', '2027h']);
  });

  it('decides what is drawn', async () => {
    const { term, stream } = await probed(ANSWERS.kitty);
    term.batch(() => term.style({ foreground: [1, 2, 3] }).link('http://a/', 'a'), { synchronized: true });
    expect(stream.take()).toMatch(/^\x1b\[\?2026h.*38;2;1;2;3m\x1b]8;;http:\/\/a\/\x1b\\a\x1b]8;;\x1b\\\x1b\[\?2026l$/);
  });

  it('takes precedence over inherited variables', async () => {
    const { term, stream } = await probed(ANSWERS.screen, { env: { COLORTERM: 'truecolor', VTE_VERSION: '7006' } });
    term.link('http://a/', 'a');
    expect(term.colors).toBe(256);
    expect(stream.take()).toBe('a');
  });

  it('keeps no capability string or control character that the terminal sent', async () => {
    const evil = Buffer.from('\x1b[4:%p1%dm\x1b]2;owned\x07').toString('hex');
    const version = '\x1bP>|a\x9b2J\rb(1)\x1b\\';
    const { term } = await probed({ ...unnamed, version, capability: `\x1bP1+r536d756c78=${evil}\x1b\\` });
    expect(term.emulator).toEqual({});
    expect(term.string('Smulx')).toEqual(fixture('tmux-256color').string('Smulx'));
  });

  it.each([
    [ANSWERS.kitty, 'xterm-256color'],
    [ANSWERS.screen, 'screen-256color'],
    [ANSWERS.vt100, 'vt100'],
    [{}, 'dumb'],
  ])('gives an unknown name a working entry (%#)', async (answers, expected) => {
    const { entry } = (await probed(answers, { name: 'novel', fallback: true, timeout: answers.primary ? 20_000 : 20 }))
      .term;
    expect(entry.names[0]).toEqual(expected);
    expect(entry.origin.fallbackFrom).toBe('novel');
  });
});

describe('the queries', () => {
  it.each([
    ['Apple’s Terminal', ANSWERS.apple, {}],
    ['Apple’s Terminal, by its variable', { primary: '\x1b[?62c' }, { TERM_PROGRAM: 'Apple_Terminal' }],
    ['GNU screen', ANSWERS.screen, {}],
    ['an old Konsole', { primary: '\x1b[?62;1;4c', secondary: '\x1b[>1;115;0c' }, {}],
    ['an old VTE', { primary: '\x1b[?62;9;c', secondary: '\x1b[>1;4205;0c' }, {}],
    ['Konsole 22.04', { primary: '\x1b[?62;1;4c', version: '\x1bP>|Konsole 22.04.3\x1b\\' }, {}],
    ['Termux', { primary: '\x1b[?64;1;2;6;9;15;18;21;22c', secondary: '\x1b[>41;320;0c' }, {}],
    ['Termux, by its variable', { primary: '\x1b[?64c' }, { TERMUX_VERSION: '0.118.1' }],
    ['JediTerm', ANSWERS.jediterm, {}],
    ['st', ANSWERS.st, {}],
    ['a VT100', ANSWERS.vt100, {}],
  ])('to %s include none that it would print', async (_, answers, env) => {
    expect((await probed(answers, { env })).asked).not.toMatch(/\x1bP|\$p|:|\?u/);
  });

  it.each([['wy60-42'], ['vt52'], ['dumb'], ['linux']])('are not sent to %s', async (name) => {
    expect(await probed(ANSWERS.kitty, { name })).toMatchObject({ asked: '', term: { emulator: undefined } });
  });

  it.each([[{ TINFO_PROBE: '0' }], [{ TERMINAL_EMULATOR: 'JetBrains-JediTerm' }]])(
    'are not sent with %j',
    async (env) => {
      expect(await probed(ANSWERS.kitty, { env })).toMatchObject({ asked: '', term: { emulator: undefined } });
    },
  );

  it('take two rounds, including those for modes', async () => {
    expect((await probed(ANSWERS.kitty)).asked.match(/\x1b\[c/g)).toHaveLength(2);
  });

  it('stop after the first round if the second could not end in time', async () => {
    const deliver = (bytes, input) => setTimeout(() => input.write(bytes), 600);
    const { term, asked } = await probed(ANSWERS.kitty, { deliver, timeout: 1400 });
    expect(term.emulator.name).toBe('kitty');
    expect(asked.match(/\x1b\[c/g).length).toBe(1);
  });

  it('are not sent to a pipe', () => {
    const script = `import { probeTerminal } from 'tinfo'; console.log((await probeTerminal('xterm')).emulator);`;
    expect(runScript(script)).toMatchObject({ stdout: 'undefined\n', status: 0 });
  });

  it.each([
    [{ input: {} }, /input must be a readable stream/],
    [{ timeout: '1' }, /timeout must be a number/],
    [{ timeout: -1 }, /timeout must be/],
    [{ pipe: 'none' }, /pipe must be one of/],
  ])('are refused with the options %j', (options, message) => expect(probed({}, options)).rejects.toThrow(message));
});

describe('the input', () => {
  it('keeps each key, and no answer, whether they are split, mixed, late or absent', async () => {
    const typed = fc.array(fc.oneof(fc.constantFrom(...KEYS), PASTE), { maxLength: 3 }).map((keys) => keys.join(''));
    const fate = fc.constantFrom('prompt', 'prompt', 'late', 'absent');
    const round = fc.record({ before: typed, after: typed, places: fc.array(fc.nat(150)), fate });
    const emulator = fc.constantFrom(...Object.values(ANSWERS));
    const property = fc.asyncProperty(emulator, round, round, async (answers, ...rounds) => {
      let [keys, late] = ['', ''];
      const lateCuts = rounds[1].places;
      const deliver = (bytes, input) => {
        const { before, after, places, fate } = rounds.shift();
        keys += before + after;
        if (fate === 'late') late = bytes;
        for (const chunk of cut(before + (fate === 'prompt' ? bytes : '') + after, places))
          input.write(chunk, 'latin1');
      };
      const { input } = await probed(answers, { deliver, timeout: 15 });
      for (const chunk of cut(`${late}z`, lateCuts)) input.write(chunk, 'latin1');
      expect(waiting(input)).toBe(`${keys}z`);
    });
    await fc.assert(property, { seed: 11, numRuns: 200 });
  });

  it.each([
    ['an endless answer', (_, input) => input.write(`\x1bP>|${'x'.repeat(100_000)}`)],
    ['its end', (_, input) => input.end()],
    ['its destruction', (_, input) => input.destroy()],
  ])('does not delay the probe, with %s', async (_, deliver) => {
    const { term } = await probed(ANSWERS.kitty, { deliver, timeout: 2 ** 30 });
    expect(term.emulator).toBe(undefined);
    expect(featuresOf(term)).toBe('');
  });

  it('has at most 64 KiB of keys buffered, and then backpressure applies again', async () => {
    let pushed = 0;
    const chunk = Buffer.alloc(1024, 'k');
    const input = new Readable({
      read() {
        do pushed += chunk.length;
        while (this.push(chunk));
      },
    });
    const term = await probeTerminal('xterm', { stream: answering({}).stream, input, timeout: 2 ** 30 });
    await sleep(50);
    expect(term.emulator).toBe(undefined);
    expect(input.readableLength).toEqual(pushed);
    expect(pushed).toBeLessThanOrEqual(65_536 + 2 * input.readableHighWaterMark);
  });

  it.each([
    ['during the probe', 2 ** 30],
    ['while late answers are awaited', 1],
  ])('reads only 64 KiB of a 20 MB chunk that comes %s, and loses none of it', async (_, timeout) => {
    const input = new Readable({ read() {} });
    const probing = probeTerminal('xterm', { stream: answering({}).stream, input, timeout });
    await (timeout === 1 ? probing : sleep(10));
    // The answer lies beyond the limit, so it is not taken for one.
    const chunk = Buffer.concat([Buffer.alloc(20e6, '\x1b'), Buffer.from('\x1b[?62c')]);
    input.push(chunk);
    expect((await probing).emulator).toBeUndefined();
    expect(input.read().equals(chunk)).toBe(true);
    expect(Object.hasOwn(input, 'push')).toBe(false);
  });

  it('gives an existing listener only the keys, in its encoding', async () => {
    const { stream, input } = answering(ANSWERS.kitty, (bytes) => input.write(`é${bytes}`));
    const heard = [];
    input.setEncoding('utf8').on('data', (text) => heard.push(text));
    await probeTerminal('xterm', { stream, input });
    await sleep(0);
    expect(heard.join('')).toBe('éé');
    expect(input.readableFlowing).toBe(true);
    expect(Object.hasOwn(input, 'push')).toBe(false);
  });

  it('delivers an Escape key while the probe waits for late answers', async () => {
    const { input } = await probed({}, { timeout: 1 });
    input.write('\x1b');
    expect(`${await once(input, 'data')}`).toBe('\x1b');
  });

  it('loses no key to an answer that was truncated', async () => {
    const { input } = await probed({}, { timeout: 1 });
    input.write('\x1b]11;rgb:0');
    await sleep(200);
    input.write('hello');
    expect(waiting(input)).toBe('hello');
  });

  it('gets all of the answers on a second try, though those to the first are still outstanding', async () => {
    const owed = [];
    const streams = answering(ANSWERS.kitty, (bytes, input) => {
      owed.push(bytes);
      if (isAwake) input.write(owed.splice(0).join(''));
    });
    let isAwake = false;
    await probeTerminal('xterm', { ...streams, timeout: 1 });
    isAwake = true;
    const { emulator } = await probeTerminal('xterm', { ...streams, timeout: 20_000 });
    expect(emulator.background).toEqual([0, 0, 0]);
    expect(waiting(streams.input)).toBe('');
  });

  it('may be in object mode', async () => {
    const input = new Readable({ objectMode: true, read() {} });
    const { stream } = answering(ANSWERS.vte, (bytes) => input.push(`é${bytes}`));
    const { emulator } = await probeTerminal('xterm', { stream, input });
    expect(emulator.name).toBe('VTE');
    expect(input.read()).toBe('éé');
    expect(input.read()).toBe(null);
  });

  it('serves two probes at once', async () => {
    const streams = answering(ANSWERS.vte);
    const terms = await Promise.all([1, 2].map(() => probeTerminal('xterm', streams)));
    expect(terms.map(({ emulator }) => emulator.name)).toEqual(['VTE', 'VTE']);
    expect(waiting(streams.input)).toBe('');
  });

  it('may be xterm.js', async () => {
    const { emulator } = new Screen();
    const probing = core.probeTerminal('xterm-256color', { stream: emulator, input: emulator });
    emulator.input('é');
    expect((await probing).colors).toBe(1 << 24);
    expect(await new Promise((resolve) => emulator.onData(resolve))).toBe('é');
  });

  it('may be an ssh2 channel', async () => {
    const { channel, shell } = await sshPair();
    const screen = new Screen();
    screen.emulator.onData((bytes) => shell.write(bytes));
    shell.on('data', (bytes) => screen.write(bytes)).write('k');
    const { emulator } = await probeTerminal('xterm', { stream: channel, input: channel, timeout: 20_000 });
    expect(emulator.name).toBe('xterm.js');
    expect(`${await once(channel, 'data')}`).toBe('k');
    expect(screen.text.trim()).toBe('');
  });
});

describe('a probe on a pty', () => {
  const run = (body, after = '') => `before=$(stty -g); trap : INT QUIT
    $NODE --input-type=module -e "import { probeTerminal } from 'tinfo'; ${body}" ${after}
    echo status $?; [ "$(stty -g)" = "$before" ] && echo modes kept`;
  const asked = (session) => expect.poll(() => session.bytes, { timeout: 20_000 }).toContain('\x1b[c');

  it('leaves the modes as they were, and the process free to end', async () => {
    const session = new Session(run('console.log((await probeTerminal()).emulator.name)'), { answers: true });
    await session.ended;
    expect(session.text.trim()).toBe('xterm.js\nstatus 0\nmodes kept');
  });

  it('receives the answers, and lets the process exit, just after a readline was closed', async () => {
    const body = `const lines = (await import('readline/promises')).createInterface(process.stdin, process.stdout);
      await lines.question('name: '); lines.close(); console.log((await probeTerminal()).emulator.name)`;
    const session = new Session(run(body), { answers: true });
    await session.shows('name: ');
    session.child.write('x\r');
    await session.ended;
    expect(session.text.trim()).toBe('name: x\nxterm.js\nstatus 0\nmodes kept');
  });

  it('leaves the mode that the program asked for meanwhile', async () => {
    const body = `const probing = probeTerminal(); process.stdin.setRawMode(true); await probing; console.log('raw ' + process.stdin.isRaw)`;
    const session = new Session(run(body), { answers: true });
    await session.ended;
    expect(session.text).toContain('raw true');
  });

  it('leaves standard input so that readFileSync waits for it', async () => {
    const body = `await probeTerminal(); console.log('type'); console.log('got ' + (await import('fs')).readFileSync(0))`;
    const session = new Session(run(body), { answers: true });
    await session.shows('type');
    await sleep(100);
    session.child.write('abc\r\x04');
    await session.ended;
    expect(session.text).toMatch(/got abc\s+status 0/);
  });

  it('lets two processes probe at once', async () => {
    const program = `import { probeTerminal } from 'tinfo'; import fs from 'fs';
      fs.writeFileSync(process.argv[1] + '/' + process.pid, '');
      while (fs.readdirSync(process.argv[1]).length < 2);
      console.log('[' + (await probeTerminal('xterm', { timeout: 2e4 })).emulator?.name + ']')`;
    const one = `$NODE --input-type=module -e "$PROGRAM" ${directoryWith({})} </dev/tty`;
    const script = `before=$(stty -g); ${one} & ${one}; wait; [ "$(stty -g)" = "$before" ] && echo modes kept`;
    const session = new Session(script, { env: { PROGRAM: program } });
    session.emulator.onData((bytes) => setTimeout(() => session.child.write(bytes), 30));
    await session.ended;
    expect(session.text.replace(/\s+/g, ' ')).toBe('[xterm.js] [xterm.js] modes kept ');
  });

  it('treats Ctrl-C as an ordinary key on a tty that is not the controlling one', async () => {
    const body = `const { master, slave } = (await import('node-pty')).default.native.open(80, 24);
      const { ReadStream, WriteStream } = await import('tty');
      const input = new ReadStream(slave);
      const probing = probeTerminal('vt100', { input, stream: new WriteStream(slave), timeout: 2e4 });
      new ReadStream(master).once('data', function () { this.write('\\x03\\x1b[?1;0c'); });
      await probing; console.log('key ' + input.read()[0]); process.exit()`;
    const session = new Session(run(body));
    await session.ended;
    expect(session.text).toMatch(/key 3\s+status 0/);
  });

  it('asks nothing of one tty while standard input is another', async () => {
    const body = `const { slave } = (await import('node-pty')).default.native.open(80, 24);
      const stream = new (await import('tty')).WriteStream(slave);
      await probeTerminal('xterm', { stream, timeout: 6e5 }); console.log('sent ' + stream.bytesWritten)`;
    const session = new Session(run(body));
    await session.ended;
    expect(session.text).toMatch(/sent 0\s+status 0/);
  });

  it('asks nothing from a worker, which could not receive the answers', async () => {
    const session = new Session(
      `$NODE -e "new worker_threads.Worker(\\"require('tinfo').probeTerminal()\\", { eval: true })"`,
    );
    expect(await session.ended).toBe(0);
    expect(session.bytes).toBe('');
  });

  it('leaves what was typed meanwhile for the program', async () => {
    const body = `await probeTerminal('xterm', { timeout: 6e4 }); for await (const keys of process.stdin) { console.log('got ' + keys); break; }`;
    const session = new Session(run(body));
    await asked(session);
    await session.write('');
    session.emulator.onData((bytes) => session.child.write(bytes));
    session.child.write('ab\x1b[?1;0cc');
    await session.ended;
    expect(session.text.trim()).toBe('got abc\nstatus 0\nmodes kept');
  });

  it.each([
    ['Ctrl-C', 130],
    ['SIGINT', 130],
    ['SIGTERM', 143],
    ['SIGHUP', 129],
  ])('restores the modes on %s', async (how, status) => {
    const session = new Session(run(`console.log(process.pid); await probeTerminal('xterm', { timeout: 6e5 })`));
    await asked(session);
    if (how === 'Ctrl-C') session.child.write('\x03');
    else process.kill(Number(/\d+/.exec(session.bytes.replace(/\x1b\[\d+m/g, ''))), how);
    await session.ended;
    expect(session.text).toMatch(new RegExp(`status ${status}\\s+modes kept`));
  });

  it.each([['| cat'], ['</dev/null'], ['& wait']])('asks nothing with %s', async (after) => {
    const session = new Session(`set -m; ${run('console.log(String((await probeTerminal()).emulator))', after)}`);
    await session.ended;
    expect(session.bytes).toMatch(/^undefined\s+status 0\s+modes kept\s+$/);
  });
});
