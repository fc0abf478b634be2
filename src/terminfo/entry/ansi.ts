import type { CapabilityView } from './entry.js';

/** Whether the terminal understands ECMA-48 control sequences, in their 7-bit or 8-bit form. */
export function isEcma48(entry: CapabilityView): boolean {
  return /\x1b\[|\x9b/.test(entry.string('cup') ?? entry.string('sgr0') ?? '');
}

export const hasNoEscapes = (entry: CapabilityView): boolean =>
  !['cup', 'clear', 'sgr0', 'smso'].some((name) => entry.string(name));

/**
 * Builds xterm's `setaf` (if `tens` is 3) or `setab` (if it is 4). The format covers ECMA-48's 8 colours, aixterm's 8
 * bright colours, and the 256-colour palette.
 */
export const paletteFormat = (tens: number, beforeIndex = ';5;'): string =>
  `\x1b[%?%p1%{8}%<%t${tens}%p1%d%e%p1%{16}%<%t${tens + 6}%p1%{8}%-%d%e${tens}8${beforeIndex}%p1%d%;m`;

/** The colour capabilities of an entry that has the first `colors` colours of xterm's palette. */
export function ansiColors(colors: number): { colors: number; setaf: string; setab: string; op: string } {
  return { colors, setaf: paletteFormat(3), setab: paletteFormat(4), op: '\x1b[39;49m' };
}

/** ECMA-48's attributes, as capabilities. */
export const ANSI_ATTRIBUTES = {
  sgr0: '\x1b[0m',
  bold: '\x1b[1m',
  dim: '\x1b[2m',
  sitm: '\x1b[3m',
  smul: '\x1b[4m',
  blink: '\x1b[5m',
  rev: '\x1b[7m',
  invis: '\x1b[8m',
  smxx: '\x1b[9m',
  Smol: '\x1b[53m',
  ritm: '\x1b[23m',
  rmul: '\x1b[24m',
  rmxx: '\x1b[29m',
};

/** Emulators' extensions to ECMA-48, under the capability names that tmux and ncurses use. */
export const EXTENSIONS = {
  Tc: true,
  Smol: '\x1b[53m',
  Smulx: '\x1b[4:%p1%dm',
  Setulc: '\x1b[58:2::%p1%{65536}%/%d:%p1%{256}%/%{255}%&%d:%p1%{255}%&%dm',
  Sync: '\x1b[?2026%?%p1%{1}%-%tl%eh%;',
  Hls: '\x1b]8;%?%p1%l%tid=%p1%s%;;%p2%s\x1b\\',
  Ms: '\x1b]52;%p1%s;%p2%s\x07',
} as const;
