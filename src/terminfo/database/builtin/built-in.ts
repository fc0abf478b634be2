import { sectionsOf } from '../../entry/capabilities.js';
import { Entry, withOrigin } from '../../entry/entry.js';
import { namesIn } from '../../entry/terminal-name.js';
import { NO_SUCH_ENTRY, type Searchable } from '../place.js';
import { DERIVED } from './derived.js';
import { GROUPS, HEADERS, LINKS } from './entries.generated.js';
import { readField, readFields } from './fields.js';

const ORIGIN = { kind: 'builtin' } as const;

/**
 * A group has the form "mask,field,field". Bit n of the mask is set if the entry HEADERS[n] has those fields. The mask
 * can exceed 32 bits, so `>>` cannot be used.
 */
const isOwnedBy = (index: number, group: string): boolean =>
  Math.floor(Number.parseInt(group, 16) / 2 ** index) % 2 === 1;

const headerIndex = (name: string): number =>
  HEADERS.findIndex((header) => header.includes(name) && namesIn(header).includes(name));

function entryAt(index: number): Entry {
  const groups = GROUPS.split('\n').filter((group) => isOwnedBy(index, group));
  const capabilities = readFields(groups.flatMap((group) => group.split(',').slice(1)));
  return new Entry(HEADERS[index]!, sectionsOf(capabilities), ORIGIN);
}

/**
 * Reads one capability of a built-in ncurses entry without decoding the rest. Returns undefined if there is no such
 * entry.
 */
export function builtInCapability(
  terminal: string,
  name: string,
): { value: true | number | string | undefined } | undefined {
  const index = headerIndex(terminal);
  if (index < 0) return undefined;
  for (let at = GROUPS.indexOf(`,${name}`); at >= 0; at = GROUPS.indexOf(`,${name}`, at + 1)) {
    if (!isOwnedBy(index, GROUPS.slice(GROUPS.lastIndexOf('\n', at) + 1, at))) continue;
    const [, found, value] = readField(GROUPS.slice(at + 1, GROUPS.indexOf('\n', at)).split(',', 1)[0]!);
    if (found === name) return { value: value ?? undefined };
  }
  return { value: undefined };
}

function findBuiltIn(name: string): Entry | string {
  const index = headerIndex(name);
  if (index >= 0) return entryAt(index);
  const link = LINKS.find(([linked]) => linked === name);
  if (link) return findBuiltIn(link[1]);
  const derived = DERIVED.find(({ names }) => names.includes(name));
  if (!derived) return NO_SUCH_ENTRY;
  const { base, ...overrides } = derived;
  return withOrigin((findBuiltIn(base) as Entry).with(overrides), ORIGIN);
}

export const BUILT_IN: Searchable = {
  label: 'the built-in entries',
  find: findBuiltIn,
  names: () => [...HEADERS.flatMap(namesIn), ...LINKS.map(([name]) => name), ...DERIVED.flatMap(({ names }) => names)],
};
