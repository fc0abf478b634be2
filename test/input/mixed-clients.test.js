// Set TINFO_RUNS for a longer search.
import { PassThrough } from 'node:stream';
import { setImmediate as turn } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { probeTerminal } from '../../src/index.ts';
import { cursorPosition, readInput } from '../../src/input.ts';
import { ANSWERS, answering, cut, KEYS, PASTE } from '../support/answers.js';
import { ENV, open } from '../support/terminals.js';
import { FakeTty, nameOf, namesIn, XTERM } from './support.js';

const RUNS = Number(process.env.TINFO_RUNS ?? 300);
/** The input never pauses for this long, so no timer decides a result. */
const NEVER = 60_000;
const env = { ...ENV, ESCDELAY: `${NEVER}` };

/** What xterm sends, and the event for it. */
const TYPED = Object.entries({
  a: 'a',
  R: 'r',
  '\r': 'return',
  é: 'é',
  '😀': '😀',
  '\x1bOA': 'up',
  '\x1bb': 'M-b',
  '\x1b[1;5C': '^right',
  '\x1b[20~': 'f9',
  '\x1b[<0;1;2M': 'mouse',
  '\x1b[I': 'focus',
  '\x1b[200~é\x1b[3;4R\x1b[?62c\x1b[201~': 'paste',
});

const small = fc.nat(3);
const step = (kind, fields = {}) => fc.record({ kind: fc.constant(kind), ...fields });
const { steps } = fc.letrec((tie) => ({
  steps: fc.array(tie('step'), { maxLength: 6 }),
  step: fc.oneof(
    { maxDepth: 3 },
    step('type', { keys: fc.array(fc.constantFrom(...TYPED), { minLength: 1, maxLength: 20 }) }),
    step('wait', { turns: small }),
    step('position', { isAwaited: fc.boolean() }),
    step('probe', { isAwaited: fc.boolean() }),
    step('take', { count: fc.nat(12) }),
    step('poll'),
    ...Array(3).fill(
      step('loop', { body: tie('steps'), end: fc.constantFrom('return', 'abort'), isWaiting: fc.boolean() }),
    ),
  ),
}));

/** A terminal whose keys and answers share one line, which delivers them in chunks of the given sizes. */
function terminalOn(input, sizes) {
  let [line, chunks, positions, delivery] = [Buffer.alloc(0), 0, 0, undefined];
  async function deliver() {
    await null;
    while (line.length > 0) {
      const size = sizes[chunks++ % sizes.length];
      const chunk = line.subarray(0, size);
      line = line.subarray(size);
      input.write(chunk);
      if (size % 2) await turn();
    }
    delivery = undefined;
  }
  const send = (text) => {
    line = Buffer.concat([line, Buffer.from(text)]);
    delivery ??= deliver();
  };
  const { stream } = answering(ANSWERS.kitty, send);
  const write = stream._write;
  stream._write = (chunk, ...rest) => {
    for (const _ of `${chunk}`.matchAll(/\x1b\[6n/g)) send(`\x1b[${++positions + 1};7R`);
    write(chunk, ...rest);
  };
  return { stream, send, delivered: () => delivery };
}

async function play(input, script, sizes) {
  const { stream, send, delivered } = terminalOn(input, sizes);
  const { term } = open(XTERM, { stream, env });
  const [typed, got, queries] = [[], [], new Set()];
  let [loops, positions] = [0, 0];
  const checkRawMode = () => input.isTTY && expect(input.isRaw).toBe(loops + queries.size > 0);
  const keep = ({ value }) => value && got.push(nameOf(value));
  async function ask(query, expected, isAwaited) {
    const checked = query.then((answer) => {
      queries.delete(checked);
      expect(answer).toMatchObject(expected);
    });
    queries.add(checked);
    if (isAwaited) await checked;
  }
  const actions = {
    type({ keys }) {
      typed.push(...keys.map(([, name]) => name));
      send(keys.map(([bytes]) => bytes).join(''));
    },
    async wait({ turns }) {
      while (turns--) await turn();
    },
    position: ({ isAwaited }) =>
      ask(cursorPosition(term, { input, timeout: NEVER }), { row: ++positions, column: 6 }, isAwaited),
    probe: ({ isAwaited }) =>
      ask(
        probeTerminal(XTERM, { stream, input, env, timeout: NEVER }).then(({ emulator }) => emulator),
        { name: 'kitty', background: [0, 0, 0] },
        isAwaited,
      ),
    async take({ count }, loop) {
      while (loop && count-- && got.length < typed.length) keep(await loop.next());
    },
    async poll(_, loop) {
      const isDue = got.length < typed.length;
      if (loop) expect(await loop.poll(isDue ? NEVER : 0)).toBe(isDue);
    },
    async loop({ body, end, isWaiting }) {
      const controller = new AbortController();
      const loop = readInput(term, { input, signal: controller.signal });
      loops++;
      await (got.length < typed.length ? loop.next().then(keep) : loop.poll(0));
      await run(body, loop);
      const last = isWaiting && loop.next().then(keep);
      if (end === 'abort') controller.abort();
      await Promise.all([last, end === 'abort' ? loop.next().then(keep) : loop.return()]);
      loops--;
    },
  };
  async function run(steps, loop) {
    for (const step of steps) {
      await actions[step.kind](step, loop);
      // A query that was not awaited may not have begun yet, or be about to resolve.
      if (loops > 0 || queries.size === 0) checkRawMode();
    }
  }
  await run(script);
  await Promise.all(queries);
  await delivered();
  checkRawMode();
  input.end();
  expect([...got, ...(await namesIn(readInput(term, { input })))]).toEqual(typed);
  checkRawMode();
  expect(['push', 'setRawMode'].filter((name) => Object.hasOwn(input, name))).toEqual([]);
  expect(input.listenerCount('data')).toBe(0);
}

it.each([
  ['a tty', () => new FakeTty()],
  ['a tty with an encoding', () => new FakeTty({ encoding: 'utf8' })],
  ['a stream', () => new PassThrough()],
  ['a stream with a small buffer', () => new PassThrough({ highWaterMark: 4 })],
  ['a stream with an encoding', () => new PassThrough({ encoding: 'utf8' })],
])('loops and queries on %s get each key once and in order, and no answer as a key', async (_, create) => {
  const sizes = fc.array(fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 200 })), { minLength: 1 });
  const property = fc.asyncProperty(fc.array(steps, { maxLength: 4 }), sizes, (script, sizes) =>
    play(create(), script.flat(), sizes),
  );
  await fc.assert(property, { seed: 32, numRuns: RUNS, timeout: 5000, endOnFailure: true });
});

/** What a probe learns from these chunks, and the bytes that it leaves. */
async function probeWith(chunks) {
  const deliver = (_, input) => {
    for (const chunk of chunks.splice(0)) input.write(chunk, 'latin1');
    input.end();
  };
  const { stream, input } = answering({ primary: 'once' }, (...args) => chunks.length > 0 && deliver(...args));
  const { emulator } = await probeTerminal(XTERM, { stream, input, env, timeout: NEVER });
  return { emulator, left: Buffer.concat(await input.toArray()).toString('latin1') };
}

const cuts = fc.array(fc.nat(400), { maxLength: 60 });

it('a probe separates answers from keys and pastes, wherever the input is split', async () => {
  const answers = Object.values(ANSWERS).flatMap(({ primary: _, ...others }) => Object.values(others));
  const answer = fc.constantFrom(...answers.filter((bytes) => bytes !== ANSWERS.jediterm.secondary));
  const piece = fc.oneof(
    answer.map((bytes) => ({ bytes, key: '' })),
    fc.oneof(fc.constantFrom(...KEYS), PASTE).map((bytes) => ({ bytes, key: bytes })),
  );
  const property = fc.asyncProperty(fc.array(piece, { minLength: 1 }), cuts, async (pieces, places) => {
    const { left } = await probeWith(cut(pieces.map(({ bytes }) => bytes).join(''), places));
    expect(left).toBe(pieces.map(({ key }) => key).join(''));
  });
  await fc.assert(property, { seed: 11, numRuns: RUNS });
});

it('probes and loops read any bytes the same way, whole or in chunks', async () => {
  const pieces = [...'\x1b[]P\\?>|1;$+rcyM\x07\xff\xc3\x9b\r\n\0', '11', '200~', '201~', '\x1b[', '\x1bP', '\x1b]11;'];
  const noise = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 80, size: 'max' });
  async function eventsOf(chunks) {
    const input = new PassThrough();
    const events = [];
    const reading = (async () => {
      for await (const event of readInput(open(XTERM, { env }).term, { input })) events.push(event);
    })();
    for (const chunk of chunks) await input.write(chunk, 'latin1');
    input.end();
    return reading.then(() => events);
  }
  const property = fc.asyncProperty(noise, fc.array(fc.nat(120), { maxLength: 60 }), async (parts, places) => {
    const bytes = parts.join('');
    expect(await eventsOf(cut(bytes, places))).toEqual(await eventsOf([bytes]));
    // A complete answer starts a second round, whose beginning depends on the timing.
    fc.pre(!/\x1b\[\?[\d;]*c/.test(bytes));
    expect(await probeWith(cut(bytes, places))).toEqual(await probeWith([bytes]));
  });
  await fc.assert(property, { seed: 11, numRuns: RUNS });
});
