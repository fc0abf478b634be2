import type { TerminalEnvironment } from '../base/environment.js';
import type { Host } from '../base/host.js';
import type { TerminalStream } from '../base/stream.js';
import type { ProbeResult } from '../emulator/questions.js';
import type { SizeSources } from '../screen/output/size.js';
import type { Entry } from '../terminfo/entry/entry.js';
import type { TerminalOptions } from './options.js';

/** What a terminal reported about itself to `probeTerminal`. */
export interface Emulator {
  /** The emulator's name, such as `'kitty'` or `'tmux'`. */
  readonly name?: string;
  /** The emulator's version, such as `'0.26.5'`. */
  readonly version?: string;
  /** The background colour, with each channel from 0 to 255. */
  readonly background?: [red: number, green: number, blue: number];
}

/** Everything that is needed to construct a `Terminal`. */
export interface Setup {
  readonly name: string;
  /** The name to use for detecting the emulator, if `name` is only a guess. */
  readonly emulatorName?: string | undefined;
  readonly entry: Entry;
  /** `entry` without the capabilities that a probe has added. */
  readonly storedEntry?: Entry;
  /** The caller passed an `Entry`, so its gaps are not filled from the built-in entry. */
  readonly entryIsGiven: boolean;
  readonly stream: TerminalStream;
  /** The stream is a connection to a terminal elsewhere, so nothing about this process describes that terminal. */
  readonly isClient: boolean;
  /** The stream receives plain text, without escape sequences. */
  readonly plain: boolean;
  /** For a plain stream with `color: 'always'`: the setup that a tty would get, which decides the number of colours. */
  readonly onTty?: Setup | undefined;
  /** `env` and `options` are copies, so that later changes by the caller do not affect the terminal. */
  readonly env: TerminalEnvironment;
  readonly options: TerminalOptions;
  /** Absent in `tinfo/core`. */
  readonly host?: Host;
  readonly sizeSources?: SizeSources;
  readonly emulator?: Emulator;
  /** What a probe has found. */
  readonly probed?: ProbeResult;
}
