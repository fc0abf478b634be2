import type { TerminalEnvironment } from '../../base/environment.js';
import type { Host } from '../../base/host.js';
import { positive, type TerminalStream, type WindowSize } from '../../base/stream.js';
import type { Entry } from '../../terminfo/entry/entry.js';

/** Sources of the screen's size other than the entry. */
export interface SizeSources {
  /** Whether to use `LINES` and `COLUMNS`. The default is true. */
  readonly useEnv?: boolean;
  /** Whether to use the window's size. The default is true. */
  readonly useWindow?: boolean;
  /** Whether a variable fixes the size even if it only repeats the window's, as in C. The default is false. */
  readonly alwaysFixes?: boolean;
}

const C_INTEGER = /^[ \t-\r]*\+?(?:(0x[\da-f]+|[1-9]\d*)|(0[0-7]*))[ \t-\r]*$/i;

/** `LINES` or `COLUMNS`. ncurses reads a positive `int` in C's notation, so `010` is 8. */
export function parseDimension(text = ''): number | undefined {
  if (text === '') return undefined;
  const [, plain, octal = '0'] = C_INTEGER.exec(text) ?? [];
  const value = plain ? Number(plain) : Number.parseInt(octal, 8);
  return value <= 0x7fffffff ? positive(value) : undefined;
}

/** The dimension of the screen that a numeric capability stands for, if any. `columns` is the long name of `cols`. */
export function dimensionOf(capability: string): 'lines' | 'columns' | undefined {
  return capability === 'lines' ? 'lines' : capability === 'cols' || capability === 'columns' ? 'columns' : undefined;
}

/** The screen's size. Each access reads the window's current size, so no resize listener is needed. */
export class ScreenSize {
  readonly #entry: Entry;
  readonly #findWindow: () => WindowSize;
  readonly #fixedLines: number | undefined;
  readonly #fixedColumns: number | undefined;
  #window: WindowSize | undefined;

  constructor(
    entry: Entry,
    stream: TerminalStream,
    env: TerminalEnvironment,
    { useEnv = true, useWindow = true, alwaysFixes = false }: SizeSources = {},
    host: Host | undefined = undefined,
  ) {
    this.#entry = entry;
    this.#findWindow = () => (this.#window = useWindow ? (host?.windowOf(stream) ?? stream) : {});
    const [lines, columns] = useEnv ? [parseDimension(env.LINES), parseDimension(env.COLUMNS)] : [];
    // Some shells export the window's size, which goes out of date at the first resize.
    const window = (lines || columns) && !alwaysFixes ? this.#findWindow() : {};
    this.#fixedLines = lines === window.rows ? undefined : lines;
    this.#fixedColumns = columns === (window.columns ?? window.cols) ? undefined : columns;
  }

  get lines(): number {
    if (this.#fixedLines !== undefined) return this.#fixedLines;
    const { rows } = this.#window ?? this.#findWindow();
    return positive(rows) ?? positive(this.#entry.number('lines')) ?? 24;
  }

  get columns(): number {
    if (this.#fixedColumns !== undefined) return this.#fixedColumns;
    const { columns, cols } = this.#window ?? this.#findWindow();
    return positive(columns ?? cols) ?? positive(this.#entry.number('cols')) ?? 80;
  }
}
