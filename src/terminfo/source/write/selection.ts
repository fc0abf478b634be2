import { visibleBytes } from '../../../base/visible.js';
import type { Capabilities } from '../../entry/capabilities.js';
import { IN_BSD_TERMCAP } from '../../entry/names.generated.js';
import { type Kind, STANDARD } from '../../entry/tables.js';
import { TERMCAP_CODES } from '../../entry/termcap-codes.js';

/** Which of a capability's three names is shown. */
export type Naming = 'names' | 'longNames' | 'codes';

/** Capabilities are sorted by one of their three names, or kept in the order of a compiled entry. */
export type Order = Naming | 'stored';

export const SUBSETS = ['SVr1', 'Ultrix', 'HP', 'AIX', 'BSD'] as const;

/** The name of an old system that supports only some capabilities. */
export type Subset = (typeof SUBSETS)[number];

export interface Selection {
  readonly naming: Naming;
  /** The default is to sort by the name that is shown. */
  readonly order?: Order | undefined;
  /** Show user-defined capabilities, and termcap's obsolete ones. */
  readonly extended: boolean;
  /** Show the obsolete ones even without `extended`. */
  readonly obsolete?: boolean;
  readonly subset?: Subset | undefined;
}

const BSD = new Set(IN_BSD_TERMCAP.split(' '));
const LAST_IN_SVR1: Readonly<Record<Kind, string>> = { booleans: 'xon', numbers: 'wsl', strings: 'mc5p' };
const ADDED_TO_SVR1: Partial<Record<Subset, RegExp>> = { HP: /^(?:kf\d+|nlab|lh|lw|pln|smln|rmln)$/, AIX: /^kf\d+$/ };

export function inSubset(subset: Subset | undefined, kind: Kind, name: string): boolean {
  if (subset === undefined) return true;
  if (subset === 'BSD') return BSD.has(name);
  const { indexOf } = STANDARD[kind];
  return (indexOf(name) ?? Infinity) <= indexOf(LAST_IN_SVR1[kind])! || ADDED_TO_SVR1[subset]?.test(name) === true;
}

const sorted = new Map<string, [name: string, shown: string][]>();

/** The capabilities of one kind that may be shown, in infocmp's order: the standard ones, then those of `entries`. */
export function selected(
  kind: Kind,
  { naming, order = naming, extended, obsolete, subset }: Selection,
  entries: readonly Capabilities[],
): [name: string, shown: string][] {
  const table = { ...STANDARD[kind], codes: TERMCAP_CODES[kind] };
  const withObsolete = extended || obsolete || naming !== 'names' || order === 'longNames';
  const key = `${kind} ${naming} ${order} ${withObsolete} ${subset}`;
  if (!sorted.has(key)) {
    const standard = table.names
      .map((name, index) => ({
        name,
        shown: table[naming][index]!,
        rank: order === 'stored' ? index : table[order][index]!,
      }))
      .filter(({ name }) => inSubset(subset, kind, name) && (withObsolete || !name.startsWith('OT')))
      .sort((a, b) => (a.rank < b.rank ? -1 : a.rank > b.rank ? 1 : 0));
    sorted.set(
      key,
      standard.map(({ name, shown }) => [name, shown]),
    );
  }
  const names = new Set<string>();
  for (const entry of extended ? entries : [])
    for (const name of entry[kind].keys()) if (table.indexOf(name) === undefined) names.add(name);
  const userDefined = [...names]
    .filter((name) => inSubset(subset, kind, name) && (naming !== 'codes' || kind !== 'strings' || name.length <= 2))
    .sort();
  return [...sorted.get(key)!, ...userDefined.map((name): [string, string] => [name, visibleBytes(name)])];
}
