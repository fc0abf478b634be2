import type { Constant, Target } from './generate.js';
import { characterByte } from './operators.js';

/** Generated code that returns a byte string. */
export function stringTarget(constant: Constant): Target {
  const append = (expression: string): string => `result += ${expression};\n`;
  return {
    literal: (bytes) => append(constant(bytes)),
    decimal: append,
    character: (number) => append(`String.fromCharCode(${constant(characterByte)}(${number}))`),
    string: append,
    wrap: (code) => `let result = '';\n${code}return result;\n`,
  };
}
