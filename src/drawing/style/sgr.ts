// Recognises ECMA-48's SELECT GRAPHIC RENDITION in an entry's strings.

import { paletteFormat } from '../../terminfo/entry/ansi.js';
import type { CapabilityView } from '../../terminfo/entry/entry.js';

/** 7-bit SGR, optionally surrounded by sequences that shift or designate a character set. */
const SGR = /^((?:\x1b[()]\w|[\x0e\x0f])*)((?:\x1b\[[\d;:]*m)+)((?:\x1b[()]\w|[\x0e\x0f])*)$/;

/**
 * Returns the joined parameters of the SGR sequences in `bytes`, or undefined if `bytes` contains anything else. With
 * `shifts`, character set sequences around them are allowed.
 */
export function sgrParameters(bytes: string | undefined, shifts = false): string | undefined {
  const match = SGR.exec(bytes ?? '');
  if (!match || (!shifts && match[1]! + match[3]! !== '')) return undefined;
  return match[2]!
    .slice(2, -1)
    .split('m\x1b[')
    .map((each) => each || '0')
    .join(';');
}

/** Whether parameters choose one colour and do nothing else. The Linux console's bright red also sets bold. */
export function isColorAlone(parameters: string): boolean {
  return /^(?:(?:[349]|10)[0-7]|[345]8[;:](?:5[;:]+\d+|2(?:[;:]+\d+){3}))$/.test(parameters);
}

/** The separators and selector that follow 38 or 48, such as `;5;` or `:2::`. These differ between terminals. */
export interface SgrColors {
  readonly beforeIndex: string;
  readonly beforeRgb: string;
}

/** The usual ways to write `setaf` (`tens` is 3) and `setab` (4), each with the size of the palette that it serves. */
const indexedFormats = (tens: number, beforeIndex: string): readonly (readonly [size: number, format: string])[] => [
  [8, `\x1b[${tens}%p1%dm`],
  [16, `\x1b[%?%p1%{8}%<%t${tens === 3 ? "%p1%{30}%+%e%p1%'R'" : "%p1%'('%+%e%p1%{92}"}%+%;%dm`],
  [256, paletteFormat(tens, beforeIndex)],
];

/**
 * Returns undefined unless the entry's colour formats have one of the usual forms. Comparing them as text proves the
 * result for every colour, and avoids running a format at start-up.
 */
export function sgrColorsOf(entry: CapabilityView, paletteSize: number, isDirect: boolean): SgrColors | undefined {
  const setaf = entry.string('setaf') ?? '';
  const setrgbf = isDirect ? setaf : (entry.string('setrgbf') ?? entry.string('setf24'));
  const beforeIndex = setaf.includes(':5:') ? ':5:' : ';5;';
  const beforeRgb = [':2::', ':2:'].find((each) => setrgbf?.includes(each)) ?? ';2;';
  const levels = (...each: string[]): string => beforeRgb + each.map((level) => `${level}%d`).join(beforeRgb[0]);
  const isUsual = (tens: number, name: string, rgbName: string): boolean => {
    const format = entry.string(name);
    if (isDirect)
      return (
        paletteSize === 8 &&
        format ===
          `\x1b[%?%p1%{8}%<%t${tens}%p1%d%e${tens}8${levels('%p1%{65536}%/', '%p1%{256}%/%{255}%&', '%p1%{255}%&')}%;m`
      );
    const takesRgb = setrgbf === undefined || entry.string(rgbName) === `\x1b[${tens}8${levels('%p1', '%p2', '%p3')}m`;
    return (
      takesRgb && indexedFormats(tens, beforeIndex).some(([size, usual]) => size >= paletteSize && usual === format)
    );
  };
  return paletteSize === 0 || (isUsual(3, 'setaf', 'setrgbf') && isUsual(4, 'setab', 'setrgbb'))
    ? { beforeIndex, beforeRgb }
    : undefined;
}
