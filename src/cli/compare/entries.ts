import { visibleBytes } from '../../base/visible.js';
import {
  type Capabilities,
  noCapabilities,
  type StoredValue,
  type Values,
  valuesOf,
} from '../../terminfo/entry/capabilities.js';
import { isAddedByNcurses, KINDS, type Kind } from '../../terminfo/entry/tables.js';
import { escapeString, type Notation } from '../../terminfo/source/write/escape.js';
import type { Written } from '../../terminfo/source/write/layout.js';
import { type Selection, selected } from '../../terminfo/source/write/selection.js';
import type { Flags } from '../command.js';
import { constantsOf } from '../source-style.js';

type Value = StoredValue<Values[Kind]>;

/** As in infocmp, this also matches a delay that is empty or lacks its `>`. */
const DELAY = /\$<[\d.*/]*>?/g;

export interface Comparison {
  /** What is listed: what differs (`d`), what is common (`c`), or what no entry has (`n`). */
  readonly mode: 'd' | 'c' | 'n';
  readonly selection: Selection;
  readonly notation: Notation;
  readonly quiet: boolean;
  readonly ignoreDelays: boolean;
}

export function comparisonOf(mode: Comparison['mode'], flags: Flags, selection: Selection): Comparison {
  const notation = { constants: constantsOf(flags), forDisplay: selection.naming !== 'names' };
  return { mode, selection, notation, quiet: flags.has('q'), ignoreDelays: flags.has('p') };
}

/** Returns infocmp's comparison report for these entries. */
export function compare(entries: readonly Written[], comparison: Comparison): string {
  const { mode, selection, quiet, ignoreDelays } = comparison;
  const all = entries.map(({ capabilities }) => capabilities);
  let report = '';
  for (const kind of KINDS) {
    if (!quiet) report += `    comparing ${kind}.\n`;
    for (const [name, shown] of selected(kind, selection, all)) {
      // Without -x, infocmp skips the capabilities that ncurses added, except the first of each kind.
      if (!selection.extended && isAddedByNcurses(kind, name) && !/^OT(?:bs|ug|i2)$/.test(name)) continue;
      const values = all.map((capabilities) => capabilities[kind].get(name));
      const same = values.every((value) => sameValue(name, value, values[0], ignoreDelays));
      // A boolean is never absent, only false.
      const absent = kind !== 'booleans' && values.every((value) => value === undefined);
      if (mode === 'd' && !same) {
        const formatted = values.map((value) => formatCompared(kind, value, comparison));
        if (formatted[0] !== formatted[1])
          report += `\t${shown}: ${formatted.join(kind === 'booleans' && !quiet ? ':' : ', ')}.\n`;
      }
      if (mode === 'c' && same && !absent) report += `\t${shown}= ${formatCompared(kind, values[0], comparison)}.\n`;
      if (mode === 'n' && absent) report += `\t!${shown}.\n`;
    }
  }
  return report + compareUses(entries, mode);
}

function formatCompared(kind: Kind, value: Value, { mode, quiet, notation }: Comparison): string {
  if (typeof value === 'string') return `'${escapeString(value, notation)}'`;
  // infocmp shows a string as empty if every entry cancels it.
  if (kind === 'strings' && mode === 'c') return "''";
  if (value === null) return quiet ? '@' : 'NULL';
  if (kind === 'booleans') return value ? 'T' : 'F';
  return `${value ?? (quiet ? '-' : 'NULL')}`;
}

function compareUses(entries: readonly Written[], mode: Comparison['mode']): string {
  const lists = entries.map(({ uses }) => visibleBytes(uses.join(' ')) || 'NULL');
  if (entries.every(({ uses }) => uses.length === 0)) return mode === 'n' ? '\t!use.\n' : '';
  if (entries.every((entry) => sameUses(entry, entries[0]!))) return mode === 'c' ? `\tuse: ${lists[0]}.\n` : '';
  return mode === 'd' ? `\tuse: ${lists.join(', ')}.\n` : '';
}

/** Whether two entries have the same `use=` fields. As in infocmp, the order is ignored. */
export function sameUses(a: Written, b: Written): boolean {
  return a.uses.toSorted().join('\n') === b.uses.toSorted().join('\n');
}

/** Whether a capability has the same value in two entries. */
export function sameValue(name: string, a: Value, b: Value, ignoreDelays: boolean): boolean {
  if (a === b) return true;
  // acsc is a table of character pairs, so `$<` in it is not a delay.
  if (!ignoreDelays || name === 'acsc' || typeof a !== 'string' || typeof b !== 'string') return false;
  return a.replace(DELAY, '') === b.replace(DELAY, '');
}

/** Implements `-u`: returns the capabilities that `entry` must set or cancel if it inherits from `bases`. */
export function difference(entry: Capabilities, bases: readonly Capabilities[], ignoreDelays: boolean): Capabilities {
  const result = noCapabilities();
  for (const kind of KINDS) {
    for (const name of new Set([entry, ...bases].flatMap((each) => [...each[kind].keys()]))) {
      const own = entry[kind].get(name);
      const inherited = bases.map((base) => base[kind].get(name)).find((value) => value !== undefined) ?? undefined;
      if (!sameValue(name, own, inherited, ignoreDelays)) valuesOf(result, kind).set(name, own ?? null);
    }
  }
  return result;
}
