// Reads Berkeley DB hash files of versions 8 and 9.
import { type HashTable, Page, type Pages, type Pair, PROBE_KEY, splitPoint } from './pages.js';
import * as layout from './version9-layout.js';

export function openVersion9(bytes: Buffer, littleEndian: boolean): HashTable {
  const header = new Page(bytes, 0, littleEndian);
  const field = (at: number): number => header.unsigned(at, 4);
  if (header.unsigned(layout.CIPHER, 1) !== 0) throw header.damaged('it is encrypted');
  const pageSize = field(layout.PAGE_SIZE);
  const hasChecksums = (header.unsigned(layout.FILE_FLAGS, 1) & layout.HAS_CHECKSUMS) !== 0;
  const headerSize = layout.pageHeaderSize(hasChecksums);

  function item(page: Page, index: number, pages: Pages): string {
    const offset = (of: number): number => (of < 0 ? pageSize : page.unsigned(headerSize + 2 * of, 2));
    const start = offset(index);
    const type = page.unsigned(start, 1);
    if (type === layout.INLINE_ITEM) return page.slice(start + 1, offset(index - 1));
    if (type !== layout.OFF_PAGE_ITEM) throw page.damaged(`an item has type ${type}`);
    let joined = '';
    for (let number = page.unsigned(start + layout.FIRST_PAGE, 4); number !== 0; ) {
      const overflow = pages.visit(number);
      if (overflow.unsigned(layout.PAGE_TYPE, 1) !== layout.OVERFLOW_PAGE)
        throw overflow.damaged('an overflow page is missing');
      joined += overflow.slice(headerSize, headerSize + overflow.unsigned(layout.OVERFLOW_LENGTH, 2));
      number = overflow.unsigned(layout.NEXT_PAGE, 4);
    }
    if (joined.length !== page.unsigned(start + layout.TOTAL_LENGTH, 4))
      throw page.damaged('a long item has the wrong length');
    return joined;
  }

  function* pairs(bucket: number, pages: Pages): Iterable<Pair> {
    for (let number = bucket + field(layout.SPARES + 4 * splitPoint(bucket)); number !== 0; ) {
      const page = pages.visit(number);
      const type = page.unsigned(layout.PAGE_TYPE, 1);
      if (type === layout.UNUSED_PAGE) return;
      if (type !== layout.SORTED_PAGE && type !== layout.UNSORTED_PAGE)
        throw page.damaged(`a bucket's page has type ${type}`);
      const count = page.unsigned(layout.ITEM_COUNT, 2);
      for (let index = 0; index + 1 < count; index += 2) yield [item(page, index, pages), item(page, index + 1, pages)];
      number = page.unsigned(layout.NEXT_PAGE, 4);
    }
  }

  return {
    pageSize,
    littleEndian,
    maxBucket: field(layout.MAX_BUCKET),
    highMask: field(layout.HIGH_MASK),
    lowMask: field(layout.LOW_MASK),
    hash: field(layout.PROBE_HASH) === layout.hash(PROBE_KEY) ? layout.hash : undefined,
    pairs,
  };
}
