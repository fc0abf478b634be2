import type { Delay } from '../padding/delays.js';
import { BINARY, UNARY } from './operators.js';
import { parseConversion } from './printf.js';
import { type Instruction, Op, type Program } from './program.js';
import { signatureOf } from './signature.js';
import { type Token, tokenAt } from './tokens.js';

/**
 * Parses a format into a program. `delays` are the delays that were removed from the format.
 *
 * Real entries have unbalanced conditionals. libtinfo accepts them because it never builds a tree, and only skips
 * ahead. So each skip becomes a forward jump, and all reachable code is translated.
 */
export function parseFormat(format: string, delays: readonly Delay[] = []): Program {
  const { numbers, strings, namesParameters, implicit } = signatureOf(format);
  const skips = skipTargets(format);
  const code: Instruction[] = [];
  /** Unresolved jumps, by the offset in the format that they target. */
  const waiting = new Map<number, { value: number }[]>();
  let firstMergeable = 0;
  let nextDelay = 0;

  const jump = (op: Op.Jump | Op.JumpIfZero, offset: number): void => {
    const instruction = { op, value: 0 };
    code.push(instruction);
    const others = waiting.get(offset);
    if (others) others.push(instruction);
    else waiting.set(offset, [instruction]);
  };
  const emit = (instruction: Instruction): void => {
    const last = code.length > firstMergeable ? code.at(-1) : undefined;
    if (instruction.op === Op.Literal && last?.op === Op.Literal) last.value += instruction.value;
    else code.push(instruction);
  };

  /** The offset that the code so far falls through to, or -1 after an unconditional jump. */
  let flow = 0;
  for (let at = 0; at <= format.length; at++) {
    const arrivals = waiting.get(at);
    if (arrivals) {
      // A skip can land inside a code, as in `%p%;`.
      if (flow > at) jump(Op.Jump, flow);
      for (const instruction of arrivals) instruction.value = code.length;
      firstMergeable = code.length;
      flow = at;
    }
    for (; delays[nextDelay]?.offset === at; nextDelay++) {
      if (flow >= at) emit({ op: Op.Delay, value: delays[nextDelay]! });
    }
    if (flow !== at || at === format.length) continue;

    if (format[at] !== '%') {
      emit({ op: Op.Literal, value: format[at]! });
      flow = at + 1;
      continue;
    }
    const token = tokenAt(format, at);
    flow = token.code === 'e' ? -1 : token.end;
    if (token.code === 't') jump(Op.JumpIfZero, skips.pastElse[token.end]!);
    else if (token.code === 'e') jump(Op.Jump, skips.pastEnd[token.end]!);
    else instructionsFor(token, strings).forEach(emit);
  }
  return { numbers, strings, namesParameters, implicit, code };
}

/** For each offset, the target of a skip from there: after the matching `%;`, or after an earlier `%e`. */
function skipTargets(format: string): { pastEnd: number[]; pastElse: number[] } {
  const pastEnd = new Array<number>(format.length + 2).fill(format.length);
  const pastElse = pastEnd.slice();
  for (let at = format.length - 1; at >= 0; at--) {
    const code = format[at] === '%' ? format[at + 1] : undefined;
    const next = code === undefined ? at + 1 : code === '?' ? pastEnd[at + 2]! : at + 2;
    pastEnd[at] = code === ';' ? next : pastEnd[next]!;
    pastElse[at] = code === ';' || code === 'e' ? next : pastElse[next]!;
  }
  return { pastEnd, pastElse };
}

function instructionsFor({ code, modifiers, argument }: Token, strings: number): Instruction[] {
  switch (code) {
    case '%':
      return [{ op: Op.Literal, value: '%' }];
    case 'd':
    case 'o':
    case 'x':
    case 'X':
    case 's':
      return printInstructions(modifiers, code);
    case 'c':
      return [{ op: Op.PrintCharacter, value: 0 }];
    case 'l':
      return [{ op: Op.Length, value: 0 }];
    case 'i':
      return [{ op: Op.Increment, value: 0 }];
    case 'p': {
      const index = Number(argument) - 1;
      return index >= 0 ? [{ op: strings & (1 << index) ? Op.PushString : Op.PushNumber, value: index }] : [];
    }
    case 'P':
      return variable(argument, Op.SetStatic, Op.SetDynamic);
    case 'g':
      return variable(argument, Op.GetStatic, Op.GetDynamic);
    case "'":
      return [{ op: Op.PushConstant, value: argument.charCodeAt(0) | 0 }];
    case '{':
      return [{ op: Op.PushConstant, value: [...argument].reduce((sum, digit) => (sum * 10 + Number(digit)) | 0, 0) }];
  }
  const unary = UNARY[code];
  const binary = BINARY[code];
  if (unary) return [{ op: Op.Unary, value: unary }];
  // `%?` and `%;` only guide the skips, and unknown codes do nothing.
  return binary ? [{ op: Op.Binary, value: binary }] : [];
}

function printInstructions(modifiers: string, type: string): Instruction[] {
  if (type === 'd' && modifiers === '') return [{ op: Op.PrintDecimal, value: 0 }];
  const conversion = parseConversion(modifiers, type);
  if (conversion) return [{ op: type === 's' ? Op.PrintString : Op.PrintNumber, value: conversion }];
  // A flag after the width is undefined in C. glibc prints the conversion itself.
  return [
    { op: Op.Discard, value: 0 },
    { op: Op.Literal, value: `%${modifiers}${type}` },
  ];
}

function variable(
  name: string,
  upper: Op.GetStatic | Op.SetStatic,
  lower: Op.GetDynamic | Op.SetDynamic,
): Instruction[] {
  if (/[A-Z]/.test(name)) return [{ op: upper, value: name.charCodeAt(0) - 0x41 }];
  return /[a-z]/.test(name) ? [{ op: lower, value: name.charCodeAt(0) - 0x61 }] : [];
}
