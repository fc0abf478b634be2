// Reads input with the modes that its arguments name, and adds each key, click and paste to the report as a line of JSON.
import { appendFileSync } from 'node:fs';
import { probeTerminal } from 'tinfo';
import { readInput } from 'tinfo/input';

const [reportFile, ...modes] = process.argv.slice(2);
const report = (value) => appendFileSync(reportFile, `${JSON.stringify(value)}\n`);

// An emulator may start its program before it can answer.
const term = await probeTerminal(undefined, { timeout: 60_000 });
await term.fullscreen(async () => {
  for (const mode of modes) term.mode(mode);
  // The delay is long so that a busy machine does not split a sequence.
  const events = readInput(term, { escapeDelay: 500 });
  const first = events.next();
  // The answer to this request for the device attributes shows that the emulator has set the modes and the keypad.
  term.raw('\x1b[c');
  await first;
  report({ window: process.env.WINDOWID, lines: term.lines, columns: term.columns });
  for await (const event of events) if (event.type !== 'resize') report(event);
});
