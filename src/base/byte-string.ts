// A byte string holds one character, U+0000 to U+00FF, for each byte.
import { requireString } from './arguments.js';

/** Node's `Buffer`, whose conversions are native. Undefined in a browser. */
export const NodeBuffer: typeof Buffer | undefined = globalThis.Buffer;

const SHORT = 12;
const ASCII = /^[\0-\x7f]*$/;
const WIDE = /[^\0-\xff]/u;

/** Unlike `instanceof`, this also accepts an array from another realm. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array).BYTES_PER_ELEMENT === 1;
}

export function fromBytes(bytes: Uint8Array): string {
  let string = '';
  // For input as short as a key press, this loop is several times faster than a call into Node.
  if (bytes.length <= SHORT) {
    for (let at = 0; at < bytes.length; at++) string += String.fromCharCode(bytes[at]!);
    return string;
  }
  if (NodeBuffer) return NodeBuffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
  // Not TextDecoder: its "latin1" is Windows-1252.
  for (let at = 0; at < bytes.length; at += 4096) string += String.fromCharCode(...bytes.subarray(at, at + 4096));
  return string;
}

export function toBytes(string: string): Uint8Array {
  const bytes = new Uint8Array(string.length);
  for (let at = 0; at < string.length; at++) bytes[at] = string.charCodeAt(at);
  return bytes;
}

export function encodeUtf8(text: string): string {
  // Jest's jsdom has a Buffer, but no TextEncoder.
  return ASCII.test(text) ? text : fromBytes(NodeBuffer?.from(text) ?? new TextEncoder().encode(text));
}

export function encodeLatin1(text: string): string {
  return text.replace(/[^\0-\xff]/gu, '?');
}

/** Decodes a byte string as UTF-8. Each malformed part becomes U+FFFD, and a byte order mark is kept. */
export function decodeUtf8(string: string): string {
  if (ASCII.test(string)) return string;
  // Jest's jsdom has no TextDecoder either.
  return (
    NodeBuffer?.from(string, 'latin1').toString() ??
    new TextDecoder('utf-8', { ignoreBOM: true }).decode(toBytes(string))
  );
}

/** Decodes a byte string as UTF-8, or as Latin-1 if it is not valid UTF-8. Files do not declare their encoding. */
export function decodeText(string: string): string {
  const text = decodeUtf8(string);
  return text.includes('\ufffd') && encodeUtf8(text) !== string ? string : text;
}

/**
 * A well-formed UTF-8 character or a prefix of one, from table 3-7 of the Unicode Standard, or else any one byte. The
 * standard decoders do not tell where a character ends.
 */
const UTF8_CHARACTER =
  /[\xc2-\xdf][\x80-\xbf]?|(?:\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f])[\x80-\xbf]?|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{0,2}|./sy;

/** The bytes at `at` that decode to one character, which is U+FFFD if they are malformed or unfinished. */
export const utf8At = (bytes: string, at: number): string => matchAt(UTF8_CHARACTER, bytes, at);

/** Whether the bytes start a UTF-8 character and need more. Any such start accepts 0x80 or 0xbf as its next byte. */
export function isUnfinishedUtf8(bytes: string): boolean {
  return utf8At(`${bytes}\x80`, 0).length > bytes.length || utf8At(`${bytes}\xbf`, 0).length > bytes.length;
}

export const isByteString = (string: string): boolean => !WIDE.test(string);

export function requireByteString(name: string, value: unknown): asserts value is string {
  requireString(name, value);
  const wide = WIDE.exec(value)?.[0].codePointAt(0);
  if (wide === undefined) return;
  const code = wide.toString(16).toUpperCase().padStart(4, '0');
  throw new RangeError(`${name} must be a byte string, but has U+${code}; write text with text()`);
}

/** Returns the text that a sticky pattern matches at index `at`, or `''`. */
export function matchAt(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.test(text) ? text.slice(at, pattern.lastIndex) : '';
}
