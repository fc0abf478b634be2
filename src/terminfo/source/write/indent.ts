const LONG_STRING = 50;
/** Deeper nesting would fill the output with tabs. */
const MAX_TABS = 32;

/**
 * Like `indexOf` for increasing positions, but no part of the text is searched twice. Returns Infinity if there is no
 * match.
 */
function finder(text: string, wanted: string): (from: number) => number {
  let at = 0;
  return (from) => {
    at = Math.max(at, from);
    while (at < text.length && !text.startsWith(wanted, at)) at++;
    return at < text.length ? at : Infinity;
  };
}

/** Lays a format's conditionals out over several lines, as `tic -f`. The breaks are ignored when it is read again. */
export function indentConditionals(escaped: string): string {
  const [nextEnd, nextParameter] = [finder(escaped, '%;'), finder(escaped, '%p')];
  /** Whether a `%p` occurs in the first conditional of `rest`, or anywhere in a long string with no conditional. */
  const readsParameters = (rest: string): boolean => {
    const at = escaped.length - rest.length;
    return nextParameter(at) < nextEnd(at) && (nextEnd(at) < Infinity || rest.length > LONG_STRING);
  };
  const result: string[] = [];
  let depth = 1;
  /** For each open conditional, whether every `%p` starts a new line. */
  const breakAtParameter = [readsParameters(escaped)];
  const newLine = (tabs: number): string => `\n${'\t'.repeat(Math.min(tabs, MAX_TABS))}`;

  for (const { 0: piece, index } of escaped.matchAll(/[\\^].|%+[?tep;]?|./g)) {
    const rest = escaped.slice(index + piece.length);
    const [percents, code] = piece.startsWith('%') ? [piece.slice(0, -2), piece.slice(-2)] : ['', ''];
    const textFollows = rest !== '' && !rest.startsWith('%');
    if (code === '%?' || code === '%t') {
      result.push(percents + newLine(depth + 1) + code);
      if (code === '%?') breakAtParameter[depth++] = readsParameters(rest);
    } else if (code === '%e') {
      breakAtParameter[depth - 1] = readsParameters(rest);
      result.push(
        percents + newLine(depth) + code + (textFollows && !breakAtParameter[depth - 1] ? newLine(depth + 1) : ''),
      );
    } else if (code === '%;' && depth > 1) {
      result.push(percents + newLine(depth) + code + (textFollows || /^%[^?e;]/.test(rest) ? newLine(depth) : ''));
      depth--;
    } else if (code === '%p') {
      const startsLine = result.at(-1)?.endsWith('\t');
      result.push(percents + (breakAtParameter[depth - 1] && !startsLine ? newLine(depth + 1) : '') + code);
    } else result.push(piece === ' ' ? '\\s' : piece);
  }
  return result.join('');
}
