import type { Stats } from 'node:fs';
import { decodeText, encodeUtf8 } from '../../../base/byte-string.js';
import { TerminfoError } from '../../../base/errors.js';
import { parseByteString } from '../../compiled/parse.js';
import type { Entry } from '../../entry/entry.js';
import { MAX_DATABASE_SIZE, orReason, withRegularFile } from '../files.js';
import { NO_SUCH_ENTRY, type Place, undamaged } from '../place.js';
import { HashFile } from './hash-file.js';
import type { Pair } from './pages.js';
import { ALIAS, ENTRY, follow, isTermcapRecord } from './records.js';

const TERMCAP_DATABASE =
  'it is a termcap database made by cap_mkdb, not a terminfo database; name the text file beside it in TERMCAP';

export function hashedDatabase(path: string, stats: Stats): Place {
  const using = <Result>(work: (file: HashFile) => Result): Result =>
    withRegularFile(path, stats, MAX_DATABASE_SIZE, (read) => work(new HashFile(read, stats.size)));
  const decode = (record: string): Entry => parseByteString(record.slice(1), { kind: 'hashed', path });

  function find(file: HashFile, name: string): Entry | string {
    const start = encodeUtf8(name);
    const [key, record] = follow(start, (each) => file.get(each));
    if (record === undefined && key === start) return NO_SUCH_ENTRY;
    if (record !== undefined && isTermcapRecord(record)) return TERMCAP_DATABASE;
    return record?.startsWith(ENTRY) ? decode(record) : 'its record points to a missing entry';
  }

  function allPairs(): Pair[] {
    const pairs = using((file) => [...file.all()]);
    const entries = pairs.filter(([, record]) => !record.startsWith(ALIAS));
    if (entries.length > 0 && entries.every(([, record]) => isTermcapRecord(record)))
      throw new TerminfoError('CORRUPT_ENTRY', TERMCAP_DATABASE, { section: 'hashed database', offset: 0 });
    return pairs;
  }

  return {
    label: path,
    find: (name) => using((file) => find(file, name)),
    names: () =>
      allPairs()
        .map(([key]) => decodeText(key))
        .filter((key) => !key.includes('|')),
    entries(onDamage) {
      const records = allPairs().filter(([, record]) => record.startsWith(ENTRY));
      const outcomes = records.map(([, record]) => orReason(() => decode(record)));
      return undamaged(outcomes, onDamage);
    },
  };
}
