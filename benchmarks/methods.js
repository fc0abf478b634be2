// Each method and property of Terminal that no other suite times, beside a peer.
import assert from 'node:assert/strict';
import xterm from '@xterm/headless';
import { formatRatio, isChosen, race, TERM, timeRounds, usedTerminal, warmUp } from './harness.js';
import { libtinfoLoops } from './peers.js';
import { nullDevice, record } from './results.js';

const [TURNS, CHECKED_CALLS] = [7, 30];
const SIZE = { rows: 24, columns: 80 };

/** An emulator that has links, synchronized output and 24-bit colour. */
const ENV = { TERM_PROGRAM: 'WezTerm', LANG: 'C.UTF-8' };

/** Numbered rows, with the cursor in the middle, so that any motion or scroll shows. */
const START = `${Array.from({ length: SIZE.rows }, (_, row) => `\x1b[${row + 1}Hrow ${row}`).join('')}\x1b[13;41H`;

/** What xterm.js shows at each bell in these bytes, and after them. */
async function screensOf(bytes, effect) {
  const emulator = new xterm.Terminal({ rows: SIZE.rows, cols: SIZE.columns, allowProposedApi: true });
  const screens = [];
  const look = () => {
    const buffer = emulator.buffer.active;
    const cells = [];
    for (let row = 0; row < SIZE.rows; row++) {
      for (let column = 0; column < SIZE.columns; column++) {
        const cell = buffer.getLine(buffer.baseY + row).getCell(column);
        if (cell.getChars())
          cells.push(
            `${[row, column, cell.getChars(), cell.getFgColor(), cell.getBgColor(), cell.isBold(), cell.isUnderline()]}`,
          );
      }
    }
    const cursor = effect === 'all' && [buffer.cursorY, buffer.cursorX, emulator._core.coreService.isCursorHidden];
    screens.push({ type: buffer.type, cursor, cells });
  };
  emulator.onBell(look);
  await new Promise((resolve) => emulator.write(Buffer.from(START + bytes, 'latin1'), resolve));
  look();
  return screens;
}

async function assertAgree({ title, calls, effect, normalize = (bytes) => bytes }, ours, theirs) {
  const message = `tinfo and its peer differ in: ${title}`;
  if (!effect) {
    const expected = await theirs(calls);
    assert.notEqual(expected, '', title);
    assert.equal(normalize(await ours(calls)), normalize(expected), message);
    return;
  }
  for (const call of calls.slice(0, CHECKED_CALLS))
    assert.deepEqual(
      await screensOf(await ours([call]), effect),
      await screensOf(await theirs([call]), effect),
      message,
    );
}

/** The peer's output for some calls, and its timer. Undefined if this machine cannot build it. */
function peerOf({ other, calls, loop, terminal = TERM, baudRate = 0 }) {
  if (other) return { output: (some) => record(() => other(some)), prepare: () => timerOf(() => other(calls), calls) };
  const runLoop = libtinfoLoops();
  const inC = () => runLoop(loop, terminal, baudRate, calls);
  return runLoop && { output: () => inC().output, prepare: () => () => inC().time };
}

async function timerOf(work, calls) {
  await warmUp(work);
  return async () => (await timeRounds(work)) / calls.length;
}

async function checkedTimer(row, openTerminal, peer) {
  const { terminal = TERM, baudRate, loop } = row;
  // libtinfo knows no emulators, and after setupterm alone its tputs sends all padding.
  const options = {
    stream: { ...nullDevice(), ...SIZE },
    env: loop ? {} : ENV,
    ...(baudRate && { baudRate, padding: 'always' }),
    ...row.options,
  };
  const term = row.open?.(openTerminal) ?? openTerminal(terminal, options);
  const strings = loop && term.entry.toJSON().strings;
  const calls = loop ? row.calls.map(({ name, p }) => ({ name, p, format: strings[name] })) : row.calls;
  await assertAgree({ ...row, calls }, (some) => record(() => row.run(term, some)), peer.output);
  return timerOf(() => row.run(term, calls), calls);
}

/** Each build gets its own copy of the rows, so that neither shares a call site with the other. */
async function load(name, library) {
  const { openTerminal } = await import(library);
  usedTerminal(undefined, {}, openTerminal);
  return { name, openTerminal, rows: (await import(`./methods-rows.js?${name}`)).ROWS };
}

/** `ROWS='put|link'` chooses the rows whose titles match. `BASELINE` may name the entry module of another build. */
export default async function methods() {
  const { BASELINE } = process.env;
  const builds = [await load('tinfo', 'tinfo'), ...(BASELINE ? [await load('baseline', BASELINE)] : [])];
  const results = [];
  for (const [index, row] of builds[0].rows.entries()) {
    const peer = isChosen(row.title) && peerOf(row);
    if (!peer) continue;
    const timers = { peer: await peer.prepare() };
    for (const { name, openTerminal, rows } of builds)
      timers[name] = await checkedTimer(rows[index], openTerminal, peer);
    const times = await race(timers, TURNS);
    results.push({ row, times, speedUp: times.peer / times.tinfo });
  }
  const columns = [...builds.map(({ name }) => name), 'peer'];
  console.log('\nThe methods of Terminal, in nanoseconds for each call, worst first');
  console.log([...columns, 'speed-up'].map((heading) => heading.padStart(10)).join(''));
  for (const { row, times, speedUp } of results.sort((a, b) => a.speedUp - b.speedUp)) {
    const figures = [...columns.map((name) => times[name].toFixed(1)), formatRatio(speedUp)];
    console.log(`${figures.map((figure) => figure.padStart(10)).join('')}  ${row.title} (${row.peer ?? 'libtinfo'})`);
  }
}
