import { requireObject, requireString } from '../base/arguments.js';
import { decodeText } from '../base/byte-string.js';
import { capabilitiesOf, type Sections, type StoredValue, sectionsOf, type Values } from './capabilities.js';
import { headerOf, type Overrides, override } from './overrides.js';
import { type Kind, STANDARD } from './tables.js';
import { writtenNames } from './terminal-name.js';
import type { BooleanName, NumberName, StringName, Suggested } from './types.js';

/** An entry's present capabilities, by short name. */
export interface EntryJSON {
  /** The primary name, then the aliases. */
  names: string[];
  /** The last field of the header. */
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
  /** A file in a directory tree, a hashed database, NetBSD's cdb, a termcap file, a variable, or the package itself. */
  readonly kind: 'file' | 'hashed' | 'cdb' | 'termcap' | 'environment' | 'builtin';
  /** The file, where there is one. */
  readonly path?: string;
  /** The name that was asked for, if this entry stands in for it. `''` if TERM was not set. */
  readonly fallbackFrom?: string;
}

/** The description of one type of terminal. It never changes. */
export class Entry {
  /** The primary name, then the aliases. */
  readonly names: readonly string[];
  /** The last field of the header, or `''` if the header has only one. */
  readonly description: string;
  /** Undefined unless the entry came from a search. */
  readonly origin: Origin | undefined;
  readonly #header: string;
  readonly #sections: Sections;

  /** @internal */
  constructor(header: string, sections: Sections, origin?: Origin) {
    const text = decodeText(header);
    this.description = text.includes('|') ? text.slice(text.lastIndexOf('|') + 1) : '';
    this.names = Object.freeze(writtenNames(text));
    this.origin = origin && Object.freeze(origin);
    this.#header = header;
    this.#sections = sections;
    Object.freeze(this);
  }

  /** @internal The header's bytes and every slot, cancelled ones too. */
  static contents(entry: Entry): { header: string; sections: Sections } {
    return { header: entry.#header, sections: entry.#sections };
  }

  /** A boolean capability, by its short or long name. An absent one is false. */
  flag(capability: Suggested<BooleanName>): boolean {
    return this.#slot('booleans', capability) === true;
  }

  /** A numeric capability, or undefined. */
  number(capability: Suggested<NumberName>): number | undefined {
    return this.#slot('numbers', capability) ?? undefined;
  }

  /** The capability as stored: a byte string, with its `%` codes and delays. */
  string(capability: Suggested<StringName>): string | undefined {
    return this.#slot('strings', capability) ?? undefined;
  }

  /** Every present capability, as plain data. */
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

  /** A changed copy. */
  with(overrides: Overrides): Entry {
    requireObject('overrides', overrides);
    const { names, description, ...changes } = overrides;
    const capabilities = capabilitiesOf(this.#sections);
    for (const [name, value] of Object.entries(changes)) override(capabilities, name, value);
    const renamed = names !== undefined || description !== undefined;
    const header = renamed ? headerOf(names ?? this.names, description ?? this.description) : this.#header;
    return entryOf(header, sectionsOf(capabilities));
  }

  #slot<K extends Kind>(kind: K, capability: string): StoredValue<Values[K]> {
    requireString('capability', capability);
    const index = STANDARD[kind].indexOf(capability);
    const section = this.#sections[kind];
    return index === undefined ? section.extended().get(capability) : section.standard(index);
  }
}

// Outside the class, since bundlers rename one that names itself, and `_Entry` would show in stack traces.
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
