import type { Capabilities, StoredValue } from '../../entry/capabilities.js';
import { KINDS, parameterCount, STANDARD } from '../../entry/tables.js';
import { withObsolete } from '../obsolete.js';
import { termcapSgr0 } from '../termcap-sgr0.js';
import { sortAcscOf } from './acsc.js';
import { escapeString } from './escape.js';
import { layOut, type Page, type Written } from './layout.js';
import { type Selection, selected } from './selection.js';
import { toTermcapString } from './termcap-string.js';

export interface TermcapStyle extends Omit<Selection, 'naming'>, Omit<Page, 'forDisplay'> {
  /** Avoid ncurses' additions to the notation. */
  readonly strict?: boolean;
  /** Omit the capabilities that termcap cannot express, instead of commenting them out with two dots. */
  readonly translatableOnly?: boolean;
  /** The entry's `sgr`, if that has been removed. */
  readonly sgr?: StoredValue<string>;
}

/** Returns a copy of the capabilities, adjusted for a termcap file. */
export function withTermcapCapabilities(original: Capabilities): Capabilities {
  const capabilities = withObsolete(original);
  const { strings } = capabilities;
  const has = (name: string): boolean => strings.get(name) != null;
  sortAcscOf(capabilities);

  // Old versions of vi insert characters only if there is an insert mode, even an empty one.
  for (const name of has('ich1') || has('ich') ? ['smir', 'rmir'] : [])
    if (strings.get(name) === undefined) strings.set(name, '');
  return capabilities;
}

/**
 * Writes an entry as termcap source, with no limit on its size. Returns a byte string. A caller that writes one entry
 * many times can pass a `translate` that remembers its results.
 */
export function writeTermcap(
  { header, capabilities, uses }: Written,
  style: TermcapStyle,
  translate = termcapForm,
): string {
  const sgr0 = termcapSgr0((name) => (name === 'sgr' ? style.sgr : undefined) ?? capabilities.strings.get(name));
  const fieldOf = (name: string, code: string, value: true | number | string | null): string | undefined => {
    if (typeof value !== 'string') return value === null ? `${code}@` : value === true ? code : `${code}#${value}`;
    const converted = translate(name, value, style.strict);
    if (converted !== undefined) return `${code}=${converted}`;
    if (style.translatableOnly) return undefined;
    return `..${code}=${escapeString(value).replace(/\\.|:/g, (piece) => (piece === ':' ? '\\:' : piece))}`;
  };
  const groups = KINDS.map((kind) => {
    const fields: string[] = [];
    for (const [name, code] of selected(kind, { ...style, naming: 'codes' }, [capabilities])) {
      const value = name === 'sgr0' ? sgr0 : capabilities[kind].get(name);
      const field = value === undefined ? undefined : fieldOf(name, code, value);
      if (field !== undefined) fields.push(field);
    }
    return fields;
  });
  return layOut(
    header,
    groups,
    uses.map((name) => `tc=${name}`),
    'termcap',
    style,
  );
}

/** A string capability in termcap's notation, or undefined if termcap cannot express it. */
export function termcapForm(name: string, value: string, strict = false): string | undefined {
  const hasCodes =
    value.includes('%') &&
    (STANDARD.strings.indexOf(name) === undefined
      ? value.includes('%p')
      : parameterCount(name) > 0 || /^u\d$/.test(name));
  return toTermcapString(escapeString(value), hasCodes, strict);
}
