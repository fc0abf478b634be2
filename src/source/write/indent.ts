const LONG_STRING = 50;

/** Whether a `%p` comes in the first conditional of `rest`, or anywhere in a long string that has none. */
function readsParameters(rest: string): boolean {
  const end = rest.indexOf('%;');
  return end < 0 ? rest.length > LONG_STRING && rest.includes('%p') : rest.slice(0, end).includes('%p');
}

/** Lays a format's conditionals out over several lines, as `tic -f`. The breaks are ignored when it is read again. */
export function indentConditionals(escaped: string): string {
  let result = '';
  let depth = 1;
  /** For each open conditional: each `%p` starts a line. */
  const breakAtParameter = [readsParameters(escaped)];
  const newLine = (tabs: number): string => `\n${'\t'.repeat(tabs)}`;

  for (const { 0: piece, index } of escaped.matchAll(/[\\^].|%+[?tep;]?|./g)) {
    const rest = escaped.slice(index + piece.length);
    const [percents, code] = piece.startsWith('%') ? [piece.slice(0, -2), piece.slice(-2)] : ['', ''];
    const textFollows = rest !== '' && !rest.startsWith('%');
    if (code === '%?' || code === '%t') {
      result += percents + newLine(depth + 1) + code;
      if (code === '%?') breakAtParameter[depth++] = readsParameters(rest);
    } else if (code === '%e') {
      breakAtParameter[depth - 1] = readsParameters(rest);
      result +=
        percents + newLine(depth) + code + (textFollows && !breakAtParameter[depth - 1] ? newLine(depth + 1) : '');
    } else if (code === '%;' && depth > 1) {
      result += percents + newLine(depth) + code + (textFollows || /^%[^?e;]/.test(rest) ? newLine(depth) : '');
      depth--;
    } else if (code === '%p') {
      const startsLine = result.endsWith('\t');
      result += percents + (breakAtParameter[depth - 1] && !startsLine ? newLine(depth + 1) : '') + code;
    } else result += piece === ' ' ? '\\s' : piece;
  }
  return result;
}
