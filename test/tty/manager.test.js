import { PassThrough } from 'node:stream';
import { describe, expect, it } from 'vitest';
import { probeTerminal } from '../../src/index.ts';
import { ttyManager } from '../../src/tty/manager.ts';
import { ANSWERS, answering } from '../support/answers.js';
import { ENV } from '../support/terminals.js';

const shared = (name) => globalThis[Symbol.for(`tinfo.v1.${name}`)];

/** A client with just the members that the first release gave one. Any other that is read fails the test. */
function clientWith(log) {
  const only = (members) =>
    new Proxy(members, { get: (_, name) => members[name] ?? expect.unreachable(`${String(name)} was read`) });
  const calls = ['take', 'giveBack', 'drain', 'resume'].map((name) => [name, () => void log.push(name)]);
  const drawing = {
    ...Object.fromEntries(calls),
    flush: async () => {},
    redraws: () => true,
    coversScreen: () => true,
  };
  return only({ stream: new PassThrough(), drawing: only(drawing) });
}

describe('what released copies of tinfo share', () => {
  it('is a manager with enter, lend, isLent and leave', async () => {
    expect(ttyManager()).toBe(shared('keeper'));
    const [manager, log] = [shared('keeper'), []];
    const client = clientWith(log);
    manager.enter(client);
    expect(manager.isLent(client)).toBe(false);
    expect(await manager.lend(client.stream, [client], async () => manager.isLent(client))).toBe(true);
    await manager.leave(client);
    expect(log).toEqual(['take', 'giveBack', 'take', 'resume', 'giveBack']);
  });

  it("is each input's latest probe, and the real setRawMode of a tty that is held raw", async () => {
    const seen = {};
    const { stream, input } = answering(ANSWERS.kitty, (bytes) => {
      Object.assign(seen, { probe: shared('probes').get(input), method: shared('raw').get(input) });
      input.write(bytes);
    });
    const setRawMode = () => {};
    await probeTerminal('xterm', { stream, input: Object.assign(input, { setRawMode }), env: ENV });
    expect(seen.probe).toBeInstanceOf(Promise);
    expect(seen.method).toBe(setRawMode);
  });
});

it('does not scan the other clients when one with its own stream enters, is suspended or leaves', async () => {
  const manager = ttyManager();
  let reads = 0;
  const count = (target, name) => ++reads && target[name];
  const [other, client] = [new Proxy({ ...clientWith([]) }, { get: count }), clientWith([])];
  manager.enter(other);
  reads = 0;
  manager.enter(client);
  await manager.lend(client.stream, [client], async () => {});
  await manager.leave(client);
  const readsByThen = reads;
  await manager.leave(other);
  expect(readsByThen).toBe(0);
});
