import type { Delay } from '../padding/delays.js';
import { characterByte } from './operators.js';
import { type Context, type Parameter, toByteString, toInteger } from './parameters.js';
import { printNumber, printString } from './printf.js';
import { Op, PARAMETER_COUNT, type Program, STACK_SIZE, VARIABLE_COUNT } from './program.js';

// The interpreter never calls user code, so it is not re-entered and all runs can share this state.
const numbers = new Int32Array(PARAMETER_COUNT);
const strings = new Array<string>(PARAMETER_COUNT).fill('');
const dynamic = new Int32Array(VARIABLE_COUNT);
const stack = new Int32Array(STACK_SIZE);
/** For each slot of the stack, 1 + the index of the string parameter that it holds, or 0 for a number. */
const stringIn = new Uint8Array(STACK_SIZE);
let depth = 0;

function push(value: number, string: number): void {
  if (depth === STACK_SIZE) return;
  stack[depth] = value;
  stringIn[depth++] = string;
}

/** The slot of a string holds 0, which is what libtinfo gets when it pops a string as a number. */
function pop(): number {
  return depth === 0 ? 0 : stack[--depth]!;
}

function popString(): string {
  const string = depth === 0 ? 0 : stringIn[--depth]!;
  return string === 0 ? '' : strings[string - 1]!;
}

/** Runs a program. Each delay that it executes is added to `delays`, with its offset in the result. */
export function interpret(
  program: Program,
  context: Context,
  parameters: readonly Parameter[],
  delays?: Delay[],
): string {
  for (let index = 0; (program.numbers | program.strings) >> index !== 0; index++) {
    if (program.numbers & (1 << index)) numbers[index] = toInteger(parameters[index], index);
    else if (program.strings & (1 << index)) strings[index] = toByteString(parameters[index], index, context);
  }
  depth = 0;
  for (let index = program.implicit - 1; index >= 0; index--) push(numbers[index]!, 0);

  const { code } = program;
  let result = '';
  let incremented = false;
  /** A bit for each dynamic variable set in this run: cheaper than clearing them all. */
  let assigned = 0;
  for (let next = 0; next < code.length; ) {
    const instruction = code[next++]!;
    switch (instruction.op) {
      case Op.Literal:
        result += instruction.value;
        break;
      case Op.Delay:
        delays?.push({ ...instruction.value, offset: result.length });
        break;
      case Op.PrintDecimal:
        result += pop();
        break;
      case Op.PrintNumber:
        result += printNumber(instruction.value, pop());
        break;
      case Op.PrintCharacter:
        result += String.fromCharCode(characterByte(pop()));
        break;
      case Op.PrintString:
        result += printString(instruction.value, popString());
        break;
      case Op.PushConstant:
        push(instruction.value, 0);
        break;
      case Op.PushNumber:
        push(numbers[instruction.value]!, 0);
        break;
      case Op.PushString:
        push(0, instruction.value + 1);
        break;
      case Op.Length:
        push(popString().length, 0);
        break;
      case Op.Discard:
        pop();
        break;
      case Op.GetDynamic:
        push(assigned & (1 << instruction.value) ? dynamic[instruction.value]! : 0, 0);
        break;
      case Op.SetDynamic:
        dynamic[instruction.value] = pop();
        assigned |= 1 << instruction.value;
        break;
      case Op.GetStatic:
        push(context.variables[instruction.value]!, 0);
        break;
      case Op.SetStatic:
        context.variables[instruction.value] = pop();
        break;
      case Op.Unary:
        push(instruction.value(pop()), 0);
        break;
      case Op.Binary: {
        const y = pop();
        push(instruction.value(pop(), y), 0);
        break;
      }
      case Op.Increment:
        if (!incremented) increment(program);
        incremented = true;
        break;
      case Op.Jump:
        next = instruction.value;
        break;
      case Op.JumpIfZero:
        if (pop() === 0) next = instruction.value;
        break;
    }
  }
  return result;
}

/** `%i`. With no `%p`, libtinfo also stores the two results at the bottom of the stack, first parameter lowest. */
function increment(program: Program): void {
  for (let index = 0; index < 2; index++) {
    numbers[index] = (program.numbers & (1 << index) ? numbers[index]! : 0) + 1;
    if (!program.namesParameters) stack[index] = numbers[index]!;
  }
}
