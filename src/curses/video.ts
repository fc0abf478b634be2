import { requireFunction, requireInteger } from '../base/arguments.js';
import { append, type Send } from '../drawing/capability/capability.js';
import { Effect } from '../screen/effects.js';
import { Attribute } from '../screen/rendition.js';
import { partsOf } from '../terminal/terminal.js';
import type { Putc } from '../terminfo/padding/pair-finder.js';
import { current, ERR, OK } from './current.js';
import { tparm } from './tparm.js';

// The values of ncurses' curses.h.
/** For `vidputs`: no attributes. */
export const A_NORMAL = 0;
/** For `vidputs`: the terminal's best highlighting. */
export const A_STANDOUT = 0x10000;
/** For `vidputs`: underlined. */
export const A_UNDERLINE = 0x20000;
/** For `vidputs`: reverse video. */
export const A_REVERSE = 0x40000;
/** For `vidputs`: blinking. */
export const A_BLINK = 0x80000;
/** For `vidputs`: half as bright. */
export const A_DIM = 0x100000;
/** For `vidputs`: bold. */
export const A_BOLD = 0x200000;
/** For `vidputs`: the alternate character set. */
export const A_ALTCHARSET = 0x400000;
/** For `vidputs`: invisible. */
export const A_INVIS = 0x800000;
/** For `vidputs`: protected from erasing. */
export const A_PROTECT = 0x1000000;
/** For `vidputs`: italic. */
export const A_ITALIC = 0x80000000;

const ATTRIBUTES: readonly (readonly [curses: number, ours: Attribute])[] = [
  [A_STANDOUT, Attribute.Standout],
  [A_UNDERLINE, Attribute.Underline],
  [A_REVERSE, Attribute.Reverse],
  [A_BLINK, Attribute.Blink],
  [A_DIM, Attribute.Dim],
  [A_BOLD, Attribute.Bold],
  [A_ALTCHARSET, Attribute.AlternateSet],
  [A_INVIS, Attribute.Invisible],
  [A_PROTECT, Attribute.Protect],
  [A_ITALIC, Attribute.Italic],
];

/**
 * Turns these attributes on and all others off, passing each byte to `putc`. Without `putc`, writes to the current
 * terminal. Returns `OK` or `ERR`.
 */
export function vidputs(attributes: number, putc?: Putc): number {
  // JavaScript's `|` makes A_ITALIC negative.
  requireInteger('attributes', attributes, -0x80000000, 0xffffffff);
  if (putc !== undefined) requireFunction('putc', putc);
  if (!current) return ERR;
  let mask = 0;
  for (const pair of ATTRIBUTES) if (attributes & pair[0]) mask |= pair[1];
  const parts = partsOf(current);
  const toCallback: Send = ({ format }, p1, p2, p3, p4, p5, p6, p7, p8, p9) =>
    parts.padder.tputs(tparm(format, p1, p2, p3, p4, p5, p6, p7, p8, p9), 1, putc!);
  parts.storedAttributes.setOnly(mask, putc ? toCallback : append);
  parts.output.tracker.note(Effect.Restyles | (attributes & A_ALTCHARSET && Effect.MayEnterAlternateSet));
  parts.output.commit();
  return OK;
}

/** Like `vidputs`, but always writes to the current terminal. */
export function vidattr(attributes: number): number {
  return vidputs(attributes);
}

/**
 * Moves the cursor with the cheapest sequence. Pass -1 if the starting position is unknown. Returns `OK`, or `ERR` if
 * the terminal cannot make the move.
 */
export function mvcur(fromRow: number, fromColumn: number, toRow: number, toColumn: number): number {
  if (!current) return ERR;
  const { motion, output } = partsOf(current);
  const moved = motion.move(fromRow, fromColumn, toRow, toColumn);
  output.commit();
  return moved ? OK : ERR;
}
