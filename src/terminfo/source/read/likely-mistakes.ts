// Detects mistakes that leave the source valid but change its meaning. No check may fire on the files that ncurses and
// vendors ship.
import { describeCharacter, findLookalike } from './characters.js';
import type { Syntax } from './source-file.js';
import { findStandard } from './standard-names.js';

/** From user_caps(5), and the entries of tmux, kitty and foot. */
const COMMON_BOOLEANS = new Set(['AX', 'G0', 'NQ', 'RGB', 'Su', 'Tc', 'XF', 'XT', 'fullkbd']);

const FIELD = {
  terminfo: /^\.*([A-Za-z]\w+)(?:(=)|(#)\d\w*(?:,|$)|(@)(?:,|$)|,|$)/,
  termcap: /^\.*([A-Za-z]\w)(?:(=)|(#)\d\w*(?::|$)|(@)(?::|$)|:|$)/,
};

/** Returns `'known'` if the text starts with a known capability, or `'shape'` if it only has the syntax of one. */
export function fieldAtStart(text: string, syntax: Syntax): 'known' | 'shape' | undefined {
  const [, name, string, number, cancelled] = FIELD[syntax].exec(text) ?? [];
  if (name === undefined) return undefined;
  const written = string ? 'strings' : number ? 'numbers' : 'booleans';
  const other = written === 'booleans' ? COMMON_BOOLEANS.has(name) : name === 'use' || name === 'tc';
  const kind = findStandard(syntax, name, written)?.kind;
  return other || (kind && (cancelled || kind === written)) ? 'known' : 'shape';
}

/** Whether an unindented line continues the terminfo entry above it. `previous` is the preceding line. */
export function lostIndentation(line: string, previous: string): boolean {
  if (/^\.*\w+(?:=|#\d\w*(?:[,:]|$)|@(?:[,:]|$))/.test(line) || fieldAtStart(line, 'terminfo') === 'known') return true;
  // These characters occur in the continuation of a string, but not in a terminal's name.
  return previous !== '' && !previous.endsWith(',') && /^[^|,:]*[%;\\^$[]/.test(line) && line.endsWith(',');
}

const SUSPECT = /[\x80-\xff&\t ]/;

/** Returns a warning if a run of literal bytes in a string contains a likely mistake. */
export function mistakeInRun(run: string, syntax: Syntax): string | undefined {
  if (!SUSPECT.test(run)) return undefined;
  const lookalike = findLookalike(run);
  if (lookalike)
    return `contains ${describeCharacter(lookalike)}, which is not ASCII; retype it, or write its bytes in octal`;
  const entity = /&(?:lt|gt|amp|quot|apos|nbsp|#\d{2,3}|#x[\da-f]{2});/.exec(run)?.[0];
  if (entity) return `contains the HTML entity ${entity}`;
  const field = syntax === 'terminfo' && /[ \t]([a-z]\w+(?:=|#\d+$))/.exec(run)?.[1];
  return field && fieldAtStart(field, syntax) === 'known' ? `runs on into ${field}; missing comma?` : undefined;
}
