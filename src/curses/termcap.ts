import { requireString } from '../base/arguments.js';
import { TerminfoError } from '../base/errors.js';
import { type Kind, nameOfCode, standardKind } from '../entry/tables.js';
import { fromTermcapFormat } from '../source/read/from-termcap.js';
import { termcapSgr0 } from '../source/termcap-sgr0.js';
import type { TerminalOptions } from '../terminal/options.js';
import { current, setupterm } from './current.js';
import { tparm } from './tparm.js';

/** Makes a terminal current: 1 if it is found, else 0. C's buffer may stand first, and is not used. */
export function tgetent(name?: string, options?: TerminalOptions): number;
export function tgetent(buffer: Uint8Array | null | undefined, name: string, options?: TerminalOptions): number;
export function tgetent(...parameters: unknown[]): number {
  const hasBuffer = typeof parameters[1] === 'string' || ArrayBuffer.isView(parameters[0]);
  const [name, options] = parameters.slice(hasBuffer ? 1 : 0) as [string?, TerminalOptions?];
  try {
    setupterm(name, options);
    return 1;
  } catch (error) {
    if (error instanceof TerminfoError) return 0;
    throw error;
  }
}

/** Only the first two characters of a code count. One that is not standard may name a user-defined capability. */
function nameOf(kind: Kind, code: string): string {
  requireString('code', code);
  const id = code.slice(0, 2);
  return nameOfCode(kind, id) ?? (standardKind(id) ? '' : id);
}

/** 1 or 0. */
export function tgetflag(code: string): number {
  const name = nameOf('booleans', code);
  const left = current?.string('cub1');
  return Number(name === 'OTbs' && left !== undefined ? left === '\b' : (current?.flag(name) ?? false));
}

/** The value, or -1. */
export function tgetnum(code: string): number {
  const name = nameOf('numbers', code);
  return current?.number(name) ?? -1;
}

/** The byte string, in terminfo's notation as ncurses gives it, or null. */
export function tgetstr(code: string): string | null {
  const name = nameOf('strings', code);
  const entry = current?.entry;
  if (!entry) return null;
  if (name === 'sgr0') return termcapSgr0((each) => entry.string(each)) ?? null;
  const left = entry.string('cub1');
  return (name === 'OTbc' && left !== undefined && left !== '\b' ? left : entry.string(name)) ?? null;
}

/** Expands a format of termcap's kind or terminfo's. The column comes first; a format of one parameter gets `row`. */
export function tgoto(format: string, column: number, row: number): string;
export function tgoto(format: string | null, column: number, row: number): string | null;
export function tgoto(format: string | null, column: number, row: number): string | null {
  if (format === null) return null;
  requireString('format', format);
  return tparm(/%p[1-9]|\$</.test(format) ? format : fromTermcapFormat(format), row, column);
}
