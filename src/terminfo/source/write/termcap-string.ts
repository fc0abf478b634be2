// Translates terminfo's delays and `%` codes to termcap's. The input is source notation, as returned by escapeString.

import { matchAt } from '../../../base/byte-string.js';
import { caret, joinPieces, octal } from './escape.js';

interface State {
  /** Whether to avoid ncurses' extensions, so that BSD's termcap library can read the result. */
  readonly strict: boolean;
  readonly seen: Set<string>;
}

/** A pattern, and a function that returns its translation, or undefined if termcap cannot express it. */
type Rule = readonly [RegExp, (match: RegExpExecArray, state: State) => string | undefined];

const CONSTANT = String.raw`%(?:\{(\d+)\}|'(.)')`;
const sticky = (source: string): RegExp => new RegExp(source, 'y');

/** The operand of `%+` or `%>`. */
function operand(digits: string | undefined, quoted: string | undefined): string {
  const code = quoted?.charCodeAt(0) ?? Number(digits);
  if (code >= 0x20 && code < 0x7f) return String.fromCharCode(code).replace(/[:\\]/, '\\$&');
  return code > 0 && code < 0x20 ? caret(code) : octal(code & 0xff);
}

/** Returns `code` only the first time. This is for codes that apply to all parameters. */
function firstTime(code: string, { seen }: State): string {
  return seen.has(code) ? '' : seen.add(code) && code;
}

/** Most characters need no rule. */
const PLAIN = /[^^\\:%$[]+/y;

const TEXT_RULES: readonly Rule[] = [
  [/\^\?/y, () => '\\177'],
  [/\^$|\\\^/y, () => '\\136'],
  [/\\$/y, () => '\\134'],
  [/:/y, () => '\\072'],
  [/\\,/y, () => ','],
  [/\\0(?![0-7])/y, ([all], { strict }) => (strict ? '\\200' : all)],
  [/\\s/y, ([all], { strict }) => (strict ? '\\040' : all)],
  [/\\[0-7]{3}/y, ([all]) => all],
  [/[\\^].|%%/y, ([all]) => all],
  // Termcap has no delays inside a string.
  [/\$<[\d.*/>]*/y, () => ''],
  // Termcap has no conditionals, but the last branch of the usual 256-colour format works for all colours.
  [
    /\[%\?%p1%\{8\}%<%t[34]%p1%d%e%p1%\{16\}%<%t(?:9|10)%p1%\{8\}%-%d%e([34]8)[;:]5[;:]%p1%d%;m/y,
    ([, sgr]) => `[${sgr};5;%dm`,
  ],
];

const CODE_RULES: readonly Rule[] = [
  [sticky(String.raw`%\?${CONSTANT}%>%t${CONSTANT}%\+%;`), ([, a, b, c, d]) => `%>${operand(a, b)}${operand(c, d)}`],
  [/%\{10\}%\/%\{16\}%\*%p\d%\{10\}%m%\+/y, () => '%B'],
  [sticky(String.raw`${CONSTANT}%\+%c`), ([, digits, quoted]) => `%+${operand(digits, quoted)}`],
  [/%\{2\}%\*%-/y, () => '%D'],
  [/%\{96\}%\^/y, (_, state) => firstTime('%n', state)],
  [/%\{127\}%\^/y, (_, state) => firstTime('%m', state)],
  [
    /%0?(\d)[^\doxX.]/y,
    ([, width], { strict }) => (!strict ? `%${width}` : width! > '3' ? undefined : width! < '2' ? '%d' : `%${width}`),
  ],
  [/%[di]/y, ([all]) => all],
  [/%c/y, () => '%.'],
  [/%s/y, (_, { strict }) => (strict ? undefined : '%s')],
  [/%p1/y, (_, { seen }) => seen.add('order') && ''],
  [/%p2/y, (_, state) => firstTime('order', state) && '%r'],
  [/%/y, () => undefined],
];

const ALL_RULES = [...TEXT_RULES, ...CODE_RULES];

/** A string's termcap form, or undefined if it has none. */
export function toTermcapString(escaped: string, hasCodes: boolean, strict: boolean): string | undefined {
  // As in ncurses, a trailing delay is recognized even without its `$`, but then its text is also kept in the string.
  const [written = '', delay = ''] = /\$?<([\d.*]*)\/?>$/.exec(escaped) ?? [];
  const body = written.startsWith('$') ? escaped.slice(0, -written.length) : escaped;
  const rules = hasCodes ? ALL_RULES : TEXT_RULES;
  const state = { strict, seen: new Set<string>() };
  const pieces = [delay];
  const controls: number[] = [];
  for (let at = 0; at < body.length; ) {
    const [piece, length] = applyRules(rules, body, at, state);
    if (piece === undefined) return undefined;
    if (/^\\0[0-3][0-7]$/.test(piece)) controls.push(pieces.length);
    pieces.push(piece);
    at += length;
  }
  return joinPieces(pieces, controls);
}

function applyRules(rules: readonly Rule[], body: string, at: number, state: State): [string | undefined, number] {
  const plain = matchAt(PLAIN, body, at);
  if (plain) return [plain, plain.length];
  for (const [pattern, convert] of rules) {
    pattern.lastIndex = at;
    const match = pattern.exec(body);
    if (match) return [convert(match, state), match[0].length];
  }
  return [body[at], 1];
}
