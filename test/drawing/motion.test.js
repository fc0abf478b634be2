import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { mvcur, set_curterm } from '../../src/index.ts';
import { Screen } from '../support/pty.js';
import { askNcurses, itWith } from '../support/system.js';
import { FIXTURES, fixture, open, written } from '../support/terminals.js';

const NAMES = ['xterm', 'vt100', 'linux', 'tmux-256color'];
const clamp = (value, most) => Math.min(Math.max(value, 0), most);

/** Half go anywhere, and half stay near, as in a redrawn screen. Edges come often. */
const cell = fc.tuple(fc.nat(23), fc.nat(79));
const step = fc.integer({ min: -4, max: 4 });
const MOTIONS = fc.sample(
  fc.oneof(
    fc.tuple(cell, cell).map((both) => both.flat()),
    fc
      .tuple(cell, step, step)
      .map(([[row, column], down, right]) => [row, column, clamp(row + down, 23), clamp(column + right, 79)]),
  ),
  { seed: 5, numRuns: 4000 },
);

async function expectToLand(entry, convertEol, motions) {
  const { term, stream } = open(entry);
  const screen = new Screen({ convertEol });
  const landed = [];
  await Promise.all(
    motions.map(async ([fromRow, fromColumn, row, column], index) => {
      term.mvcur(index % 10 === 0 ? -1 : fromRow, index % 15 === 0 ? -1 : fromColumn, row, column);
      const bytes = Buffer.from(`\x1b[${fromRow + 1};${fromColumn + 1}H${stream.take()}`, 'latin1');
      await new Promise((resolve) => screen.emulator.write(bytes, () => resolve(landed.push(screen.cursor))));
    }),
  );
  expect(landed).toEqual(motions.map((motion) => motion.slice(2)));
  expect(screen.buffer.baseY).toBe(0);
  expect(screen.text.trim()).toBe('');
}

describe.each([true, false])('with newline translation %s', (convertEol) => {
  it.each(NAMES)('lands on the cell on %s', (name) => expectToLand(name, convertEol, MOTIONS));

  it.each([
    ['cup', { cup: null }],
    ['cup or counted steps', { cup: null, cub: null, cuf: null, cuu: null, cud: null }],
  ])('lands on the cell with no %s', (_, missing) =>
    expectToLand(fixture('vt100').with(missing), convertEol, MOTIONS.slice(0, 1000)),
  );
});

for (const name of NAMES) {
  itWith('libncurses-dev')(`takes fewer bytes than ncurses on ${name}`, () => {
    const answers = askNcurses([['screen', FIXTURES, name], ...MOTIONS.map((motion) => ['mvcur', ...motion])]).slice(1);
    const theirs = answers.reduce((sum, [count]) => sum + Number(count), 0);
    const ours = written(name, (term) => MOTIONS.map((motion) => term.mvcur(...motion))).length;
    expect(ours).toBeLessThan(theirs);
  });
}

describe('the route', () => {
  const route = (entry, motion, options) => written(entry, (term) => term.mvcur(...motion), options);

  it.each([
    [[5, 5, 5, 5], ''],
    [[5, 5, 5, 3], '\b\b'],
    [[5, 50, 5, 0], '\r'],
    [[5, 50, 6, 0], '\n\r'],
    [[5, 50, 6, 50], '\x1b[7d'],
    [[20, 50, 0, 0], '\x1b[H'],
    [[-1, -1, 5, 5], '\x1b[6;6H'],
    [[5, 80, 5, 79], '\x1b[6;80H'],
  ])('for %j on xterm is %j', (motion, expected) => expect(route('xterm', motion)).toBe(expected));

  it('uses ll', () => expect(route(fixture('vt100').with({ ll: '\x1bF' }), [0, 9, 23, 0])).toBe('\x1bF'));

  it('counts padding', () => {
    const entry = fixture('xterm').with({ cub1: '\b$<20>', npc: false });
    expect(route(entry, [5, 9, 5, 8])).toBe('\b');
    expect(route(entry, [5, 9, 5, 8], { baudRate: 9600 })).toBe('\x1b[9G');
  });

  it("follows a change of the line's speed", () => {
    const { term, stream } = open(fixture('xterm').with({ cub1: '\b$<20>', npc: false }));
    term.mvcur(5, 9, 5, 8);
    stream.baudRate = 9600;
    expect(term.mvcur(5, 9, 5, 8) && stream.take()).toBe('\b\x1b[9G');
  });

  it('reaches far beyond any screen', () => expect(route('xterm', [0, 0, 1e9, 5000])).toBe('\x1b[1000000001;5001H'));

  it('never sends a coordinate as a newline', () => {
    const act4 = fixture('dumb').with({ lines: 24, cup: '\x14%p1%c%p2%c', cuu1: '\x1a', cub1: '\b' });
    expect(route(act4, [-1, -1, 10, 10])).toBe('\x14\x0b\x0b\x1a\b');
  });

  it('has the attributes off where the terminal cannot move with them', () => {
    const entry = fixture('vt100').with({ msgr: false });
    expect(written(entry, (term) => term.style({}).style({ bold: true }).mvcur(0, 1, 0, 0))).toBe(
      '\x1b[m\x1b[1m\x1b[m\b\x1b[1m',
    );
  });

  it('rejects an invalid coordinate', () => {
    const { term } = open('xterm');
    expect(() => term.mvcur(0, 0, -1, 0)).toThrow(RangeError);
    expect(() => term.mvcur(0, 0, 1)).toThrow(TypeError);
  });
});

it("C's mvcur returns -1 when the motion is impossible", () => {
  const { term, stream } = open('dumb');
  set_curterm(term);
  expect(mvcur(0, 5, 2, 0)).toBe(0);
  expect(stream.take()).toBe('\n\n\r');
  expect(mvcur(2, 0, 0, 0)).toBe(-1);
  expect(stream.take()).toBe('');
  set_curterm(null);
  expect(mvcur(0, 0, 1, 1)).toBe(-1);
});
