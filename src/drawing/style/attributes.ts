// Links each bit of `Attribute` to its capabilities and its SGR codes.
import { Attribute } from '../../screen/rendition.js';
import { SGR_ATTRIBUTES } from '../../terminfo/entry/ansi.js';

export interface AttributeRow {
  readonly bit: Attribute;
  /** The capability that starts the attribute. */
  readonly on: string;
  /** The capability that ends it. */
  readonly off?: string;
  /** The SGR code that starts it, if ECMA-48 has the attribute. */
  readonly start?: number;
  /** The number of its parameter in the capability `sgr`, from 1. */
  readonly parameter?: number;
}

/** In the order that ncurses sends them. */
export const ATTRIBUTES: readonly AttributeRow[] = [
  { bit: Attribute.AlternateSet, parameter: 9, on: 'smacs', off: 'rmacs' },
  { bit: Attribute.Blink, parameter: 4, ...SGR_ATTRIBUTES.blink },
  { bit: Attribute.Bold, parameter: 6, ...SGR_ATTRIBUTES.bold },
  { bit: Attribute.Dim, parameter: 5, ...SGR_ATTRIBUTES.dim },
  { bit: Attribute.Reverse, parameter: 3, ...SGR_ATTRIBUTES.reverse },
  { bit: Attribute.Standout, parameter: 1, on: 'smso', off: 'rmso' },
  { bit: Attribute.Protect, parameter: 8, on: 'prot' },
  { bit: Attribute.Invisible, parameter: 7, ...SGR_ATTRIBUTES.invisible },
  { bit: Attribute.Underline, parameter: 2, ...SGR_ATTRIBUTES.underline },
  { bit: Attribute.Italic, ...SGR_ATTRIBUTES.italic },
  { bit: Attribute.Strikethrough, ...SGR_ATTRIBUTES.strikethrough },
  { bit: Attribute.Overline, ...SGR_ATTRIBUTES.overline },
];

/** The mask of the attributes whose rows pass a test. */
export function attributesWhere(test: (row: AttributeRow) => unknown): number {
  let mask = 0;
  for (const row of ATTRIBUTES) if (test(row)) mask |= row.bit;
  return mask;
}
