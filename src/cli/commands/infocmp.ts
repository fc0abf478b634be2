import { show, toJson } from '../../base/arguments.js';
import { encodeUtf8 } from '../../base/byte-string.js';
import type { Attempt } from '../../base/errors.js';
import { visible } from '../../base/visible.js';
import { loadEntry } from '../../terminfo/database/load.js';
import { openPlaces } from '../../terminfo/database/open-places.js';
import { findIn } from '../../terminfo/database/search.js';
import { dropExtended } from '../../terminfo/entry/capabilities.js';
import type { Entry } from '../../terminfo/entry/entry.js';
import { requireName } from '../../terminfo/entry/terminal-name.js';
import { writtenForm } from '../../terminfo/source/format.js';
import { sortAcscOf } from '../../terminfo/source/write/acsc.js';
import type { Order, Selection } from '../../terminfo/source/write/selection.js';
import { type Command, Failure, type Flags, lastOf } from '../command.js';
import { compare, comparisonOf, difference } from '../compare/entries.js';
import { compareFiles } from '../compare/files.js';
import { existingDatabases } from '../databases.js';
import { print, printBytes } from '../io.js';
import { quickDump } from '../quick-dump.js';
import { STYLE_FLAGS, selectionOf, writeAs } from '../source-style.js';

const ORDERS: Partial<Record<string, Order>> = { d: 'stored', i: 'names', l: 'longNames', c: 'codes' };

export const infocmp: Command = {
  operands: '[NAME...]',
  flags: {
    ...STYLE_FLAGS,
    '-A DIR': 'find the first entry in this database',
    '-a': 'like -x; with -F, also compare commented-out capabilities',
    '-B DIR': 'find the other entries in this database',
    '-c': 'list what the entries have in common',
    '-D': 'print the databases that exist, in search order',
    '-d': 'list where two entries differ',
    '-F': 'compare two source files, entry by entry; with -T, after resolving use=',
    '-K': "print termcap, without ncurses' additions to its notation",
    '-l': 'print terminfo, and leave the order and the subset as they are',
    '-n': 'list what none of the entries has',
    '-p': 'ignore delays when comparing strings',
    '-Q N': 'print the compiled entry: 1 in hexadecimal, 2 in base64, 3 both',
    '-q': 'print less: no comment, no subheadings',
    '-r': "with -C, print all capabilities, not only BSD's",
    '-s ORDER': 'sort by name: i terminfo, l long, c termcap; or d, as stored',
    '-t': 'omit what termcap cannot express, instead of commenting it out',
    '-U': 'with -F, do not infer capabilities that the source omits',
    '-u': 'print the first entry in terms of the others, with use=',
    '-w N': 'wrap lines at this width',
    '-x': 'include user-defined capabilities',
    '--json': 'print one entry as JSON, user-defined capabilities included',
  },
  notes: 'NAME defaults to $TERM. One entry is printed, and two are compared. With -F, give two files.',

  run(flags, operands) {
    if (flags.has('D')) {
      for (const database of existingDatabases()) print(`${visible(database)}\n`);
      return 0;
    }
    const mode = lastOf(flags, 'c', 'd', 'n', 'u') ?? (operands.length > 1 ? 'd' : undefined);
    const dumpFlag = lastOf(flags, 'json', 'Q');
    if (dumpFlag && (mode || lastOf(flags, 'F', 'C', 'K', 'L', 'R') || (flags.has('json') && flags.has('Q')))) {
      throw new Failure(
        `${dumpFlag === 'Q' ? '-Q' : '--json'} prints one whole entry, and cannot be combined with another format or a comparison`,
      );
    }
    const selection = selectionFor(flags, mode === undefined || mode === 'u');
    if (flags.has('F')) {
      if (mode === 'u') throw new Failure('-u cannot be combined with -F');
      if (operands.length !== 2) throw new Failure(`-F requires two source files; found ${operands.length}`);
      return compareFiles(operands, flags, comparisonOf(mode ?? 'd', flags, selection));
    }
    if (mode === 'd' && operands.length > 2)
      throw new Failure(`expected two names to compare; found ${operands.length}`, 1);
    const names = [...operands];
    while (names.length < (mode ? 2 : 1)) names.push(currentName());
    const entries = names.map((name, index) => findInDatabase(name, flags.get(index === 0 ? 'A' : 'B')));
    if (flags.has('json')) print(`${toJson(entries[0], flags.has('0') ? 0 : 2)}\n`);
    else printBytes(reportOn(entries, names.map(encodeUtf8), mode, flags, selection));
    return 0;
  },
};

function currentName(): string {
  if (!process.env.TERM) throw new Failure('TERM is not set, and no terminal name was given', 1);
  return process.env.TERM;
}

function findInDatabase(name: string, database: string | undefined): Entry {
  if (database === undefined) return loadEntry(name);
  requireName(name);
  const attempts: Attempt[] = [];
  const entry = findIn(openPlaces(database), name, attempts);
  if (!entry) throw new Failure(`cannot find ${show(name)} in ${visible(database)}: ${attempts.at(-1)!.reason}`, 1);
  return entry;
}

function selectionFor(flags: Flags, printsSource: boolean): Selection {
  const syntax = lastOf(flags, 'C', 'K', 'I', 'L', 'l');
  const termcap = lastOf(flags, 'C', 'K', 'I');
  const onlyBsd = printsSource && termcap !== undefined && termcap !== 'I' && !flags.has('r');
  // The first output format on the command line sets the order. infocmp's -I sorts by long name, unlike tic's.
  const first = [...flags.keys()].find((flag) => /^[CKIL]$/.test(flag));
  const letter = flags.get('s') ?? (first === undefined ? 'i' : first === 'C' || first === 'K' ? 'c' : 'l');
  const order = ORDERS[letter.charAt(0)];
  if (!order) throw new Failure(`-s must be d, i, l or c; found ${show(letter)}`);
  return { ...selectionOf(flags, syntax === 'l' ? 'I' : syntax, onlyBsd ? 'BSD' : undefined), order };
}

function reportOn(
  entries: Entry[],
  names: string[],
  mode: 'c' | 'd' | 'n' | 'u' | undefined,
  flags: Flags,
  selection: Selection,
): string {
  // Every output format, including -Q, sorts acsc, and has user-defined capabilities only with -x or -a.
  const forms = entries.map(writtenForm);
  const all = forms.map(({ capabilities }) => capabilities);
  for (const capabilities of all) {
    sortAcscOf(capabilities);
    if (!selection.extended) dropExtended(capabilities);
  }
  const first = forms[0]!;
  if (mode === 'u')
    return writeAs(
      { ...first, capabilities: difference(all[0]!, all.slice(1), flags.has('p')), uses: names.slice(1) },
      flags,
      selection,
    );
  if (mode)
    return `comparing ${names[0]} to ${names.slice(1).join(', ')}.\n${compare(forms, comparisonOf(mode, flags, selection))}`;

  const { kind, path } = entries[0]!.origin!;
  const origin = path
    ? `file: ${encodeUtf8(visible(path))}`
    : kind === 'builtin'
      ? "tinfo's built-in entries"
      : 'the environment';
  const comment = flags.has('q') ? '' : `#\tReconstructed via infocmp from ${origin}\n`;
  return comment + (flags.has('Q') ? quickDump(first, flags, selection.extended) : writeAs(first, flags, selection));
}
