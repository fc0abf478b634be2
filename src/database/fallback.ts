import { Entry } from '../entry/entry.js';

const DEPTH = /-(\d+color|color|direct\d*|truecolor|24bits?|mono|m)(?=[-.]|$)/;

/**
 * The names to try in place of an unknown one, nearest first. Suffixes are dropped one by one, at first with the
 * stated colour depth kept: `xterm-new-256color` is nearer to `xterm-256color` than to `xterm-new`.
 */
export function nearNames(name: string): string[] {
  const depth = DEPTH.exec(name)?.[1];
  const stems: string[] = [];
  for (let stem = name.replace(DEPTH, ''); stem !== ''; stem = stem.replace(/(^|[-.+])[^-.+]*$/, '')) stems.push(stem);
  const depths = depth === undefined ? [] : /^(direct|truecolor|24bit)/.test(depth) ? [depth, '256color'] : [depth];
  const withDepth = depths.flatMap((each) => stems.map((stem) => `${stem}-${each}`));
  return [...new Set([...withDepth, ...stems, 'dumb'])].filter((near) => near !== name);
}

/** The entry that stands in for an unknown terminal, if the caller asked for one. */
export function findFallback(
  name: string,
  fallback: boolean | string,
  find: (name: string) => Entry | undefined,
): Entry | undefined {
  if (fallback === false) return undefined;
  for (const near of fallback === true ? nearNames(name) : [fallback]) {
    const entry = find(near);
    if (entry) return Entry.withOrigin(entry, { ...entry.origin!, fallbackFrom: name });
  }
  return undefined;
}
