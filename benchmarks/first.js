// What a new process pays for its first frames, before V8 has optimised anything.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { median, report } from './harness.js';

const ROUNDS = Number(process.env.ROUNDS ?? 31);
const THEMES = { six: 'in six styles', any: 'each in one of 1,024 styles' };
const PARTS = { setUp: 'import and set-up', first: 'the first frame', ten: 'the first ten' };

/** `BASELINE` may name the entry module of another build, to run beside this one. */
export default function first() {
  const { BASELINE } = process.env;
  const ways = {
    'by hand': ['hand'],
    chalk: ['chalk'],
    style: ['style', 'tinfo'],
    ...(BASELINE && { baseline: ['style', BASELINE] }),
  };
  for (const [theme, title] of Object.entries(THEMES)) {
    const run = ([way, library = '']) =>
      JSON.parse(execFileSync(process.execPath, [join(import.meta.dirname, 'first-frames.js'), way, theme, library]));
    const rounds = Array.from({ length: ROUNDS }, () => Object.values(ways).map(run));
    assert.ok(rounds[0].every(({ sent }) => sent > 10 * 480 * 8));
    for (const [part, what] of Object.entries(PARTS)) {
      const times = Object.keys(ways).map((name, index) => [name, median(rounds.map((round) => round[index][part]))]);
      if (part === 'setUp') times.shift();
      report(`480 words ${title}: ${what}`, 'ms', Object.fromEntries(times), 'chalk');
    }
  }
}
