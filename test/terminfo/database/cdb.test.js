import { existsSync, readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { listEntries, loadEntry } from '../../../src/index.ts';
import { NAMES_IN_ID_ORDER } from '../../../src/terminfo/database/cdb/capability-ids.ts';
import { CdbEntries } from '../../../src/terminfo/database/cdb/cdb-database.ts';
import { searchPath } from '../../../src/terminfo/database/search-path.ts';
import { isAddedByNcurses, KINDS, STANDARD } from '../../../src/terminfo/entry/tables.ts';
import { aliasRecord, cdbFile, entryRecord } from '../../support/cdb.js';
import { inProcess, tinfo } from '../../support/commands.js';
import { directoryWith } from '../../support/system.js';
import { FIXTURES, thrown } from '../../support/terminals.js';

// From NetBSD's <term.h>.
const ID = { am: 1, xenl: 9, xon: 36, cols: 4, lines: 10, colors: 14, wsl: 32, bel: 3, bold: 52, cub: 307, zerom: 393 };

const SMALL = {
  name: 'small',
  aliases: 'tiny|wee',
  description: 'a small terminal',
  booleans: [
    [ID.am, 1],
    [ID.xenl, -2],
    [ID.xon, 1],
  ],
  numbers: [
    [ID.cols, 80],
    [ID.lines, -2],
    [ID.wsl, 32_767],
  ],
  strings: [
    [ID.bel, '\x07'],
    [ID.bold, null],
    [ID.cub, '\x9b%p1%dD'],
    [ID.zerom, ''],
  ],
  extended: [
    ['AX', 'f', 1],
    ['U8', 'n', 1],
    ['smxx', 's', '\x1b[9m'],
    ['meml', 's', '\x1bl'],
  ],
};
const WIDE = {
  type: 3,
  name: 'wide,v3',
  aliases: 'broad,v3',
  description: 'direct colour',
  numbers: [[ID.colors, 0x100_0000]],
  extended: [
    ['CO', 'n', 70_000],
    ['XT', 'f', 1],
  ],
};
const FILE = cdbFile([
  entryRecord(SMALL),
  aliasRecord('tiny', 0),
  aliasRecord('wee', 0),
  entryRecord(WIDE),
  aliasRecord('broad,v3', 3),
  entryRecord({ name: 'wide' }),
]);
const LISTING = 'small     \ta small terminal\nwide      \tdirect colour\n';

const saved = (bytes = FILE) => `${directoryWith({ 'terminfo.cdb': bytes })}/terminfo.cdb`;
const load = (name, TERMINFO = saved()) => loadEntry(name, { env: { TERMINFO } });

describe('a cdb record', () => {
  it('gives its names, and its standard and extended capabilities', () => {
    expect(load('small').toJSON()).toEqual({
      names: ['small', 'tiny', 'wee'],
      description: 'a small terminal',
      booleans: { am: true, xon: true, AX: true },
      numbers: { cols: 80, wsl: 32_767, U8: 1 },
      strings: { bel: '\x07', cub: '\x9b%p1%dD', zerom: '', smxx: '\x1b[9m', meml: '\x1bl' },
    });
  });

  it('of type 3 has 32-bit numbers, and names without their suffix', () => {
    expect(load('wide').toJSON()).toEqual({
      names: ['wide', 'broad'],
      description: 'direct colour',
      booleans: { XT: true },
      numbers: { colors: 0x100_0000, CO: 70_000 },
      strings: {},
    });
  });

  it('of type 3 is preferred to an earlier 16-bit record, also through an alias of that', () => {
    const old = entryRecord({ name: 'wide', numbers: [[ID.colors, 32_767]] });
    const path = saved(cdbFile([old, aliasRecord('broad', 0), entryRecord(WIDE)]));
    for (const name of ['wide', 'broad']) expect(load(name, path).number('colors'), name).toBe(0x100_0000);
  });

  it('is found by each alias', () => {
    expect(load('wee').names[0]).toBe('small');
    expect(load('broad').names[0]).toBe('wide');
  });

  it.each(KINDS)('has one id for each of the %s of System V', (kind) => {
    const systemV = STANDARD[kind].names.filter((name) => !isAddedByNcurses(kind, name));
    expect(NAMES_IN_ID_ORDER[kind].split(/\s+/).sort()).toEqual(systemV.sort());
  });
});

describe('a cdb file', () => {
  it.each([
    ['offsets of 1 byte', 1, 10],
    ['offsets of 2 bytes after an odd index', 10, 13],
    ['an index of 2-byte items for under 256 records', 220, 275],
    ['offsets of 4 bytes', 3000, 3751],
  ])('is read with %s', (_, count, indexCount) => {
    const records = Array.from({ length: count }, (_, n) => entryRecord({ name: `t${n}`, numbers: [[ID.cols, n]] }));
    expect(load(`t${count - 1}`, saved(cdbFile(records, indexCount))).number('cols')).toBe(count - 1);
  });

  it('is found by its path or its base name, in TERMINFO or TERMINFO_DIRS', () => {
    const path = saved();
    for (const variable of ['TERMINFO', 'TERMINFO_DIRS'])
      for (const place of [path, path.slice(0, -'.cdb'.length)])
        expect(loadEntry('small', { env: { [variable]: place } }).origin).toEqual({ kind: 'cdb', path });
  });

  it('is recognized under any name', () => {
    expect(load('small', `${directoryWith({ 'terminfo.db': FILE })}/terminfo`).origin.kind).toBe('cdb');
  });

  it.each([
    ['alone', {}],
    ['beside its source', { '.terminfo': 'small|source,\n' }],
    ['beside a directory', { '.terminfo/x/other': '' }],
  ])('is found as ~/.terminfo.cdb, %s', (_, others) => {
    const HOME = directoryWith({ '.terminfo.cdb': FILE, ...others });
    expect(loadEntry('small', { env: { HOME } }).origin.path).toBe(`${HOME}/.terminfo.cdb`);
  });

  it('is searched where NetBSD installs it', () => {
    expect(searchPath({})).toContain('/usr/share/misc/terminfo.cdb');
  });

  it('lists each entry once', () => {
    const listed = listEntries({ env: { TERMINFO: saved() } }).filter(({ origin }) => origin.kind === 'cdb');
    expect(listed.map(({ names }) => names[0])).toEqual(['small', 'wide']);
  });
});

describe('a damaged cdb file', () => {
  it.each([
    ['it is truncated', FILE.subarray(0, -1)],
    ['it is truncated', FILE.subarray(0, 20)],
    ["it is not in NetBSD's cdb format", Buffer.alloc(0)],
    ['its version is 2', Buffer.from(FILE).fill(2, 7, 8)],
    ['where the limit is 100000', Buffer.from(FILE).fill(0xff, 28, 32)],
    ['an alias points to a missing entry', cdbFile([aliasRecord('small', 1)])],
    ['has type 2', cdbFile([aliasRecord('small', 1), aliasRecord('other', 0)])],
    ['has type 4', cdbFile([entryRecord({ ...SMALL, type: 4 })])],
    ['has the id 394', cdbFile([entryRecord({ name: 'small', strings: [[394, '']] })])],
    ['a record ends too soon', cdbFile([entryRecord(SMALL).subarray(0, -1), entryRecord(WIDE)])],
  ])('is skipped with the reason: %s', (reason, bytes) => {
    const TERMINFO = saved(bytes);
    const [attempt] = thrown(() => load('small', TERMINFO)).attempts;
    expect(attempt.place).toBe(TERMINFO);
    expect(attempt.reason).toMatch(new RegExp(`^damaged cdb database: .*${reason}`));
    expect(loadEntry('vt52', { env: { TERMINFO, TERMINFO_DIRS: FIXTURES } }).origin.kind).toBe('file');
  });

  it('is refused when truncated to any length', () => {
    for (let length = 0; length < FILE.length; length++)
      expect(thrown(() => new CdbEntries(FILE.subarray(0, length), '')).code, `${length} bytes`).toBe('CORRUPT_ENTRY');
  });

  it('causes no hang, and no error but TerminfoError', () => {
    const outcomes = new Set();
    const edit = fc.tuple(fc.nat(FILE.length - 1), fc.oneof(fc.nat(6), fc.nat(255), fc.constant(255)));
    const property = fc.property(fc.array(edit, { minLength: 1 }), fc.nat(8 * FILE.length), (edits, length) => {
      const copy = Buffer.from(FILE.subarray(0, length));
      for (const [offset, byte] of edits) copy[offset] = byte;
      try {
        const file = new CdbEntries(copy, '');
        for (const entry of [...file.all(), ...file.names().map((name) => file.find(name))]) JSON.stringify(entry);
        outcomes.add('read');
      } catch (error) {
        outcomes.add(`${error.name} ${error.code}`);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 10_000 });
    expect(outcomes).toEqual(new Set(['read', 'TerminfoError CORRUPT_ENTRY']));
  });
});

describe('the commands', () => {
  it('toe lists a cdb file, and ignores the source file next to it', async () => {
    const base = `${directoryWith({ terminfo: 'small|source,\n', 'terminfo.cdb': FILE })}/terminfo`;
    for (const operands of [[base], [`${base}.cdb`], []])
      expect(await inProcess(['toe', ...operands], { env: { TERMINFO: base } })).toEqual({
        status: 0,
        stdout: LISTING,
        stderr: '',
      });
  });

  it('toe -a lists a cdb file beside a directory once', async () => {
    const HOME = directoryWith({ '.terminfo.cdb': FILE, '.terminfo/README': '' });
    const { stdout } = await inProcess(['toe', '-a'], { env: { HOME } });
    expect(stdout.match(/a small terminal/g)).toHaveLength(1);
  });

  it('infocmp prints an entry of a cdb file, with what it cancels', async () => {
    const path = saved();
    const { stdout } = await inProcess(['infocmp', '-1x', '-A', path, 'tiny']);
    for (const line of [path, 'small|tiny|wee|a small terminal,', '\tcols#80,', '\tlines@,', '\tbold@,', '\tAX,'])
      expect(stdout).toContain(`${line}\n`);
  });

  it('doctor names the cdb file that it uses', () => {
    const TERMINFO = saved();
    const { stdout } = tinfo(['doctor', '--no-probe', '-T', 'small'], { env: { TERMINFO } });
    expect(stdout).toMatch(/terminfo\.cdb +found, and used/);
  });

  const source = () => `${directoryWith({ source: 'mine|my terminal,\n\tam,\n' })}/source`;

  it.each([
    ['-o', (path) => [['-o', path], {}]],
    ['-o with --hashed', (path) => [['--hashed', '-o', path], {}]],
    ['TERMINFO', (path) => [[], { TERMINFO: path }]],
  ])('tic refuses a cdb file named by %s, and leaves it unchanged', async (_, naming) => {
    for (const name of ['terminfo.cdb', 'plain']) {
      const HOME = directoryWith({ [name]: FILE });
      const [flags, env] = naming(`${HOME}/${name}`);
      const { status, stderr } = await inProcess(['tic', ...flags, source()], { env: { HOME, ...env } });
      expect(status).toBe(1);
      expect(stderr).toContain(`cannot write ${HOME}/${name}: tinfo only reads NetBSD's cdb format`);
      expect(readdirSync(HOME)).toEqual([name]);
      expect(readFileSync(`${HOME}/${name}`)).toEqual(FILE);
    }
  });

  it('tic makes no directory in place of a new cdb file', async () => {
    const path = `${directoryWith()}/new.cdb`;
    expect((await inProcess(['tic', '-o', path, source()])).status).toBe(1);
    expect(existsSync(path)).toBe(false);
  });

  it("tic writes a directory beside a cdb file, which does not hide the file's entries", async () => {
    const base = saved().slice(0, -'.cdb'.length);
    await inProcess(['tic', '-o', base, source()]);
    expect(load('mine', base).origin.kind).toBe('file');
    expect(load('small', base).origin.kind).toBe('cdb');
  });
});
