// Cursor addressing: a border around the screen, and a label in its middle.
import { setupterm } from 'tinfo';

const term = setupterm();
if (!term.has('cup')) {
  console.error(`${term.name} cannot address the cursor`);
  process.exit(1);
}

// The last line is left for the shell's prompt.
const bottom = term.lines - 2;
const right = term.columns - 1;
const edge = `+${'-'.repeat(Math.max(right - 1, 0))}+`;

term.batch(() => {
  term.put('clear').text(edge);
  for (let row = 1; row < bottom; row++) term.put('cup', row, 0).text('|').put('cup', row, right).text('|');
  term.put('cup', bottom, 0).text(edge);

  const [row, column] = [bottom >> 1, Math.max((term.columns >> 1) - 8, 0)];
  term.put('cup', row, column).put('rev').text(`row ${row}, column ${column}`).put('sgr0');
  term.put('cup', bottom + 1, 0);
});
await term.flush();
