import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Machine } from '../../src/node/machine.ts';
import { HANDLES_SIGNALS, step, TABLE } from '../../src/node/states.ts';
import { ROOT } from '../support/system.js';

const EVENTS = [
  'enter',
  'defer',
  'leave',
  'settle',
  'fatal',
  'exit',
  'stop',
  'continue',
  'foreground',
  'suspend',
  'unsuspend',
];
const event = fc.constantFrom(...EVENTS);

it('restores once for each set-up, holds nothing while stopped or suspended, and leaves no listener', () => {
  const reached = new Set();
  const property = fc.property(fc.array(event, { maxLength: 60, size: 'max' }), (events) => {
    const world = { state: 'idle', taken: 0, listeners: 0 };
    for (const each of [...events, 'leave', 'settle']) {
      const [next, ...actions] = step(world.state, each);
      if (TABLE[world.state][each]) reached.add(`${world.state} ${each}`);
      world.state = next;
      world.listeners = Number(HANDLES_SIGNALS.includes(next));
      for (const action of actions) {
        world.taken += { setUp: 1, restore: -1 }[action] ?? 0;
        expect([0, 1]).toContain(world.taken);
        if (action === 'redraw') expect(world.taken).toBe(1);
      }
      if (['stop', 'suspend', 'fatal', 'exit', 'leave'].includes(each)) expect(world.taken).toBe(0);
      if (next === 'stopped' || next === 'suspended') {
        expect(world.taken).toBe(0);
        expect(world.listeners).toBe(0);
      }
      // Without a listener, a signal would leave the terminal unrestored.
      if (world.taken) expect(world.listeners).toBe(1);
    }
    expect(world).toEqual({ state: 'idle', taken: 0, listeners: 0 });
  });
  fc.assert(property, { seed: 16, numRuns: 500 });
  expect(reached.size).toBe(Object.values(TABLE).flatMap(Object.keys).length);
});

it('sets clients up in the order of entering, and restores them in reverse, for any number of clients', () => {
  const property = fc.property(fc.array(fc.tuple(event, fc.nat(3)), { size: 'medium' }), (events) => {
    const [log, entered] = [[], []];
    let listening = [];
    const machine = new Machine(() => {
      listening = [...machine.listening];
    });
    const clients = [0, 1, 2, 3].map((id) => ({
      stream: {},
      drawing: {
        take: () => log.push(['take', id]),
        giveBack: () => log.push(['giveBack', id]),
        drain() {},
        resume() {},
      },
    }));
    for (const [each, id] of events) {
      if (each === 'enter' && machine.stateOf(clients[id]) === 'idle') entered.push(id);
      machine.send(each, ['enter', 'leave', 'suspend'].includes(each) ? [clients[id]] : undefined);
      const ages = (action) => log.filter(([done]) => done === action).map(([, by]) => entered.lastIndexOf(by));
      expect(ages('take')).toEqual(ages('take').sort((a, b) => a - b));
      expect(ages('giveBack')).toEqual(ages('giveBack').sort((a, b) => b - a));
      log.length = 0;
    }
    for (const each of ['leave', 'settle']) machine.send(each);
    expect(machine.clients()).toEqual([]);
    expect(listening).toEqual([]);
  });
  fc.assert(property, { seed: 16, numRuns: 200 });
});

it('matches the table in docs/architecture.md', () => {
  const lines = readFileSync(join(ROOT, 'docs/architecture.md'), 'utf8').split('\n');
  const rows = EVENTS.map(
    (each) =>
      `| ${each} | ${Object.values(TABLE)
        .map((row) => (row[each] ? `${row[each][0]} |` : '|'))
        .join(' ')}`,
  );
  expect(lines).toEqual(expect.arrayContaining([`| | ${Object.keys(TABLE).join(' | ')} |`, ...rows]));
});
