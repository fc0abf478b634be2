// What capabilities do to a terminal's lasting state.
import { RESTYLES, Stale, staleAfter } from '../output/screen.js';

const KEEPS_RENDITION =
  `cub cub1 cuf cuf1 cud cud1 cuu cuu1 cup home ll cr hpa vpa nel ht el el1 ed ech ich ich1 il il1 dch \
dch1 dl dl1 ind ri csr rep bel civis cnorm smacs rmacs enacs Sync Hls`.split(' ');
const SETS_RENDITION =
  `setf setb setaf setab setrgbf setrgbb sgr sgr0 op bold dim rev blink invis smul rmul smso rmso sitm \
ritm smxx rmxx Smol Rmol Smulx Setulc Setulc1 setal`.split(' ');

/** Any capability but the well-known harmless ones may reset the terminal, for all that an entry tells. */
export function invalidatedBy(name: string, format: string): Stale {
  const shifts = name === 'smacs' || name === 'sgr' ? Stale.AlternateSetOff : Stale.Nothing;
  const restyles = Stale.Rendition | Stale.LastStyle;
  if (KEEPS_RENDITION.includes(name)) return shifts | (RESTYLES.test(format) ? restyles : Stale.Nothing);
  return SETS_RENDITION.includes(name) ? shifts | restyles : staleAfter(format);
}

/** Modes that a shell does not expect, each by the capability that ends it. */
const MODES: Readonly<Record<string, readonly string[]>> = {
  cnorm: ['civis', 'cvvis'],
  Se: ['Ss'],
  rmkx: ['smkx'],
  rmir: ['smir'],
  smam: ['rmam'],
  BD: ['BE'],
  fd: ['fe'],
  // With no parameter, XM turns mouse reports off.
  XM: [],
  csr: [],
};

/** The capabilities that turn those modes off and on. */
export const modeCapabilities = (): string[] => Object.entries(MODES).flat(2);

/** The capability that ends the mode which `name` sets, if it sets one. */
export function modeOf(name: string): string | undefined {
  return Object.keys(MODES).find((end) => end === name || MODES[end]!.includes(name));
}
