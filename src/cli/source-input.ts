import { decodeText } from '../base/byte-string.js';
import { places } from '../terminfo/database/open-places.js';
import type { Place } from '../terminfo/database/place.js';
import { findIn } from '../terminfo/database/search.js';
import { nameProblem } from '../terminfo/entry/terminal-name.js';
import { checkString } from '../terminfo/source/check.js';
import { readSource } from '../terminfo/source/read/read-source.js';
import type { Resolver } from '../terminfo/source/read/resolve.js';
import { byPosition, positionOf, SourceFile } from '../terminfo/source/read/source-file.js';
import { type Extent, namesOf } from '../terminfo/source/read/split.js';
import { termcapForm } from '../terminfo/source/write/termcap.js';
import type { Flags } from './command.js';
import { readInput } from './io.js';
import { keepsExtended } from './source-style.js';

/** The source file that a command works on, parsed according to tic's flags. */
export class SourceInput {
  readonly file: SourceFile;
  readonly resolver: Resolver;
  readonly extents: readonly Extent[];
  readonly extended: boolean;
  readonly #selectedNames: ReadonlySet<string> | undefined;

  constructor(source: SourceFile, flags: Flags) {
    this.file = source;
    this.extended = keepsExtended(flags);
    const onString = (name: string, value: string, offset: number): void => {
      const untranslatable = flags.has('C') && termcapForm(name, value) === undefined;
      for (const problem of [...checkString(name, value), ...(untranslatable ? ['has no termcap form'] : [])]) {
        source.warn(offset, `${name}: ${problem}`);
      }
    };
    const options = {
      extended: this.extended,
      strict: flags.has('K'),
      commented: flags.has('a'),
      literal: flags.has('N') || flags.has('U'),
      onString: flags.has('c') ? onString : undefined,
    };
    // As in ncurses, `use=` can refer to entries that were compiled into the output directory earlier.
    const { TERMINFO, TERMINFO_DIRS = '' } = process.env;
    const dirs = [TERMINFO, TERMINFO_DIRS].filter(Boolean).join(process.platform === 'win32' ? ';' : ':');
    const env = flags.has('o') ? { ...process.env, TERMINFO: flags.get('o'), TERMINFO_DIRS: dirs } : process.env;
    let opened: Place[] | undefined;
    const compiled = (name: string) => {
      opened ??= [...places(env, true)];
      return nameProblem(name) ? undefined : findIn(opened, name);
    };
    ({ extents: this.extents, resolver: this.resolver } = readSource(source, options, compiled));

    const list = flags.get('e');
    const text = list?.includes('/') ? readInput(list).toString() : list;
    this.#selectedNames = text === undefined ? undefined : new Set(text.split(/[,\s]+/));
  }

  static open(path: string, flags: Flags): SourceInput {
    return new SourceInput(new SourceFile(path === '-' ? '<stdin>' : path, readInput(path)), flags);
  }

  /** Whether `-e` selects this entry. Without `-e`, every entry is selected. */
  isSelected({ header }: Extent): boolean {
    return !this.#selectedNames || namesOf(decodeText(header)).some((name) => this.#selectedNames!.has(name));
  }

  /** Prints the errors and warnings. Returns true if there were no errors. */
  report(): boolean {
    const { errors, warnings } = this.file;
    const problems = [
      ...errors,
      ...warnings.map((warning) => ({ ...warning, message: `warning: ${warning.message}` })),
    ];
    const lines = problems.sort(byPosition).map((problem) => `${positionOf(problem)}: ${problem.message}\n`);
    if (lines.length > 0) process.stderr.write(lines.join(''));
    return errors.length === 0;
  }
}
