// NetBSD's constant database, as cdb(5) describes it. All numbers are little-endian.
//
//   magic, version | description | data size, record count, index count, seed | index | pad | offsets | records
//
// The index is a perfect hash of keys that the file does not store. Every terminfo record holds its own name, so the
// index is not needed.
import { TerminfoError } from '../../../base/errors.js';

const MAGIC = 'NBCDB\n\0';
const VERSION = 7;
const DATA_SIZE = 24;
const RECORD_COUNT = 28;
const INDEX_COUNT = 32;
const HEADER_SIZE = 40;
/** Far more than the few thousand of a full database. */
const MAX_RECORDS = 100_000;

export function damagedCdb(offset: number, problem: string): TerminfoError {
  const section = 'cdb database';
  return new TerminfoError('CORRUPT_ENTRY', `damaged ${section}: ${problem} (offset ${offset})`, { section, offset });
}

export function hasCdbMagic(bytes: Buffer): boolean {
  return bytes.toString('latin1', 0, MAGIC.length) === MAGIC;
}

/** The file offset of each record, followed by the offset of the end of the last one. */
export function recordOffsets(file: Buffer): number[] {
  if (!hasCdbMagic(file)) throw damagedCdb(0, "it is not in NetBSD's cdb format");
  if (file.length < HEADER_SIZE) throw damagedCdb(file.length, 'it is truncated');
  if (file[VERSION] !== 1)
    throw damagedCdb(VERSION, `its version is ${file[VERSION]}, but only version 1 is supported`);
  const dataSize = file.readUInt32LE(DATA_SIZE);
  const count = file.readUInt32LE(RECORD_COUNT);
  const indexCount = file.readUInt32LE(INDEX_COUNT);
  if (count > MAX_RECORDS) throw damagedCdb(RECORD_COUNT, `it has ${count} records, where the limit is ${MAX_RECORDS}`);

  // Real files depart from cdb(5): the index's own count sets the width of its items, and the offsets are aligned.
  const width = widthFor(dataSize);
  const table = HEADER_SIZE + Math.ceil((indexCount * widthFor(indexCount)) / width) * width;
  const data = table + (count + 1) * width;
  if (data + dataSize > file.length) throw damagedCdb(file.length, 'it is truncated');

  const offsets: number[] = [];
  for (let at = table, previous = 0; at < data; at += width) {
    const offset = file.readUIntLE(at, width);
    if (offset < previous || offset > dataSize) throw damagedCdb(at, 'a record offset is out of range');
    offsets.push(data + offset);
    previous = offset;
  }
  if (offsets[count] !== data + dataSize) throw damagedCdb(data - width, 'its records do not end with its data');
  return offsets;
}

/** The size in bytes of a table's items, for values up to `largest`. The format never uses three bytes. */
function widthFor(largest: number): 1 | 2 | 4 {
  return largest < 0x100 ? 1 : largest < 0x1_0000 ? 2 : 4;
}
