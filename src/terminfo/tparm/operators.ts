// C's operators on 32-bit ints. The interpreter calls these, and so does generated code, where V8 inlines them.

export type Unary = (x: number) => number;
export type Binary = (x: number, y: number) => number;

export const UNARY: Partial<Record<string, Unary>> = {
  '!': (x) => (x === 0 ? 1 : 0),
  '~': (x) => ~x,
};

export const BINARY: Partial<Record<string, Binary>> = {
  '+': (x, y) => (x + y) | 0,
  '-': (x, y) => (x - y) | 0,
  '*': (x, y) => Math.imul(x, y),
  // `| 0` also turns the infinity or NaN of a division by zero into libtinfo's 0.
  '/': (x, y) => (x / y) | 0,
  m: (x, y) => (x % y) | 0,
  '&': (x, y) => x & y,
  '|': (x, y) => x | y,
  '^': (x, y) => x ^ y,
  '=': (x, y) => (x === y ? 1 : 0),
  '<': (x, y) => (x < y ? 1 : 0),
  '>': (x, y) => (x > y ? 1 : 0),
  A: (x, y) => (x !== 0 && y !== 0 ? 1 : 0),
  O: (x, y) => (x !== 0 || y !== 0 ? 1 : 0),
};

/** The byte that `%c` prints. A NUL would end C's string, so terminfo sends 0x80 for it. */
export function characterByte(value: number): number {
  return value & 0xff || 0x80;
}
