// Strict reading of a file that is about to be rewritten. A look-up can tolerate damage, but here any record that is
// missed would be lost permanently.
import { TerminfoError } from '../../../base/errors.js';
import { formatOf, HEADER_SIZE, openTable } from './hash-file.js';
import { bucketOf, damaged, Page, Pages, PROBE_KEY, type ReadAt } from './pages.js';
import * as layout from './version9-layout.js';

const MIN_PAGE_SIZE = 512;

export interface Contents {
  readonly records: ReadonlyMap<string, string>;
  readonly geometry: layout.Geometry;
}

/** Reads every record. Throws if the file is damaged, or uses a feature that `writeVersion9` cannot reproduce. */
export function readVerified(read: ReadAt, fileSize: number): Contents {
  const header = read(0, HEADER_SIZE);
  const meta = new Page(header, 0, requireVersion9(header));
  requirePlainTable(meta);
  const table = openTable(header, fileSize);
  const { pageSize, littleEndian } = table;
  const geometry = { pageSize, littleEndian, hasChecksums: meta.unsigned(layout.FILE_FLAGS, 1) !== 0 };
  if (pageSize < MIN_PAGE_SIZE) throw damaged(0, `its page size is ${pageSize}`);
  if (fileSize % pageSize !== 0 || fileSize / pageSize <= meta.unsigned(layout.LAST_PAGE, 4))
    throw damaged(fileSize, 'it is truncated');

  const reached = new Set<number>();
  const trackedRead: ReadAt = (position, length) => {
    if (position >= fileSize) throw damaged(position, 'a page lies past its end');
    reached.add(position);
    return read(position, length);
  };
  const pages = new Pages(trackedRead, table);
  const records = new Map<string, string>();
  for (let bucket = 0; bucket <= table.maxBucket; bucket++) {
    for (const [key, data] of table.pairs(bucket, pages)) {
      if (bucketOf(layout.hash(key), table) !== bucket)
        throw damaged(0, `bucket ${bucket} has a key that belongs in another bucket`);
      if (records.has(key)) throw damaged(0, `bucket ${bucket} has a key twice`);
      records.set(key, data);
    }
  }
  for (let position = 0; position < fileSize; position += pageSize)
    verifyPage(read, position, geometry, reached.has(position));
  return { records, geometry };
}

function unsupported(reason: string): TerminfoError {
  return new TerminfoError('LIMIT', reason);
}

/** Returns whether the file is little-endian. */
function requireVersion9(header: Buffer): boolean {
  const format = formatOf(header);
  if (!format) throw unsupported('it is not a Berkeley DB hash file');
  const { version, littleEndian } = format;
  if (version === 9) return littleEndian;
  const name = version === 2 ? 'db 1.85 (Berkeley DB hash version 2)' : `Berkeley DB hash version ${version}`;
  throw unsupported(`its format is ${name}, and only version 9 is written`);
}

function requirePlainTable(meta: Page): void {
  if (meta.unsigned(layout.CIPHER, 1) !== 0) throw unsupported('it is encrypted');
  if (meta.unsigned(layout.TABLE_FLAGS, 4) !== 0 || meta.unsigned(layout.FILE_FLAGS, 1) & ~layout.HAS_CHECKSUMS)
    throw unsupported('it is made for duplicate keys, subdatabases or partitions');
  if (meta.unsigned(layout.PROBE_HASH, 4) !== layout.hash(PROBE_KEY))
    throw unsupported('it is made with a custom hash function');
}

/** Checks a page for records that the traversal of the buckets missed, and for corruption. */
function verifyPage(read: ReadAt, position: number, geometry: layout.Geometry, reached: boolean): void {
  const { pageSize, littleEndian, hasChecksums } = geometry;
  const number = position / pageSize;
  const bytes = read(position, pageSize);
  const page = new Page(bytes, position, littleEndian);
  if (hasChecksums) {
    const { at, sum } = layout.checksum(bytes, number);
    if (page.unsigned(at, 4) !== sum) throw page.damaged('a page has the wrong checksum');
  }
  if (number === 0) return;

  const type = page.unsigned(layout.PAGE_TYPE, 1);
  const count = page.unsigned(layout.ITEM_COUNT, 2);
  if (!reached || type === layout.UNUSED_PAGE) {
    // A freed page has an item count of 0, and so does a page that is reserved for a future bucket.
    if (count > 0) throw page.damaged('a page with records is in no bucket');
    if (reached && bytes.some((byte) => byte !== 0)) throw page.damaged("a bucket's page has lost its header");
    return;
  }
  if (page.unsigned(layout.PAGE_NUMBER, 4) !== number) throw page.damaged('a page has the wrong page number');
  const next = page.unsigned(layout.NEXT_PAGE, 4) * pageSize;
  if (next !== 0 && new Page(read(next, pageSize), next, littleEndian).unsigned(layout.PREVIOUS_PAGE, 4) !== number)
    throw page.damaged('a chain of pages is broken');
  if (type === layout.OVERFLOW_PAGE) return;
  const lastOffset = layout.pageHeaderSize(hasChecksums) + 2 * (count - 1);
  const lowest = count === 0 ? pageSize & 0xffff : page.unsigned(lastOffset, 2);
  if (count % 2 !== 0 || lowest !== page.unsigned(layout.LOWEST_ITEM, 2))
    throw page.damaged('a page has the wrong count of items');
}
