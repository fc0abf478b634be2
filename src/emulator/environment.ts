// What the environment tells of the emulator. Variables are inherited, so any of them may be an outer terminal's.
import type { Environment } from '../base/environment.js';
import type { Entry } from '../entry/entry.js';
import { type Feature, isEcma48 } from './features.js';
import { EMULATORS, type EmulatorInfo, featuresOf, knownAs, namedBy } from './table.js';

export interface DetectedEmulator {
  readonly known: EmulatorInfo;
  /** `''` if its variables tell none. Absent if it has left no variables, and then no feature is claimed. */
  readonly version?: string;
}

/** The first build of Windows 10 whose console has 24-bit colour. */
const WINDOWS_WITH_RGB = 14931;

/** Each emulator that has left its variables, and a stranger that has left its TERM_PROGRAM. */
function emulatorsIn(env: Environment): DetectedEmulator[] {
  const { TERM_PROGRAM: program, TERM_PROGRAM_VERSION: told = '' } = env;
  const detected = EMULATORS.flatMap((known) => {
    const version = program && known.program === program ? known.rescale?.(told, env) || told : known.variables?.(env);
    return version === undefined ? [] : [{ known, version }];
  });
  const isStranger = program && !knownAs(program) && !EMULATORS.some((known) => known.program === program);
  return isStranger ? [...detected, { known: { name: program }, version: '' }] : detected;
}

/** The emulators of which any may be the one that the output goes to first. `answered` has named itself. */
export function innermost(name: string, env: Environment, answered?: EmulatorInfo): DetectedEmulator[] {
  const all = emulatorsIn(env);
  if (answered) {
    const own = all.filter(({ known }) => known === answered || known.engine === answered.name);
    return own.length > 0 ? own : [{ known: answered }];
  }

  // Most emulators go by xterm's names. Any other name is some terminal's own.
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
  // The innermost emulator to set TERM_PROGRAM has overwritten the others' values, so those others are further out.
  return all.filter(({ known }) => {
    if (!program || known.program === program || known.fragile) return true;
    return !nested && known.program === undefined;
  });
}

/** What all of the `inner` emulators have. */
export function featuresByEnvironment(inner: readonly DetectedEmulator[], entry: Entry, env: Environment): Feature[] {
  const [first = [], ...others] =
    inner.length > 0 && isEcma48(entry) ? inner.map(({ known, version }) => featuresOf(known, version)) : [];
  const features = first.filter((feature) => others.every((other) => other.includes(feature)));
  return isTrueColorterm(inner, env) ? [...features, 'Tc'] : features;
}

function isTrueColorterm(inner: readonly DetectedEmulator[], env: Environment): boolean {
  if (!/^(?:truecolor|24bit)$/.test(env.COLORTERM ?? '')) return false;
  const verdicts = inner.map(({ known }) => known.colorterm);
  const isOuter = ({ known }: DetectedEmulator): boolean =>
    EMULATORS.includes(known) && !inner.some((each) => each.known === known);
  return !verdicts.includes(false) && (verdicts.includes(true) || !emulatorsIn(env).some(isOuter));
}

/** The most bytes that a control string may hold. */
export function longestStringOf(inner: readonly DetectedEmulator[]): number {
  return Math.min(...inner.map(({ known }) => known.longestString ?? Infinity));
}

/** For a tty of Windows, given `os.release()`. */
export function featuresOfConsole(release: string): Feature[] {
  return Number(release.split('.')[2]) >= WINDOWS_WITH_RGB ? ['Tc'] : [];
}
