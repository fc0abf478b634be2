// The decoder beside readline's, and the costs of mouse reports, a large paste and a new decoder.
import assert from 'node:assert/strict';
import { EventEmitter } from 'node:events';
import { emitKeypressEvents } from 'node:readline';
import { PassThrough, Writable } from 'node:stream';
import { encodeEntry, loadEntry, openTerminal, parseEntry } from 'tinfo';
import { createDecoder, readInput } from 'tinfo/input';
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

/** Presses, drags, releases and turns of the wheel, in SGR's encoding. */
const REPORTS = Array.from({ length: 1000 }, () => {
  const code = [0, 2, 32, 35, 64, 65][random(6)];
  return `\x1b[<${code};${1 + random(200)};${1 + random(50)}${code < 32 && random(2) ? 'm' : 'M'}`;
});

/** What a program without a decoder does. This misses a report that is split between two chunks. */
function matchReports(chunk) {
  return Array.from(chunk.toString('latin1').matchAll(/\x1b\[<(\d+);(\d+);(\d+)([Mm])/g), (match) => ({
    code: Number(match[1]),
    column: match[2] - 1,
    row: match[3] - 1,
    released: match[4] === 'm',
  }));
}

async function mouse(title, reportsInChunk) {
  const chunks = Array.from({ length: REPORTS.length / reportsInChunk }, (_, index) =>
    Buffer.from(REPORTS.slice(reportsInChunk * index, reportsInChunk * (index + 1)).join('')),
  );
  const decoder = createDecoder(loadEntry(TERM));
  const decode = (chunk) => decoder.push(chunk);
  const positions = (push) => chunks.flatMap(push).map(({ row, column }) => [row, column]);
  assert.deepEqual(positions(decode), positions(matchReports));
  const timerFor = (push) => async () => (await time(() => chunks.map(push))) / REPORTS.length;
  const times = await race({ 'a regular expression': timerFor(matchReports), decoder: timerFor(decode) });
  report(`Mouse reports, ${title}, for each report`, 'ns', times, 'a regular expression');
}

async function creation() {
  const entry = loadEntry(TERM);
  const bytes = encodeEntry(entry);
  const readline = () => {
    const emitter = new EventEmitter();
    emitKeypressEvents(emitter);
    return emitter.on('keypress', () => {});
  };
  const timerFor = (create) => async () => (await time(create)) / 1000;
  const times = await race({
    readline: timerFor(readline),
    'the same entry': timerFor(() => createDecoder(entry)),
    'with parseEntry': timerFor(() => createDecoder(parseEntry(bytes))),
  });
  report('createDecoder', 'µs', times, 'readline');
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

/** Reads lines as a prompt does, with one loop for all of them or one for each. Returns the milliseconds. */
function linesTimer(count, loopForEach) {
  const text = Buffer.from(Array.from({ length: count }, (_, index) => `${index % 10_000}\n`).join(''));
  return async () => {
    const input = new PassThrough().end(text);
    const term = openTerminal(TERM, { stream: new Writable({ write: (_, __, done) => done() }) });
    let [lines, line] = [0, ''];
    const start = performance.now();
    while (lines < count)
      for await (const event of readInput(term, { input })) {
        const isEnd = event.name === 'return';
        if (isEnd) assert.equal(line, `${lines++ % 10_000}`);
        line = isEnd ? '' : line + event.text;
        term.put('cr').put('el').text(line);
        if (isEnd && loopForEach) break;
      }
    return performance.now() - start;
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
  await mouse('a chunk for each', 1);
  await mouse('a hundred to a chunk', 100);
  await creation();
  const loops = await race(
    {
      'one loop': linesTimer(10_000, false),
      'a loop for each line': linesTimer(10_000, true),
      'the same, for 100,000 lines': linesTimer(100_000, true),
    },
    5,
  );
  report('10,000 piped lines, echoed', 'ms', loops, 'one loop');
  const times = await race({ '1 MB': pasteTimer(1), '10 MB': pasteTimer(10) }, 7);
  report('A paste in chunks of 4 kB, for each megabyte', 'ms', times, '1 MB');
}
