import { bucketOf, damaged, type HashTable, MAGIC, Pages, type Pair, type ReadAt } from './pages.js';
import { openVersion2 } from './read-version2.js';
import { openVersion9 } from './read-version9.js';

export const HEADER_SIZE = 256;

/** A Berkeley DB hash file, read a page at a time. */
export class HashFile {
  readonly #read: ReadAt;
  readonly #table: HashTable;

  constructor(read: ReadAt, fileSize: number) {
    this.#read = read;
    this.#table = openTable(read(0, HEADER_SIZE), fileSize);
  }

  get(key: string): string | undefined {
    const table = this.#table;
    const { hash, pairs } = table;
    const candidates = hash ? pairs(bucketOf(hash(key), table), new Pages(this.#read, table)) : this.all();
    for (const [candidate, data] of candidates) if (candidate === key) return data;
    return undefined;
  }

  *all(): Iterable<Pair> {
    const pages = new Pages(this.#read, this.#table);
    for (let bucket = 0; bucket <= this.#table.maxBucket; bucket++) yield* this.#table.pairs(bucket, pages);
  }
}

/**
 * The version and byte order, or undefined if this is not a hash file. The magic number and the version are at bytes
 * 0 and 4 up to version 3, and at 12 and 16 after it.
 */
export function formatOf(header: Buffer): { version: number; littleEndian: boolean } | undefined {
  for (const littleEndian of [false, true]) {
    const field = (at: number): number => (littleEndian ? header.readUInt32LE(at) : header.readUInt32BE(at));
    if (field(0) === MAGIC && field(4) <= 3) return { version: field(4), littleEndian };
    if (field(12) === MAGIC && field(16) > 3) return { version: field(16), littleEndian };
  }
  return undefined;
}

export function openTable(header: Buffer, fileSize: number): HashTable {
  const format = formatOf(header);
  if (!format || ![2, 8, 9].includes(format.version))
    throw damaged(0, 'it is not a Berkeley DB hash file of version 2, 8 or 9');
  const table = (format.version === 2 ? openVersion2 : openVersion9)(header, format.littleEndian);
  const { pageSize, maxBucket } = table;
  if (pageSize < 64 || pageSize > 65_536 || pageSize & (pageSize - 1)) throw damaged(0, `its page size is ${pageSize}`);
  // Buckets that were never written may lie past the end, but not most of them.
  if (maxBucket * pageSize > 4 * fileSize) throw damaged(0, 'it is too short for its buckets');
  return table;
}
