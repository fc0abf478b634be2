import { spawnSync } from 'node:child_process';
import { Writable } from 'node:stream';
import { describe, expect, it } from 'vitest';
import { ROOT, runScript } from '../../support/system.js';
import { open, Recorder } from '../../support/terminals.js';

const PRELUDE = `import { setupterm } from 'tinfo';
  const term = setupterm('xterm', { env: { TERMINFO: 'test/fixtures/terminfo' } });`;

const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length;

describe('writes', () => {
  it('reach the stream before the call returns, as bytes that are never reused', () => {
    const { term, stream } = open('xterm');
    term.text('one');
    expect(stream.writes).toEqual(['one']);
    term.put('cup', 0, 0).writer('cuu')(2);
    expect(stream.writes).toEqual(['one', '\x1b[1;1H', '\x1b[2A']);
  });

  it('from nested batches are sent as one, however large', () => {
    const { term, stream } = open('xterm');
    term.batch(() => {
      for (let n = 0; n < 300_000; n++) term.batch(() => term.put('cuu', 2).text('.'));
    });
    term.text('end');
    expect(stream.writes).toEqual(['\x1b[2A.'.repeat(300_000), 'end']);
  });

  it('are not lost when draw throws', () => {
    const { term, stream } = open('xterm');
    const draw = () => {
      term.text('half');
      throw new Error('oops');
    };
    expect(() => term.batch(draw)).toThrow('oops');
    term.text('next');
    expect(stream.writes).toEqual(['half', 'next']);
  });

  it('go to any object with a write method', async () => {
    const chunks = [];
    await open('xterm', { stream: { write: (bytes) => chunks.push(`${bytes}`) } })
      .term.tputs('a$<1/>b')
      .flush();
    expect(chunks).toEqual(['a', 'b']);
  });
});

describe('process.exit() loses nothing', () => {
  it.each([
    ['behind a timed delay', "term.tputs('a$<20000/>b').text('c'); process.exit();", 'abc'],
    ['inside a batch', "term.batch(() => { term.text('a').tputs('$<5/>b'); process.exit(); });", 'ab'],
    ['from an exit listener', "process.on('exit', () => term.tputs('a$<5/>b')); process.exit();", 'ab'],
  ])('%s', (_, script, expected) => {
    expect(runScript(PRELUDE + script, { timeout: 15_000 }).stdout).toBe(expected);
  });

  it('on a full pipe', () => {
    const script = `${PRELUDE} term.text('x'.repeat(3e6)); process.exit();`;
    const command = '"$0" --input-type=module -e "$1" | (sleep 0.3; wc -c)';
    expect(Number(spawnSync('sh', ['-c', command, process.execPath, script], { cwd: ROOT }).stdout)).toBe(3e6);
  });
});

describe('flush', () => {
  it('waits for a slow stream', async () => {
    const callbacks = [];
    const { term } = open('xterm', {
      stream: new Writable({ write: (_chunk, _encoding, done) => callbacks.push(done) }),
    });
    let flushed = false;
    const flushing = term.text('a').text('b').flush();
    flushing.then(() => {
      flushed = true;
    });
    for (let write = 0; write < 2; write++) {
      await new Promise(setImmediate);
      expect(flushed).toBe(false);
      callbacks[write]();
    }
    await flushing;
  });

  it('rejects after a failed write, and the output stops', async () => {
    const failure = Object.assign(new Error('broken pipe'), { code: 'EPIPE' });
    let writes = 0;
    const write = (_chunk, _encoding, done) => done(++writes && failure);
    const { term } = open('xterm', { stream: new Writable({ write }) });
    const before = timers();
    term.tputs('a$<20000/>b').text('c');
    expect(timers()).toBe(before);
    await expect(term.flush()).rejects.toBe(failure);
    await expect(term.text('d').flush()).rejects.toBe(failure);
    expect(writes).toBe(1);
  });

  it('rejects when the stream closes during a delay, and leaves no timer', () => {
    const script = `${PRELUDE}
      const stream = new (await import('node:stream')).PassThrough();
      const flushing = setupterm(term.entry, { stream }).tputs('a$<30000/>b').flush();
      setTimeout(() => stream.destroy(), 10);
      await flushing.catch((error) => console.log(error.code));`;
    expect(runScript(script, { timeout: 15_000 })).toMatchObject({ stdout: 'ERR_STREAM_DESTROYED\n', status: 0 });
  });

  it('rejects when the stream closes with a write unfinished', async () => {
    const { term, stream } = open('xterm', { stream: new Writable({ write() {} }) });
    const flushing = term.text('a').flush();
    setImmediate(() => stream.destroy());
    await expect(flushing).rejects.toThrow(/closed/);
  });

  it('reports a real EPIPE, which does not end the process', () => {
    const script = `${PRELUDE}
      try { for (;;) await term.text('line\\n').flush(); } catch (error) { console.error(error.code); }`;
    const command = '"$0" --input-type=module -e "$1" | head -n 1';
    const { stderr } = spawnSync('sh', ['-c', command, process.execPath, script], { cwd: ROOT, encoding: 'utf8' });
    expect(stderr).toBe('EPIPE\n');
  });
});

it('leaks no listener from a thousand terminals', async () => {
  const stream = new Recorder();
  const count = () =>
    [process, stream].flatMap((emitter) => emitter.eventNames().flatMap((name) => emitter.listeners(name))).length;
  const before = count();
  const terminals = Array.from({ length: 1000 }, () => open('xterm', { stream }).term.tputs('a$<1/>b'));
  expect(count()).toBeLessThanOrEqual(before + 3);
  await Promise.all(terminals.map((term) => term.flush()));
  expect(count()).toBe(before);
});

it('reads no environment and installs no handler on import', () => {
  const script = `const read = [];
    await import('./package.json', { with: { type: 'json' } });
    const events = () => process.eventNames().map((name) => process.listenerCount(name)).join();
    const before = events();
    // Node's loader reads variables of its own, so only the function that reads a variable counts, not its callers.
    const ours = () => new Error().stack.split('\\n')[3].includes('/dist/');
    process.env = new Proxy(process.env, { get: (env, name) => (ours() && read.push(name), env[name]) });
    const { terminalFor } = await import('tinfo');
    const onImport = [[...read], events() === before];
    terminalFor();
    console.log(JSON.stringify([...onImport, read.includes('TERM')]));`;
  expect(JSON.parse(runScript(script).stdout)).toEqual([[], true, true]);
});

it("waits for a web stream's writer, and reports its failure", async () => {
  const chunks = [];
  const write = async (chunk) => {
    await new Promise((resolve) => setTimeout(resolve, 5));
    if (chunks.push(chunk) > 1) throw new Error('unplugged');
  };
  const { term } = open('dumb', { stream: new WritableStream({ write }).getWriter() });
  await term.text('a').flush();
  expect(chunks).toHaveLength(1);
  await expect(term.text('b').flush()).rejects.toThrow('unplugged');
});
