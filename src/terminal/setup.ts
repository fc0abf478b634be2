import type { Environment } from '../base/environment.js';
import type { Feature } from '../emulator/features.js';
import type { ProbeResult } from '../emulator/questions.js';
import type { Entry } from '../entry/entry.js';
import type { SizeSources } from '../output/size.js';
import type { TerminalStream, TtySpeed } from '../output/stream.js';
import type { TerminalOptions } from './options.js';

/** What a terminal has told of itself. */
export interface Emulator {
  /** Such as `'kitty'` or `'tmux'`. */
  readonly name?: string;
  /** Such as `'0.26.5'`. */
  readonly version?: string;
  /** The colour of its background, each level from 0 to 255. */
  readonly background?: [red: number, green: number, blue: number];
}

/** What the system can tell of a stream. `tinfo/core` has none of it. */
export interface Host extends SizeSources {
  readonly ttySpeed?: TtySpeed;
  readonly consoleFeatures?: (stream: TerminalStream) => Feature[];
}

/** All that a `Terminal` is made from. */
export interface Setup {
  readonly name: string;
  /** The name that tells which emulator it is, where `name` is only a guess. */
  readonly emulatorName?: string | undefined;
  readonly entry: Entry;
  /** The caller passed the entry, so it is taken as it is. */
  readonly entryIsGiven: boolean;
  readonly stream: TerminalStream;
  /** The stream gets text alone. */
  readonly plain: boolean;
  /** For a plain stream with `color: 'always'`: the terminal that a tty would be, whose colours it gets. */
  readonly onTty?: Setup | undefined;
  /** These two are copies, so that later changes by the caller do not reach the terminal. */
  readonly env: Environment;
  readonly options: TerminalOptions;
  readonly host?: Host;
  readonly emulator?: Emulator;
  /** What a probe has found. */
  readonly probed?: ProbeResult;
}
