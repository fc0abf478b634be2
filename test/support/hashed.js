// Hashed databases, written by Berkeley DB itself.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { directoryWith } from './system.js';

/** The records that ncurses stores for these compiled entries. */
export function recordsOf(files) {
  return files.flatMap((bytes) => {
    const header = bytes.toString('latin1', 12, bytes.indexOf(0, 12));
    const aliases = header.split('|').slice(0, -1);
    return [[header, `\0${bytes.toString('latin1')}`], ...aliases.map((alias) => [alias, `\x02${header}`])];
  });
}

const hexLines = (records, indent) =>
  records
    .flat()
    .map((bytes) => `${indent}${Buffer.from(bytes, 'latin1').toString('hex')}\n`)
    .join('');

export function writeVersion9(records, { pageSize = 4096, byteOrder = 1234, checksums = 0 } = {}) {
  const path = join(directoryWith(), 'terminfo.db');
  const header = `VERSION=3\nformat=bytevalue\ntype=hash\ndb_pagesize=${pageSize}\ndb_lorder=${byteOrder}\nchksum=${checksums}\n`;
  execFileSync('db5.3_load', [path], { input: `${header}HEADER=END\n${hexLines(records, ' ')}DATA=END\n` });
  return path;
}

export function writeVersion2(records, { pageSize = 4096, byteOrder = 1234 } = {}) {
  const path = join(directoryWith(), 'terminfo.db');
  execFileSync(join(process.env.TINFO_TEST_SCRATCH, 'db185'), [path, pageSize, byteOrder], {
    input: hexLines(records, ''),
  });
  return path;
}
