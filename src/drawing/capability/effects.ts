// How capabilities affect a terminal's persistent state.
import { RESTYLES, Stale, staleAfter } from '../../screen/screen.js';

const KEEPS_RENDITION =
  `cub cub1 cuf cuf1 cud cud1 cuu cuu1 cup home ll cr hpa vpa nel ht el el1 ed ech ich ich1 il il1 dch \
dch1 dl dl1 ind ri csr rep bel civis cnorm smacs rmacs enacs Sync Hls`.split(' ');
const SETS_RENDITION =
  `setf setb setaf setab setrgbf setrgbb sgr sgr0 op bold dim rev blink invis smul rmul smso rmso sitm \
ritm smxx rmxx Smol Rmol Smulx Setulc Setulc1 setal`.split(' ');

/**
 * Returns the `Stale` bits that a capability sets. An entry does not describe side effects, so any capability that is
 * not listed above is assumed to reset the terminal.
 */
export function invalidatedBy(name: string, format: string): Stale {
  const shifts = name === 'smacs' || name === 'sgr' ? Stale.AlternateSetOff : Stale.Nothing;
  const restyles = Stale.Rendition | Stale.LastStyle;
  if (KEEPS_RENDITION.includes(name)) return shifts | (RESTYLES.test(format) ? restyles : Stale.Nothing);
  return SETS_RENDITION.includes(name) ? shifts | restyles : staleAfter(format);
}

/** Modes that must be off when the shell resumes. Each key ends a mode, and its values start that mode. */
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

/** If `name` switches a mode, returns the capability that ends that mode. */
export function modeOf(name: string): string | undefined {
  return Object.keys(MODES).find((end) => end === name || MODES[end]!.includes(name));
}
