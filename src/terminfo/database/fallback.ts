import { ansiColors } from '../entry/ansi.js';
import { type Entry, withOrigin } from '../entry/entry.js';

const DEPTH = /-(\d+color|color|direct\d*|truecolor|24bits?|mono|m)(?=[-.]|$)/;
const DIRECT = 1 << 24;

/**
 * The names to try in place of an unknown one, nearest first. Suffixes are dropped one by one, at first with the
 * stated colour depth kept: `xterm-new-256color` is nearer to `xterm-256color` than to `xterm-new`.
 */
export function nearNames(name: string): string[] {
  const depth = DEPTH.exec(name)?.[1];
  const stems: string[] = [];
  for (let stem = name.replace(DEPTH, ''); stem !== ''; stem = stem.replace(/(^|[-.+])[^-.+]*$/, '')) stems.push(stem);
  // MSYS is a fork of Cygwin, and has its console.
  if (stems.includes('msys')) stems.push('cygwin');
  const depths = depth === undefined ? [] : /^(direct|truecolor|24bit)/.test(depth) ? [depth, '256color'] : [depth];
  const withDepth = depths.flatMap((each) => stems.map((stem) => `${stem}-${each}`));
  return [...new Set([...withDepth, ...stems, 'dumb'])].filter((near) => near !== name);
}

/** Finds the entry to use in place of an unknown terminal's, if the caller asked for a fallback. */
export function findFallback(
  name: string,
  fallback: boolean | string,
  find: (name: string) => Entry | undefined,
): Entry | undefined {
  if (fallback === false) return undefined;
  const colors = fallback === true ? statedColors(name) : 0;
  // If no related entry exists, a terminal whose name states a colour depth is most likely similar to xterm.
  const generic = colors > 0 ? nearNames(`xterm-x-${DEPTH.exec(name)![1]}`) : ['dumb'];
  for (const near of fallback === true
    ? [...nearNames(name).filter((each) => each !== 'dumb'), ...generic]
    : [fallback]) {
    const entry = find(near);
    if (entry) return withOrigin(withColors(entry, colors), { ...entry.origin!, fallbackFrom: name });
  }
  return undefined;
}

function statedColors(name: string): number {
  const depth = DEPTH.exec(name)?.[1] ?? 'mono';
  return depth.startsWith('m')
    ? 0
    : depth === 'color'
      ? 8
      : depth.endsWith('color') && /^\d/.test(depth)
        ? Number.parseInt(depth, 10)
        : DIRECT;
}

/** Adds the colours that the name states and the fallback entry lacks, if that entry uses ECMA-48 sequences. */
function withColors(entry: Entry, colors: number): Entry {
  const has = entry.number('colors') ?? 0;
  if (colors < 8 || has >= colors || !entry.string('cup')?.startsWith('\x1b[')) return entry;
  return entry.with({ ...(has < 256 && ansiColors(Math.min(colors, 256))), ...(colors >= DIRECT && { Tc: true }) });
}
