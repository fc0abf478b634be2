import { requireObject, requireString } from '../../base/arguments.js';
import { decodeText } from '../../base/byte-string.js';
import {
  capabilitiesOf,
  type Section,
  type Sections,
  type StoredValue,
  sectionsOf,
  type Values,
} from './capabilities.js';
import { NameCache } from './name-cache.js';
import { headerOf, type Overrides, override } from './overrides.js';
import { type Kind, STANDARD } from './tables.js';
import { writtenNames } from './terminal-name.js';
import type { BooleanName, NumberName, StringName, Suggested } from './types.js';

/** The result of `entry.toJSON()`: the entry's names, and the capabilities that it has, by short name. */
export interface EntryJSON {
  /** The primary name, then the aliases. */
  names: string[];
  /** The terminal's description, such as `'xterm with 256 colors'`. */
  description: string;
  /** The boolean capabilities that are set. */
  booleans: Record<string, true>;
  /** The numeric capabilities. */
  numbers: Record<string, number>;
  /** The string capabilities, as byte strings. */
  strings: Record<string, string>;
}

/** Where an entry was found. */
export interface Origin {
  /**
   * The kind of source: a file in a directory tree, a hashed database, NetBSD's cdb database, a termcap file, an
   * environment variable, or the built-in entries.
   */
  readonly kind: 'file' | 'hashed' | 'cdb' | 'termcap' | 'environment' | 'builtin';
  /** The path of the file, if the entry came from one. */
  readonly path?: string;
  /** The name that was requested, if this entry is a fallback. The value is `''` if `TERM` was not set. */
  readonly fallbackFrom?: string;
}

/**
 * The capabilities of each kind, by short or long name. A result is null if the capability is absent or cancelled, and
 * false if no standard or user-defined capability of that kind has the name.
 */
type ByName = { readonly [K in Kind]: NameCache<Values[K] | null | false> };

/** The capabilities of an entry, or of an entry with changes laid over it. */
export type CapabilityView = Pick<Entry, 'flag' | 'number' | 'string'>;

/** A terminfo entry: the immutable description of one type of terminal. */
export class Entry {
  /** The primary name, then the aliases. */
  readonly names: readonly string[];
  /** The terminal's description, such as `'xterm with 256 colors'`, or `''` if the entry has none. */
  readonly description: string;
  /** Where the entry was found. This is undefined unless the entry came from a search. */
  readonly origin: Origin | undefined;
  readonly #header: string;
  readonly #sections: Sections;
  readonly #byName: ByName;

  /** @internal */
  constructor(header: string, sections: Sections, origin?: Origin) {
    const text = decodeText(header);
    this.description = text.includes('|') ? text.slice(text.lastIndexOf('|') + 1) : '';
    this.names = Object.freeze(writtenNames(text));
    this.origin = origin && Object.freeze(origin);
    this.#header = header;
    this.#sections = sections;
    this.#byName = {
      booleans: byName('booleans', sections.booleans),
      numbers: byName('numbers', sections.numbers),
      strings: byName('strings', sections.strings),
    };
    Object.freeze(this);
  }

  /** @internal The header's bytes and all stored values, including cancelled ones. */
  static contents(entry: Entry): { header: string; sections: Sections } {
    return { header: entry.#header, sections: entry.#sections };
  }

  /** @internal For callers that tell an absent capability from a name that is not a capability. */
  static byName(entry: Entry): ByName {
    return entry.#byName;
  }

  /** Returns a boolean capability by its short or long name, or `false` if the entry lacks it. */
  flag(capability: Suggested<BooleanName>): boolean {
    return this.#byName.booleans.get(capability) === true;
  }

  /** Returns a numeric capability by its short or long name, or `undefined` if the entry lacks it. */
  number(capability: Suggested<NumberName>): number | undefined {
    const value = this.#byName.numbers.get(capability);
    return typeof value === 'number' ? value : undefined;
  }

  /**
   * Returns a string capability by its short or long name, or `undefined` if the entry lacks it. The value is a byte
   * string (one character for each byte), with its `%` codes and delays unexpanded.
   */
  string(capability: Suggested<StringName>): string | undefined {
    const value = this.#byName.strings.get(capability);
    return typeof value === 'string' ? value : undefined;
  }

  /** Returns the entry's names and capabilities as plain data. */
  toJSON(): EntryJSON {
    const { booleans, numbers, strings } = capabilitiesOf(this.#sections);
    return {
      names: [...this.names],
      description: this.description,
      booleans: present(booleans),
      numbers: present(numbers),
      strings: present(strings),
    };
  }

  /** Returns a copy of the entry with capabilities or names changed. The original is not modified. */
  with(overrides: Overrides): Entry {
    requireObject('overrides', overrides);
    const { names, description, ...changes } = overrides;
    const capabilities = capabilitiesOf(this.#sections);
    for (const [name, value] of Object.entries(changes)) override(capabilities, name, value);
    const renamed = names !== undefined || description !== undefined;
    const header = renamed ? headerOf(names ?? this.names, description ?? this.description) : this.#header;
    return entryOf(header, sectionsOf(capabilities));
  }
}

function byName<K extends Kind>(kind: K, section: Section<Values[K]>): NameCache<Values[K] | null | false> {
  return new NameCache((name) => {
    requireString('capability', name);
    const index = STANDARD[kind].indexOf(name);
    if (index !== undefined) return section.standard(index) ?? null;
    const extended = section.extended();
    return extended.has(name) && (extended.get(name) ?? null);
  });
}

// This is outside the class because bundlers rename a class that refers to itself, and stack traces would show
// `_Entry`.
function entryOf(header: string, sections: Sections, origin?: Origin): Entry {
  return new Entry(header, sections, origin);
}

/** @internal */
export function withOrigin(entry: Entry, origin: Origin | undefined): Entry {
  const { header, sections } = Entry.contents(entry);
  return entryOf(header, sections, origin);
}

function present<Value>(values: Map<string, StoredValue<Value>>): Record<string, Value> {
  return Object.fromEntries([...values].filter((pair): pair is [string, Value] => pair[1] != null));
}
