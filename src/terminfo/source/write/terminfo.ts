import type { Capabilities } from '../../entry/capabilities.js';
import { KINDS } from '../../entry/tables.js';
import { BOX1_LETTERS } from '../read/infer.js';
import { sortAcsc } from './acsc.js';
import { type Constants, escapeString } from './escape.js';
import { indentConditionals } from './indent.js';
import { layOut, type Page, type Written } from './layout.js';
import { type Selection, selected } from './selection.js';

interface TerminfoStyle extends Selection, Omit<Page, 'forDisplay'> {
  readonly constants?: Constants;
  /** Lay conditionals out over several lines. */
  readonly indented?: boolean;
}

/** Writes an entry as terminfo source. Returns a byte string. */
export function writeTerminfo({ header, capabilities, uses }: Written, style: TerminfoStyle): string {
  const forDisplay = style.naming !== 'names';
  const formatString = (value: string): string => {
    const escaped = escapeString(value, { constants: style.constants, forDisplay });
    return style.indented ? indentConditionals(escaped) : escaped;
  };
  const groups = KINDS.map((kind) => {
    const fields: string[] = [];
    for (const [name, shown] of selected(kind, style, [capabilities])) {
      const value = capabilities[kind].get(name);
      if (typeof value === 'string') fields.push(`${shown}=${formatString(name === 'acsc' ? sortAcsc(value) : value)}`);
      else if (typeof value === 'number') fields.push(`${shown}#${formatNumber(value)}`);
      else if (value !== undefined) fields.push(value === null ? `${shown}@` : shown);
    }
    return fields;
  });
  groups[2]!.push(...vendorStrings(capabilities, style).map(([name, value]) => `${name}=${escapeString(value)}`));
  const useFields = uses.map((name) => `use=${name}`);
  const text = layOut(header, groups, useFields, 'terminfo', { ...style, forDisplay });
  // With long names, a value's trailing space is not escaped. At the end of the entry, infocmp trims it and the comma.
  return style.naming === 'longNames' ? text.replace(/(?<! ) +,\n$/, '\n') : text;
}

/** Numbers near a power of two are likely counts of bits or masks, which read better in hexadecimal. */
function formatNumber(value: number): string {
  const power = 2 ** Math.round(Math.log2(value));
  return value > 255 && value >= power - 16 && value < power + 16 ? `0x${value.toString(16)}` : `${value}`;
}

/** The non-standard string capabilities of HP-UX and AIX. */
function vendorStrings({ strings }: Capabilities, { subset }: Selection): [string, string][] {
  if (subset === 'HP')
    return ['meml', 'memu'].flatMap((name) => (strings.get(name) ? [[name, strings.get(name)!]] : []));
  const pairs = (subset === 'AIX' && sortAcsc(strings.get('acsc') ?? '').match(/../gs)) || [];
  const box = [...BOX1_LETTERS].map((letter) => pairs.find((pair) => pair[0] === letter)?.[1]);
  return box.includes(undefined) ? [] : [['box1', box.join('')]];
}
