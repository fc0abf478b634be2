// An animated full-screen dashboard. It adapts to resizes, stops on Ctrl-Z, pauses on a click, and quits on q.
// Try other values of TERM.
import { setTimeout as sleep } from 'node:timers/promises';
import { terminalFor } from 'tinfo';
import { readInput } from 'tinfo/input';

const term = terminalFor();
if (!term.has('cup') || !process.stdin.isTTY) {
  console.error('The dashboard needs a terminal that can address the cursor.');
  process.exit(1);
}

const GAUGES = [
  { name: 'cpu', color: '#ff5f5f', period: 23 },
  { name: 'memory', color: '#5fd75f', period: 71 },
  { name: 'network', color: '#5fafff', period: 13 },
];
const [LEAST_COLUMNS, LEAST_LINES] = [40, 12];

/** Made-up readings from 0 to 1. */
const reading = (period, tick) => 0.5 + 0.32 * Math.sin(tick / (period / 3)) + 0.15 * Math.sin(tick / 2.3 + period);

const filled = (background) => (term.colors > 0 ? { background } : { reverse: true });
const [plain, border] = [term.styler({}), term.styler({ foreground: 'cyan' })];
const bold = (text) => term.style({ bold: true }).text(text);
const fits = () => term.columns >= LEAST_COLUMNS && term.lines >= LEAST_LINES;

function box(top, height, title) {
  const inner = term.columns - 2;
  border();
  for (let row = 0; row < height; row++) {
    const [left, middle, right] = row === 0 ? '┌─┐' : row === height - 1 ? '└─┘' : '│ │';
    term.put('cup', top + row, 0).drawLines(left + middle.repeat(inner) + right);
  }
  term.put('cup', top, 2);
  bold(` ${title} `);
}

function drawFrame() {
  term.style({}).put('clear');
  if (!fits()) return term.text('Too small');
  box(0, GAUGES.length + 2, 'Load');
  box(GAUGES.length + 2, term.lines - GAUGES.length - 3, 'History');
  term.put('cup', term.lines - 1, 1);
  bold('q').style({}).text(' quits  ');
  term.style({ dim: true }).text(`${term.name}, ${term.columns} x ${term.lines}`.slice(0, term.columns - 12));
}

function drawReadings(tick) {
  if (!fits()) return;
  GAUGES.forEach(({ name, color, period }, index) => {
    const [value, width] = [reading(period, tick), term.columns - 18];
    const length = Math.round(value * width);
    term
      .put('cup', index + 1, 2)
      .style({ foreground: color })
      .text(name.padEnd(9));
    term.style(filled(color)).text(' '.repeat(length));
    term.style({}).text(`${Math.round(100 * value)}%`.padStart(width - length + 5));
  });
  const [top, height] = [GAUGES.length + 3, term.lines - GAUGES.length - 5];
  for (let row = 0; row < height; row++) {
    const level = 1 - (row + 0.5) / height;
    const bar = filled([255 * level, 200 - 130 * level, 255 - 110 * level].map(Math.round));
    term.put('cup', top + row, 2);
    for (let age = term.columns - 5; age >= 0; age--) {
      term.style(reading(GAUGES[0].period, tick - age) >= level ? bar : {}).text(' ');
    }
  }
  plain();
}

let tick = 0;
const redraw = () =>
  term.batch(
    () => {
      drawFrame();
      drawReadings(tick);
    },
    { synchronized: true },
  );

let [quit, paused] = [false, false];

async function animate() {
  while (!quit) {
    term.batch(() => drawReadings(paused ? tick : tick++), { synchronized: true });
    // On a slow connection, wait until this frame has been sent before drawing the next.
    await term.flush();
    await sleep(80);
  }
}

async function listen() {
  for await (const event of readInput(term)) {
    if (event.type === 'key' && event.name === 'q') break;
    if (event.type === 'resize') redraw();
    if (event.type === 'mouse' && event.action === 'press' && event.button === 'left') paused = !paused;
  }
  quit = true;
}

await term.fullscreen(
  () => {
    term.put('civis').mode('mouseClicks');
    redraw();
    return Promise.all([listen(), animate()]);
  },
  { onResume: redraw },
);
