// The C-named functions beside the same calls in C.
import assert from 'node:assert/strict';
import xterm from '@xterm/headless';
import { mvcur, setupterm, tigetstr } from 'tinfo';
import { ROWS } from './c-api-rows.js';
import { formatRatio, isChosen, race, sink, TERM, timeRounds, usedTerminal, warmUp } from './harness.js';
import { libtinfoLoops, ncursesMotion } from './peers.js';
import { randomIntegers } from './random.js';
import { nullDevice, record, rewind } from './results.js';

const TURNS = 25;
const MOTION = 'mvcur, half near and half far, checked by where the cursor goes';

async function compare({ title, target }, count, work, timeInC) {
  await warmUp(work);
  const { tinfo, c } = await race({ tinfo: async () => (await timeRounds(work)) / count, c: timeInC }, TURNS);
  const figures = `${tinfo.toFixed(1).padStart(10)}${c.toFixed(1).padStart(10)}${formatRatio(c / tinfo).padStart(10)}`;
  console.log(`${figures}${String(target ?? '').padStart(8)}  ${title}`);
}

async function runRow(row) {
  const { title, loop, release, terminal = TERM, baudRate = 0 } = row;
  const runLoop = libtinfoLoops(release);
  if (!runLoop) return;
  // After setupterm alone, libtinfo's tputs sends all padding.
  const term = setupterm(terminal, { stream: nullDevice(), ...(baudRate && { baudRate, padding: 'always' }) });
  const calls = row.calls.map(({ name, p, affected }) => ({
    name,
    p,
    affected,
    format: name.startsWith('\x1b') ? name : tigetstr(name),
  }));
  const work = () => {
    rewind();
    row.run(calls, term);
  };
  const inC = () => runLoop(loop, terminal, baudRate, calls);
  const { output } = inC();
  assert.notEqual(output, '', title);
  assert.equal(await record(work), output, `tinfo and libtinfo differ in: ${title}`);
  await compare(row, calls.length, work, () => inC().time);
}

/** Asserts that the bytes take the cursor from the first place through all the others, in order. */
async function assertVisits(places, bytes, who) {
  const emulator = new xterm.Terminal({ cols: 200, rows: 50, allowProposedApi: true });
  let reached = 1;
  const look = () => {
    const { cursorY, cursorX } = emulator.buffer.active;
    if (`${[cursorY, cursorX]}` === `${places[reached]}`) reached++;
  };
  emulator.write(`\x1b[${places[0][0] + 1};${places[0][1] + 1}H`);
  for (const byte of bytes) emulator.write(Uint8Array.of(byte), look);
  await new Promise((resolve) => emulator.write('', resolve));
  assert.equal(reached, places.length, `${who} moves the cursor elsewhere`);
}

/** tinfo avoids the tabs and newlines that ncurses sends, so the bytes differ. */
async function runMotion() {
  const random = randomIntegers();
  const places = [[0, 0]];
  while (places.length <= 1000) {
    const [row, column] = places.at(-1);
    const near = [(row + random(3)) % 50, (column + 1 + random(8)) % 200];
    places.push(random(2) ? near : [random(50), (column + 1 + random(199)) % 200]);
  }
  const peer = ncursesMotion(places);
  if (!peer) return;
  const stream = sink();
  const term = setupterm(TERM, { stream });
  const work = () =>
    term.batch(() => {
      for (let at = 1; at < places.length; at++)
        mvcur(places[at - 1][0], places[at - 1][1], places[at][0], places[at][1]);
    });
  work();
  await assertVisits(places, stream.latest, 'tinfo');
  await assertVisits(places, peer.bytes, 'ncurses');
  await compare({ title: MOTION }, places.length - 1, work, () => ncursesMotion(places).time);
}

/** `ROWS='putp|vt100'` chooses the rows whose titles match. */
export default async function cApi() {
  usedTerminal();
  console.log('\nThe C-named functions, in nanoseconds for each call');
  console.log('     tinfo  libtinfo  speed-up  target');
  for (const row of ROWS.filter(({ title }) => isChosen(title))) await runRow(row);
  if (isChosen(MOTION)) await runMotion();
}
