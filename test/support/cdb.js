// Writes NetBSD's terminfo.cdb, sharing nothing with the reader. The index has the right size but holds no hash.

function integer(value, size) {
  const bytes = Buffer.alloc(size);
  if (value < 0) bytes.writeIntLE(value, 0, size);
  else bytes.writeUIntLE(value, 0, size);
  return bytes;
}

const join = (...parts) => Buffer.concat(parts.flat());
const sized = (bytes) => join(integer(bytes.length, 2), bytes);
const string = (text) => sized(Buffer.from(text === null ? '' : `${text}\0`, 'latin1'));
const section = (items) => sized(items.length === 0 ? join() : join(integer(items.length, 2), items));

/** Standard capabilities are `[id, value]`, and extended ones `[name, letter, value]`. Type 3 has 32-bit numbers. */
export function entryRecord({ type = 1, name, aliases = null, description = null, ...capabilities }) {
  const { booleans = [], numbers = [], strings = [], extended = [] } = capabilities;
  const write = { f: (value) => integer(value, 1), n: (value) => integer(value, type === 3 ? 4 : 2), s: string };
  const standard = (items, letter) => section(items.map(([id, value]) => join(integer(id, 2), write[letter](value))));
  return join(
    integer(type, 1),
    [name, aliases, description].map(string),
    [standard(booleans, 'f'), standard(numbers, 'n'), standard(strings, 's')],
    section(extended.map(([id, letter, value]) => join(string(id), Buffer.from(letter), write[letter](value)))),
  );
}

export const aliasRecord = (name, recordNumber) => join(integer(2, 1), integer(recordNumber, 4), string(name));

export function cdbFile(records, indexCount = Math.max(10, Math.ceil(1.25 * records.length))) {
  const widthOf = (count) => [1, 2, 4].find((width) => count < 256 ** width);
  const offsets = [0];
  for (const record of records) offsets.push(offsets.at(-1) + record.length);
  const width = widthOf(offsets.at(-1));
  let indexSize = indexCount * widthOf(indexCount);
  while (indexSize % width !== 0) indexSize++;
  return join(
    Buffer.from('NBCDB\n\0\x01NetBSD terminfo\0'),
    [offsets.at(-1), records.length, indexCount, 1].map((field) => integer(field, 4)),
    Buffer.alloc(indexSize, 0xaa),
    offsets.map((offset) => integer(offset, width)),
    records,
  );
}
