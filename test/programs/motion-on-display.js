// Reads mouse motion until q is pressed. The last argument says whether the mode is set `outside` the loop or `inside`.
import { appendFileSync } from 'node:fs';
import { probeTerminal } from 'tinfo';
import { cursorPosition, readInput } from 'tinfo/input';

const [reportFile, place] = process.argv.slice(2);
const report = (value) => appendFileSync(reportFile, `${JSON.stringify(value)}\n`);

const term = await probeTerminal(undefined, { timeout: 60_000 });
let moves = 0;
async function read() {
  const events = readInput(term, { escapeDelay: 500 });
  await events.poll(0);
  if (place === 'inside') term.mode('mouseMotion');
  // The answer shows that the emulator has set the mode.
  await cursorPosition(term, { timeout: 60_000 });
  report({ window: process.env.WINDOWID, lines: term.lines, columns: term.columns });
  for await (const { action, name } of events) {
    if (action === 'move') moves++;
    if (name === 'q') break;
  }
}
if (place === 'inside') await read();
else
  await term.fullscreen(() => {
    term.mode('mouseMotion');
    return read();
  });
report({ moved: moves > 0 });
