// A host's database may be years older than the emulators that it describes: macOS has entries from 2015 or 2008. The
// drawing methods therefore take the features that such an entry lacks from the built-in entry of the same name.

import { builtInCapability } from '../terminfo/database/builtin/built-in.js';
import { DERIVED } from '../terminfo/database/builtin/derived.js';
import { LINKS } from '../terminfo/database/builtin/entries.generated.js';
import { type CapabilityView, Entry } from '../terminfo/entry/entry.js';
import { type Kind, STANDARD } from '../terminfo/entry/tables.js';
import type { Setup } from './setup.js';

type EntrySetup = Pick<Setup, 'entry' | 'entryIsGiven'>;

/** The capabilities of each feature. `smcup` is not among them, since people remove it on purpose. */
const FEATURES: readonly (readonly string[])[] = [
  ['dim'],
  ['invis'],
  ['sitm', 'ritm'],
  ['smxx', 'rmxx'],
  ['Smol', 'Rmol'],
  ['Smulx'],
  ['Ss', 'Se'],
  ['Ms'],
  ['Sync'],
  ['BE', 'BD'],
  ['fe', 'fd'],
  ['XM', 'kmous'],
  ['XT', 'TS', 'tsl', 'fsl'],
];

/** Values that ncurses has since replaced, by the start of the entry's name. */
const SUPERSEDED: Readonly<Record<string, Readonly<Record<string, string | number>>>> = {
  nsterm: {
    colors: 8,
    ncv: 37,
    op: '\x1b[0m',
    rmul: '\x1b[m',
    rmso: '\x1b[m',
    setaf: '\x1b[3%p1%dm',
    setab: '\x1b[4%p1%dm',
  },
  screen: { ncv: 3 },
};

const featureKindOf = (name: string): Kind => (name === 'XT' ? 'booleans' : 'strings');

/**
 * Whether the entry cancels the capability (`name@`). A cancellation inherited through `use=` can be detected only for
 * an extended capability.
 */
function cancels(entry: Entry, name: string): boolean {
  const kind = featureKindOf(name);
  const section = Entry.contents(entry).sections[kind];
  const index = STANDARD[kind].indexOf(name);
  return index === undefined
    ? section.extended().has(name) && !section.extended().get(name)
    : section.standard(index) === null;
}

/** Only an entry that tinfo has read from the host's files is filled in. */
function mayBeOld({ entry, entryIsGiven }: EntrySetup): boolean {
  const origin = entry.origin?.kind ?? 'builtin';
  return !entryIsGiven && origin !== 'builtin' && origin !== 'environment';
}

/** A capability of any built-in entry, including one that is derived from another or linked to it. */
function builtInValue(terminal: string, name: string): { value: unknown } | undefined {
  const derived = DERIVED.find(({ names }) => names.includes(terminal));
  const value = derived?.[name as keyof typeof derived];
  return value ? { value } : builtInCapability(derived?.base ?? new Map(LINKS).get(terminal) ?? terminal, name);
}

/** A string of the built-in entry, if the terminal's own entry may be older than that one. */
export function builtInString(setup: EntrySetup, name: string): string | undefined {
  return mayBeOld(setup) ? (builtInValue(setup.entry.names[0]!, name)?.value as string | undefined) : undefined;
}

/** The entry as it would be in a current database. */
export function backfilled(setup: EntrySetup): CapabilityView {
  const { entry } = setup;
  if (!mayBeOld(setup)) return entry;
  const terminal = entry.names[0]!;
  const superseded = SUPERSEDED[terminal.split(/[-.]/, 1)[0]!];
  const current = <Value>(kind: Kind, name: string, stored: Value | undefined): Value | undefined => {
    const feature =
      stored === undefined && kind === featureKindOf(name) ? FEATURES.find((names) => names.includes(name)) : undefined;
    const isOutdated = feature
      ? !feature.some((each) => cancels(entry, each))
      : stored !== undefined && superseded?.[name] === stored;
    const builtIn = isOutdated ? builtInValue(terminal, name) : undefined;
    return builtIn ? (builtIn.value as Value | undefined) : stored;
  };
  return {
    flag: (name) => current('booleans', name, entry.flag(name) || undefined) === true,
    number: (name) => current('numbers', name, entry.number(name)),
    string: (name) => current('strings', name, entry.string(name)),
  };
}
