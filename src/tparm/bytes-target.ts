import type { ByteBuffer } from './byte-buffer.js';
import type { Constant, Target } from './generate.js';
import { characterByte } from './operators.js';
import type { Context } from './parameters.js';

/** Where generated code puts bytes. */
export interface Sink extends Context {
  readonly buffer: ByteBuffer & {
    /** Called when an expansion is complete. */
    commit(): void;
  };
}

/** The length of `-2147483648`. */
const MAX_DECIMAL = 11;
/** Stores are four bytes wide, and may reach this far past the last byte that counts. */
const OVERSHOOT = 3;
/** Beyond this, a loop is smaller than a store for each four bytes, and no slower. */
const MAX_UNROLLED = 64;

/** For 0 to 999: the digits in the low three bytes, and their count in the highest. Filled on first use. */
const DIGITS = new Int32Array(1000);

/** Up to four bytes as one little-endian word. */
function pack(bytes: string): number {
  let word = 0;
  for (let at = 0; at < bytes.length; at++) word |= bytes.charCodeAt(at) << (8 * at);
  return word;
}

function fillDigits(): void {
  for (let value = 0; value < DIGITS.length; value++) DIGITS[value] = pack(`${value}`) | (`${value}`.length << 24);
}

function storeDecimal(view: DataView, at: number, value: number): number {
  if (value >>> 0 >= 1000) return storeLongDecimal(view, at, value);
  const digits = DIGITS[value]!;
  view.setInt32(at, digits, true);
  return at + (digits >> 24);
}

function storeLongDecimal(view: DataView, at: number, value: number): number {
  const digits = `${value}`;
  for (let index = 0; index < digits.length; index++) view.setUint8(at + index, digits.charCodeAt(index));
  return at + digits.length;
}

/** Generated code that writes straight into a sink's buffer, with one check for room. */
export function bytesTarget(constant: Constant): Target {
  if (DIGITS[0] === 0) fillDigits();
  let room = OVERSHOOT;
  const reload = 'buffer.reserve(room); view = buffer.view; at = buffer.length;\n';
  const string = (expression: string): string => `buffer.length = at; buffer.write(${expression}); ${reload}`;
  return {
    literal(bytes) {
      if (bytes.length > MAX_UNROLLED) return string(constant(bytes));
      room += bytes.length;
      let stores = '';
      for (let at = 0; at < bytes.length; at += 4) {
        stores += `view.setInt32(at + ${at}, ${pack(bytes.slice(at, at + 4))}, true); `;
      }
      return `${stores}at += ${bytes.length};\n`;
    },
    decimal(number) {
      room += MAX_DECIMAL;
      return `at = ${constant(storeDecimal)}(view, at, ${number});\n`;
    },
    character(number) {
      room += 1;
      return `view.setUint8(at++, ${constant(characterByte)}(${number}));\n`;
    },
    string,
    wrap: (code) =>
      `const room = ${room}, buffer = context.buffer; let view, at; ${reload}${code}buffer.length = at; buffer.commit();\n`,
  };
}
