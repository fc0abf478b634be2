// The flags that control how source is printed. tic and infocmp share them.
import { show } from '../base/arguments.js';
import { dropForeignAlternateSet } from '../terminfo/source/write/acsc.js';
import type { Constants } from '../terminfo/source/write/escape.js';
import { fitTermcap } from '../terminfo/source/write/fit-termcap.js';
import { DEFAULT_WIDTH, type Written } from '../terminfo/source/write/layout.js';
import { type Naming, type Selection, SUBSETS, type Subset } from '../terminfo/source/write/selection.js';
import { withTermcapCapabilities, writeTermcap } from '../terminfo/source/write/termcap.js';
import { writeTerminfo } from '../terminfo/source/write/terminfo.js';
import { Failure, type Flags, lastOf } from './command.js';

export const STYLE_FLAGS = {
  '-0': 'print each entry on one line',
  '-1': 'print one capability on each line',
  '-C': 'print termcap',
  '-I': 'print terminfo',
  '-L': 'print terminfo, with long names',
  '-R SUBSET': `print only the capabilities of an older system: ${SUBSETS.join(', ')}`,
  '-T': 'do not shorten termcap entries to 1023 bytes',
  '-W': 'wrap strings that are too long for a line',
  '-f': 'indent conditionals',
  '-G': 'print character constants in quotes',
  '-g': 'print character constants as numbers',
};

const NAMINGS: Readonly<Record<'I' | 'L' | 'C' | 'K', Naming>> = { I: 'names', L: 'longNames', C: 'codes', K: 'codes' };

export function selectionOf(flags: Flags, syntax: keyof typeof NAMINGS = 'I', defaultSubset?: Subset): Selection {
  const subset = (flags.get('R') as Subset | undefined) ?? defaultSubset;
  if (subset !== undefined && !SUBSETS.includes(subset))
    throw new Failure(`-R must be one of ${SUBSETS.join(', ')}; found ${show(subset)}`);
  return {
    naming: NAMINGS[syntax],
    extended: keepsExtended(flags),
    subset,
  };
}

export function keepsExtended(flags: Flags): boolean {
  return flags.has('x') || flags.has('a');
}

export function widthOf(flags: Flags): number {
  const flag = lastOf(flags, '0', '1', 'w');
  if (flag !== 'w') return flag === '0' ? Infinity : flag === '1' ? 0 : DEFAULT_WIDTH;
  const digits = flags.get('w')!;
  if (!/^\d*$/.test(digits)) throw new Failure(`-w must be a number; found ${show(digits)}`);
  return digits === '' ? DEFAULT_WIDTH : Number(digits);
}

export function constantsOf(flags: Flags): Constants {
  return ({ G: 'quoted', g: 'decimal', none: 'stored' } as const)[lastOf(flags, 'G', 'g') ?? 'none'];
}

/** Formats an entry as source, according to the flags. Returns a byte string. */
export function writeAs(written: Written, flags: Flags, selection: Selection): string {
  const termcap = selection.naming === 'codes';
  const style = {
    ...selection,
    width: widthOf(flags),
    folded: flags.has('W'),
    strict: flags.has('K'),
    translatableOnly: flags.has('t'),
  };
  if (termcap && !flags.has('T')) return fitTermcap(written, style);
  // None of the -R subsets includes acsc.
  const note = selection.subset ? dropForeignAlternateSet(written.capabilities) : '';
  if (termcap)
    return note + writeTermcap({ ...written, capabilities: withTermcapCapabilities(written.capabilities) }, style);
  return note + writeTerminfo(written, { ...style, constants: constantsOf(flags), indented: flags.has('f') });
}
