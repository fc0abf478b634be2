import { TerminfoError } from '../../../base/errors.js';

/** Reads bytes from a file. Bytes past the end are zeros, which is how Berkeley DB represents an empty bucket. */
export type ReadAt = (position: number, length: number) => Buffer;

/** A key and its data, as byte strings. */
export type Pair = readonly [key: string, data: string];

/** What the two layouts of a Berkeley DB hash file have in common. */
export interface HashTable {
  readonly maxBucket: number;
  readonly highMask: number;
  readonly lowMask: number;
  /** Undefined if the file was made with a hash function other than the default. */
  readonly hash: ((key: string) => number) | undefined;
  pairs(bucket: number, pages: Pages): Iterable<Pair>;
  readonly pageSize: number;
  readonly littleEndian: boolean;
}

export const MAGIC = 0x061561;

/** A file stores the hash of this key, to identify its hash function. */
export const PROBE_KEY = '%$sniglet^&\0';

export function damaged(offset: number, problem: string): TerminfoError {
  const section = 'hashed database';
  return new TerminfoError('CORRUPT_ENTRY', `damaged ${section}: ${problem} (offset ${offset})`, { section, offset });
}

/**
 * The bucket for a hash value. If that bucket does not exist yet, its keys are in the bucket that it will split from.
 */
export function bucketOf(sum: number, { highMask, lowMask, maxBucket }: HashTable): number {
  const bucket = (sum & highMask) >>> 0;
  return bucket > maxBucket ? (bucket & lowMask) >>> 0 : bucket;
}

/** Buckets are allocated in groups that double in size. Returns the number of the group that contains `bucket`. */
export function splitPoint(bucket: number): number {
  return 32 - Math.clz32(bucket);
}

/** One page of a file, with a bounds check on every read. */
export class Page {
  readonly #bytes: Buffer;
  readonly #position: number;
  readonly #littleEndian: boolean;

  constructor(bytes: Buffer, position: number, littleEndian: boolean) {
    this.#bytes = bytes;
    this.#position = position;
    this.#littleEndian = littleEndian;
  }

  unsigned(at: number, size: 1 | 2 | 4): number {
    this.#check(at, at + size);
    return this.#littleEndian ? this.#bytes.readUIntLE(at, size) : this.#bytes.readUIntBE(at, size);
  }

  slice(start: number, end: number): string {
    this.#check(start, end);
    return this.#bytes.toString('latin1', start, end);
  }

  damaged(problem: string): TerminfoError {
    return damaged(this.#position, problem);
  }

  #check(start: number, end: number): void {
    if (start > end || end > this.#bytes.length) throw this.damaged('an item is not inside its page');
  }
}

/** Reads the pages for one traversal. No page belongs to two chains, so refusing a second visit stops any cycle. */
export class Pages {
  readonly #visited = new Set<number>();
  readonly #read: ReadAt;
  readonly #table: HashTable;

  constructor(read: ReadAt, table: HashTable) {
    this.#read = read;
    this.#table = table;
  }

  visit(number: number): Page {
    const { pageSize, littleEndian } = this.#table;
    if (this.#visited.has(number)) throw damaged(number * pageSize, 'a page is linked twice');
    this.#visited.add(number);
    return new Page(this.#read(number * pageSize, pageSize), number * pageSize, littleEndian);
  }
}
