import type { Delay } from '../padding/delays.js';
import type { Binary, Unary } from './operators.js';
import type { Conversion } from './printf.js';
import type { Signature } from './signature.js';

export const STACK_SIZE = 20;
export const PARAMETER_COUNT = 9;
export const VARIABLE_COUNT = 26;

export enum Op {
  Literal,
  Delay,
  PrintDecimal,
  PrintNumber,
  PrintCharacter,
  PrintString,
  PushConstant,
  PushNumber,
  PushString,
  Length,
  Discard,
  GetDynamic,
  SetDynamic,
  GetStatic,
  SetStatic,
  Unary,
  Binary,
  Increment,
  Jump,
  JumpIfZero,
}

/** Every instruction has the same two fields, so that the interpreter sees only one object shape. */
export type Instruction =
  | { op: Op.Literal; value: string }
  | { op: Op.Delay; value: Delay }
  | { op: Op.PrintNumber | Op.PrintString; value: Conversion }
  | { op: Op.Unary; value: Unary }
  | { op: Op.Binary; value: Binary }
  | { op: Op.PrintDecimal | Op.PrintCharacter | Op.Length | Op.Discard | Op.Increment; value: 0 }
  | { op: Op.PushConstant; value: number }
  // The index of a parameter or a variable.
  | { op: Op.PushNumber | Op.PushString | Op.GetDynamic | Op.SetDynamic | Op.GetStatic | Op.SetStatic; value: number }
  // The index of a later instruction, or the length of the code.
  | { op: Op.Jump | Op.JumpIfZero; value: number };

export interface Program extends Signature {
  readonly code: readonly Instruction[];
}
