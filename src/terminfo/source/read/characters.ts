// Detects, in a byte string, the characters that web pages and word processors substitute for ASCII.
import { show } from '../../../base/arguments.js';
import { decodeText, utf8At } from '../../../base/byte-string.js';

/** U+00AD, U+200B to U+200F, U+202A to U+202E, U+2060 to U+2069 and U+FEFF. */
const NO_WIDTH = String.raw`\xc2\xad|\xe2\x80[\x8b-\x8f\xaa-\xae]|\xe2\x81[\xa0-\xa9]|\xef\xbb\xbf`;
/** U+0085, U+00A0 (in Latin-1 too), U+1680, U+2000 to U+200A, U+2028, U+2029, U+202F, U+205F and U+3000. */
const SPACE = String.raw`[ \t\f\v\xa0]|\xc2[\x85\xa0]|\xe1\x9a\x80|\xe2\x80[\x80-\x8a\xa8\xa9\xaf]|\xe2\x81\x9f|\xe3\x80\x80`;

function skipper(character: string): (text: string, at: number) => number {
  // Each repetition uses stack space in the regular expression engine, so a long run is matched in parts.
  const part = new RegExp(`(?:${character}){1,1000}`, 'y');
  return (text, at) => {
    let end = at;
    for (part.lastIndex = at; part.test(text); ) end = part.lastIndex;
    return end;
  };
}

/** Returns the offset after any zero-width characters. */
export const skipInvisible = skipper(NO_WIDTH);

/** Returns the offset after any white space and zero-width characters. */
export const skipBlanks = skipper(`${SPACE}|${NO_WIDTH}`);

/** The bytes 0x91 to 0x97 of Windows-1252. */
const WINDOWS_PUNCTUATION = '‘’“”•–—';

/** The character at a byte offset. Bytes that are not valid UTF-8 are read as Windows-1252 or Latin-1. */
export function characterAt(bytes: string, at: number): string {
  const sequence = utf8At(bytes, at);
  const character = decodeText(sequence);
  return character === sequence ? fromWindows(bytes[at] ?? '') : character;
}

function fromWindows(character: string): string {
  return character === '\x88' ? 'ˆ' : (WINDOWS_PUNCTUATION[character.charCodeAt(0) - 0x91] ?? character);
}

/** Blanks, punctuation, accents, signs, ligatures, full-width forms, pictures of controls, and a decoder's U+FFFD. */
const LOOKALIKE = String.raw`(?![\0-\x7f])[\p{Z}\p{Cf}\p{P}\p{Lm}\p{Sk}\p{Sc}\p{Sm}\xa6\x88\x91-\x97\u2400-\u2424\ufb00-\ufb06\uff01-\uff5e\ufffd]`;
const INVISIBLE = String.raw`[\p{Z}\p{C}]`;

/**
 * These are compiled on first use. V8 resolves the Unicode classes of a regular expression literal when it loads the
 * file, which would cost every program a millisecond.
 */
const compiled: Record<string, RegExp> = {};
const regExpOf = (pattern: string): RegExp => (compiled[pattern] ??= new RegExp(pattern, 'u'));

/** An isolated Cyrillic letter was probably typed with the wrong keyboard layout. */
const LONE_CYRILLIC = /(?<![\u0400-\u04ff])[\u0400-\u04ff](?![\u0400-\u04ff])/;

/** Finds the first character that is probably a substitute for an ASCII one, or is invisible. */
export function findLookalike(bytes: string): string | undefined {
  if (!/[\x80-\xff]/.test(bytes)) return undefined;
  const text = decodeText(bytes);
  const found = (regExpOf(LOOKALIKE).exec(text) ?? LONE_CYRILLIC.exec(text))?.[0];
  return found && fromWindows(found);
}

/**
 * Describes a character for a message. A non-ASCII character gets its code point, because it may look like an ASCII
 * one.
 */
export function describeCharacter(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  if (code < 0x80) return show(character);
  const number = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
  if (regExpOf(INVISIBLE).test(character)) return `${number} (${code === 0xa0 ? 'a no-break space' : 'invisible'})`;
  return `${show(character)} (${number})`;
}
