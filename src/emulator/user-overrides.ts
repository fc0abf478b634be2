// What the user asks for, whatever the terminal has. For colours, see force-color.org and no-color.org.
import type { Environment } from '../base/environment.js';
import { ANSI_ATTRIBUTES, ansiColors } from '../entry/ansi.js';
import type { Entry } from '../entry/entry.js';
import { type Additions, additionsFor, isEcma48 } from './features.js';

export type ColorOption = 'auto' | 'always' | 'never';

const LEVELS = ['0', '1', '2', '3'];

/** From 0, for none, to 3, for 24-bit colour. */
function forcedLevel(value: string | undefined): number | undefined {
  const level = value === '' || value === 'true' ? 1 : value === 'false' ? 0 : LEVELS.indexOf(value as string);
  return level < 0 ? undefined : level;
}

export const hasNoEscapes = (entry: Entry): boolean =>
  !['cup', 'clear', 'sgr0', 'smso'].some((name) => entry.string(name));

/** Other terminals would show ECMA-48's sequences as text. */
const canBeForced = (entry: Entry): boolean => hasNoEscapes(entry) || isEcma48(entry);

export function linkOverrides(entry: Entry, { FORCE_HYPERLINK: wish }: Environment): Additions {
  if (wish === '0') return { Hls: '' };
  return wish && canBeForced(entry) ? additionsFor(['Hls'], entry) : {};
}

/** `guessed` is the level for a terminal whose entry is not known. */
export function colorOverrides(entry: Entry, env: Environment, wish: ColorOption, guessed?: number): Additions {
  const refused = Boolean(env.NO_COLOR || env.NODE_DISABLE_COLORS);
  const asked = wish === 'auto' ? forcedLevel(env.FORCE_COLOR) : wish === 'always' ? 1 : 0;
  const unforced: Additions = refused ? { colors: 0 } : {};
  // A wish for some colours does not take away those that the terminal has.
  const level = asked === undefined ? (refused ? undefined : guessed) : asked && Math.max(asked, guessed ?? 0);
  if (level === undefined) return unforced;
  if (level === 0) return { colors: 0 };
  if (!canBeForced(entry)) return unforced;
  const least = level === 1 ? 16 : 256;
  const has = entry.string('setaf') || entry.string('setf') ? (entry.number('colors') ?? 0) : 0;
  return {
    ...(hasNoEscapes(entry) && ANSI_ATTRIBUTES),
    // Counts such as 64 stand for no palette that a style can use.
    ...((has < least || (has < 256 && has !== 16 && has !== 88)) && ansiColors(least)),
    ...(level === 3 && { Tc: true }),
  };
}
