/** How character constants are shown: as they are stored, as `%{65}` or as `%'A'`. */
export type Constants = 'stored' | 'decimal' | 'quoted';

export interface Notation {
  readonly constants?: Constants | undefined;
  /**
   * Use the notation that infocmp prints with long names and termcap codes. It is only for display, since backslashes
   * are not doubled.
   */
  readonly forDisplay?: boolean;
}

export const octal = (code: number): string => `\\${code.toString(8).padStart(3, '0')}`;

/** infocmp writes control characters as `^X` in a short string, and in octal otherwise. These are its limits. */
const MAX_CARETS = 10;
const MAX_OTHER_CHARACTERS = 3;

const NAMED: Partial<Record<string, string>> = { '\x1b': '\\E', '\x80': '\\0', '\r': '\\r', '\n': '\\n' };

export const caret = (code: number): string => `^${String.fromCharCode(code ^ 0x40)}`;

/**
 * Joins escaped pieces. The pieces at the indexes in `controls` are octal escapes, which become `^X` in a short string.
 */
export function joinPieces(pieces: string[], controls: readonly number[], alwaysCarets = false): string {
  if (controls.length === 0) return pieces.join('');
  const first = controls.slice(0, MAX_CARETS);
  if (alwaysCarets || pieces.join('').length - 4 * first.length <= MAX_OTHER_CHARACTERS) {
    for (const index of first) pieces[index] = caret(Number.parseInt(pieces[index]!.slice(1), 8));
  }
  return pieces.join('');
}

/** Escapes a byte string in terminfo's source notation, as infocmp does. */
export function escapeString(value: string, { constants = 'stored', forDisplay = false }: Notation = {}): string {
  const trailingSpaces = value.endsWith(' ') ? value.search(/(?<! ) *$/) : value.length;
  const pieces: string[] = [];
  const controls: number[] = [];
  for (let at = 0; at < value.length; at++) {
    const byte = value[at]!;
    const code = value.charCodeAt(at);
    const next = value[at + 1] ?? '';
    if (byte === '%' && next >= ' ' && next <= '~') {
      const [escaped, length] = escapeCode(value.slice(at, at + 6), constants);
      pieces.push(escaped);
      at += length - 1;
    } else if (byte >= ' ' && byte <= '~') {
      if (forDisplay) pieces.push(',:!^'.includes(byte) ? octal(code) : byte);
      else if (byte === ' ') pieces.push(at === 0 || at >= trailingSpaces ? '\\s' : byte);
      else pieces.push(',^\\'.includes(byte) ? `\\${byte}` : byte);
    } else if (NAMED[byte]) pieces.push(code === 0x80 && /\d/.test(next) ? octal(code) : NAMED[byte]);
    // `%^` would be read as an operator.
    else if (value[at - 1] === '%' && !forDisplay) pieces.push(octal(code));
    else if (code < 0x20 && /\d/.test(next)) pieces.push(caret(code));
    else {
      if (code < 0x20 || (code === 0x7f && !forDisplay)) controls.push(pieces.length);
      pieces.push(octal(code));
    }
  }
  return joinPieces(pieces, controls, forDisplay);
}

/** Escapes the `%` code at the start of `rest`. Returns the text, and the number of bytes consumed. */
function escapeCode(rest: string, constants: Constants): [escaped: string, length: number] {
  if (constants === 'decimal' && /^%'[ -[\]-~]'/.test(rest)) return [`%{${rest.charCodeAt(2)}}`, 4];
  const [whole, digits] = (constants === 'quoted' && /^%\{([1-9]\d*)\}/.exec(rest)) || [];
  const character = String.fromCharCode(Number(digits));
  if (whole && /[ -[\]-~]/.test(character)) return [`%'${character.replace(/[',^]/, '\\$&')}'`, whole.length];
  return [rest[1] === ',' || rest[1] === '\\' ? `%\\${rest[1]}` : rest.slice(0, 2), 2];
}
