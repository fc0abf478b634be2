import { decodeText } from '../../base/byte-string.js';
import { TerminfoError } from '../../base/errors.js';
import { visible } from '../../base/visible.js';
import { MAGIC_32_BIT } from '../../compiled/layout.js';
import type { Compiled } from '../../database/compiled-entry.js';
import { namesIn, primaryName } from '../../entry/terminal-name.js';
import { compile } from '../../source/compile.js';
import type { Definition } from '../../source/read/definition.js';
import type { Extent } from '../../source/read/split.js';
import { MAX_TERMCAP_SIZE } from '../../source/write/fit-termcap.js';
import { writeTermcap } from '../../source/write/termcap.js';
import { type Command, Failure, type Flags, lastOf } from '../command.js';
import { chooseDestination, destinations, isWritable } from '../install/destination.js';
import { installHashed, requireRewritable } from '../install/hashed.js';
import { install } from '../install/tree.js';
import { print } from '../io.js';
import { TRANSLATE_FLAGS, translate } from '../print-source.js';
import { SourceJob } from '../source-job.js';

/** The most that readers other than ncurses 6.1 and later take. */
const MAX_LEGACY_SIZE = 4096;

export const tic: Command = {
  operands: 'FILE',
  flags: {
    '-c': 'only check the file, its parameter strings too',
    '-D': 'print the databases that would be written, best first',
    '-o DIR': 'write to this directory, or to the hashed file DIR or DIR.db',
    '--hashed': 'write a hashed file, DIR.db, and make it if there is none',
    '-s': 'say how many entries were written, and where',
    '-v[N]': 'name what is written; from level 2, each use= too',
    ...TRANSLATE_FLAGS,
  },
  notes: `FILE is terminfo or termcap source, or - for standard input. With -C, -I or -L it is printed, not compiled.
Entries go to -o, else $TERMINFO, else the system's directory; if that cannot be written, to ~/.terminfo.
Where that is a hashed file, by its name or with .db added, its other entries are kept.
NetBSD's cdb files are not written.`,

  run(flags, operands) {
    const candidates = destinations(flags.get('o'), flags.has('hashed'));
    if (flags.has('D')) {
      const { path, hashed } = chooseDestination(candidates);
      if (hashed) requireRewritable(path);
      for (const candidate of candidates.filter(isWritable)) print(`${candidate.path}\n`);
      return 0;
    }
    if (operands.length !== 1) throw new Failure('give one source file');
    const prints = lastOf(flags, 'C', 'I', 'L') !== undefined;
    const idle = lastOf(flags, ...(prints ? ['o', 's', 'hashed'] : [...'01QRWfGgrtw']));
    if (idle && !flags.has('c'))
      warn(`${idle.length > 1 ? '--' : '-'}${idle} has no effect ${prints ? 'with' : 'without'} -C, -I or -L`);
    // `use=` searches -o first. For a hashed file that gets its real path, since a directory DIR would hide DIR.db.
    const output = prints ? undefined : candidates.find(isWritable);
    const job = SourceJob.open(operands[0]!, output?.hashed ? new Map(flags).set('o', output.path) : flags);
    if (prints && !flags.has('c')) return translate(job, flags);

    const level = flags.has('v') ? Number(flags.get('v') || 1) : 0;
    const trace = (least: number, line: string): unknown =>
      level >= least && process.stderr.write(`${visible(line)}\n`);
    const entries = job.extents.flatMap((extent) => {
      const resolved = job.resolver.resolved(extent);
      const primary = primaryName(extent.header);
      for (const { name } of resolved?.uses ?? []) trace(2, `${primary} uses ${name}`);
      return (resolved && job.wants(extent) && compileOne(job, extent, resolved, flags)) || [];
    });
    if (!job.report()) return 1;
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

/** Apple's ncurses is older than 6.1, which brought the 32-bit format. */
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
  job: SourceJob,
  extent: Extent,
  { header, capabilities }: Definition,
  flags: Flags,
): Compiled | undefined {
  const checkSize = (form: string, size: number, limit: number): void => {
    if (size > limit && !flags.has('T'))
      job.file.warn(extent.start, `its ${form} form has ${size} bytes, and old programs take ${limit}`);
  };
  if (flags.has('c') && flags.has('C')) {
    const text = writeTermcap({ header, capabilities, uses: [] }, { extended: job.extended, width: Infinity });
    checkSize('termcap', text.length - 1, MAX_TERMCAP_SIZE);
  }
  try {
    const bytes = compile(header, capabilities, job.extended);
    if (flags.has('c') && flags.has('I')) checkSize('compiled', bytes.length, MAX_LEGACY_SIZE);
    return { header, names: namesIn(decodeText(header)), bytes };
  } catch (error) {
    if (!(error instanceof TerminfoError)) throw error;
    job.file.error(extent.start, error.message);
    return undefined;
  }
}
