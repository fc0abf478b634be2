import { requireBoolean, requireFunction, requireObject, requireString, wrongType } from '../../base/arguments.js';
import type { SourceProblem } from '../../base/errors.js';
import { sectionsOf } from '../entry/capabilities.js';
import { Entry } from '../entry/entry.js';
import { readSource } from './read/read-source.js';
import { byPosition, SourceFile } from './read/source-file.js';

/** Options for `parseSource`. */
export interface ParseOptions {
  /** The file name to use in errors and warnings. The default is `'<source>'`. */
  readonly file?: string | undefined;
  /** Whether user-defined capabilities are kept, as by `tic -x`. The default is `true`. */
  readonly extended?: boolean | undefined;
  /**
   * Called to find an entry that a `use=` or `tc=` names and the source does not define. Pass `loadEntry` to search the
   * installed databases. By default, only the source is searched.
   */
  readonly use?: ((name: string) => Entry | undefined) | undefined;
  /** Called for each problem that does not prevent compilation. The default passes it to `process.emitWarning`. */
  readonly onWarning?: ((warning: SourceProblem) => void) | undefined;
}

/**
 * Parses terminfo or termcap source and returns its entries, with `use=` and `tc=` resolved. All syntax errors are
 * reported together, in one `TerminfoError` with the code `SYNTAX`.
 */
export function parseSource(source: string | Uint8Array, options: ParseOptions = {}): Entry[] {
  requireObject('options', options);
  const { file: name = '<source>', extended = true, use = () => undefined, onWarning = emitWarning } = options;
  requireString('file', name);
  requireBoolean('extended', extended);
  requireFunction('use', use);
  requireFunction('onWarning', onWarning);

  const file = new SourceFile(name, source);
  const { extents, resolver } = readSource(file, { extended }, (used) => orMissing(() => use(used)));
  const resolved = extents.map((extent) => resolver.resolved(extent));
  for (const warning of file.warnings.sort(byPosition)) onWarning(warning);
  file.check();
  return resolved.map((each) => new Entry(each!.header, sectionsOf(each!.capabilities)));
}

function emitWarning({ file, line, column, message }: SourceProblem): void {
  const text = `${file}:${line}:${column}: ${message}`;
  if (typeof globalThis.process?.emitWarning === 'function') process.emitWarning(text, 'TerminfoWarning');
  else console.warn(text);
}

/** Returns undefined for a name that the database lacks, so that it is reported with the source's other errors. */
function orMissing(find: () => Entry | undefined): Entry | undefined {
  try {
    const entry = find();
    if (entry === undefined || entry instanceof Entry) return entry;
    throw wrongType('the result of use', 'an Entry or undefined', entry);
  } catch (error) {
    const { code } = error as { code?: string };
    if (code === 'UNKNOWN_TERMINAL' || code === 'INVALID_NAME') return undefined;
    throw error;
  }
}
