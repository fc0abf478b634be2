import { visibleBytes } from '../../../base/visible.js';
import type { Capabilities } from '../../entry/capabilities.js';
import type { Syntax } from '../read/source-file.js';
import { foldField } from './fold.js';

/** The width of a tab. */
const INDENT = 8;

export const DEFAULT_WIDTH = 60;

export interface Page {
  readonly width: number;
  /** Whether to split a field that is too long for a line of its own. */
  readonly folded?: boolean;
  /** Whether the fields use the display-only notation. See `Notation.forDisplay`. */
  readonly forDisplay?: boolean;
}

/**
 * Lays out an entry's text. Each group of fields starts a new line, and `uses` continue after the last group. A width
 * of 0 gives each field its own line, and `Infinity` puts the entry on one line. As in infocmp, only the last separator
 * on a line counts towards the width.
 */
export function layOut(
  header: string,
  groups: readonly (readonly string[])[],
  uses: readonly string[],
  syntax: Syntax,
  { width, folded = false, forDisplay = false }: Page,
): string {
  const oneLine = width === Infinity;
  const separator = syntax === 'termcap' ? ':' : oneLine || width === 0 ? ',' : ', ';
  const lines = [visibleBytes(syntax === 'termcap' ? header.replaceAll(':', '=') : header) + separator];
  const fold = syntax === 'termcap' ? '\\\n\t ' : '\n\t';
  let column = lines[0]!.length;

  /** The lines of the latest field, if it went through `foldField`. The next capability starts a new line. */
  let parts: string[] | undefined;
  const overflows = (field: string): boolean => column + field.length + separator.length > width;
  const add = (field: string, startsLine: boolean): void => {
    if (!oneLine && (startsLine || (column > INDENT && overflows(field)))) {
      lines.push('');
      column = INDENT;
    }
    // infocmp does not fold a field that it has commented out.
    const overlong = folded && overflows(field) && !field.startsWith('..');
    parts = overlong ? foldField(field, { syntax, width, separator, forDisplay }) : undefined;
    lines[lines.length - 1] += (parts?.join(fold) ?? field) + separator;
    column += field.length;
  };
  for (const group of groups)
    for (const [index, field] of group.entries()) add(field, index === 0 || parts !== undefined);
  // As in infocmp, `use=` starts a new line after a folded field, but may follow one that stayed whole.
  if (parts?.length === 1 && width > 0) column = INDENT;
  else if (parts) column = Infinity;
  for (const field of uses) add(visibleBytes(field), lines.length === 1);
  const text = lines.map((line) => line.replace(/ $/, '')).join(syntax === 'termcap' ? '\\\n\t:' : '\n\t');
  return `${text}\n`;
}

/** An entry to be written, with the names of those that it uses. */
export interface Written {
  readonly header: string;
  readonly capabilities: Capabilities;
  readonly uses: readonly string[];
}
