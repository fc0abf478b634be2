import type { Capabilities, Slot, Values } from '../entry/capabilities.js';
import { isAddedByNcurses, KINDS, type Kind } from '../entry/tables.js';
import { escapeString } from '../source/write/escape.js';
import { type Selection, selected } from '../source/write/selection.js';

type Value = Slot<Values[Kind]>;

/** infocmp's reports: what differs (`d`), what is common (`c`), or what neither has (`n`). */
export function compare(
  mode: 'd' | 'c' | 'n',
  entries: readonly Capabilities[],
  selection: Selection,
  quiet: boolean,
): string {
  let report = '';
  for (const kind of KINDS) {
    const spell = (value: Value): string => {
      if (typeof value === 'string') return `'${escapeString(value, { forDisplay: selection.naming !== 'names' })}'`;
      if (kind === 'booleans') return value ? 'T' : quiet && value === null ? '@' : 'F';
      return `${value ?? (!quiet ? 'NULL' : value === null ? '@' : '-')}`;
    };
    if (!quiet) report += `    comparing ${kind}.\n`;
    for (const [name, shown] of selected(kind, selection, entries)) {
      // infocmp's bound lets the first of ncurses' additions through.
      if (!selection.extended && isAddedByNcurses(kind, name) && !/^OT(?:bs|ug|i2)$/.test(name)) continue;
      const values = entries.map((entry) => entry[kind].get(name));
      const spelt = values.map(spell);
      const same = spelt.every((each) => each === spelt[0]);
      // A boolean is never absent, only false.
      const absent = kind !== 'booleans' && values.every((value) => value === undefined);
      if (mode === 'd' && !same) report += `\t${shown}: ${spelt.join(kind === 'booleans' && !quiet ? ':' : ', ')}.\n`;
      if (mode === 'c' && same && (kind === 'booleans' || values.every((value) => value !== undefined)))
        report += `\t${shown}= ${spelt[0]}.\n`;
      if (mode === 'n' && absent) report += `\t!${shown}.\n`;
    }
  }
  return mode === 'n' ? `${report}\t!use.\n` : report;
}
