// Detects the emulator from environment variables. These are inherited, so an outer terminal may have set any of them.
import type { TerminalEnvironment } from '../base/environment.js';
import { isEcma48 } from '../terminfo/entry/ansi.js';
import type { Entry } from '../terminfo/entry/entry.js';
import type { Feature } from './features.js';
import { EMULATORS, type EmulatorInfo, featuresOf, knownAs, namedBy } from './table.js';

export interface DetectedEmulator {
  readonly known: EmulatorInfo;
  /** `''` if the variables give no version. Absent if none of its variables is set, and then no feature is assumed. */
  readonly version?: string;
}

/** Every known emulator whose variables are set, plus an unknown one if TERM_PROGRAM names it. */
function emulatorsIn(env: TerminalEnvironment): DetectedEmulator[] {
  const { TERM_PROGRAM: program, TERM_PROGRAM_VERSION: reported = '' } = env;
  const detected: DetectedEmulator[] = [];
  for (const known of EMULATORS) {
    const version =
      program && known.program === program ? known.rescale?.(reported, env) || reported : known.variables?.(env);
    if (version !== undefined) detected.push({ known, version });
  }
  const isUnknown = program && !knownAs(program) && !EMULATORS.some((known) => known.program === program);
  return isUnknown ? [...detected, { known: { name: program }, version: '' }] : detected;
}

/**
 * The candidates for the innermost emulator, which receives the output first. `answered` is the emulator that
 * identified itself to a probe.
 */
export function innermost(name: string, env: TerminalEnvironment, answered?: EmulatorInfo): DetectedEmulator[] {
  const all = emulatorsIn(env);
  if (answered) {
    const own = all.filter(({ known }) => known === answered || known.engine === answered.name);
    return own.length > 0 ? own : [{ known: answered }];
  }

  // Most emulators set TERM to one of xterm's names. Any other name identifies a particular terminal.
  const named = namedBy(name) ?? (name.startsWith('xterm') ? namedBy(env.TERM ?? '') : undefined);
  if (named) {
    const own = all.filter(({ known }) => known === named);
    const borrowers = all.filter(({ known }) => known.borrows?.test(name));
    if (own.length === 0 && named.setsTerm && named === namedBy(name)) own.push({ known: named, version: '' });
    return own.length + borrowers.length > 0 ? [...own, ...borrowers] : [{ known: named }];
  }
  if (!name.startsWith('xterm')) return [];

  const program = env.TERM_PROGRAM;
  const nested = name === 'xterm-256color' && all.some(({ known }) => known.nests && known.program === program);
  // The innermost emulator that sets TERM_PROGRAM overwrites it, so any other that sets it must be an outer one.
  return all.filter(({ known }) => {
    if (!program || known.program === program || known.noProbe) return true;
    return !nested && known.program === undefined;
  });
}

/** The features that all of the `inner` emulators have. */
export function featuresByEnvironment(
  inner: readonly DetectedEmulator[],
  entry: Entry,
  env: TerminalEnvironment,
): Feature[] {
  const [first = [], ...others] =
    inner.length > 0 && isEcma48(entry) ? inner.map(({ known, version }) => featuresOf(known, version)) : [];
  const features = first.filter((feature) => others.every((other) => other.includes(feature)));
  return isTrueColorterm(inner, env) ? [...features, 'Tc'] : features;
}

function isTrueColorterm(inner: readonly DetectedEmulator[], env: TerminalEnvironment): boolean {
  if (!/^(?:truecolor|24bit)$/.test(env.COLORTERM ?? '')) return false;
  const trusted = inner.map(({ known }) => known.colorterm);
  const isOuter = ({ known }: DetectedEmulator): boolean =>
    EMULATORS.includes(known) && !inner.some((each) => each.known === known);
  return !trusted.includes(false) && (trusted.includes(true) || !emulatorsIn(env).some(isOuter));
}

/** The most bytes that a control string may hold. */
export function longestStringOf(inner: readonly DetectedEmulator[]): number {
  return Math.min(...inner.map(({ known }) => known.longestString ?? Infinity));
}
