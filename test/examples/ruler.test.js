import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Session } from '../support/pty.js';
import { directoryWith, itWith, ROOT } from '../support/system.js';

const PORT = '$NODE examples/ruler.js';

/** The bytes that only one side sends, as docs/differences.md describes. */
const DIFFERENCES = {
  // libtinfo's tputs pads even a terminal that has flow control.
  vt100: /\0/g,
  // tinfo's vidattr ends the alternate character set even if no line has been drawn in it.
  vt52: /(?<!\x1bFp+)\x1bG/g,
};

async function run(command, term, cols) {
  const session = new Session(command, { term, cols });
  return { session, status: await session.ended };
}

let original;

function compiled() {
  if (!original) {
    original = join(directoryWith(), 'ruler');
    execFileSync('cc', ['-o', original, join(ROOT, 'test/programs/ruler.c'), '-lncurses', '-ltinfo']);
  }
  return original;
}

describe('the ruler, ported from C', () => {
  itWith('libncurses-dev').each([
    ['xterm-256color', 80],
    ['linux', 37],
    ['vt100', 132],
    ['vt52', 80],
    ['adm3a', 80],
    ['dumb', 80],
  ])('sends what the C program sends to %s with %i columns', async (term, cols) => {
    const [port, c] = await Promise.all([run(PORT, term, cols), run(compiled(), term, cols)]);
    expect(port.status).toBe(c.status);
    const comparable = ({ session }) =>
      term in DIFFERENCES ? session.bytes.replace(DIFFERENCES[term], '') : session.bytes;
    expect(comparable(port)).toBe(comparable(c));
  });

  it.each([
    ['xterm-256color', '  0  1  2  3  4  5  6  7  8  9'],
    ['vt100', 'no colours'],
  ])('draws a box, numbers and colours on %s', async (term, chart) => {
    const { session, status } = await run(PORT, term, 30);
    expect(status).toBe(0);
    expect(session.text.trimEnd().split('\n')).toEqual([
      `${term}, 30 columns`,
      '┌────┬────┬────┬────┬────┬───┐',
      '│         10        20       │',
      '└────────────────────────────┘',
      chart,
    ]);
    expect(session.cursor).toEqual([5, 0]);
    expect(session.cell(0, 0).isBold()).toBeTruthy();
    expect(session.cell(1, 0).isBold()).toBeFalsy();
    expect(session.cell(2, 10).isUnderline()).toBeTruthy();
    expect(session.cell(2, 20).isInverse()).toBeTruthy();
    expect(session.cell(4, 9).getBgColor()).toBe(term === 'vt100' ? -1 : 3);
  });
});
