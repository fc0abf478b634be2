// A progress display of several lines, with log lines scrolling above it. A pipe gets only the log lines.
import { setTimeout as sleep } from 'node:timers/promises';
import { terminalFor } from 'tinfo';

const term = terminalFor();
const isLive = term.has('cuu1') && term.has('ed');

const SPINNER = '|/-\\';
const BAR = 20;
const jobs = [
  { name: 'index.html', size: 10, done: 0 },
  {
    name: 'photos/2024/summer/a-very-long-name-that-does-not-fit-on-a-line-of-a-narrow-window.jpeg',
    size: 40,
    done: 0,
  },
  { name: 'video.mp4', size: 25, done: 0 },
];

/** The length of each row that is on the screen. The cursor is below them. */
let shown = [];

function erase() {
  if (!isLive) return;
  // Most emulators rewrap the rows when the window gets narrower.
  const height = shown.reduce((sum, length) => sum + Math.ceil(length / term.columns), 0);
  term.moveBy(-height, 0).put('cr').put('ed');
  shown = [];
}

function drawJob({ name, size, done }) {
  const bar = '#'.repeat(Math.round((BAR * done) / size)).padEnd(BAR, '.');
  // Cut the row so that it does not wrap onto a second line.
  const row = `${SPINNER[done % SPINNER.length]} ${bar} ${name}`.slice(0, term.columns - 1);
  term.style({ foreground: 'cyan' }).text(row.slice(0, BAR + 2));
  term.style({}).text(`${row.slice(BAR + 2)}\n`);
  shown.push(row.length);
}

function show(finished = []) {
  term.batch(
    () => {
      erase();
      for (const { name } of finished) term.style({ foreground: 'green' }).text('done').style({}).text(` ${name}\n`);
      const running = jobs.filter(({ size, done }) => done < size);
      if (isLive) running.slice(0, term.lines - 1).forEach(drawJob);
    },
    { synchronized: true },
  );
}

async function work() {
  term.put('civis');
  for (let running = jobs; running.length > 0; running = running.filter(({ size, done }) => done < size)) {
    for (const job of running) job.done++;
    show(running.filter(({ size, done }) => done === size));
    await term.flush();
    await sleep(80);
  }
}

try {
  // The bars are erased on Ctrl-C and Ctrl-Z too. Because it has `onResume`, the program waits for `fg` after `bg`.
  await term.scope(work, { onRestore: erase, onResume: show });
} catch (error) {
  // EPIPE means that the reading process, such as `head`, has exited.
  if (error.code !== 'EPIPE') throw error;
}
