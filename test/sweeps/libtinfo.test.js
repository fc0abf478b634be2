// The library against libtinfo: the system's 6.4, and 6.6, each on its own database.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect } from 'vitest';
import * as exported from '../../src/index.ts';
import { formats, nineNumbers, withStrings } from '../support/formats.js';
import {
  askNcurses,
  directoryWith,
  installedEntries,
  itWith,
  NCURSES_6_4,
  NCURSES_6_6,
  unhex,
} from '../support/system.js';
import { FIXTURES, fixture, open } from '../support/terminals.js';

const tinfo = { ...exported };
// libtinfo lets its stack pointer go below zero when %s or %l finds the stack empty, so push a parameter first.
const safeFormats = formats.map((format) => format.replace(/%[-:.\d]*[sl]/g, 'xx%p3$&'));

/** The installed entries that libtinfo opens. It refuses generic ones. */
function openable(release) {
  const places = installedEntries(release);
  const opened = askNcurses(
    places.map(({ directory, name }) => ['open', directory, name]),
    release,
  );
  const usable = places.filter((_, index) => opened[index][0] === '1');
  expect(usable.length).toBeGreaterThan(0.9 * places.length);
  return usable.map((place) => ({
    ...place,
    entry: tinfo.loadEntry(place.name, { env: { TERMINFO: place.directory } }),
  }));
}

/** Sends each entry's queries to libtinfo with that entry current, and passes each answer to `check`. */
function compare(release, places, questionsOf, check) {
  const questions = places.map((place) => [['open', place.directory, place.name], ...questionsOf(place.entry)]);
  const answers = askNcurses(questions.flat(), release).values();
  places.forEach((place, index) => {
    answers.next();
    const checkOne = check(place);
    for (const [, ...question] of questions[index].slice(1)) checkOne(question, answers.next().value);
  });
}

function compareTparm({ entry, name }) {
  const [{ term }, { term: other }] = [open(entry), open(entry)];
  return ([format, ...numbers], [mask, result]) => {
    const parameters = withStrings(numbers, mask);
    const got = [term.tparm(format, ...parameters), other.compile(format)(...parameters)];
    if (got.some((each) => each !== unhex(result))) {
      expect(got, JSON.stringify([name, format, parameters])).toEqual([unhex(result), unhex(result)]);
    }
  };
}

describe.each([
  { release: NCURSES_6_4, it: itWith('libncurses-dev'), brokenFormats: 30_000 },
  { release: NCURSES_6_6, it: itWith('ncurses 6.6', 'cc'), brokenFormats: 5000 },
])('ncurses $release.version', ({ release, it, brokenFormats }) => {
  it('has the names that libtinfo has, in its order', () => {
    const ours = ['bool', 'num', 'str'].flatMap((kind) =>
      tinfo[`${kind}names`].flatMap((name, index) => [
        name,
        tinfo[`${kind}fnames`][index],
        tinfo[`${kind}codes`][index],
      ]),
    );
    expect(ours).toEqual(askNcurses([['names']], release)[0]);
  });

  it('reads each installed entry as libtinfo does', () => {
    const decode = { booleans: () => true, numbers: Number, strings: unhex };
    const check =
      ({ entry }) =>
      (_, [header, ...capabilities]) => {
        const { names, description, ...ours } = entry.toJSON();
        const theirs = { booleans: {}, numbers: {}, strings: {} };
        for (const [kind, name, value] of capabilities.map((word) => word.split(':')))
          theirs[kind][name] = decode[kind](value);
        expect([...names, description].filter(Boolean).join('|')).toBe(unhex(header));
        expect(ours, names[0]).toEqual(theirs);
      };
    compare(release, openable(release), () => [['dump']], check);
  });

  it('expands each installed format as libtinfo does', () => {
    const samples = [
      [0, 0, 0, 0, 0, 0, 0, 0, 0],
      [1, 1, 0, 1, 0, 1, 0, 0, 1],
      [23, 79, 5, 100, 1, 0, 9, 1, 0],
    ];
    const questionsOf = (entry) =>
      Object.values(entry.toJSON().strings)
        .filter((format) => format.includes('%'))
        .flatMap((format) => samples.map((numbers) => ['tparm', format, ...numbers]));
    compare(release, openable(release), questionsOf, compareTparm);
  });

  it('expands broken formats as libtinfo does', () => {
    const cases = fc.sample(fc.tuple(safeFormats, nineNumbers), { seed: 1, numRuns: brokenFormats });
    const place = { directory: FIXTURES, name: 'dumb', entry: fixture('dumb') };
    compare(release, [place], () => cases.map(([format, numbers]) => ['tparm', format, ...numbers]), compareTparm);
  });

  it('pads each installed string as libtinfo does', () => {
    // With npc libtinfo sleeps, and after a $ it misses the delay.
    const places = openable(release).filter(({ entry }) => !entry.flag('npc'));
    const questionsOf = (entry) =>
      Object.values(entry.toJSON().strings)
        .filter((string) => string.includes('$') && !string.includes('$$<'))
        .map((string, index) => ['tputs', string, 1 + (index % 24)]);
    compare(release, places, questionsOf, ({ entry, name }) => {
      const { term, stream } = open(entry, { baudRate: 9600, padding: 'always' });
      return ([string, lines], [result]) => {
        term.tputs(string, lines);
        expect(stream.take(), name).toBe(unhex(result));
      };
    });
  });

  itWith(`ncurses ${release.version}`)('loads what infocmp -Q prints', () => {
    // 6.6 from conda-forge names a tree's folders in hexadecimal.
    const c100 = readFileSync(`${FIXTURES}/c/c100`);
    const directory = directoryWith({ 'c/c100': c100, '63/c100': c100 });
    for (const flag of ['-Q1', '-Q2']) {
      const args = ['-0', '-q', '-x', flag, '-A', directory, 'c100'];
      const TERMINFO = execFileSync(`${release.bin}infocmp`, args, { encoding: 'utf8' }).trim();
      expect(tinfo.loadEntry('c100', { env: { TERMINFO } }).toJSON()).toEqual(fixture('c100').toJSON());
    }
  });
});

describe('the functions that 6.4 lacks', () => {
  const it = itWith('ncurses 6.6', 'cc');
  const samples = () => {
    const installed = openable(NCURSES_6_6).flatMap(({ entry }) => Object.values(entry.toJSON().strings));
    return [...new Set([...installed, ...fc.sample(safeFormats, { seed: 2, numRuns: 10_000 })])];
  };
  const place = { directory: FIXTURES, name: 'dumb', entry: fixture('dumb') };

  it("tiscan_s gives libtinfo's count and mask", () => {
    const check = ([format], [expected, mask]) =>
      expect(tinfo.tiscan_s(format), JSON.stringify(format)).toEqual({
        expected: Number(expected),
        mask: Number(mask),
      });
    compare(
      NCURSES_6_6,
      [place],
      () => samples().map((format) => ['scan', format]),
      () => check,
    );
  });

  it('tiparm_s accepts and rejects the same counts and masks as libtinfo', () => {
    const some = ['', 'text', '%d', '%d;%d', '%p1%d', '%p2%d', '%p1%s', '%p1%d;%p2%s', '%p1%s;%p2%s', '%p3%l%d'];
    const questions = some.flatMap((format) =>
      [-1, 0, 1, 2, 3, 10].flatMap((count) => [0, 1, 2, 3, 4].map((mask) => ['tiparm_s', count, mask, format])),
    );
    const check = ([count, mask, format], [result]) => {
      const ours = tinfo.tiparm_s(count, mask, format, ...withStrings([1, 2, 3, 4, 5, 6, 7, 8, 9], mask));
      expect.soft(ours, `${count}, ${mask}, ${format}`).toBe(result === 'null' ? null : unhex(result));
    };
    compare(
      NCURSES_6_6,
      [place],
      () => questions,
      () => check,
    );
  });
});
