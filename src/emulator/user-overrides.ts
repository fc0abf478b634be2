// The user's settings, which override what the terminal supports. For colours, see force-color.org and no-color.org.
import type { TerminalEnvironment } from '../base/environment.js';
import { ANSI_ATTRIBUTES, ansiColors, hasNoEscapes, isEcma48 } from '../terminfo/entry/ansi.js';
import type { Entry } from '../terminfo/entry/entry.js';
import { type Additions, additionsFor } from './features.js';

export type ColorOption = 'auto' | 'always' | 'never';

const LEVELS = ['0', '1', '2', '3'];

/** Parses FORCE_COLOR into a level, from 0 for no colour to 3 for 24-bit colour. */
function forcedLevel(value: string | undefined): number | undefined {
  const level = value === '' || value === 'true' ? 1 : value === 'false' ? 0 : LEVELS.indexOf(value as string);
  return level < 0 ? undefined : level;
}

/** Other terminals would show ECMA-48's sequences as text. */
const canBeForced = (entry: Entry): boolean => hasNoEscapes(entry) || isEcma48(entry);

export function linkOverrides(entry: Entry, { FORCE_HYPERLINK: forced }: TerminalEnvironment): Additions {
  if (forced === '0') return { Hls: null };
  return forced && canBeForced(entry) ? additionsFor(['Hls'], entry) : {};
}

/** `guessed` is the FORCE_COLOR level to assume when the entry does not describe the real terminal. */
export function colorOverrides(
  entry: Entry,
  env: TerminalEnvironment,
  option: ColorOption,
  guessed?: number,
): Additions {
  const refused = Boolean(env.NO_COLOR || env.NODE_DISABLE_COLORS);
  const asked = option === 'auto' ? forcedLevel(env.FORCE_COLOR) : option === 'always' ? 1 : 0;
  const unforced: Additions = refused ? { colors: 0 } : {};
  // Forcing a low level does not remove colours that the terminal has.
  const level = asked === undefined ? (refused ? undefined : guessed) : asked && Math.max(asked, guessed ?? 0);
  if (level === undefined) return unforced;
  if (level === 0) return { colors: 0 };
  if (!canBeForced(entry)) return unforced;
  const minimum = level === 1 ? 16 : 256;
  const count = entry.string('setaf') || entry.string('setf') ? (entry.number('colors') ?? 0) : 0;
  return {
    ...(hasNoEscapes(entry) && ANSI_ATTRIBUTES),
    // A count such as 64 matches no palette that styles can use.
    ...((count < minimum || (count < 256 && count !== 16 && count !== 88)) && ansiColors(minimum)),
    ...(level === 3 && { Tc: true }),
  };
}
