// The decoder beside readline's, and the cost of a large paste.
import assert from 'node:assert/strict';
import { EventEmitter } from 'node:events';
import { emitKeypressEvents } from 'node:readline';
import { loadEntry } from 'tinfo';
import { createDecoder } from 'tinfo/input';
import { race, report, TERM, time } from './harness.js';
import { randomIntegers } from './random.js';

const random = randomIntegers();
const LETTERS = [...'the quick brown fox jumps over THE lazy dog, 1234.'];
const OTHERS = [...'é中\r\t\x7f\x01', '\x1bOA', '\x1bOD', '\x1b[B', '\x1b[1;5C', '\x1b[3~', '\x1b[15~', '\x1bb'];
/** Four in five keys are plain text. */
const KEYS = Array.from({ length: 10_000 }, () =>
  random(5) ? LETTERS[random(LETTERS.length)] : OTHERS[random(OTHERS.length)],
);

async function typing(title, chunks) {
  const decoder = createDecoder(loadEntry(TERM));
  // A bare emitter, so that readline pays for no stream.
  const emitter = new EventEmitter();
  let count = 0;
  emitKeypressEvents(emitter);
  emitter.on('keypress', () => count++);
  const ways = {
    readline: (chunk) => emitter.emit('data', chunk),
    decoder: (chunk) => (count += decoder.push(chunk).length),
  };
  const timerFor = (push) => async () => {
    count = 0;
    chunks.forEach(push);
    assert.equal(count, KEYS.length);
    return (await time(() => chunks.forEach(push))) / KEYS.length;
  };
  const times = await race({ readline: timerFor(ways.readline), decoder: timerFor(ways.decoder) });
  report(`Mixed typing, ${title}, for each key`, 'ns', times, 'readline');
}

function pasteTimer(megabytes) {
  const bytes = Buffer.from(`\x1b[200~${'some pasted téxt\r'.repeat((megabytes * 1e6) / 18)}\x1b[201~`);
  return async () => {
    const decoder = createDecoder(loadEntry(TERM));
    const start = performance.now();
    for (let at = 0; at < bytes.length; at += 4096) decoder.push(bytes.subarray(at, at + 4096));
    return (performance.now() - start) / megabytes;
  };
}

export default async function input() {
  await typing(
    'a chunk for each key',
    KEYS.map((key) => Buffer.from(key)),
  );
  await typing(
    'a hundred keys to a chunk',
    Array.from({ length: 100 }, (_, index) => Buffer.from(KEYS.slice(100 * index, 100 * index + 100).join(''))),
  );
  const times = await race({ '1 MB': pasteTimer(1), '10 MB': pasteTimer(10) }, 7);
  report('A paste in chunks of 4 kB, for each megabyte', 'ms', times, '1 MB');
}
