import { printNumber, printString } from './printf.js';
import { type Instruction, Op, type Program, STACK_SIZE } from './program.js';
import type { Constant, Stores } from './stores.js';

/** Translates instructions to statements. It simulates the stack, and gives each slot a local variable. */
export class Translator {
  readonly #program: Program;
  readonly #stores: Stores;
  readonly #constant: Constant;
  readonly #locals = new Set<string>();
  /** The variable in each slot: `s` and the slot's number, or a string parameter. */
  #stack: string[] = [];

  constructor(program: Program, stores: Stores, constant: Constant) {
    this.#program = program;
    this.#stores = stores;
    this.#constant = constant;
  }

  /** Returns undefined if two paths join with different stacks, because a slot then has no fixed variable. */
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
    const stores = this.#stores;
    const call = (callee: unknown, ...operands: string[]): string => `${this.#constant(callee)}(${operands})`;
    switch (instruction.op) {
      case Op.Literal:
        return stores.literal(instruction.value);
      case Op.Delay:
        throw new Error('programs with delays are for the interpreter');
      case Op.PrintDecimal:
        return stores.decimal(this.#pop());
      case Op.PrintNumber:
        return stores.string(call(printNumber, this.#constant(instruction.value), this.#pop()));
      case Op.PrintCharacter:
        return stores.character(this.#pop());
      case Op.PrintString:
        return stores.string(call(printString, this.#constant(instruction.value), this.#popString()));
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
