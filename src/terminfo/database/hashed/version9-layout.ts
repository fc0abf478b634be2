// The hash layout of Berkeley DB 3.1 to 5.3: versions 8 and 9, which differ only in whether a page's keys are sorted.
//
// After its header, a page lists the offsets of its items. Keys and data alternate, and fill the page from its end.

// Offsets in a page's header.
export const LOG_OFFSET = 4;
export const PAGE_NUMBER = 8;
export const PREVIOUS_PAGE = 12;
export const NEXT_PAGE = 16;
/** On an overflow page, the count of references to it. */
export const ITEM_COUNT = 20;
export const LOWEST_ITEM = 22;
export const OVERFLOW_LENGTH = 22;
export const PAGE_TYPE = 25;

// Offsets in page 0, which describes the file.
export const FILE_MAGIC = 12;
export const VERSION = 16;
export const PAGE_SIZE = 20;
export const CIPHER = 24;
export const FILE_FLAGS = 26;
export const LAST_PAGE = 32;
export const KEY_COUNT = 40;
export const RECORD_COUNT = 44;
export const TABLE_FLAGS = 48;
export const FILE_ID = 52;
export const MAX_BUCKET = 72;
export const HIGH_MASK = 76;
export const LOW_MASK = 80;
export const PAIR_COUNT = 88;
export const PROBE_HASH = 92;
/** For each split point, what to add to a bucket's number to get its page. */
export const SPARES = 96;

export const UNUSED_PAGE = 0;
export const UNSORTED_PAGE = 2;
export const OVERFLOW_PAGE = 7;
export const META_PAGE = 8;
export const SORTED_PAGE = 13;

export const INLINE_ITEM = 1;
export const OFF_PAGE_ITEM = 3;
// Offsets in an off-page item.
export const FIRST_PAGE = 4;
export const TOTAL_LENGTH = 8;

/** A bit in `FILE_FLAGS`. */
export const HAS_CHECKSUMS = 1;

/** The settings that were chosen when a file was created. */
export interface Geometry {
  readonly pageSize: number;
  readonly littleEndian: boolean;
  readonly hasChecksums: boolean;
}

export function pageHeaderSize(hasChecksums: boolean): number {
  return hasChecksums ? 32 : 26;
}

/** FNV-1, from a basis of 0. */
export function hash(key: string): number {
  let sum = 0;
  for (let at = 0; at < key.length; at++) sum = (Math.imul(sum, 16777619) ^ key.charCodeAt(at)) >>> 0;
  return sum;
}

/**
 * A page's checksum, and the offset where it is stored. Those four bytes are summed as zeros. The checksum of page 0
 * covers only the first 512 bytes.
 */
export function checksum(page: Buffer, number: number): { at: number; sum: number } {
  const [at, end] = number === 0 ? [492, 512] : [28, page.length];
  let sum = 0;
  for (let index = 0; index < end; index++)
    sum = (Math.imul(sum, 33) + (index >= at && index < at + 4 ? 0 : page[index]!)) >>> 0;
  return { at, sum };
}
