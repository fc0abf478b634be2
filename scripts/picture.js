// Makes docs/dashboard.svg from what examples/dashboard.js really sends, read back through xterm.js.
import { writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import xterm from '@xterm/headless';
import pty from 'node-pty';

const [COLUMNS, LINES, WIDTH, HEIGHT, MARGIN] = [80, 18, 9, 18, 12];
const [INK, PAPER, CYAN] = ['#d8dee9', '#14161b', '#00cdcd'];

const screen = new xterm.Terminal({ cols: COLUMNS, rows: LINES, allowProposedApi: true });
const env = { LANG: 'C.UTF-8', COLORTERM: 'truecolor' };
const child = pty.spawn(process.execPath, ['examples/dashboard.js'], {
  name: 'xterm-256color',
  cols: COLUMNS,
  rows: LINES,
  env,
});
child.onData((data) => screen.write(data));
await setTimeout(1500);

const hex = (rgb) => `#${rgb.toString(16).padStart(6, '0')}`;
// Lines are drawn, since fonts leave gaps between them. The letters say which ways each one reaches.
const LINE_ARMS = { '─': 'lr', '│': 'ud', '┌': 'rd', '┐': 'ld', '└': 'ru', '┘': 'lu' };
const ARMS = { l: `h${-WIDTH / 2}`, r: `h${WIDTH / 2}`, u: `v${-HEIGHT / 2}`, d: `v${HEIGHT / 2}` };

let [shapes, lines] = ['', ''];
for (let row = 0; row < LINES; row++) {
  for (let column = 0; column < COLUMNS; column++) {
    const cell = screen.buffer.active.getLine(row).getCell(column);
    const [x, y, character] = [MARGIN + column * WIDTH, MARGIN + row * HEIGHT, cell.getChars().trim()];
    if (cell.isBgRGB()) shapes += `<path d="M${x} ${y}h${WIDTH}v${HEIGHT}H${x}" fill="${hex(cell.getBgColor())}"/>`;
    for (const arm of LINE_ARMS[character] ?? '') lines += `M${x + WIDTH / 2} ${y + HEIGHT / 2}${ARMS[arm]}`;
    if (character === '' || LINE_ARMS[character]) continue;
    const look = `${cell.isBold() ? ' font-weight="bold"' : ''}${cell.isDim() ? ' opacity=".6"' : ''}`;
    shapes += `<text x="${x}" y="${y + 14}" fill="${cell.isFgRGB() ? hex(cell.getFgColor()) : INK}"${look}>${character}</text>`;
  }
  shapes += '\n';
}
child.kill();

const [width, height] = [COLUMNS * WIDTH + 2 * MARGIN, LINES * HEIGHT + 2 * MARGIN];
writeFileSync(
  'docs/dashboard.svg',
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="monospace" font-size="15" shape-rendering="crispEdges">
<title>The dashboard example</title>
<rect width="100%" height="100%" fill="${PAPER}"/>
<path d="${lines}" stroke="${CYAN}"/>
${shapes}</svg>
`,
);
