import type { Style } from '../drawing/style/style.js';
import type { Terminal } from '../terminal/terminal.js';

const STYLES: Readonly<Record<string, Style>> = {
  bold: { bold: true },
  dim: { dim: true },
  italic: { italic: true },
  underline: { underline: true },
  curly: { underline: 'curly', underlineColor: 'red' },
  struck: { strikethrough: true },
  reverse: { reverse: true },
};

const WIDTH = 48;
const LINK = 'https://invisible-island.net/ncurses/man/terminfo.5.html';

/** Draws a sample of styles and colours, so that the user can compare the terminal with what its entry claims. */
export function drawSample(term: Terminal): void {
  const row = (draw: () => void): void => {
    term.drawLines('  │ ');
    draw();
    term.style({}).drawLines(' │\n');
  };
  term.drawLines(`  ┌${'─'.repeat(WIDTH + 2)}┐\n`);
  row(() => {
    for (const [name, style] of Object.entries(STYLES)) term.style(style).text(name).style({}).text(' ');
    term.text(' '.repeat(WIDTH - Object.keys(STYLES).join(' ').length - 1));
  });
  row(() => term.link(LINK, 'a link to terminfo(5)').text(' '.repeat(WIDTH - 21)));
  row(() => {
    for (let color = 0; color < 16; color++) term.style({ foreground: color }).text(`${color}`.padStart(WIDTH / 16));
  });
  // This gradient is smooth in 24-bit colour, and banded with fewer colours.
  row(() => {
    for (let cell = 0; cell < WIDTH; cell++) {
      const level = Math.round((255 * cell) / (WIDTH - 1));
      term.style({ background: [255 - level, 64, level] }).text(' ');
    }
  });
  term.drawLines(`  └${'─'.repeat(WIDTH + 2)}┘\n`);
}
