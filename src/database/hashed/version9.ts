// The hash layout of Berkeley DB 3.1 to 5.3: versions 8 and 9, which differ only in whether a page's keys are sorted.
//
// After its header a page lists the offsets of its items, keys and data by turns, which fill it from its end.
import { type HashTable, Page, type Pages, type Pair, PROBE_KEY, splitPoint } from './pages.js';

// Offsets in a page's header.
const NEXT_PAGE = 16;
const ITEM_COUNT = 20;
const OVERFLOW_LENGTH = 22;
const PAGE_TYPE = 25;

const UNUSED_PAGE = 0;
const OVERFLOW_PAGE = 7;
const HASH_PAGES = [2, 13];
const INLINE_ITEM = 1;
const OFF_PAGE_ITEM = 3;

/** FNV-1, from a basis of 0. */
function hash(key: string): number {
  let sum = 0;
  for (let at = 0; at < key.length; at++) sum = (Math.imul(sum, 16777619) ^ key.charCodeAt(at)) >>> 0;
  return sum;
}

export function openVersion9(bytes: Buffer, littleEndian: boolean): HashTable {
  const header = new Page(bytes, 0, littleEndian);
  const field = (at: number): number => header.unsigned(at, 4);
  if (header.unsigned(24, 1) !== 0) throw header.damaged('it is encrypted');
  const pageSize = field(20);
  const hasChecksums = (header.unsigned(26, 1) & 1) !== 0;
  const headerSize = hasChecksums ? 32 : 26;

  function item(page: Page, index: number, pages: Pages): string {
    const offset = (of: number): number => (of < 0 ? pageSize : page.unsigned(headerSize + 2 * of, 2));
    const start = offset(index);
    const type = page.unsigned(start, 1);
    if (type === INLINE_ITEM) return page.slice(start + 1, offset(index - 1));
    if (type !== OFF_PAGE_ITEM) throw page.damaged(`an item has type ${type}`);
    let joined = '';
    for (let number = page.unsigned(start + 4, 4); number !== 0; ) {
      const overflow = pages.visit(number);
      if (overflow.unsigned(PAGE_TYPE, 1) !== OVERFLOW_PAGE) throw overflow.damaged('an overflow page is missing');
      joined += overflow.slice(headerSize, headerSize + overflow.unsigned(OVERFLOW_LENGTH, 2));
      number = overflow.unsigned(NEXT_PAGE, 4);
    }
    if (joined.length !== page.unsigned(start + 8, 4)) throw page.damaged('a long item has the wrong length');
    return joined;
  }

  function* pairs(bucket: number, pages: Pages): Iterable<Pair> {
    for (let number = bucket + field(96 + 4 * splitPoint(bucket)); number !== 0; ) {
      const page = pages.visit(number);
      const type = page.unsigned(PAGE_TYPE, 1);
      if (type === UNUSED_PAGE) return;
      if (!HASH_PAGES.includes(type)) throw page.damaged(`a bucket's page has type ${type}`);
      const count = page.unsigned(ITEM_COUNT, 2);
      for (let index = 0; index + 1 < count; index += 2) yield [item(page, index, pages), item(page, index + 1, pages)];
      number = page.unsigned(NEXT_PAGE, 4);
    }
  }

  return {
    pageSize,
    littleEndian,
    maxBucket: field(72),
    highMask: field(76),
    lowMask: field(80),
    hash: field(92) === hash(PROBE_KEY) ? hash : undefined,
    pairs,
  };
}
