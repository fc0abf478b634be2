import { requireInteger, requireString, show, wrongType } from '../../base/arguments.js';
import { encodeUtf8, requireByteString } from '../../base/byte-string.js';
import { type Capabilities, type StoredValue, type Values, valuesOf } from './capabilities.js';
import { KINDS, type Kind, shortName, standardKind } from './tables.js';
import type { BooleanName, NumberName, StringName } from './types.js';

type Change<Value> = Value | false | null | undefined;
type Changes<Name extends string, Value> = { readonly [Key in Exclude<Name, 'RGB'>]?: Change<Value> };

/** New values by capability name. `undefined` and `false` remove a capability, and `null` cancels it. */
export type Overrides = Changes<BooleanName, true> &
  Changes<NumberName, number> &
  Changes<StringName, string> & {
    /** The primary name, then the aliases. The default is the entry's own. */
    readonly names?: readonly string[];
    /** The terminal's description. The default is the entry's own. */
    readonly description?: string;
    readonly [extended: string]: Change<true | number | string | readonly string[]>;
  };

const KIND_OF_TYPE: Partial<Record<string, Kind>> = { boolean: 'booleans', number: 'numbers', string: 'strings' };

export function override(capabilities: Capabilities, name: string, value: unknown): void {
  const standard = standardKind(name);
  const key = standard ? shortName(standard, name) : name;
  const formerKind = standard ?? KINDS.find((kind) => capabilities[kind].has(key));
  for (const kind of KINDS) capabilities[kind].delete(key);
  if (value === undefined || value === false) return;

  const kind = value === null ? (formerKind ?? 'strings') : KIND_OF_TYPE[typeof value];
  if (standard && kind !== standard) throw wrongType(name, `a ${standard.slice(0, -1)}`, value);
  if (!kind) throw wrongType(show(name), 'a boolean, a number, a string or null', value);
  if (!/^[!-~]+$/.test(name) || /[,=#@|\\]/.test(name)) throw new RangeError(`${show(name)} cannot name a capability`);
  if (typeof value === 'number') requireInteger(name, value, 0);
  if (typeof value === 'string') {
    requireByteString(name, value);
    if (value.includes('\0')) throw new RangeError(`${name} holds a NUL, which an entry cannot store; use \\x80`);
  }
  valuesOf(capabilities, kind).set(key, value as StoredValue<Values[Kind]>);
}

/** Builds an entry's header (its names and description, joined by `|`) as a byte string. */
export function headerOf(names: readonly string[], description: string): string {
  if (!Array.isArray(names) || names.length === 0) throw wrongType('names', 'an array of at least one name', names);
  const fields = description === '' && names.length === 1 ? names : [...names, description];
  fields.forEach((field, index) => {
    const what = index < names.length ? 'a name' : 'description';
    requireString(what, field);
    if (/[|\0-\x1f]/.test(field) || (field === '' && index < names.length)) {
      throw new RangeError(`${show(field)} cannot be ${what} in an entry's header`);
    }
  });
  return encodeUtf8(fields.join('|'));
}
