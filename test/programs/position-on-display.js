// Asks for the cursor's position on the top and the bottom row, again and again, until a line has been typed.
import { appendFileSync } from 'node:fs';
import { probeTerminal } from 'tinfo';
import { cursorPosition, readInput } from 'tinfo/input';

const report = (value) => appendFileSync(process.argv[2], `${JSON.stringify(value)}\n`);

const term = await probeTerminal(undefined, { timeout: 60_000 });
await term.fullscreen(async () => {
  let typed = '';
  let isTyping = true;
  async function readLine() {
    for await (const event of readInput(term, { escapeDelay: 500 })) {
      if (event.name === 'return') break;
      if (event.type !== 'resize') typed += event.text || `<${event.name ?? event.type}>`;
    }
    isTyping = false;
  }
  const line = readLine();
  const answers = new Set();
  report({ window: process.env.WINDOWID, lines: term.lines, columns: term.columns });
  // On the top row, the answer is also what Shift-F3 sends.
  while (isTyping)
    for (const row of [0, term.lines - 1]) {
      const position = await cursorPosition(term.put('cup', row, 1), { timeout: 60_000 });
      answers.add(`${row} ${position?.row} ${position?.column}`);
    }
  await line;
  report({ typed, answers: [...answers] });
});
