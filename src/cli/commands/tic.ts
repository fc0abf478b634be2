import { decodeText } from '../../base/byte-string.js';
import { TerminfoError } from '../../base/errors.js';
import { visible } from '../../base/visible.js';
import { MAGIC_32_BIT } from '../../terminfo/compiled/layout.js';
import type { Compiled } from '../../terminfo/database/compiled-entry.js';
import { namesIn, primaryName } from '../../terminfo/entry/terminal-name.js';
import { compile } from '../../terminfo/source/compile.js';
import type { Definition } from '../../terminfo/source/read/definition.js';
import type { Extent } from '../../terminfo/source/read/split.js';
import { MAX_TERMCAP_SIZE } from '../../terminfo/source/write/fit-termcap.js';
import { writeTermcap } from '../../terminfo/source/write/termcap.js';
import { type Command, Failure, type Flags, lastOf } from '../command.js';
import { chooseDestination, destinations, isWritable } from '../install/destination.js';
import { installHashed, requireRewritable } from '../install/hashed.js';
import { install } from '../install/tree.js';
import { print } from '../io.js';
import { TRANSLATE_FLAGS, translate } from '../print-source.js';
import { SourceInput } from '../source-input.js';

/** The largest compiled entry, in bytes, that readers other than ncurses 6.1 and later accept. */
const MAX_LEGACY_SIZE = 4096;

export const tic: Command = {
  operands: 'FILE',
  flags: {
    '-c': 'only check the file, including its parameterized strings',
    '-D': 'print the databases that would be written, in order of preference',
    '-o DIR': 'write to this directory, or to the hashed file DIR or DIR.db',
    '--hashed': 'write a hashed file, DIR.db, creating it if necessary',
    '-s': 'print how many entries were written, and where',
    '-v[N]': 'list what is written; at level 2 and above, also each use=',
    ...TRANSLATE_FLAGS,
  },
  notes: `FILE is terminfo or termcap source, or - for standard input. With -C, -I or -L it is printed, not compiled.
Entries go to -o, else $TERMINFO, else the system's directory; if that cannot be written, to ~/.terminfo.
If that path, with or without .db, is a hashed file, its other entries are kept.
NetBSD's cdb files are not written.`,

  run(flags, operands) {
    const candidates = destinations(flags.get('o'), flags.has('hashed'));
    if (flags.has('D')) {
      const { path, hashed } = chooseDestination(candidates);
      if (hashed) requireRewritable(path);
      for (const candidate of candidates.filter(isWritable)) print(`${candidate.path}\n`);
      return 0;
    }
    if (operands.length !== 1) throw new Failure(`expected one source file; found ${operands.length}`);
    const prints = lastOf(flags, 'C', 'I', 'L') !== undefined;
    const ignoredFlag = lastOf(flags, ...(prints ? ['o', 's', 'hashed'] : [...'01QRWfGgrtw']));
    if (ignoredFlag && !flags.has('c'))
      warn(
        `${ignoredFlag.length > 1 ? '--' : '-'}${ignoredFlag} has no effect ${prints ? 'with' : 'without'} -C, -I or -L`,
      );
    // `use=` searches -o first. A hashed file is passed by its full name, because a directory DIR would hide DIR.db.
    const output = prints ? undefined : candidates.find(isWritable);
    const input = SourceInput.open(operands[0]!, output?.hashed ? new Map(flags).set('o', output.path) : flags);
    if (prints && !flags.has('c')) return translate(input, flags);

    const level = flags.has('v') ? Number(flags.get('v') || 1) : 0;
    const trace = (minLevel: number, line: string): unknown =>
      level >= minLevel && process.stderr.write(`${visible(line)}\n`);
    const entries = input.extents.flatMap((extent) => {
      const resolved = input.resolver.resolved(extent);
      const primary = primaryName(extent.header);
      for (const { name } of resolved?.uses ?? []) trace(2, `${primary} uses ${name}`);
      return (resolved && input.isSelected(extent) && compileOne(input, extent, resolved, flags)) || [];
    });
    if (!input.report()) return 1;
    if (flags.has('c')) return 0;

    const { path, hashed, hiddenBy } = chooseDestination(candidates);
    (hashed ? installHashed : install)(path, entries, (line) => trace(1, line));
    if (hiddenBy) warn(`the directory ${hiddenBy} hides ${path}; name the file itself in TERMINFO`);
    if (process.platform === 'darwin') warnOf32BitEntries(entries);
    if (flags.has('s'))
      process.stderr.write(
        entries.length > 0 ? `${entries.length} entries written to ${visible(path)}\n` : 'No entries written\n',
      );
    return 0;
  },
};

function warn(message: string): void {
  process.stderr.write(`tinfo tic: warning: ${visible(message)}\n`);
}

/** Apple's ncurses is older than 6.1, which introduced the 32-bit format. */
function warnOf32BitEntries(entries: readonly Compiled[]): void {
  const [first, ...others] = entries.filter(({ bytes }) => bytes.charCodeAt(0) === (MAGIC_32_BIT & 0xff));
  if (!first) return;
  const which = others.length > 0 ? `${first.names[0]} and ${others.length} more` : first.names[0];
  warn(
    `macOS's own programs cannot read the 32-bit format of ${which}; ` +
      'to avoid that format, lower every number in the source to 32767 or less, as in pairs#32767',
  );
}

function compileOne(
  input: SourceInput,
  extent: Extent,
  { header, capabilities }: Definition,
  flags: Flags,
): Compiled | undefined {
  const checkSize = (form: string, size: number, limit: number): void => {
    if (size > limit && !flags.has('T'))
      input.file.warn(
        extent.start,
        `the entry's ${form} form has ${size} bytes; older programs accept at most ${limit}`,
      );
  };
  if (flags.has('c') && flags.has('C')) {
    const text = writeTermcap({ header, capabilities, uses: [] }, { extended: input.extended, width: Infinity });
    checkSize('termcap', text.length - 1, MAX_TERMCAP_SIZE);
  }
  try {
    const bytes = compile(header, capabilities, input.extended);
    if (flags.has('c') && flags.has('I')) checkSize('compiled', bytes.length, MAX_LEGACY_SIZE);
    return { header, names: namesIn(decodeText(header)), bytes };
  } catch (error) {
    if (!(error instanceof TerminfoError)) throw error;
    input.file.error(extent.start, error.message);
    return undefined;
  }
}
