import { MAGIC, type Pair, PROBE_KEY, splitPoint } from './pages.js';
import * as layout from './version9-layout.js';

/** The settings of ncurses' files on common machines. */
const USUAL_GEOMETRY: layout.Geometry = { pageSize: 4096, littleEndian: true, hasChecksums: false };
const OFF_PAGE_ITEM_SIZE = 12;
const OFFSET_SIZE = 2;
const FILE_ID_SIZE = 20;
/** The maximum load factor of the buckets' pages, chosen so that few buckets need a second page. */
const MAX_LOAD_FACTOR = 0.75;

/** Builds a hash file: page 0, one page for each bucket, then the continuation and overflow pages. */
export function writeVersion9(records: ReadonlyMap<string, string>, geometry = USUAL_GEOMETRY): Buffer {
  const file = new HashFileBuilder(geometry);
  const pairs = [...records].sort(([a], [b]) => compareKeys(a, b, geometry));
  const size = pairs.reduce((sum, pair) => sum + pairSize(pair, geometry), 0);
  // When the bucket count is a power of two, no split is in progress, and no page has to be reserved for one.
  let bucketCount = 2;
  while (bucketCount * geometry.pageSize * MAX_LOAD_FACTOR < size) bucketCount *= 2;

  const meta = file.add(layout.META_PAGE);
  const lastPages = Array.from({ length: bucketCount }, () => new BucketPage(file));
  for (const pair of pairs) {
    const bucket = layout.hash(pair[0]) % bucketCount;
    lastPages[bucket] = lastPages[bucket]!.append(pair);
  }
  fillMetaPage(file, meta, bucketCount, pairs.length);
  return file.finish();
}

/**
 * Whether an item goes on overflow pages. This is Berkeley DB's rule, which ensures that any pair fits an empty page.
 */
function isOffPage(item: string, { pageSize }: layout.Geometry): boolean {
  return item.length > pageSize / 4;
}

/**
 * Berkeley DB does a binary search of each page. If one key is a prefix of another, it expects the longer key first,
 * except among off-page keys, where it expects the shorter. No order suits both kinds, so they get separate pages.
 */
function compareKeys(a: string, b: string, geometry: layout.Geometry): number {
  const offPage = isOffPage(a, geometry);
  if (offPage !== isOffPage(b, geometry)) return offPage ? 1 : -1;
  if (!offPage && (a.startsWith(b) || b.startsWith(a))) return b.length - a.length;
  return a < b ? -1 : 1;
}

function itemSize(item: string, geometry: layout.Geometry): number {
  return isOffPage(item, geometry) ? OFF_PAGE_ITEM_SIZE : 1 + item.length;
}

function pairSize([key, data]: Pair, geometry: layout.Geometry): number {
  return itemSize(key, geometry) + itemSize(data, geometry) + 2 * OFFSET_SIZE;
}

function fillMetaPage(file: HashFileBuilder, meta: number, bucketCount: number, pairCount: number): void {
  const field = (at: number, value: number): void => file.set(meta, at, 4, value);
  field(layout.FILE_MAGIC, MAGIC);
  field(layout.VERSION, 9);
  field(layout.PAGE_SIZE, file.geometry.pageSize);
  file.set(meta, layout.FILE_FLAGS, 1, file.geometry.hasChecksums ? layout.HAS_CHECKSUMS : 0);
  field(layout.LAST_PAGE, file.pageCount - 1);
  for (const at of [layout.KEY_COUNT, layout.RECORD_COUNT, layout.PAIR_COUNT]) field(at, pairCount);
  field(layout.MAX_BUCKET, bucketCount - 1);
  field(layout.HIGH_MASK, bucketCount - 1);
  field(layout.LOW_MASK, bucketCount / 2 - 1);
  field(layout.PROBE_HASH, layout.hash(PROBE_KEY));
  for (let point = 0; point <= splitPoint(bucketCount - 1); point++) field(layout.SPARES + 4 * point, meta + 1);
}

/** A page of a bucket that is being filled. */
class BucketPage {
  readonly #file: HashFileBuilder;
  readonly #number: number;
  #count = 0;
  #lowest: number;
  #hasOffPageKeys: boolean | undefined;

  constructor(file: HashFileBuilder, previous?: number) {
    this.#file = file;
    this.#number = file.add(layout.SORTED_PAGE, previous);
    this.#lowest = file.geometry.pageSize;
    // An empty page of 64 KiB has 0 here.
    file.set(this.#number, layout.LOWEST_ITEM, 2, this.#lowest & 0xffff);
  }

  /** Returns the page that took the pair: this one, or a new one after it. */
  append(pair: Pair): BucketPage {
    const { geometry, headerSize } = this.#file;
    const free = this.#lowest - headerSize - OFFSET_SIZE * this.#count;
    const offPage = isOffPage(pair[0], geometry);
    this.#hasOffPageKeys ??= offPage;
    if (pairSize(pair, geometry) > free || offPage !== this.#hasOffPageKeys)
      return new BucketPage(this.#file, this.#number).append(pair);
    for (const item of pair) this.#appendItem(item);
    return this;
  }

  #appendItem(item: string): void {
    const [file, page] = [this.#file, this.#number];
    const start = this.#lowest - itemSize(item, file.geometry);
    if (isOffPage(item, file.geometry)) {
      file.set(page, start, 1, layout.OFF_PAGE_ITEM);
      file.set(page, start + layout.FIRST_PAGE, 4, addOverflow(file, item));
      file.set(page, start + layout.TOTAL_LENGTH, 4, item.length);
    } else {
      file.set(page, start, 1, layout.INLINE_ITEM);
      file.copy(page, start + 1, item);
    }
    file.set(page, file.headerSize + OFFSET_SIZE * this.#count++, 2, start);
    file.set(page, layout.ITEM_COUNT, 2, this.#count);
    file.set(page, layout.LOWEST_ITEM, 2, start);
    this.#lowest = start;
  }
}

/** Writes an item to overflow pages, and returns the number of the first one. */
function addOverflow(file: HashFileBuilder, item: string): number {
  const first = file.pageCount;
  const room = file.geometry.pageSize - file.headerSize;
  for (let at = 0, page: number | undefined; at < item.length; at += room) {
    const piece = item.slice(at, at + room);
    page = file.add(layout.OVERFLOW_PAGE, page);
    file.set(page, layout.ITEM_COUNT, 2, 1);
    file.set(page, layout.OVERFLOW_LENGTH, 2, piece.length);
    file.copy(page, file.headerSize, piece);
  }
  return first;
}

/** A file under construction, as an array of pages. */
class HashFileBuilder {
  readonly geometry: layout.Geometry;
  readonly headerSize: number;
  readonly #pages: Buffer[] = [];

  constructor(geometry: layout.Geometry) {
    this.geometry = geometry;
    this.headerSize = layout.pageHeaderSize(geometry.hasChecksums);
  }

  get pageCount(): number {
    return this.#pages.length;
  }

  add(type: number, previous?: number): number {
    const page = this.#pages.push(Buffer.alloc(this.geometry.pageSize)) - 1;
    // Offset 1 in log file 0 marks a page that is not in any transaction log.
    this.set(page, layout.LOG_OFFSET, 4, 1);
    this.set(page, layout.PAGE_NUMBER, 4, page);
    this.set(page, layout.PAGE_TYPE, 1, type);
    if (previous !== undefined) {
      this.set(page, layout.PREVIOUS_PAGE, 4, previous);
      this.set(previous, layout.NEXT_PAGE, 4, page);
    }
    return page;
  }

  set(page: number, at: number, size: 1 | 2 | 4, value: number): void {
    if (this.geometry.littleEndian) this.#pages[page]!.writeUIntLE(value, at, size);
    else this.#pages[page]!.writeUIntBE(value, at, size);
  }

  copy(page: number, at: number, bytes: string): void {
    this.#pages[page]!.write(bytes, at, 'latin1');
  }

  finish(): Buffer {
    // Berkeley DB's cache identifies a file by this ID. Using a digest also makes the output reproducible.
    const digest = process.getBuiltinModule('node:crypto').createHash('sha256');
    for (const page of this.#pages) digest.update(page);
    this.copy(0, layout.FILE_ID, digest.digest().toString('latin1', 0, FILE_ID_SIZE));
    if (this.geometry.hasChecksums) {
      for (const [number, page] of this.#pages.entries()) {
        const { at, sum } = layout.checksum(page, number);
        this.set(number, at, 4, sum);
      }
    }
    return Buffer.concat(this.#pages);
  }
}
