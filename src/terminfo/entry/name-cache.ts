/** Bounds a cache, so that arbitrary names cannot exhaust memory. An entry has fewer names of one kind than this. */
const MAX_NAMES = 2000;
const MAX_NAME_LENGTH = 64;

/** Remembers the result of a look-up by name. `find` must be pure, and throw if its argument is not a string. */
export class NameCache<Value extends NonNullable<unknown> | null> {
  // V8 compares interned property keys by pointer, so this is faster than a Map.
  readonly #known: Partial<Record<string, Value>> = Object.create(null);
  readonly #find: (name: string) => Value;
  #count = 0;

  constructor(find: (name: string) => Value) {
    this.#find = find;
  }

  get(name: string): Value {
    const known = typeof name === 'string' ? this.#known[name] : undefined;
    return known === undefined ? this.#add(name) : known;
  }

  #add(name: string): Value {
    const value = this.#find(name);
    if (name.length <= MAX_NAME_LENGTH && this.#count < MAX_NAMES) {
      this.#known[name] = value;
      this.#count++;
    }
    return value;
  }
}
