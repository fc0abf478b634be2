import { damaged, type HashTable, Pages, type Pair, type ReadAt } from './pages.js';
import { openVersion2 } from './version2.js';
import { openVersion9 } from './version9.js';

const MAGIC = 0x061561;
const HEADER_SIZE = 256;

/** A Berkeley DB hash file, read a page at a time. */
export class HashFile {
  readonly #read: ReadAt;
  readonly #table: HashTable;

  constructor(read: ReadAt, fileSize: number) {
    const table = openTable(read(0, HEADER_SIZE));
    const { pageSize, maxBucket } = table;
    if (pageSize < 64 || pageSize > 65_536 || pageSize & (pageSize - 1))
      throw damaged(0, `its page size is ${pageSize}`);
    // Buckets that were never written may lie past the end, but not most of them.
    if (maxBucket * pageSize > 4 * fileSize) throw damaged(0, 'it is too short for its buckets');
    this.#read = read;
    this.#table = table;
  }

  get(key: string): string | undefined {
    const { hash, highMask, lowMask, maxBucket, pairs } = this.#table;
    let candidates = this.all();
    if (hash) {
      const bucket = (hash(key) & highMask) >>> 0;
      candidates = pairs(bucket > maxBucket ? (bucket & lowMask) >>> 0 : bucket, new Pages(this.#read, this.#table));
    }
    for (const [candidate, data] of candidates) if (candidate === key) return data;
    return undefined;
  }

  *all(): Iterable<Pair> {
    const pages = new Pages(this.#read, this.#table);
    for (let bucket = 0; bucket <= this.#table.maxBucket; bucket++) yield* this.#table.pairs(bucket, pages);
  }
}

function openTable(header: Buffer): HashTable {
  for (const littleEndian of [false, true]) {
    const field = (at: number): number => (littleEndian ? header.readUInt32LE(at) : header.readUInt32BE(at));
    if (field(0) === MAGIC && field(4) === 2) return openVersion2(header, littleEndian);
    if (field(12) === MAGIC && (field(16) === 8 || field(16) === 9)) return openVersion9(header, littleEndian);
  }
  throw damaged(0, 'it is not a Berkeley DB hash file of version 2, 8 or 9');
}
