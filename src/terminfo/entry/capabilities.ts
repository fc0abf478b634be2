import { KINDS, type Kind, STANDARD } from './tables.js';

/** A capability's value. `null` is cancelled (`cap@`), and `undefined` is absent. */
export type StoredValue<Value> = Value | null | undefined;

export interface Values {
  booleans: true;
  numbers: number;
  strings: string;
}

/**
 * Capabilities by short name, as plain data. A compiled entry can list an extended capability without a value. Such a
 * capability is a key whose value is `undefined`.
 */
export type Capabilities = { [K in Kind]: Map<string, StoredValue<Values[K]>> };

/** The capabilities of one kind, behind functions so that a compiled entry can decode them on demand. */
export interface Section<Value> {
  standard(index: number): StoredValue<Value>;
  extended(): ReadonlyMap<string, StoredValue<Value>>;
}

export type Sections = { readonly [K in Kind]: Section<Values[K]> };

export function noCapabilities(): Capabilities {
  return { booleans: new Map(), numbers: new Map(), strings: new Map() };
}

export function copyCapabilities({ booleans, numbers, strings }: Capabilities): Capabilities {
  return { booleans: new Map(booleans), numbers: new Map(numbers), strings: new Map(strings) };
}

/** One kind's capabilities, for code that treats all kinds alike. */
export function valuesOf(capabilities: Capabilities, kind: Kind): Map<string, StoredValue<Values[Kind]>> {
  return capabilities[kind];
}

/** Wraps the maps without copying them, so the caller must not modify them afterwards. */
export function sectionsOf({ booleans, numbers, strings }: Capabilities): Sections {
  const section = <Value>(kind: Kind, values: Map<string, StoredValue<Value>>): Section<Value> => {
    const { names, indexOf } = STANDARD[kind];
    let extended: Map<string, StoredValue<Value>> | undefined;
    return {
      standard: (index) => values.get(names[index]!),
      extended: () => (extended ??= new Map([...values].filter(([name]) => indexOf(name) === undefined))),
    };
  };
  return {
    booleans: section('booleans', booleans),
    numbers: section('numbers', numbers),
    strings: section('strings', strings),
  };
}

export function capabilitiesOf({ booleans, numbers, strings }: Sections): Capabilities {
  const values = <Value>(kind: Kind, section: Section<Value>): Map<string, StoredValue<Value>> => {
    const all = new Map<string, StoredValue<Value>>();
    STANDARD[kind].names.forEach((name, index) => {
      const value = section.standard(index);
      if (value !== undefined) all.set(name, value);
    });
    for (const [name, value] of section.extended())
      if (STANDARD[kind].indexOf(name) === undefined) all.set(name, value);
    return all;
  };
  return {
    booleans: values('booleans', booleans),
    numbers: values('numbers', numbers),
    strings: values('strings', strings),
  };
}

export function dropExtended(capabilities: Capabilities): void {
  for (const kind of KINDS) {
    for (const name of capabilities[kind].keys())
      if (STANDARD[kind].indexOf(name) === undefined) capabilities[kind].delete(name);
  }
}
