// tic's hashed databases, checked with Berkeley DB's own tools.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { parseEntry } from '../../src/index.ts';
import { formatSource } from '../../src/source.ts';
import { readVerified } from '../../src/terminfo/database/hashed/verify.ts';
import { writeVersion9 as ourVersion9 } from '../../src/terminfo/database/hashed/write-version9.ts';
import { filesOf, inProcess, system, TINFO } from '../support/commands.js';
import { recordsOf, writeVersion9 } from '../support/hashed.js';
import { directoryWith, installedEntries, itWith } from '../support/system.js';
import { FIXTURES } from '../support/terminals.js';

const V9 = fs.readFileSync(`${dirname(FIXTURES)}/hash-v9.db`);
const V185 = fs.readFileSync(`${dirname(FIXTURES)}/hash-185.db`);
const MINE = 'mine|alias|My terminal,\n\tcols#99,\n';
const QUIET = { status: 0, stdout: '', stderr: '' };
const withDbTools = itWith('db5.3_load', 'ncurses 6.4');

const fileWith = (bytes) => `${directoryWith({ 'terminfo.db': bytes })}/terminfo.db`;
const filesBeside = (path) => fs.readdirSync(dirname(path)).sort();
const entry = (name) => `${name}|entry ${name},\n\tam,\n`;
const keysOf = (...names) => names.flatMap((name) => [name, `${name}|entry ${name}`]).sort();
const hex = (bytes) => Buffer.from(bytes, 'latin1').toString('hex');
const verify = (bytes) => readVerified((at, length) => Buffer.concat([bytes.subarray(at)], length), bytes.length);

function tic(args, input = MINE, env = {}) {
  const source = `${directoryWith()}/source`;
  fs.writeFileSync(source, input, 'latin1');
  return inProcess(['tic', ...args, source], { env });
}

/** Root can write anything, so the command drops its privileges once it is loaded. */
function ticAsUserIn(cwd) {
  const drop = 'data:text/javascript,process.stdout.once("newListener",()=>process.getuid()||process.setuid(65534))';
  fs.chmodSync(dirname(cwd), 0o711);
  return (args, env) =>
    system([process.execPath, '--import', drop, TINFO, 'tic', ...args, '-'], { input: MINE, env, cwd });
}

/** The records of a file that `db5.3_verify` passes. */
function dump(path) {
  expect(system(['db5.3_verify', '-q', path])).toEqual(QUIET);
  const lines = system(['db5.3_dump', path]).stdout.match(/(?<=^ ).*/gm) ?? [];
  const items = lines.map((line) => Buffer.from(line, 'hex').toString('latin1'));
  const records = new Map(items.flatMap((item, index) => (index % 2 ? [] : [[item, items[index + 1]]])));
  expect(2 * records.size).toBe(items.length);
  return records;
}

const keysIn = (path) => [...dump(path).keys()].sort();

/** Adds records with Berkeley DB. Returns how many keys already existed, which it leaves unchanged. */
function load(path, records) {
  const lines = [...records].flat().map((item) => ` ${hex(item)}\n`);
  const input = `VERSION=3\nformat=bytevalue\ntype=hash\nHEADER=END\n${lines.join('')}DATA=END\n`;
  return system(['db5.3_load', '-n', path], { input }).stderr.match(/key already exists/g)?.length ?? 0;
}

function expectHolds(path, records) {
  const [found, expected] = [dump(path), new Map(records)];
  expect([...found.keys(), ...expected.keys()].filter((key) => found.get(key) !== expected.get(key))).toEqual([]);
  const keys = [...expected.keys()].map((key) => [key, '']);
  expect(load(path, keys)).toBe(keys.length);
}

/** The database records for a source, as compiled by the system's tic. */
function recordsFor(input) {
  const directory = directoryWith();
  expect(system(['tic', '-x', '-o', directory, '-'], { input }).status).toBe(0);
  return recordsOf([...new Set(Object.values(filesOf(directory)))].map((bytes) => Buffer.from(bytes, 'latin1')));
}

describe('a new file', () => {
  itWith('db5.3_load', 'ncurses-term')('holds the whole installed database, and accepts more records', async () => {
    const files = installedEntries().map(({ path }) => fs.readFileSync(path));
    const source = files.map((bytes) => formatSource(parseEntry(bytes))).join('');
    const path = `${directoryWith()}/terminfo.db`;
    expect((await tic(['-x', '--hashed', '-o', path], source)).status).toBe(0);
    const records = recordsFor(source);
    expect(records.length).toBeGreaterThan(4000);
    expectHolds(path, records);
    // Enough to split buckets.
    const more = Array.from({ length: 2000 }, (_, n) => [`key ${n}`, 'x'.repeat(n % 500)]);
    expect(load(path, more)).toBe(0);
    expect(await tic(['-o', path])).toEqual(QUIET);
    expectHolds(path, [...records, ...more, ...recordsFor(MINE)]);
  });

  withDbTools('gets the .db suffix, and its parent directories are created', async () => {
    const path = `${directoryWith()}/a/b/terminfo`;
    const input = `${MINE}big|a large one,\n${['is1', 'is2', 'is3'].map((name) => `\t${name}=${'x'.repeat(3000)},\n`).join('')}`;
    expect((await tic(['-s', '--hashed', '-o', path], input)).stderr).toBe(`2 entries written to ${path}.db\n`);
    expect(filesBeside(path)).toEqual(['terminfo.db']);
    expectHolds(`${path}.db`, recordsFor(input));
  });

  withDbTools('stores an entry that has a single name under that name', async () => {
    const path = `${directoryWith()}/terminfo.db`;
    await tic(['--hashed', '-o', path], 'lone,\n\tam,\n');
    expectHolds(path, recordsFor('lone,\n\tam,\n'));
  });

  it('is not made by -c, -D or a faulty source', async () => {
    const path = `${directoryWith()}/terminfo`;
    expect(await tic(['-c', '--hashed', '-o', path])).toEqual(QUIET);
    expect((await tic(['-D', '--hashed', '-o', path])).stdout).toBe(`${path}.db\n`);
    expect((await tic(['--hashed', '-o', path], 'a|b c,\n\tuse=absent,\n')).status).toBe(1);
    expect(filesBeside(path)).toEqual([]);
  });
});

describe('the layout', () => {
  // Some keys are prefixes of others. Sizes fall on both sides of a quarter of a small page, and of a whole one.
  const records = Array.from({ length: 300 }, (_, n) => [
    ['k'.repeat(n + 1), 'd'.repeat(4 * n)],
    [`${'k'.repeat(n)}${'a\xff'[n % 2]}`, `${n}`],
  ]).flat();

  for (const [pageSize, littleEndian, hasChecksums] of [
    [512, true, false],
    [512, false, true],
    [4096, true, true],
    [65_536, false, false],
  ]) {
    const geometry = { pageSize, littleEndian, hasChecksums };
    withDbTools(`is compatible with Berkeley DB: ${JSON.stringify(geometry)}`, () => {
      expectHolds(fileWith(ourVersion9(new Map(), geometry)), []);
      expectHolds(fileWith(ourVersion9(new Map(records), geometry)), records);
      const theirs = writeVersion9(records, {
        pageSize,
        byteOrder: littleEndian ? 1234 : 4321,
        checksums: Number(hasChecksums),
      });
      expect(verify(fs.readFileSync(theirs))).toEqual({ records: dump(theirs), geometry });
    });
  }

  withDbTools('of an existing file is kept', async () => {
    const path = writeVersion9([['a', 'b']], { pageSize: 1024, byteOrder: 4321, checksums: 1 });
    const settings = () => system(['db5.3_stat', '-d', path]).stdout.match(/.*(?:Byte order|page size)$/gm);
    const before = settings();
    await tic(['-o', path]);
    expect(settings()).toEqual(before);
    expect(before.length).toBe(2);
    expect(system(['db5.3_dump', path]).stdout).toContain('chksum=1');
    expectHolds(path, [['a', 'b'], ...recordsFor(MINE)]);
  });
});

describe('an existing file', () => {
  const OLD = 'one|uno|eins|The first,\n\tcols#1,\ntwo|dos|The second,\n\tcols#2,\n';
  const [ONE, TWO] = ['one|uno|eins|The first', 'two|dos|The second'];
  const FOREIGN = [
    ['', ''],
    ['version', '\x07\xff'],
    ['one|not an entry', '\x01'],
    ['lost', '\x02gone'],
    ['unnamed|no alias leads here', '\0?'],
  ];

  for (const [title, input, dropped] of [
    ['gains an entry', MINE, []],
    ['has an entry replaced', `${ONE},\n\tcols#9,\n`, []],
    ['loses the old header and aliases', 'one|un|eins|Renamed,\n\tam,\n', [ONE, 'uno']],
    ['loses the old header and aliases to an entry with a single name', 'one,\n\tam,\n', [ONE, 'uno', 'eins']],
    ['keeps an entry whose alias is taken', 'new|dos|A new one,\n\tam,\n', []],
    ['keeps an entry whose alias becomes a primary name', 'dos|A new one,\n\tam,\n', []],
    ['keeps an entry whose primary name becomes an alias', 'new|two|A new one,\n\tam,\n', []],
    ['loses an entry that has no name left', 'new|two|dos|A new one,\n\tam,\n', [TWO]],
  ]) {
    withDbTools(`${title}, and keeps unrelated records`, async () => {
      const old = [...recordsFor(OLD), ...FOREIGN];
      const path = writeVersion9(old);
      expect(await tic(['-o', path], input)).toEqual(QUIET);
      expectHolds(path, [...old.filter(([key]) => !dropped.includes(key)), ...recordsFor(input)]);
    });
  }

  withDbTools('keeps an alias for its new owner when the old one is replaced', async () => {
    const [taker, again] = ['new|dos|A new one,\n\tam,\n', 'two|Without it,\n\tam,\n'];
    const path = writeVersion9([...new Map([...recordsFor(OLD), ...recordsFor(taker)])]);
    await tic(['-o', path], again);
    expectHolds(path, recordsFor(`${ONE},\n\tcols#1,\n${taker}${again}`));
  });

  withDbTools('gets the last of two entries of one name', async () => {
    const path = writeVersion9([]);
    await tic(['-o', path], `a|The former,\n\tbw,\n${entry('a')}`);
    expectHolds(path, recordsFor(entry('a')));
  });

  it('keeps its mode, its owner and the link that leads to it', async () => {
    const path = fileWith(V9);
    fs.chmodSync(path, 0o640);
    if (process.getuid() === 0) fs.chownSync(path, 12, 34);
    const { mode, uid, gid } = fs.statSync(path);
    const link = `${directoryWith()}/link.db`;
    fs.symlinkSync(path, link);
    expect(await tic(['-o', link])).toEqual(QUIET);
    expect(fs.readlinkSync(link)).toBe(path);
    expect(fs.statSync(path)).toMatchObject({ mode, uid, gid });
    expect(fs.readFileSync(path).includes('My terminal')).toBe(true);
  });

  itWith('setfacl')('keeps its ACL', async () => {
    const path = fileWith(V9);
    expect(system(['setfacl', '-m', 'user:12:rw,group::-', path])).toEqual(QUIET);
    const before = system(['getfacl', '-p', path]).stdout;
    expect(await tic(['-o', path])).toEqual(QUIET);
    expect(system(['getfacl', '-p', path]).stdout).toBe(before);
    expect(fs.readFileSync(path).includes('My terminal')).toBe(true);
  });
});

itWith('ncurses 6.4')("an entry in a tree keeps its mode and owner under umask 077, as with ncurses' tic", () => {
  const replacedBy = (...command) => {
    const root = directoryWith({ 'm/mine': 'old', 'new.info': MINE + entry('more') });
    fs.chmodSync(`${root}/m/mine`, 0o664);
    fs.utimesSync(`${root}/m/mine`, 0, 0);
    if (process.getuid() === 0) fs.chownSync(`${root}/m/mine`, 12, 34);
    system(['sh', '-c', 'umask 077; exec "$@"', 'sh', ...command, '-o', root, `${root}/new.info`]);
    return ['mine', 'more']
      .map((name) => fs.statSync(`${root}/m/${name}`))
      .map(({ mode, uid, gid, size }) => ({ mode, uid, gid, size }));
  };
  expect(replacedBy(process.execPath, TINFO, 'tic')).toEqual(replacedBy('tic'));
});

describe('the destination', () => {
  const written = (path) => fs.readFileSync(path).includes('My terminal');

  it.each([
    ['-o with .db added', { 'a.db': V9 }, (root) => [['-o', `${root}/a`]], 'a.db'],
    ['-o by its own name first', { a: V9, 'a.db': V9 }, (root) => [['-o', `${root}/a`]], 'a'],
    ['the file filesBeside a source', { a: MINE, 'a.db': V9 }, (root) => [['-o', `${root}/a`]], 'a.db'],
    ['$TERMINFO', { 'a.db': V9 }, (root) => [[], { TERMINFO: `${root}/a` }], 'a.db'],
    ['~/.terminfo.db', { '.terminfo.db': V9 }, (HOME) => [[], { HOME, TERMINFO: '/dev/null' }], '.terminfo.db'],
  ])('can be %s, as -D reports', async (_, files, given, file) => {
    const root = directoryWith(files);
    const [args, env] = given(root);
    expect((await tic(['-D', ...args], '', env)).stdout).toBe(`${root}/${file}\n`);
    expect(await tic(args, MINE, env)).toEqual(QUIET);
    expect(written(`${root}/${file}`)).toBe(true);
    expect(fs.readdirSync(root).sort()).toEqual(Object.keys(files));
  });

  it('is the directory if both it and a .db file exist, unless --hashed is given', async () => {
    const path = `${directoryWith({ 'a/.keep': '', 'a.db': V9 })}/a`;
    await tic(['-o', path]);
    expect(written(`${path}/m/mine`)).toBe(true);
    expect(written(`${path}.db`)).toBe(false);
    expect((await tic(['--hashed', '-o', path], entry('base'))).stderr).toContain(
      `the directory ${path} hides ${path}.db`,
    );
    expect((await tic(['--hashed', '-o', path], 'mine|My terminal,\n\tuse=base,\n')).status).toBe(0);
    expect(fs.existsSync(`${path}/b`)).toBe(false);
    expect(written(`${path}.db`)).toBe(true);
  });

  it("is a link's target, even if that does not exist yet", async () => {
    const root = directoryWith();
    fs.symlinkSync('real', `${root}/a.db`);
    await tic(['--hashed', '-o', `${root}/a`]);
    expect(written(`${root}/real`)).toBe(true);
    expect(fs.readlinkSync(`${root}/a.db`)).toBe('real');
  });

  it('is skipped, or reported with the reason, if it is read-only', () => {
    const root = directoryWith({ 'shut/a.db': V9, 'open/a.db': V9 });
    const asUser = ticAsUserIn(root);
    const modes = { '.': 0o755, shut: 0o555, 'shut/a.db': 0o666, open: 0o777, 'open/a.db': 0o444 };
    for (const [path, mode] of Object.entries(modes)) fs.chmodSync(`${root}/${path}`, mode);
    try {
      expect(asUser(['-o', 'shut/a']).stderr).toMatch(/shut\/a\.db \(the directory .*shut cannot be written\)/);
      expect(asUser(['-o', 'open/a']).stderr).toContain('open/a.db (permission denied)');
      expect(asUser(['--hashed'], { TERMINFO: 'shut/a', HOME: 'open' })).toEqual(QUIET);
      expect(written(`${root}/shut/a.db`)).toBe(false);
      expect(written(`${root}/open/.terminfo.db`)).toBe(true);
    } finally {
      fs.chmodSync(`${root}/shut`, 0o755);
    }
  });
});

// Only root can make another user's file.
it.skipIf(process.getuid() !== 0)("names another user's stale lock in a sticky directory", () => {
  const lock = `.a.db.tinfo-lock-${2 ** 30}-x@${hostname()}`;
  const root = directoryWith({ [lock]: '' });
  fs.chmodSync(root, 0o1777);
  const { status, stderr } = ticAsUserIn(root)(['--hashed', '-o', 'a']);
  expect(status).toBe(1);
  expect(fs.readdirSync(root)).toEqual([lock]);
  expect(stderr).toContain(`cannot remove another user's lock: ${root}/${lock};`);
});

describe('a file that cannot be rewritten', () => {
  const changed = (at, value) => Buffer.from(V9).fill(value, at, at + 1);

  it.each([
    ['db 1.85', V185],
    ['hash version 8', changed(16, 8)],
    ['hash version 10', changed(16, 10)],
    ['not a Berkeley DB hash file', Buffer.from(MINE)],
    ['not a Berkeley DB hash file', Buffer.alloc(0)],
    ['encrypted', changed(24, 1)],
    ['duplicate keys', changed(48, 1)],
    ['hash function', changed(92, 0)],
    ['truncated', V9.subarray(0, 1024)],
  ])('is refused and left alone: %s', async (reason, bytes) => {
    const path = fileWith(bytes);
    const { status, stderr } = await tic(['--hashed', '-o', path]);
    expect(status).toBe(1);
    expect(stderr).toMatch(new RegExp(`^tinfo tic: cannot write ${path}: .*${reason}.*\n$`));
    expect(fs.readFileSync(path).equals(bytes)).toBe(true);
    expect(filesBeside(path)).toEqual(['terminfo.db']);
  });

  it('makes -D fail', async () => {
    expect(await tic(['-D', '-o', fileWith(V185)])).toMatchObject({ status: 1, stdout: '' });
  });

  withDbTools('includes every file whose damaged headers would lose a record', () => {
    const records = JSON.stringify([...dump(fileWith(V9))].sort());
    const losses = [];
    for (let at = 0; at < V9.length; at += at % 512 < 25 || at < 128 ? 1 : 512 - (at % 512)) {
      for (const value of [0, V9[at] ^ 1, V9[at] ^ 2]) {
        try {
          if (JSON.stringify([...verify(changed(at, value)).records].sort()) !== records) losses.push([at, value]);
        } catch (error) {
          if (error.name !== 'TerminfoError') throw error;
        }
      }
    }
    expect(losses).toEqual([]);
  });
});

describe('tic processes', () => {
  /** Starts a tic that sends itself a signal when it first calls a function of `fs`. */
  function start(path, name, signal, at) {
    const hook = `const fs=process.getBuiltinModule("fs"),real=fs.${at};
      fs.${at}=(...args)=>{fs.${at}=real;fs.writeSync(1,"!");process.kill(process.pid,"${signal}");return real(...args)}`;
    const flags = signal ? ['--import', `data:text/javascript,${hook}`] : [];
    const child = spawn(process.execPath, [...flags, TINFO, 'tic', '--hashed', '-o', path, '-']);
    child.stdin.end(entry(name));
    return { child, ended: once(child, 'close') };
  }

  for (const at of ['writeFileSync', 'renameSync']) {
    withDbTools(`that are killed at ${at} leave the old file, and the next one cleans up`, async () => {
      const path = writeVersion9(recordsFor(entry('old')));
      const before = fs.readFileSync(path);
      expect(await start(path, 'killed', 'SIGKILL', at).ended).toEqual([null, 'SIGKILL']);
      expect(fs.readFileSync(path).equals(before)).toBe(true);
      expect(filesBeside(path).length).toBe(2);
      expect(await tic(['-o', path], entry('next'))).toEqual(QUIET);
      expect(keysIn(path)).toEqual(keysOf('old', 'next'));
      expect(filesBeside(path)).toEqual(['terminfo.db']);
    });
  }

  withDbTools('that run concurrently lose no entry, even when they all find a stale lock and no file', async () => {
    const path = `${directoryWith()}/terminfo.db`;
    await start(path, 'killed', 'SIGKILL', 'renameSync').ended;
    const names = Array.from({ length: 6 }, (_, n) => `t${n}`);
    expect(await Promise.all(names.map((name) => start(path, name).ended))).toEqual(names.map(() => [0, null]));
    expect(keysIn(path)).toEqual(keysOf(...names));
    expect(filesBeside(path)).toEqual(['terminfo.db']);
  });

  withDbTools('wait for a stopped process, then break its lock, and the stopped process retries', async () => {
    const path = writeVersion9([]);
    const stopped = start(path, 'stopped', 'SIGSTOP', 'renameSync');
    try {
      await once(stopped.child.stdout, 'data');
      const { ended } = start(path, 'other');
      expect(await Promise.race([ended, sleep(1000, 'waits')])).toBe('waits');
      expect(await ended).toEqual([0, null]);
      expect(keysIn(path)).toEqual(keysOf('other'));
    } finally {
      stopped.child.kill('SIGCONT');
    }
    expect(await stopped.ended).toEqual([0, null]);
    expect(keysIn(path)).toEqual(keysOf('other', 'stopped'));
  });

  it('that run out of space leave the old file and nothing else', () => {
    const path = fileWith(V9);
    const limited = ['-c', 'ulimit -f 4; exec "$@"', 'sh', process.execPath, TINFO, 'tic', '-o', path, '-'];
    expect(spawnSync('sh', limited, { input: MINE, encoding: 'utf8' }).stderr).toContain(`cannot write ${path}: EFBIG`);
    expect(fs.readFileSync(path).equals(V9)).toBe(true);
    expect(filesBeside(path)).toEqual(['terminfo.db']);
  });
});
