import { requireString } from '../base/arguments.js';
import { encodeUtf8 } from '../base/byte-string.js';
import { TerminfoError } from '../base/errors.js';
import type { TerminalOptions } from '../terminal/options.js';
import { type Capabilities, capabilitiesOf } from '../terminfo/entry/capabilities.js';
import { Entry } from '../terminfo/entry/entry.js';
import { NameCache } from '../terminfo/entry/name-cache.js';
import { type Kind, standardKind } from '../terminfo/entry/tables.js';
import { MAX_NAME_SIZE } from '../terminfo/entry/terminal-name.js';
import { withObsolete } from '../terminfo/source/obsolete.js';
import { fromTermcapFormat } from '../terminfo/source/read/from-termcap.js';
import { findStandard } from '../terminfo/source/read/standard-names.js';
import { termcapSgr0 } from '../terminfo/source/termcap-sgr0.js';
import { current, isGeneric, set_curterm, setupterm } from './current.js';
import { dimensionSize } from './screen-size.js';
import { tparm } from './tparm.js';

/**
 * Opens a terminal and makes it the current terminal. Returns 1 on success, 0 if the terminal is unknown or generic, or
 * -1 if there is no name or the name is too long.
 */
export function tgetent(name?: string | null, options?: TerminalOptions): number;
/** `tgetent` with C's signature. `buffer` is ignored. */
export function tgetent(
  buffer: Uint8Array | null | undefined,
  name: string | null | undefined,
  options?: TerminalOptions,
): number;
export function tgetent(...parameters: unknown[]): number {
  const hasBuffer =
    parameters.length > 2 ||
    parameters[1] === null ||
    typeof parameters[1] === 'string' ||
    ArrayBuffer.isView(parameters[0]);
  const [name, options] = parameters.slice(hasBuffer ? 1 : 0) as [string?, TerminalOptions?];
  try {
    if (!isGeneric(setupterm(name, options))) return 1;
    set_curterm(null);
    return 0;
  } catch (error) {
    if (!(error instanceof TerminfoError)) throw error;
    if (error.code === 'NO_TERM') return name === '' ? 0 : -1;
    // libtinfo does not search for a name that is too long, either.
    return encodeUtf8(name ?? (options?.env ?? process.env).TERM ?? '').length > MAX_NAME_SIZE ? -1 : 0;
  }
}

/**
 * Maps a termcap code to a capability name. Only the first two characters are significant. A non-standard code may name
 * a user-defined capability.
 */
function nameOfCode(kind: Kind, code: string): string {
  const id = code.slice(0, 2);
  const standard = findStandard('termcap', id, kind);
  if (standard?.kind === kind) return standard.name;
  return standardKind(id) ? '' : id;
}

/** An entry's capabilities by termcap code. */
interface TermcapView {
  readonly entry: Entry;
  readonly flags: NameCache<number>;
  /** The name of the capability, if its value is the screen's size and so can change. */
  readonly numbers: NameCache<number | 'lines' | 'cols'>;
  readonly strings: NameCache<string | null>;
}

const termcapViews = new WeakMap<Entry, TermcapView>();
/** Finding a view in the WeakMap takes longer than the look-up in it. */
let lastView: TermcapView | undefined;

function termcapView(entry: Entry): TermcapView {
  if (lastView?.entry === entry) return lastView;
  lastView = termcapViews.get(entry) ?? createView(entry);
  termcapViews.set(entry, lastView);
  return lastView;
}

function createView(entry: Entry): TermcapView {
  const { booleans, numbers, strings } = forTermcap(entry);
  return {
    entry,
    flags: new NameCache((code) => (booleans.get(nameOfCode('booleans', code)) ? 1 : 0)),
    numbers: new NameCache((code) => {
      const name = nameOfCode('numbers', code);
      return name === 'lines' || name === 'cols' ? name : (entry.number(name) ?? numbers.get(name) ?? -1);
    }),
    strings: new NameCache((code) => strings.get(nameOfCode('strings', code)) ?? null),
  };
}

/** The entry's capabilities as termcap programs expect them. */
function forTermcap(entry: Entry): Capabilities {
  const capabilities = withObsolete(capabilitiesOf(Entry.contents(entry).sections));
  const { booleans, strings } = capabilities;
  const left = strings.get('cub1');
  if (left != null) booleans.set('OTbs', left === '\b' || undefined);
  if (left != null && left !== '\b') strings.set('OTbc', left);
  strings.set(
    'sgr0',
    termcapSgr0((name) => strings.get(name)),
  );
  return capabilities;
}

/** Returns the current terminal's boolean capability with this termcap code, as 1 or 0. */
export function tgetflag(code: string): number {
  requireString('code', code);
  return current ? termcapView(current.entry).flags.get(code) : 0;
}

/**
 * Returns the current terminal's numeric capability with this termcap code, or -1. `li` and `co` give the screen size.
 */
export function tgetnum(code: string): number {
  requireString('code', code);
  if (!current) return -1;
  const value = termcapView(current.entry).numbers.get(code);
  return typeof value === 'number' ? value : (dimensionSize(current, value) ?? -1);
}

/**
 * Returns the current terminal's string capability with this termcap code, or null. As in ncurses, the result is a byte
 * string in terminfo notation. C's `area` is ignored.
 */
export function tgetstr(code: string, area?: unknown): string | null;
export function tgetstr(code: string): string | null {
  requireString('code', code);
  return current && termcapView(current.entry).strings.get(code);
}

/**
 * Expands a termcap or terminfo format. The column comes before the row; a format with one parameter receives `row`.
 */
export function tgoto(format: string, column: number, row: number): string;
/** Expands a termcap or terminfo format. Returns null if `format` is null. */
export function tgoto(format: string | null, column: number, row: number): string | null;
export function tgoto(format: string | null, column: number, row: number): string | null {
  if (format === null) return null;
  requireString('format', format);
  return tparm(/%p[1-9]|\$</.test(format) ? format : fromTermcapFormat(format), row, column);
}
