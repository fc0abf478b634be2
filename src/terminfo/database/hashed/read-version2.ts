// The hash layout of db 1.85, which the BSDs keep in libc.
//
// A page is 16-bit words: their count, then pairs, then the free space. A pair is the offsets of a key and of its
// data, which fill the page from its end. A second word below 4 is not an offset, but the type of the first word.
import { type HashTable, Page, type Pages, type Pair, PROBE_KEY, splitPoint } from './pages.js';

const LINK = 0;
const PART_OF_KEY = 1;
/** The key ends on this page, and the data continues on the next. */
const MORE_DATA = 2;
const FIRST_OFFSET = 4;

function hashOfVersion2(key: string): number {
  let sum = 0;
  for (let at = 0; at < key.length; at++) sum = (Math.imul(sum, 33) + key.charCodeAt(at)) >>> 0;
  return sum;
}

export function openVersion2(bytes: Buffer, headerIsLittleEndian: boolean): HashTable {
  // The header is big-endian on most machines, and names the byte order of the pages.
  const header = new Page(bytes, 0, headerIsLittleEndian);
  // Its words: 2 byte order, 3 page size, 10 last bucket, 11 high mask, 12 low mask, 15 pages of header,
  // 16 the hash of PROBE_KEY, and from 17 on the count of overflow pages up to each split point.
  const field = (index: number): number => header.unsigned(4 * index, 4);
  const pageSize = field(3);
  const bucketPage = (bucket: number): number =>
    bucket + field(15) + (bucket === 0 ? 0 : field(16 + splitPoint(bucket)));
  /** In an overflow address, bits 15 to 11 are a split point, and bits 10 to 0 count pages from its last bucket. */
  const overflowPage = (address: number): number => bucketPage(2 ** (address >> 11) - 1) + (address & 0x7ff);

  function* pairs(bucket: number, pages: Pages): Iterable<Pair> {
    const follow = (address: number): Page => pages.visit(overflowPage(address));
    for (let page: Page | undefined = pages.visit(bucketPage(bucket)); page; ) {
      const count = word(page, 0);
      let next: Page | undefined;
      for (let index = 1, end = pageSize; index < count; index += 2) {
        const [key, data] = [word(page, index), word(page, index + 1)];
        if (data >= FIRST_OFFSET) {
          yield [page.slice(key, end), page.slice(data, key)];
          end = data;
          continue;
        }
        if (data === LINK) next = follow(key);
        else next = yield* bigPair(page, pageSize, follow);
        break;
      }
      page = next;
    }
  }

  return {
    pageSize,
    littleEndian: field(2) === 1234,
    maxBucket: field(10),
    highMask: field(11),
    lowMask: field(12),
    hash: field(16) === hashOfVersion2(PROBE_KEY) ? hashOfVersion2 : undefined,
    pairs,
  };
}

function word(page: Page, index: number): number {
  return page.unsigned(2 * index, 2);
}

/** Reads a pair that is too big for one page and has pages of its own. Returns the bucket's next page after those. */
function* bigPair(first: Page, pageSize: number, follow: (address: number) => Page): Generator<Pair, Page | undefined> {
  // A page's words: 0 their count, 1 the offset of this piece, 2 its kind, 3 the next page's address.
  // Where the data begins on the key's last page: 4 the data's offset, 5 the free space.
  let page = first;
  const piece = (): string => page.slice(word(page, 1), pageSize);
  const next = (): Page => {
    if (word(page, 0) !== 4) throw page.damaged('a long record is truncated');
    return follow(word(page, 3));
  };

  let key = piece();
  while (word(page, 2) === PART_OF_KEY) {
    page = next();
    key += piece();
  }
  // The data may begin on the key's last page. If that page still has free space, the data is complete.
  const begun = word(page, 2) !== MORE_DATA;
  let data = begun ? page.slice(word(page, 4), word(page, 1)) : '';
  for (let more = !begun || word(page, 5) === 0; more; more = word(page, 2) === MORE_DATA) {
    page = next();
    data += piece();
  }
  yield [key, data];
  return word(page, 0) > 2 ? next() : undefined;
}
