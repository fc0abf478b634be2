import type { Stats } from 'node:fs';
import { decodeText, encodeUtf8 } from '../../../base/byte-string.js';
import type { Entry } from '../../entry/entry.js';
import { MAX_DATABASE_SIZE, orReason, readRegularFile } from '../files.js';
import { NO_SUCH_ENTRY, type Place, undamaged } from '../place.js';
import { damagedCdb, recordOffsets } from './cdb-file.js';
import { Fields, readEntry, readKey, SUFFIX_32_BIT, withoutSuffix } from './record.js';

/** The entries in the bytes of a terminfo.cdb. */
export class CdbEntries {
  readonly #file: Buffer;
  readonly #path: string;
  readonly #offsets: readonly number[];
  /** Maps each name and alias, as a byte string, to the number of its entry's record. */
  readonly #byName = new Map<string, number>();

  constructor(file: Buffer, path: string) {
    this.#file = file;
    this.#path = path;
    this.#offsets = recordOffsets(file);
    const count = this.#offsets.length - 1;
    const recordNames: string[] = [];
    for (let number = 0; number < count; number++) {
      const { name, target = number } = readKey(this.#record(number));
      if (target >= count) throw damagedCdb(this.#offsets[number]!, 'an alias points to a missing entry');
      const plain = withoutSuffix(name);
      if (name.endsWith(SUFFIX_32_BIT) || !this.#byName.has(plain)) this.#byName.set(plain, target);
      recordNames.push(plain);
    }
    // An alias of a 16-bit record belongs to the 32-bit record of the same name, if there is one.
    for (const [name, number] of this.#byName) this.#byName.set(name, this.#byName.get(recordNames[number]!)!);
  }

  find(name: string): Entry | string {
    const number = this.#byName.get(encodeUtf8(name));
    return number === undefined ? NO_SUCH_ENTRY : this.#entry(number);
  }

  names(): string[] {
    return Array.from(this.#byName.keys(), decodeText);
  }

  /** Lists each entry once. An unreadable entry is replaced by its error message. */
  all(): (Entry | string)[] {
    return Array.from(new Set(this.#byName.values()), (number) => orReason(() => this.#entry(number)));
  }

  #record(number: number): Fields {
    return new Fields(this.#file, this.#offsets[number]!, this.#offsets[number + 1]!);
  }

  #entry(number: number): Entry {
    return readEntry(this.#record(number), { kind: 'cdb', path: this.#path });
  }
}

/** NetBSD's terminfo.cdb. The file is read on first use, and only once for all the names that a fallback tries. */
export function cdbDatabase(path: string, stats: Stats): Place {
  let contents: CdbEntries | undefined;
  const read = (): CdbEntries => (contents ??= new CdbEntries(readRegularFile(path, stats, MAX_DATABASE_SIZE), path));
  return {
    label: path,
    find: (name) => read().find(name),
    names: () => read().names(),
    entries: (onDamage) => undamaged(read().all(), onDamage),
  };
}
