// Reading an entry, with no terminal. c-api.js times setupterm.
import assert from 'node:assert/strict';
import blessed from 'blessed';
import { do_not_optimize } from 'mitata';
import { loadEntry } from 'tinfo';
import { race, report, TERM, time } from './harness.js';
import { cPeers, runPeer } from './peers.js';

export default async function loading() {
  const loaders = {
    loadEntry: () => loadEntry(TERM).number('colors'),
    blessed: () => blessed.tput({ terminal: TERM }).colors,
  };
  const contenders = {};
  for (const [name, load] of Object.entries(loaders)) {
    if (name === 'blessed' && load() !== 256) console.log(`\nblessed misreads ${TERM}; it is timed all the same.`);
    else assert.equal(load(), 256, name);
    contenders[name] = async () => (await time(() => do_not_optimize(load()))) / 1000;
  }
  if (cPeers().includes('unibilium')) contenders.unibilium = () => runPeer('unibilium', [TERM]).time / 1000;
  report('Loading an entry, warm', 'µs', await race(contenders), 'unibilium');
}
