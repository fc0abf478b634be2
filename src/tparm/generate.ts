// Program to JavaScript. Only integers and the fixed templates of this folder enter the source. Anything else that
// the code needs, text from an entry above all, is handed to it as a constant.
import { toByteString, toInteger } from './parameters.js';
import { printNumber, printString } from './printf.js';
import { type Instruction, Op, PARAMETER_COUNT, type Program, STACK_SIZE } from './program.js';

/** Names a value for the generated code. */
export type Constant = (value: unknown) => string;

/** The statements that one kind of output needs. Arguments other than `bytes` are expressions. */
export interface Target {
  literal(bytes: string): string;
  decimal(number: string): string;
  character(number: string): string;
  string(byteString: string): string;
  /** The function's statements, around the translated code. */
  wrap(code: string): string;
}

/** Jumps become nested blocks, and engines parse only so many levels of those. */
const MAX_INSTRUCTIONS = 1000;

let forbidden = false;

/**
 * A function of `(context, ...parameters)`, and a way to bind its context, or undefined where the program has to
 * stay on the interpreter. Each program has its own `bind`, so that V8 sees only one callee in it.
 */
export function generate<Generated>(
  program: Program,
  createTarget: (constant: Constant) => Target,
): Generated | undefined {
  if (forbidden || program.code.length > MAX_INSTRUCTIONS) return undefined;
  const constants: unknown[] = [];
  const constant: Constant = (value) =>
    `k${constants.includes(value) ? constants.indexOf(value) : constants.push(value) - 1}`;
  const target = createTarget(constant);
  const code = new Translator(program, target, constant).translate();
  if (code === undefined) return undefined;

  const parameters: string[] = [];
  let checks = '';
  for (let index = 0; index < PARAMETER_COUNT && (program.numbers | program.strings) >> index !== 0; index++) {
    parameters.push(`a${index}`);
    if (program.numbers & (1 << index)) checks += `let p${index} = ${constant(toInteger)}(a${index}, ${index});\n`;
    if (program.strings & (1 << index))
      checks += `const p${index} = ${constant(toByteString)}(a${index}, ${index}, context);\n`;
  }
  const body = checks + target.wrap(code);
  const source = `'use strict';
    const [${constants.map((_, index) => `k${index}`)}] = constants;
    const run = (context, ${parameters}) => {\n${body}};
    return { run, bind: (context) => (${parameters}) => run(context, ${parameters}) };`;
  try {
    return new Function('constants', source)(constants);
  } catch (error) {
    // A content security policy, or --disallow-code-generation-from-strings.
    if (!(error instanceof EvalError)) throw error;
    forbidden = true;
    return undefined;
  }
}

/** Follows the stack as it would be at run time, and gives each slot a local variable. */
class Translator {
  readonly #program: Program;
  readonly #target: Target;
  readonly #constant: Constant;
  readonly #locals = new Set<string>();
  /** The variable in each slot: `s` and the slot's number, or a string parameter. */
  #stack: string[] = [];

  constructor(program: Program, target: Target, constant: Constant) {
    this.#program = program;
    this.#target = target;
    this.#constant = constant;
  }

  /** Undefined if two paths meet with different stacks, since no fixed variable then stands for a slot. */
  translate(): string | undefined {
    const { code, implicit } = this.#program;
    const arriving = new Map<number, string[]>();
    let body = '';
    for (let index = implicit - 1; index >= 0; index--) body += this.#push(`p${index}`);

    let flowing = true;
    for (let index = 0; index <= code.length; index++) {
      const arrived = arriving.get(index);
      if (arrived) {
        if (flowing && index < code.length && `${arrived}` !== `${this.#stack}`) return undefined;
        body = `to${index}: {\n${body}}\n`;
        this.#stack = arrived;
      }
      const instruction = code[index];
      if (!instruction) break;
      body += this.#statement(instruction);
      flowing = instruction.op !== Op.Jump;
      if (instruction.op === Op.Jump || instruction.op === Op.JumpIfZero) {
        const earlier = arriving.get(instruction.value);
        if (earlier && instruction.value < code.length && `${earlier}` !== `${this.#stack}`) return undefined;
        arriving.set(instruction.value, [...this.#stack]);
      }
    }
    return [...this.#locals].map((name) => `let ${name} = 0;\n`).join('') + body;
  }

  #statement(instruction: Instruction): string {
    const target = this.#target;
    const call = (callee: unknown, ...operands: string[]): string => `${this.#constant(callee)}(${operands})`;
    switch (instruction.op) {
      case Op.Literal:
        return target.literal(instruction.value);
      case Op.Delay:
        throw new Error('programs with delays are for the interpreter');
      case Op.PrintDecimal:
        return target.decimal(this.#pop());
      case Op.PrintNumber:
        return target.string(call(printNumber, this.#constant(instruction.value), this.#pop()));
      case Op.PrintCharacter:
        return target.character(this.#pop());
      case Op.PrintString:
        return target.string(call(printString, this.#constant(instruction.value), this.#popString()));
      case Op.PushConstant:
        return this.#push(`${instruction.value}`);
      case Op.PushNumber:
        return this.#push(this.#parameter(instruction.value));
      case Op.PushString:
        if (this.#stack.length < STACK_SIZE) this.#stack.push(`p${instruction.value}`);
        return '';
      case Op.Length:
        return this.#push(`${this.#popString()}.length`);
      case Op.Discard:
        this.#pop();
        return '';
      case Op.GetDynamic:
        return this.#push(this.#local(`v${instruction.value}`));
      case Op.SetDynamic:
        return `${this.#local(`v${instruction.value}`)} = ${this.#pop()};\n`;
      case Op.GetStatic:
        return this.#push(`context.variables[${instruction.value}]`);
      case Op.SetStatic:
        return `context.variables[${instruction.value}] = ${this.#pop()};\n`;
      case Op.Unary:
        return this.#push(call(instruction.value, this.#pop()));
      case Op.Binary: {
        const y = this.#pop();
        return this.#push(call(instruction.value, this.#pop(), y));
      }
      case Op.Increment:
        return `if (${this.#local('incremented')}++ === 0) {\n${this.#increment(0)}${this.#increment(1)}}\n`;
      case Op.Jump:
        return `break to${instruction.value};\n`;
      case Op.JumpIfZero:
        return `if (${this.#pop()} === 0) break to${instruction.value};\n`;
    }
  }

  #increment(index: number): string {
    if (this.#program.strings & (1 << index)) return '';
    const parameter = this.#parameter(index);
    const slot = this.#program.namesParameters ? '' : `${this.#local(`s${index}`)} = `;
    return `${slot}${parameter} = (${parameter} + 1) | 0;\n`;
  }

  /** A parameter that is not in the signature is 0. */
  #parameter(index: number): string {
    return this.#program.numbers & (1 << index) ? `p${index}` : this.#local(`p${index}`);
  }

  #local(name: string): string {
    this.#locals.add(name);
    return name;
  }

  #push(expression: string): string {
    if (this.#stack.length === STACK_SIZE) return '';
    const slot = this.#local(`s${this.#stack.length}`);
    this.#stack.push(slot);
    return `${slot} = ${expression};\n`;
  }

  #pop(): string {
    const slot = this.#stack.pop();
    return slot?.startsWith('s') ? slot : '0';
  }

  #popString(): string {
    const slot = this.#stack.pop();
    return slot?.startsWith('p') ? slot : "''";
  }
}
