// Each kind of stream that output/stream-kinds.ts lists, by the real library.
import { EventEmitter, once } from 'node:events';
import { closeSync, readSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import pty from 'node-pty';
import { SerialPort } from 'serialport';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Screen } from '../../support/pty.js';
import { sshPair } from '../../support/ssh.js';
import { runScript } from '../../support/system.js';
import { fixture, open, Recorder } from '../../support/terminals.js';

const listeners = (stream) => stream.eventNames().flatMap((name) => stream.listeners(name)).length;
const on = (stream, options) => open('xterm', { stream, ...options }).term;

describe("ssh2's channel", () => {
  it.each(['read', 'not read'])('fails the next flush after the client drops, with its input %s', async (input) => {
    const { channel, socket, gone } = await sshPair();
    if (input === 'read') channel.resume();
    const term = on(channel);
    await term.text('a').flush();
    socket.destroy();
    await gone;
    await expect(term.text('b').flush()).rejects.toThrow(/closed/);
  });

  it('fails a flush that waits for the window when the client drops, and leaves no listener', async () => {
    const { channel, socket } = await sshPair();
    const count = () => ['close', 'error'].map((event) => channel.listenerCount(event));
    const before = count();
    const flushing = on(channel).text('x'.repeat(8e6)).flush();
    await sleep(50);
    socket.destroy();
    await expect(flushing).rejects.toThrow(/closed/);
    expect(count()).toEqual(before);
  });

  it('resolves a flush of what came before end()', async () => {
    const { channel, shell } = await sshPair();
    const flushing = on(channel).text('bye').flush();
    channel.end();
    await flushing;
    expect(`${await once(shell, 'data')}`).toBe('bye');
  });

  it.each(['eof', 'close', 'destroy'])('fails after its own %s()', async (method) => {
    const { channel } = await sshPair();
    channel[method]();
    await expect(on(channel).text('a').flush()).rejects.toThrow(/closed/);
  });
});

describe('a serialport on a pty', () => {
  function line(options) {
    const { master, slave, pty: path } = pty.native.open(80, 24);
    const port = new SerialPort({ path, baudRate: 9600, lock: false, ...options });
    onTestFinished(async () => {
      if (port.isOpen) await new Promise((resolve) => port.close(resolve));
      for (const fd of [master, slave]) closeSync(fd);
    });
    const buffer = Buffer.alloc(4096);
    return { port, received: () => buffer.toString('latin1', 0, readSync(master, buffer)) };
  }

  it('is drained before a pause and before flush ends', async () => {
    const { port, received } = line();
    await once(port, 'open');
    const events = [];
    // A pty has no speed, so the time on the line is added here.
    const drain = port.port.drain.bind(port.port);
    port.port.drain = () =>
      drain()
        .then(() => sleep(30))
        .then(() => events.push(received()));
    await on(port).tputs('a$<5/>b').flush();
    expect(events).toEqual(['a', 'b']);
  });

  it('is waited for until it first opens', async () => {
    const { port, received } = line({ autoOpen: false });
    const flushing = on(port).text('a').flush();
    await sleep(150);
    port.open();
    await flushing;
    expect(received()).toBe('a');
  });

  it('fails a flush when it cannot be opened', async () => {
    const port = new SerialPort({ path: '/dev/no-such-port', baudRate: 9600 });
    await expect(on(port).text('a').flush()).rejects.toThrow(/no-such-port/);
    await expect(on(port).text('a').flush()).rejects.toThrow(/closed/);
  });

  it('fails a flush when it is closed with a write pending', async () => {
    const { port } = line();
    await once(port, 'open');
    const term = on(port).text('x'.repeat(1e6));
    await sleep(20);
    await new Promise((resolve) => port.close(resolve));
    await expect(term.flush()).rejects.toThrow(Error);
  });

  it('fails a flush while it is closed, and resumes when it is reopened', async () => {
    const { port, received } = line();
    await once(port, 'open');
    await new Promise((resolve) => port.close(resolve));
    const term = on(port);
    await expect(term.text('a').flush()).rejects.toThrow(/closed/);
    port.open();
    await term.text('b').flush();
    const chunks = [];
    await expect.poll(() => chunks.push(received()) && chunks.join(''), { timeout: 20_000 }).toBe('ab');
  });
});

describe("a web stream's writer", () => {
  const writer = (write) => new WritableStream({ write }).getWriter();

  it.each([[undefined], [null], ['bye']])('rejects with an Error after abort(%j)', async (reason) => {
    for (const writes of [false, true]) {
      const stream = writer();
      const term = on(stream);
      await stream.abort(reason);
      await expect((writes ? term.text('a') : term).flush()).rejects.toBeInstanceOf(Error);
    }
  });

  it('rejects with the reason of an abort while a write hangs', async () => {
    const stream = writer(() => new Promise(() => {}));
    const flushing = on(stream).text('a').flush();
    await sleep(5);
    stream.abort(new Error('gone'));
    await expect(flushing).rejects.toThrow('gone');
  });

  it('rejects once it is closed or released', async () => {
    for (const method of ['close', 'releaseLock']) {
      const stream = writer();
      await stream[method]();
      await expect(on(stream).text('a').flush()).rejects.toBeInstanceOf(Error);
    }
  });
});

describe('a Writable', () => {
  it.each([true, false])(
    'that is destroyed with a write pending fails a flush, with emitClose %s',
    async (emitClose) => {
      const stream = new Writable({ emitClose, write() {} });
      const [early, late] = [on(stream).text('a').flush(), on(stream).text('b')];
      await sleep(5);
      stream.destroy();
      await expect(early).rejects.toThrow(/closed/);
      await expect(late.flush()).rejects.toThrow(/closed/);
    },
  );

  it('finishes what came before end()', async () => {
    const stream = new Writable({ write: (_chunk, _encoding, done) => setTimeout(done, 150) });
    const term = on(stream).text('a');
    stream.end();
    await term.flush();
    await expect(term.text('b').flush()).rejects.toThrow(/closed/);
  });

  it('resolves a flush while later writes are still under way', async () => {
    const callbacks = [];
    const term = on(new Writable({ write: (_chunk, _encoding, done) => callbacks.push(done) }));
    const flushing = term.text('a').flush();
    term.text('b');
    callbacks[0]();
    await expect(flushing).resolves.toBeUndefined();
  });

  it('is waited for when its write is wrapped, and writes later', async () => {
    const stream = new Recorder();
    const write = stream.write.bind(stream);
    stream.write = (chunk, done) => setTimeout(write, 20, chunk, done);
    await on(stream).text('a').flush();
    expect(stream.take()).toBe('a');
  });

  it('has no tinfo listeners left after it has failed', async () => {
    const stream = new Writable({ write: (_chunk, _encoding, done) => done(new Error('broken')) });
    await expect(on(stream).text('a').flush()).rejects.toThrow('broken');
    await vi.waitFor(() => expect(listeners(stream)).toBe(0));
  });

  it.each(['(chunk) => true', '(chunk, encoding, done) => true'])('whose write is replaced by %s flushes', (write) => {
    const script = `const term = (await import('tinfo')).openTerminal('xterm');
      process.stdout.write = ${write};
      await term.text('a').put('flash').flush();
      await term.fullscreen(() => {});`;
    expect(runScript(script)).toMatchObject({ status: 0, stdout: '', stderr: '' });
  });
});

it('fails when a socket is reset', async () => {
  const server = createServer((peer) => peer.once('data', () => peer.resetAndDestroy())).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const flushing = on(connect(server.address().port, '127.0.0.1')).text('x'.repeat(3e7)).flush();
  await expect(flushing).rejects.toThrow(Error);
  server.close();
});

it('fails when a socket is destroyed with bytes unsent, though Node calls back with no error', async () => {
  const server = createServer((peer) => peer.unref()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const socket = connect(server.address().port, '127.0.0.1');
  await once(socket, 'connect');
  const flushing = on(socket).text('x'.repeat(3e7)).flush();
  socket.destroy();
  await expect(flushing).rejects.toThrow(/closed/);
  server.close();
});

it('detects the close of a stream that has no closed flag', async () => {
  const stream = Object.assign(new EventEmitter(), { write: (_bytes, done) => done() });
  const term = on(stream);
  await term.text('a').flush();
  stream.emit('close');
  await expect(term.text('b').flush()).rejects.toThrow(/closed/);
  expect(listeners(stream)).toBe(0);
});

it('flushes to an xterm.js that is disposed', async () => {
  const { emulator } = new Screen();
  const term = on(emulator).text('a');
  emulator.dispose();
  await expect(term.text('b').flush()).resolves.toBeUndefined();
});

it('sends 1 MiB of padding for one string at most, and pauses for the rest', async () => {
  const stream = Object.assign(new Recorder(), { baudRate: 1e8 });
  await open(fixture('dumb'), { stream }).term.tputs('a$<100/>b$<100/>c').flush();
  expect(stream.chunks.map((chunk) => chunk.length)).toEqual([1 + 2 ** 20, 1, 1]);
  expect(stream.times[2] - stream.times[1]).toBeGreaterThanOrEqual(99);
});
