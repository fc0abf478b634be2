import { show } from '../base/arguments.js';
import { TerminfoError } from '../base/errors.js';
import { visible, visibleLines } from '../base/visible.js';
import { print, version } from './io.js';

// A static import of `node:util` would load all of its lazily loaded parts.
const { parseArgs } = process.getBuiltinModule('node:util');

export interface Command {
  readonly operands: string;
  /**
   * The help text of each flag, keyed by its syntax: `-x`, `--json`, `-o DIR` (takes a value) or `-w[N]` (digits may be
   * attached).
   */
  readonly flags: Readonly<Record<string, string>>;
  /** Shown after the flags. */
  readonly notes?: string;
  /** The exit status for a usage error. */
  readonly usageStatus?: number;
  /** Returns the exit status. */
  run(flags: Flags, operands: string[]): number | Promise<number>;
}

/** The flags on the command line, ordered by their last occurrence. A flag without a value maps to `''`. */
export type Flags = ReadonlyMap<string, string>;

/** An error that ends a command with a message. Without an exit status, it is a usage error. */
export class Failure extends Error {
  readonly status: number | undefined;

  constructor(message: string, status?: number) {
    super(message);
    this.status = status;
  }
}

/** Returns whichever of these flags came last on the command line, if any. */
export function lastOf<Letter extends string>(flags: Flags, ...letters: Letter[]): Letter | undefined {
  return [...flags.keys()].findLast((flag): flag is Letter => letters.includes(flag as Letter));
}

export async function run(name: string, command: Command, args: string[]): Promise<number> {
  const allFlags = { ...command.flags, '-V': 'print the version', '--help': 'print this help' };
  try {
    const { flags, operands } = parse(Object.keys(allFlags), args);
    if (flags.has('help')) print(help(name, command, allFlags));
    else if (flags.has('V')) print(version());
    else return await command.run(flags, operands);
    return 0;
  } catch (error) {
    const isSystemError = (error as NodeJS.ErrnoException).syscall !== undefined;
    if (!(error instanceof Failure || error instanceof TerminfoError || isSystemError)) throw error;
    const status = error instanceof Failure ? error.status : 1;
    const hint = status === undefined ? `; see tinfo ${name} --help` : '';
    // A system error's message is one line, so any newline in it is part of a path and is escaped.
    const message = (isSystemError ? visible : visibleLines)((error as Error).message);
    process.stderr.write(`tinfo ${name}: ${message}${hint}\n`);
    return status ?? command.usageStatus ?? 1;
  }
}

function help(name: string, { operands, notes }: Command, allFlags: Record<string, string>): string {
  const lines = Object.entries(allFlags).map(([syntax, meaning]) => `  ${syntax.padEnd(12)}${meaning}\n`);
  return `${`Usage: tinfo ${name} [FLAG...] ${operands}`.trim()}\n\n${lines.join('')}${notes ? `\n${notes}\n` : ''}`;
}

function parse(syntaxes: string[], args: string[]): { flags: Flags; operands: string[] } {
  const syntaxOf = new Map(syntaxes.map((syntax) => [/\w[\w-]*/.exec(syntax)![0], syntax]));
  const takesValue = (flag: string): boolean => syntaxOf.get(flag)!.includes(' ');
  const options = Object.fromEntries(
    [...syntaxOf.keys()].map((flag) => [flag, { type: takesValue(flag) ? 'string' : 'boolean' } as const]),
  );
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });

  const flags = new Map<string, string>();
  let numericFlag: { flag: string; index: number } | undefined;
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, index } = token;
    if (numericFlag?.index === index && /^\d$/.test(name)) {
      flags.set(numericFlag.flag, flags.get(numericFlag.flag) + name);
      continue;
    }
    const syntax = syntaxOf.get(name);
    if (!syntax?.startsWith(rawName)) throw new Failure(`the flag ${show(rawName)} is not supported`);
    if (takesValue(name) !== (value !== undefined))
      throw new Failure(`${rawName} ${value === undefined ? 'requires a' : 'does not take a'} value`);
    flags.delete(name);
    flags.set(name, value ?? '');
    numericFlag = syntax.endsWith(']') ? { flag: name, index } : undefined;
  }
  return { flags, operands: positionals };
}
