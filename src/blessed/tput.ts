// Types for the parts of blessed's `Tput` that the adapter uses.

/** An entry in blessed's format. Standard capabilities have their long names; absent ones are false or -1. */
export interface Info {
  name: string;
  names: string[];
  desc: string;
  file: string | undefined;
  bools: Record<string, boolean>;
  numbers: Record<string, number>;
  strings: Record<string, string>;
}

export interface Tput {
  readonly terminal: string;
  readonly options: { terminal?: unknown; term?: unknown; stringify?: boolean };
  readonly extended?: boolean;
  readonly padding?: boolean;
  readonly terminfoFile?: string;
  readonly terminfoPrefix?: string;
  readTerminfo(term?: string): Info;
  _compile(info: Info, key: string, value: unknown): unknown;
}

/** `bools`, `numbers` and `strings` list blessed's long capability names, in the order of a compiled entry. */
export interface TputClass extends Readonly<Record<'bools' | 'numbers' | 'strings', readonly string[]>> {
  readonly prototype: Tput;
}
