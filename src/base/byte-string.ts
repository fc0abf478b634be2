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

/** Decodes a byte string as UTF-8, or as Latin-1 if it is not valid UTF-8. Files do not declare their encoding. */
export function decodeText(string: string): string {
  if (ASCII.test(string)) return string;
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(toBytes(string));
  } catch {
    return string;
  }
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
