import { requireOneOf, wrongType } from '../base/arguments.js';
import { ENCODERS, type Encoding } from '../base/encoding.js';
import type { NodeStream, TerminalStream } from '../base/stream.js';
import type { ColorOption } from '../emulator/user-overrides.js';
import type { LoadOptions } from '../terminfo/database/options.js';
import type { Entry } from '../terminfo/entry/entry.js';
import { PADDINGS, type Padding } from '../terminfo/padding/padder.js';

/** Options for `openTerminal`. Unknown options are ignored. */
export interface TerminalOptions extends LoadOptions {
  /**
   * The stream that receives the output. The default is `process.stdout`. A connection that can also be read, such as a
   * socket or a serial port, is a client: the process's own variables, size and input do not apply to it.
   */
  readonly stream?: TerminalStream | undefined;
  /** The line speed in bits per second, for padding, or 0 for none. The default is the speed of the stream or tty. */
  readonly baudRate?: number | undefined;
  /** Which of the entry's delays are applied. The default is `'auto'`. */
  readonly padding?: Padding | undefined;
  /**
   * The encoding of text. The default is `'utf8'`. If this option is set, `drawLines` follows it and not the locale.
   */
  readonly encoding?: Encoding | undefined;
  /**
   * What to write if the stream is not a tty: `'escapes'`, the default, as for a terminal, or `'plain'` for text only.
   */
  readonly pipe?: 'escapes' | 'plain' | undefined;
  /** The value of a `--color` flag. With the default, `'auto'`, `FORCE_COLOR`, `NO_COLOR` and the terminal decide. */
  readonly color?: ColorOption | undefined;
}

/** Normalizes the two ways to call `openTerminal`: `(nameOrEntry, options)` and `(options)`. */
export function nameAndOptions<Options extends object>(
  first: string | Entry | Options | undefined,
  second: Options | undefined,
): [nameOrEntry: string | Entry | undefined, options: Options] {
  // An entry's JSON, a byte array or a stream is not taken for options, so that it is rejected as a bad name later.
  const isOptions =
    typeof first === 'object' &&
    first !== null &&
    second === undefined &&
    !['names', 'length', 'write'].some((key) => key in first);
  return isOptions
    ? [undefined, first as Options]
    : [first as string | Entry | undefined, second === undefined ? ({} as Options) : second];
}

/** Copies each option by name, since a spread would miss inherited properties and getters on a prototype. */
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
