// Our commands against the system's ncurses 6.4, and against 6.6, each over the whole of its own database.
import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect } from 'vitest';
import { filesOf, inProcess, system, tinfo } from '../support/commands.js';
import { sourceWithUses } from '../support/sources.js';
import { directoryWith, installedEntries, itWith, NCURSES_6_4, NCURSES_6_6 } from '../support/system.js';

describe.each([
  { release: NCURSES_6_4, it: itWith('ncurses 6.4', 'ncurses-term', 'cc') },
  { release: NCURSES_6_6, it: itWith('ncurses 6.6', 'cc') },
])('ncurses $release.version', ({ release, it }) => {
  const ncurses = ([name, ...args], options) => system([release.bin + name, ...args], options);
  const ENTRIES = installedEntries(release);
  const dumps = {};

  /** What ncurses' infocmp prints for each entry. */
  function dumped(flags) {
    const input = ENTRIES.map(({ directory, name }) => `${flags} -A ${directory} ${name}\n`).join('');
    const env = { LD_PRELOAD: `${process.env.TINFO_TEST_SCRATCH}/repeat.so` };
    // 6.6 writes `/./` in the path of the file that it read.
    dumps[flags] ??= ncurses(['infocmp'], { input, env })
      .stdout.replace(/^(#.*)\/\.\//gm, '$1/')
      .split('@@@\n')
      .slice(0, -1);
    return dumps[flags];
  }

  /** 6.6 drops the delay from termcap's `me` where `sgr` has one, and can drop the reset itself: `me=20`. */
  function hasFaultyMe(terminfo) {
    if (release !== NCURSES_6_6) return false;
    return /\ssgr=\S*\$</.test(terminfo) || /\ssgr=\\233%/.test(terminfo);
  }

  function saved(text) {
    const path = `${directoryWith()}/source`;
    writeFileSync(path, text, 'latin1');
    return path;
  }

  function expectSameTree(flags, source, leastCount) {
    const [theirs, ours] = [ncurses, tinfo].map((runner) => {
      const directory = directoryWith();
      expect(runner(['tic', ...flags, '-o', directory, source]).status).toBe(0);
      // conda-forge's build names the folders in hexadecimal, for file systems that ignore case.
      const byLetter = (path) => path.replace(/^[\da-f]{2}(?=\/)/, (hex) => String.fromCharCode(`0x${hex}`));
      return Object.fromEntries(Object.entries(filesOf(directory)).map(([path, bytes]) => [byLetter(path), bytes]));
    });
    expect(Object.keys(ours).sort()).toEqual(Object.keys(theirs).sort());
    expect(Object.keys(ours).filter((path) => ours[path] !== theirs[path])).toEqual([]);
    expect(Object.keys(ours).length).toBeGreaterThanOrEqual(leastCount);
  }

  for (const flags of ['', '-1', '-x', '-L', '-I', '-C', '-C -r -T -x', '-K', '-0 -q -Q2', '-f -G -w 100']) {
    it(`infocmp ${flags} prints the same text`, async () => {
      // With -G, 6.6 quotes a backslash too.
      const respelled = release === NCURSES_6_6 && flags.includes('-G');
      const expected = dumped(flags).map((text) => (respelled ? text.replaceAll("%'\\\\'", '%{92}') : text));
      for (const [index, { directory, name }] of ENTRIES.entries()) {
        if (/-[CK]/.test(flags) && hasFaultyMe(dumped('-x')[index])) continue;
        const { stdout } = await inProcess(['infocmp', ...flags.split(' ').filter(Boolean), '-A', directory, name]);
        if (stdout !== expected[index]) expect(stdout, name).toBe(expected[index]);
      }
    });
  }

  it('tic -x writes the same bytes', () => expectSameTree(['-x'], saved(dumped('-x').join('')), 1800));

  it('tic writes the same bytes for sources that rely on use=', () => {
    const sources = Array.from({ length: 60 }, (_, seed) =>
      fc.sample(sourceWithUses(`u${seed}x`), { seed, numRuns: 1 }),
    );
    for (const flags of [['-x'], []]) expectSameTree(flags, saved(sources.join('')), 1320);
  });

  it('infotocap and tic -I print the same text', () => {
    const source = saved(dumped('-x').join(''));
    const forTermcap = saved(
      dumped('-x')
        .filter((text) => !hasFaultyMe(text))
        .join(''),
    );
    for (const args of [
      ['infotocap', forTermcap],
      ['tic', '-I', '-x', source],
    ]) {
      expect(tinfo(args).stdout.split('\n')).toEqual(ncurses(args).stdout.split('\n'));
    }
  });

  it('tic -C shortens entries with use= as ncurses does', () => {
    const entries = dumped('').filter((text, index) => index % 4 === 0 && !hasFaultyMe(text));
    const source = entries.map((text) => `${text}\tuse=a-base-entry, use=another-base-entry,\n`).join('');
    const args = ['tic', '-C', saved(source)];
    const expected = ncurses(args).stdout;
    expect(expected).toContain('to fit entry');
    expect(tinfo(args).stdout.split('\n')).toEqual(expected.split('\n'));
  });

  it('captoinfo prints the same text, except where ncurses departs from termcap(5)', () => {
    const args = ['captoinfo', '-1', saved(dumped('-C').join(''))];
    const corrected = ncurses(args)
      .stdout.replace(/(?<=%p\d)%([23])d/g, '%0$1d')
      // After `%>` and `%B` it pushes the parameter again, and so prints the unchanged value.
      .replace(/(?<=%\+%;|%m%\+)%p\d(?=%['c])/g, '');
    expect(tinfo(args).stdout.split('\n')).toEqual(corrected.split('\n'));
  });
});
