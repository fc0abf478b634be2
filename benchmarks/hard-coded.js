// xterm-256color's escapes, as a program without terminfo writes them.

export const cup = (row, column) => `\x1b[${row + 1};${column + 1}H`;

export const setaf = (color) =>
  color < 8 ? `\x1b[3${color}m` : color < 16 ? `\x1b[9${color - 8}m` : `\x1b[38;5;${color}m`;

export const sgr = (standout, underline, reverse, blink, dim, bold, invisible, _protect, alternate) =>
  `${alternate ? '\x1b(0' : '\x1b(B'}\x1b[0${bold ? ';1' : ''}${dim ? ';2' : ''}${underline ? ';4' : ''}${
    standout || reverse ? ';7' : ''
  }${blink ? ';5' : ''}${invisible ? ';8' : ''}m`;

const hex = (level) =>
  Math.floor((level * 255) / 1000)
    .toString(16)
    .toUpperCase()
    .padStart(2, '0');

export const initc = (color, red, green, blue) => `\x1b]4;${color};rgb:${hex(red)}/${hex(green)}/${hex(blue)}\x1b\\`;
