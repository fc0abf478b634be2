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

export interface SgrAttribute {
  /** The code of SELECT GRAPHIC RENDITION that starts the attribute. */
  readonly start: number;
  /** A code that starts another form of it: Fraktur, a double underline, or rapid blinking. */
  readonly variant?: number;
  /** The code that ends it. */
  readonly end: number;
  /** The capability that starts it. */
  readonly on: string;
  /** The capability that ends it, if terminfo has one. */
  readonly off?: string;
}

/** ECMA-48's attributes. Every other table of their codes is derived from this one. */
export const SGR_ATTRIBUTES = {
  bold: { start: 1, end: 22, on: 'bold' },
  dim: { start: 2, end: 22, on: 'dim' },
  italic: { start: 3, variant: 20, end: 23, on: 'sitm', off: 'ritm' },
  underline: { start: 4, variant: 21, end: 24, on: 'smul', off: 'rmul' },
  blink: { start: 5, variant: 6, end: 25, on: 'blink' },
  reverse: { start: 7, end: 27, on: 'rev' },
  invisible: { start: 8, end: 28, on: 'invis' },
  strikethrough: { start: 9, end: 29, on: 'smxx', off: 'rmxx' },
  overline: { start: 53, end: 55, on: 'Smol', off: 'Rmol' },
} satisfies Record<string, SgrAttribute>;

export const SGR_ATTRIBUTE_LIST: readonly SgrAttribute[] = Object.values(SGR_ATTRIBUTES);

/** ECMA-48's attributes, as capabilities. */
export const ANSI_ATTRIBUTES: Record<string, string> = { sgr0: '\x1b[0m' };
for (const { start, end, on, off } of SGR_ATTRIBUTE_LIST) {
  ANSI_ATTRIBUTES[on] = `\x1b[${start}m`;
  if (off) ANSI_ATTRIBUTES[off] = `\x1b[${end}m`;
}

/** Emulators' extensions to ECMA-48, under the capability names that tmux and ncurses use. */
export const EXTENSIONS = {
  Tc: true,
  Smol: `\x1b[${SGR_ATTRIBUTES.overline.start}m`,
  Smulx: '\x1b[4:%p1%dm',
  Setulc: '\x1b[58:2::%p1%{65536}%/%d:%p1%{256}%/%{255}%&%d:%p1%{255}%&%dm',
  Sync: '\x1b[?2026%?%p1%{1}%-%tl%eh%;',
  Hls: '\x1b]8;%?%p1%l%tid=%p1%s%;;%p2%s\x1b\\',
  Ms: '\x1b]52;%p1%s;%p2%s\x07',
} as const;
