import { requireOneOf, wrongType } from '../base/arguments.js';
import type { LoadOptions } from '../database/options.js';
import type { ColorOption } from '../emulator/user-overrides.js';
import type { Entry } from '../entry/entry.js';
import type { NodeStream, TerminalStream } from '../output/stream.js';
import { PADDINGS, type Padding } from '../padding/line.js';
import { ENCODERS, type Encoding } from '../text/encoding.js';

/** How a terminal is opened. Unknown options are ignored. */
export interface TerminalOptions extends LoadOptions {
  /** Where the bytes go. The default is `process.stdout`. */
  readonly stream?: TerminalStream | undefined;
  /** The line speed, for padding. The default is the stream's or the tty's own; 0 says that there is none. */
  readonly baudRate?: number | undefined;
  /** Which delays are due. The default is `'auto'`. */
  readonly padding?: Padding | undefined;
  /** How text becomes bytes. The default is `'utf8'`. If it is given, line drawing goes by it and not by the locale. */
  readonly encoding?: Encoding | undefined;
  /** What a stream that is no tty gets: what a terminal would, which is the default, or text alone. */
  readonly pipe?: 'escapes' | 'plain' | undefined;
  /** For a `--color` flag. The default, `'auto'`, leaves it to `FORCE_COLOR`, `NO_COLOR` and the terminal. */
  readonly color?: ColorOption | undefined;
}

/** The two forms of a call that opens a terminal: `(nameOrEntry, options)` and `(options)`. */
export function nameAndOptions<Options extends object>(
  first: string | Entry | Options | undefined,
  second: Options | undefined,
): [nameOrEntry: string | Entry | undefined, options: Options] {
  // What only looks like an entry, a file's bytes and a stream are left to be refused as names.
  const isOptions =
    typeof first === 'object' &&
    first !== null &&
    second === undefined &&
    !['names', 'length', 'write'].some((key) => key in first);
  return isOptions
    ? [undefined, first as Options]
    : [first as string | Entry | undefined, second === undefined ? ({} as Options) : second];
}

/** The options as they are now. They are named one by one, since any may be inherited or a getter. */
export function copyOptions({
  builtin,
  fallback,
  baudRate,
  padding,
  encoding,
  pipe,
  color,
}: TerminalOptions): TerminalOptions {
  return { builtin, fallback, baudRate, padding, encoding, pipe, color };
}

export function isPlain(stream: TerminalStream, options: TerminalOptions): boolean {
  return options.pipe === 'plain' && (stream as NodeStream)?.isTTY !== true;
}

export function checkTerminalOptions(stream: TerminalStream, options: TerminalOptions): void {
  const { baudRate = 0, padding = 'auto', encoding = 'utf8', pipe = 'escapes', color = 'auto' } = options;
  if (typeof stream?.write !== 'function') throw wrongType('stream', 'an object with a write method', stream);
  if (typeof baudRate !== 'number') throw wrongType('baudRate', 'a number', baudRate);
  if (!(baudRate >= 0 && baudRate <= 1e8))
    throw new RangeError(`baudRate must be from 0 to 100000000, not ${baudRate}`);
  requireOneOf('padding', padding, PADDINGS);
  requireOneOf('encoding', encoding, Object.keys(ENCODERS));
  requireOneOf('pipe', pipe, ['escapes', 'plain']);
  requireOneOf('color', color, ['auto', 'always', 'never']);
}
