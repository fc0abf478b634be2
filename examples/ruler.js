// A ruler in a box, and a chart of the terminal's colours, ported line by line from a C program on libtinfo.
// It draws on an xterm and on a vt100 alike: try `TERM=vt100 node examples/ruler.js`.
import {
  A_BOLD,
  A_NORMAL,
  A_REVERSE,
  A_UNDERLINE,
  putp,
  setupterm,
  termname,
  tigetnum,
  tigetstr,
  tiparm,
  tputs,
  vidattr,
} from 'tinfo';

const print = (text) => process.stdout.write(text);

function moveTo(row, column) {
  putp(tiparm(tigetstr('cup'), row, column));
}

/** Draws the line that a vt100 has for this letter, or else the ASCII character. `acsc` lists the letters in pairs. */
function drawLine(letter, ascii, count) {
  const pairs = tigetstr('acsc') ?? '';
  let at = 0;
  while (at < pairs.length && pairs[at] !== letter) at += 2;
  if (at >= pairs.length) {
    print(ascii.repeat(count));
    return;
  }
  putp(tigetstr('smacs'));
  for (let drawn = 0; drawn < count; drawn++) putp(pairs[at + 1]);
  putp(tigetstr('rmacs'));
}

function drawBox(width) {
  moveTo(1, 0);
  drawLine('l', '+', 1);
  for (let column = 1; column < width - 1; column++) drawLine(column % 5 ? 'q' : 'w', column % 5 ? '-' : '+', 1);
  drawLine('k', '+', 1);
  moveTo(2, 0);
  drawLine('x', '|', 1);
  moveTo(2, width - 1);
  drawLine('x', '|', 1);
  moveTo(3, 0);
  drawLine('m', '+', 1);
  drawLine('q', '-', width - 2);
  drawLine('j', '+', 1);
}

function drawNumbers(width) {
  for (let column = 10; column < width - 4; column += 10) {
    moveTo(2, column);
    vidattr(column % 20 ? A_UNDERLINE : A_REVERSE);
    print(`${column}`);
  }
  vidattr(A_NORMAL);
}

function drawColors(width) {
  const colors = tigetnum('colors');
  const setab = tigetstr('setab');
  moveTo(4, 0);
  if (setab === null) {
    print('no colours');
    return;
  }
  for (let color = 0; color < colors && color < 16 && 3 * color + 3 <= width; color++) {
    putp(tiparm(setab, color));
    print(`${color}`.padStart(3));
  }
  putp(tigetstr('op'));
}

setupterm(null, 1);
if (tigetstr('cup') === null) {
  console.error(`${termname()} cannot address the cursor`);
  process.exit(1);
}
const width = tigetnum('cols');
tputs(tigetstr('clear'), tigetnum('lines'));
putp(tigetstr('enacs'));
vidattr(A_BOLD);
print(`${termname()}, ${width} columns`);
vidattr(A_NORMAL);
drawBox(width);
drawNumbers(width);
drawColors(width);
moveTo(5, 0);
