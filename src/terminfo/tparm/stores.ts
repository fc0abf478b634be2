import { wordOf } from '../../base/byte-buffer.js';
import { characterByte } from './operators.js';

/** Registers a value as a constant of the generated code, and returns its name there. */
export type Constant = (value: unknown) => string;

/** The length of `-2147483648`. */
const MAX_DECIMAL = 11;
/** Stores are four bytes wide, so they may write this many bytes past the end of the output. */
const OVERSHOOT = 3;
/** Beyond this, a loop is smaller than a store for each four bytes, and no slower. */
const MAX_UNROLLED = 64;

const RESERVE = 'at = buffer.length; if (at + room > buffer.capacity) buffer.reserve(room); view = buffer.view;\n';

/**
 * The digits of 0 to 999 as little-endian words, with the digit count in the top byte: 42 is `| '4' | '2' | 0 | 2 |`.
 */
const DIGITS = new Int32Array(1000);

function fillDigits(): void {
  for (let value = 0; value < DIGITS.length; value++) DIGITS[value] = wordOf(`${value}`) | (`${value}`.length << 24);
}

function storeLongDecimal(view: DataView, at: number, value: number): number {
  const digits = `${value}`;
  for (let index = 0; index < digits.length; index++) view.setUint8(at + index, digits.charCodeAt(index));
  return at + digits.length;
}

/** Generates statements that write to `buffer` after one capacity check. Numbers are passed as source expressions. */
export class Stores {
  readonly #constant: Constant;
  #room = OVERSHOOT;

  constructor(constant: Constant) {
    if (DIGITS[0] === 0) fillDigits();
    this.#constant = constant;
  }

  literal(bytes: string): string {
    if (bytes.length > MAX_UNROLLED) return this.string(this.#constant(bytes));
    this.#room += bytes.length;
    let stores = '';
    for (let at = 0; at < bytes.length; at += 4) {
      stores += `view.setInt32(at + ${at}, ${wordOf(bytes.slice(at, at + 4))}, true); `;
    }
    return `${stores}at += ${bytes.length};\n`;
  }

  decimal(number: string): string {
    this.#room += MAX_DECIMAL;
    const [table, storeLong] = [this.#constant(DIGITS), this.#constant(storeLongDecimal)];
    return `if (${number} >>> 0 < ${DIGITS.length}) { view.setInt32(at, digits = ${table}[${number}], true); at += digits >> 24; }
      else at = ${storeLong}(view, at, ${number});\n`;
  }

  character(number: string): string {
    this.#room += 1;
    return `view.setUint8(at++, ${this.#constant(characterByte)}(${number}));\n`;
  }

  string(expression: string): string {
    return `buffer.length = at; buffer.write(${expression}); ${RESERVE}`;
  }

  /** Adds the set-up and the final length update that the generated statements need. */
  wrap(code: string): string {
    return `const room = ${this.#room}; let view, at, digits; ${RESERVE}${code}buffer.length = at;\n`;
  }
}
