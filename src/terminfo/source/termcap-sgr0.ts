import { encodeUtf8 } from '../../base/byte-string.js';
import type { StoredValue } from '../entry/capabilities.js';
import { routineFor } from '../tparm/cache.js';
import { createContext } from '../tparm/parameters.js';

const CSI = '\x1b[';
/** The parameter 0, which changes nothing at the start of an SGR sequence. */
const LEADING_ZERO = /^0(?:;|(?=[A-Za-z]))/;

/**
 * Derives termcap's `me`. Termcap programs expect `me` to leave the alternate character set on, but `sgr0` turns it
 * off. As in ncurses, the result is what `sgr` sends for no attributes, without the part that switches the character
 * set.
 */
export function termcapSgr0(string: (name: string) => StoredValue<string>): StoredValue<string> {
  const [sgr0, sgr, smacs, rmacs] = ['sgr0', 'sgr', 'smacs', 'rmacs'].map(string);
  if (sgr0 == null || sgr == null) return sgr0;
  const context = createContext(encodeUtf8);
  const withAlternate = (on: number): string => routineFor(sgr).string.run(context, 0, 0, 0, 0, 0, 0, 0, 0, on);
  const alternate = moveToEnd(withAlternate(1), smacs);
  const normal = moveToEnd(withAlternate(0), rmacs);
  const reset = moveToEnd(sgr0, rmacs);
  if (!sharePrefix(normal, reset) || sharePrefix(normal, alternate)) return sgr0;

  const switchBack = rmacs && normal.length > rmacs.length ? withAnyDelays(rmacs).exec(normal) : null;
  if (switchBack) return normal.replace(switchBack[0], '');
  // SGR 10 selects the primary font.
  const withoutFont = normal.endsWith('m') ? normal.replace(/^(\x1b\[)(?:(0);)?10(?:;|(?=[A-Za-z]))/, '$1$2') : normal;
  if (withoutFont !== normal) return withoutFont;
  return reset !== normal && reset.includes(normal)
    ? reset.slice(0, reset.indexOf(normal)) + reset.slice(normal.length)
    : normal;
}

function moveToEnd(string: string, part: StoredValue<string>): string {
  return part && string.startsWith(part) ? string.slice(part.length) + part : string;
}

/** Whether one sequence is a prefix of the other, ignoring a leading zero parameter. */
function sharePrefix(a: string, b: string): boolean {
  let pair = [a, b];
  if (a.startsWith(CSI) && b.startsWith(CSI)) {
    pair = pair.map((each) => each.slice(CSI.length));
    if (pair[0]![0] !== pair[1]![0]) pair = pair.map((each) => each.replace(LEADING_ZERO, ''));
  }
  const [x = '', y = ''] = pair;
  return x !== '' && y !== '' && (x.startsWith(y) || y.startsWith(x));
}

/** Matches a string whatever the lengths of its delays. A delay at its end is left out of the match. */
function withAnyDelays(string: string): RegExp {
  const pieces = string.split(/\$<[\d/]*>/).map((piece) => piece.replace(/[^\w]/g, '\\$&'));
  const delay = '\\$<[\\d/]*>';
  return new RegExp(pieces.at(-1) === '' ? `${pieces.slice(0, -1).join(delay)}(?=${delay})` : pieces.join(delay));
}
