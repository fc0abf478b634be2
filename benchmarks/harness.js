import { Writable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { measure } from 'mitata';
import { openTerminal, strnames } from 'tinfo';

export const TERM = 'xterm-256color';

/** The median nanoseconds that `work` takes. */
export async function time(work) {
  return (await measure(work, { min_cpu_time: 25e6 })).p50;
}

const [ROUNDS, ROUNDS_MS, WARM_UP_MS] = [51, 30, 150];

/** Like `time`, but by the method of median.h, and cut short for slow work, to suit dozens of rows. `work` may be async. */
export async function timeRounds(work) {
  const times = [];
  for (const end = performance.now() + ROUNDS_MS; times.length < ROUNDS && performance.now() < end; ) {
    const start = performance.now();
    const pending = work();
    if (pending instanceof Promise) await pending;
    times.push((performance.now() - start) * 1e6);
    // Node frees a removed signal handler only on a turn of the event loop.
    await setImmediate();
  }
  return median(times);
}

/** Repeats `work` for long enough that V8 optimises it. */
export async function warmUp(work) {
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end; await setImmediate()) await work();
}

/** Two decimal places, or two digits of a ratio that would round to nothing. */
export const formatRatio = (ratio) => (ratio < 0.1 ? ratio.toPrecision(2) : ratio.toFixed(2));

/** Whether a row's title matches the pattern in `ROWS`, if there is one. */
export const isChosen = (title) => new RegExp(process.env.ROWS ?? '').test(title);

/** Times each contender in turn, in many short rounds, so that a busy moment on the machine hits them all. */
export async function race(contenders, rounds = 15) {
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, timed] of Object.entries(contenders)) times[name].push(await timed());
  }
  return Object.fromEntries(Object.entries(times).map(([name, list]) => [name, median(list)]));
}

const [TURNS, FRAMES_IN_TURN] = [6, 50];

/**
 * Each painter's mean nanoseconds for one of a frame's `count` items, over 300 frames in a row of turns, after a turn to
 * warm up. Unlike a median, it counts the collector's pauses and the page faults of new buffers.
 */
export async function sustain(painters, count) {
  const totals = Object.fromEntries(Object.keys(painters).map((name) => [name, 0]));
  for (let turn = 0; turn <= TURNS; turn++) {
    for (const [name, paint] of Object.entries(painters)) {
      const start = performance.now();
      for (let frame = 0; frame < FRAMES_IN_TURN; frame++) {
        paint();
        await setImmediate();
      }
      if (turn > 0) totals[name] += ((performance.now() - start) * 1e6) / (TURNS * FRAMES_IN_TURN * count);
    }
  }
  return totals;
}

export function median(list) {
  return list.toSorted((a, b) => a - b)[list.length >> 1];
}

/** A stream of 200 by 50 that keeps its latest chunk. */
export function sink() {
  const stream = new Writable({
    write(chunk, _encoding, done) {
      this.latest = chunk;
      done();
    },
  });
  return Object.assign(stream, { rows: 50, columns: 200 });
}

const STYLES = [
  {},
  { bold: true },
  { foreground: 'red', background: 17 },
  { background: '#123456', italic: true },
  { underline: 'curly', underlineColor: 'blue' },
  { dim: true, foreground: [1, 2, 3], reverse: false },
];

/** A terminal that has used all of its capabilities and many styles, by every path, so that no shared call site is monomorphic. */
export function usedTerminal(stream = sink(), env = {}, open = openTerminal) {
  const term = open(TERM, { stream, env, padding: 'none' });
  for (const name of strnames.filter((each) => term.has(each))) {
    const format = term.string(name);
    const [write, compiled] = [term.writer(name), term.compile(format)];
    term.batch(() => {
      for (let n = 0; n < 300; n++) {
        term.put(name, n, n).text(n % 2 ? 'text' : '─é');
        term.tparm(format, n, n);
        term.expand(name, n, n);
        write(n, n);
        compiled(n, n);
        term.style(STYLES[n % STYLES.length]).styleText(STYLES[n % STYLES.length], name);
      }
    });
  }
  return term;
}

/** Prints times with their ratios to a baseline. */
export function report(title, unit, times, baseline) {
  console.log(`\n${title}`);
  for (const [name, value] of Object.entries(times)) {
    const ratio = times[baseline] ? `${(times[baseline] / value).toFixed(2).padStart(7)} x ${baseline}` : '';
    console.log(`  ${name.padEnd(22)}${value.toFixed(1).padStart(9)} ${unit}${ratio}`);
  }
}
