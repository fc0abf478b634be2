import { readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { encodeEntry, listEntries, loadEntry, parseEntry } from '../../../src/index.ts';
import { HashFile } from '../../../src/terminfo/database/hashed/hash-file.ts';
import { inProcess } from '../../support/commands.js';
import { recordsOf, writeVersion2, writeVersion9 } from '../../support/hashed.js';
import { directoryWith, installedEntries, itWith } from '../../support/system.js';
import { FIXTURES, fixture, thrown } from '../../support/terminals.js';

const inMemory = (bytes) =>
  new HashFile((position, length) => Buffer.concat([bytes.subarray(position)], length), bytes.length);
const load = (name, TERMINFO) => loadEntry(name, { env: { TERMINFO } });

describe.each([
  ['version 9', 'db5.3_load', writeVersion9],
  ['db 1.85', 'libdb1-compat', writeVersion2],
])('%s', (_, tool, write) => {
  for (const byteOrder of [1234, 4321]) {
    itWith(tool, 'ncurses-term')(`gives the same entries as the installed tree, in byte order ${byteOrder}`, () => {
      const files = [...new Map(installedEntries().map(({ name, path }) => [name, readFileSync(path)])).values()];
      const path = write(recordsOf(files), { byteOrder });
      for (const bytes of files) {
        for (const name of parseEntry(bytes).names) {
          const entry = load(name, path);
          expect(entry.origin).toEqual({ kind: 'hashed', path });
          expect(bytes.equals(encodeEntry(entry)), name).toBe(true);
        }
      }
      const listed = listEntries({ env: { TERMINFO: path } }).filter(({ origin }) => origin.path === path);
      expect(listed).toHaveLength(files.length);
    });
  }

  itWith(tool)('reads keys and data of every length around a page', () => {
    const text = (length, seed) => `${seed}:`.padEnd(length, `${seed}abcdefg`);
    const records = Array.from({ length: 240 }, (_, n) => [text(n % 3 ? 8 : 400 + 3 * n, n), text(450 + 5 * n, n + 1)]);
    const file = inMemory(readFileSync(write(records, { pageSize: 512, checksums: 1 })));
    expect(records.map(([key]) => [key, file.get(key)])).toEqual(records);
    expect([...file.all()].sort()).toEqual(records.sort());
  });

  itWith(tool)("says once what FreeBSD's termcap.db is, in toe and in the search", async () => {
    // cap_mkdb stores a status byte, which is 1 after an unresolved tc=, then the text and a NUL.
    const path = write([
      ['one|first', '\0one|first:am:co#80:\0'],
      ['one', '\x02one|first'],
      ['two|second', '\x01two|second:tc=gone:\0'],
      ['two', '\x02two|second'],
    ]);
    const source = path.replace(/\.db$/, '');
    writeFileSync(source, 'one|first:am:co#80:\n');
    for (const operand of [path, source]) {
      const { stdout, stderr } = await inProcess(['toe', operand]);
      expect(stdout).toBe('');
      expect(stderr).toMatch(/^tinfo toe: [^\n]*\.db: it is a termcap database[^\n]*TERMCAP\n$/);
    }
    for (const name of ['one', 'two'])
      expect(thrown(() => load(name, path)).attempts[0].reason).toMatch(/^it is a termcap database/);
  });

  itWith(tool)('reports aliases that are dangling or circular', () => {
    const path = write([
      ['lost', '\x02gone'],
      ['ping', '\x02pong'],
      ['pong', '\x02ping'],
    ]);
    for (const name of ['lost', 'ping'])
      expect(thrown(() => load(name, path)).attempts[0].reason).toMatch(/points to a missing entry/);
  });
});

describe.each(['hash-v9.db', 'hash-185.db'])('the fixture %s', (file) => {
  const bytes = readFileSync(`${dirname(FIXTURES)}/${file}`);

  it('is found as a file, with .db added, and beside a source file', () => {
    const directory = directoryWith({ 'a.db': bytes, b: 'vt100|source,', 'b.db': bytes });
    for (const place of ['a.db', 'a', 'b']) {
      const entry = load('vt100-am', `${directory}/${place}`);
      expect(entry.origin.kind).toBe('hashed');
      expect(entry.toJSON()).toEqual(fixture('vt100').toJSON());
    }
  });

  it('causes no hang and no unexpected error when damaged', () => {
    const outcomes = new Set();
    // Most of the fields that control parsing are at the start of a page.
    const place = fc.tuple(fc.nat(bytes.length / 512 - 1), fc.oneof(fc.nat(30), fc.nat(130), fc.nat(511)));
    const edits = fc.array(fc.tuple(place, fc.oneof(fc.nat(24), fc.nat(255))), { minLength: 1 });
    const property = fc.property(edits, fc.nat(8 * bytes.length), (changes, length) => {
      const copy = Buffer.from(bytes.subarray(0, length));
      for (const [[page, offset], byte] of changes) copy[512 * page + offset] = byte;
      try {
        const hashFile = inMemory(copy);
        outcomes.add([hashFile.get('xterm-256color'), ...hashFile.all()].length > 0);
      } catch (error) {
        outcomes.add(`${error.name} ${error.code}`);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 10_000 });
    expect(outcomes).toEqual(new Set([true, 'TerminfoError CORRUPT_ENTRY']));
  });
});

describe('a version 9 file', () => {
  function changed(change) {
    const bytes = readFileSync(`${dirname(FIXTURES)}/hash-v9.db`);
    const pages = Array.from({ length: bytes.length / 512 }, (_, page) => bytes.subarray(512 * page));
    change(bytes, pages);
    const path = `${directoryWith()}/terminfo.db`;
    writeFileSync(path, bytes);
    return path;
  }

  it('is read the same as version 8, whose pages have type 2', () => {
    const path = changed((bytes, pages) => {
      bytes.writeUInt32LE(8, 16);
      for (const page of pages) if (page[25] === 13) page[25] = 2;
    });
    expect(load('adm3a', path).origin.path).toBe(path);
  });

  it('is scanned in full if its hash function is unknown', () => {
    const path = changed((bytes) => bytes.writeUInt32LE(1, 92));
    expect(load('adm3a', path).origin.path).toBe(path);
  });

  it('with pages linked in a cycle is skipped, with the reason', () => {
    const path = changed((_, pages) => pages.slice(1).map((page, index) => page.writeUInt32LE(index + 1, 16)));
    expect(thrown(() => load('absent', path)).attempts[0].reason).toMatch(/linked twice/);
    expect(load('xterm-256color', path).origin.path).not.toBe(path);
  });
});
