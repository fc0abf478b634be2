// A pager. The arrows, the page keys, Space, b, Home, End and the mouse wheel move, and q quits.
//
//   node examples/pager.js FILE
//   ls -l /usr/bin | node examples/pager.js
import { createReadStream } from 'node:fs';
import { terminalFor } from 'tinfo';
import { readInput } from 'tinfo/input';

const MAX_CHARACTERS = 50_000_000;
const [TAB, WHEEL_LINES] = [8, 3];

function fail(message) {
  console.error(message);
  process.exit(1);
}

const term = terminalFor();
const file = process.argv[2];
if (!file && process.stdin.isTTY) fail('Name a file, or pipe some text in.');
if (!term.has('cup')) fail('The pager needs a terminal that can address the cursor.');

let text = '';
try {
  for await (const chunk of (file ? createReadStream(file) : process.stdin).setEncoding('utf8')) {
    text += chunk;
    if (text.length > MAX_CHARACTERS) fail('The text is too long.');
  }
} catch (error) {
  fail(error.message);
}
const lines = text.replace(/\r?\n$/, '').split(/\r?\n/);

/** The first line and the first column on the screen. */
let [top, left] = [0, 0];
/** The last row is the status line. */
const height = () => Math.max(term.lines - 1, 1);
const clamp = (line) => Math.max(Math.min(line, lines.length - height()), 0);

/** Cuts a line to the visible columns. Control characters and tabs are expanded first, since both change the width. */
function cut(line, start, width) {
  const cells = [];
  for (const character of line) {
    if (cells.length >= start + width) break;
    const code = character.codePointAt(0);
    if (character === '\t') cells.push(...' '.repeat(TAB - (cells.length % TAB)));
    else if (code < 0x20 || code === 0x7f) cells.push('^', String.fromCharCode(code ^ 0x40));
    else cells.push(code >= 0x80 && code < 0xa0 ? '?' : character);
  }
  return cells.slice(start, start + width).join('');
}

function drawRows(first, count) {
  for (let row = first; row < first + count; row++)
    term.put('cup', row, 0).text(cut(lines[top + row] ?? '~', left, term.columns));
}

/** The position has a fixed width, so scrolling can overwrite it without redrawing the rest of the status line. */
function drawStatus(rest = '') {
  const total = `${lines.length}`;
  const position = `${top + 1}-${Math.min(top + height(), lines.length)}/${total}`.padEnd(3 * total.length + 2);
  term.put('cup', height(), 0).print({ reverse: true }, cut(position + rest, 0, term.columns - 1));
}

function redraw() {
  top = clamp(top);
  term.put('clear');
  drawRows(0, height());
  drawStatus(`  ${file ?? 'standard input'}  (q quits)`.padEnd(term.columns));
}

function move(wanted) {
  const count = clamp(top + wanted) - top;
  if (count === 0) return;
  top += count;
  if (Math.abs(count) >= height() || !term.supports('scroll')) return redraw();
  term.scroll(count, { bottom: height() - 1 });
  drawRows(count > 0 ? height() - count : 0, Math.abs(count));
  drawStatus();
}

function pan(direction) {
  left = Math.max(left + direction * (term.columns >> 1), 0);
  redraw();
}

function handle({ type, name, button }) {
  if (type === 'resize') redraw();
  else if (button === 'wheelDown') move(WHEEL_LINES);
  else if (button === 'wheelUp') move(-WHEEL_LINES);
  else if (name === 'down' || name === 'return') move(1);
  else if (name === 'up') move(-1);
  else if (name === 'pagedown' || name === 'space') move(height());
  else if (name === 'pageup' || name === 'b') move(-height());
  else if (name === 'end') move(lines.length);
  else if (name === 'home') move(-lines.length);
  else if (name === 'right') pan(1);
  else if (name === 'left') pan(-1);
}

async function page() {
  // `cut` counts a wide character as one column. With wrapping off, a line that is too wide stays on its row.
  term.put('civis').put('rmam').mode('mouseClicks').batch(redraw);
  // Standard input may be the text, so 'tty' reads the keys from the terminal itself.
  for await (const event of readInput(term, { input: 'tty' })) {
    if (event.name === 'q') break;
    term.batch(() => handle(event), { synchronized: true });
    await term.flush();
  }
}

await term.fullscreen(page, { onResume: () => term.batch(redraw) });
