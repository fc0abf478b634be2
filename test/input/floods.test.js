import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { PassThrough } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it, onTestFinished } from 'vitest';
import { readInput } from '../../src/input.ts';
import { open } from '../support/terminals.js';

/** The server's end of a connection whose client sends these bytes. */
async function receiving(bytes) {
  const server = createServer({ allowHalfOpen: true }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const client = connect(server.address().port, '127.0.0.1').on('error', () => {});
  const [socket] = await once(server, 'connection');
  client.resume().end(bytes, 'latin1');
  onTestFinished(() => void [client.destroy(), socket.destroy(), server.close()]);
  return socket;
}

it.each([
  ['a sequence with no end', `\x1b[${'1;'.repeat(1e6)}`, { unknown: 1 }],
  ['a string with no end', `\x1b]${'x'.repeat(2e6)}`, { unknown: 1 }],
  ['a paste of 2.5 MiB with no end', `\x1b[200~${'x'.repeat(5 * 2 ** 19)}`, { paste: 3 }],
  ['answers that nobody asked for', '\x1b[?62c'.repeat(1e5), { unknown: 1e5 }],
  ['reports of one size', '\x1b[48;30;100t'.repeat(1e5), { resize: 1 }],
  ['bytes that are not UTF-8', '\xff'.repeat(1e5), { key: 1e5 }],
])('a loop reads a client that sends %s', async (_, bytes, expected) => {
  const counts = {};
  for await (const { type } of readInput(open('xterm', { stream: await receiving(bytes) }).term))
    counts[type] = (counts[type] ?? 0) + 1;
  expect(counts).toEqual(expected);
});

it('leaves a flood in the kernel while the body is busy', async () => {
  const socket = await receiving('a'.repeat(2e7));
  const loop = readInput(open('xterm', { stream: socket }).term);
  await loop.next();
  await sleep(200);
  expect(socket.bytesRead).toBeLessThan(500_000);
  await loop.return();
});

it.each([
  ['aborted', () => ({ input: new PassThrough(), signal: AbortSignal.abort() })],
  ['on an ended input', () => ({ input: new PassThrough().end() })],
])('loops that are %s let timers run', async (_, create) => {
  const [{ term }, options] = [open('xterm'), create()];
  let [hasRun, loops] = [false, 0];
  setImmediate(() => (hasRun = true));
  for (; !hasRun && loops < 100_000; loops++) await readInput(term, options).next();
  expect(hasRun).toBe(true);
});

it('gives very many waiting calls their keys in order', async () => {
  const input = new PassThrough();
  const loop = readInput(open('xterm').term, { input });
  const text = '0123456789'.repeat(10_000);
  const results = Array.from(text, () => loop.next());
  input.end(text);
  expect((await Promise.all(results)).map(({ value }) => value.text).join('')).toBe(text);
  await loop.return();
});
