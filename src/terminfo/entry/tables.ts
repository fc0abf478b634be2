import * as generated from './names.generated.js';

export type Kind = 'booleans' | 'numbers' | 'strings';

export const KINDS: readonly Kind[] = ['booleans', 'numbers', 'strings'];

/** The standard capabilities of one kind, in the order of a compiled entry. */
interface Table {
  readonly names: readonly string[];
  readonly longNames: readonly string[];
  /** The position of a short or long name. */
  indexOf(name: string): number | undefined;
}

/** Building a table's index costs about as much as this many linear searches. A short program never does that many. */
const SEARCHES_BEFORE_INDEX = 300;

function table(shortNames: readonly string[], longList: string): Table {
  const names = Object.freeze(shortNames);
  const longNames = Object.freeze(longList.split(' '));
  let indexes: Map<string, number> | undefined;
  let searches = 0;
  function indexOf(name: string): number | undefined {
    if (indexes) return indexes.get(name);
    if (++searches === SEARCHES_BEFORE_INDEX)
      indexes = new Map([names, longNames].flatMap((list) => list.map((each, index) => [each, index] as const)));
    const short = names.indexOf(name);
    const index = short < 0 ? longNames.indexOf(name) : short;
    return index < 0 ? undefined : index;
  }
  return { names, longNames, indexOf };
}

export const STANDARD: Readonly<Record<Kind, Table>> = {
  booleans: table(generated.BOOLEAN_NAMES, generated.BOOLEAN_LONG_NAMES),
  numbers: table(generated.NUMBER_NAMES, generated.NUMBER_LONG_NAMES),
  strings: table(generated.STRING_NAMES, generated.STRING_LONG_NAMES),
};

/** The kind of a standard capability; undefined for any other name. */
export function standardKind(name: string): Kind | undefined {
  return KINDS.find((kind) => STANDARD[kind].indexOf(name) !== undefined);
}

const FIRST_ADDED: Readonly<Record<Kind, string>> = { booleans: 'OTbs', numbers: 'OTug', strings: 'OTi2' };

/**
 * Whether ncurses appended this capability to System V's tables. ncurses' commands use those capabilities only with -x.
 */
export function isAddedByNcurses(kind: Kind, name: string): boolean {
  return (STANDARD[kind].indexOf(name) ?? -1) >= STANDARD[kind].indexOf(FIRST_ADDED[kind])!;
}

/** Converts a long name to the short one. Any other name is returned unchanged. */
export function shortName(kind: Kind, name: string): string {
  return STANDARD[kind].names[STANDARD[kind].indexOf(name) ?? -1] ?? name;
}

/** A list of the form " csr:2 hpa:1 cup:2". */
const COUNTS_BY_NAME = ` ${generated.PARAMETER_COUNTS}`;

/** How many parameters a standard or well-known capability takes, at most. */
export function parameterCount(name: string): number {
  const at = COUNTS_BY_NAME.indexOf(` ${name}:`);
  return at < 0 ? 0 : Number(COUNTS_BY_NAME[at + name.length + 2]);
}

/**
 * Whether each entry defines this string capability's parameters. That is so for user-defined ones, and `u0` to `u9`.
 */
export function hasFreeParameters(name: string): boolean {
  return STANDARD.strings.indexOf(name) === undefined || /^u\d$/.test(name);
}
