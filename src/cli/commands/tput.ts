import { show } from '../../base/arguments.js';
import { TerminfoError } from '../../base/errors.js';
import { visible } from '../../base/visible.js';
import { kindInCurrent } from '../../curses/capabilities.js';
import { isGeneric, longname, setupterm } from '../../curses/current.js';
import type { Terminal } from '../../terminal/terminal.js';
import { parseNumber } from '../../terminfo/source/read/fields.js';
import { countOf, signatureOf } from '../../terminfo/tparm/signature.js';
import { type Command, Failure, type Flags } from '../command.js';
import { readInput } from '../io.js';
import { anyTty, outputFor, standardTty, type Tty } from '../tty/find-tty.js';
import { initialize } from '../tty/initialize.js';
import { sendWithAllDelays, sendWithMandatoryDelays } from '../tty/padding.js';

// The exit statuses of tput(1).
const ABSENT = 1;
const USAGE = 2;
const UNKNOWN_TERMINAL = 3;
const UNKNOWN_CAPABILITY = 4;
/** tput(1) reports a system error as 4 plus errno, which here is ENXIO. */
const NO_TTY = 10;

export const tput: Command = {
  operands: 'CAPABILITY [PARAMETER...] ...',
  flags: {
    '-S': 'read capabilities from standard input',
    '-T NAME': 'use this terminal instead of $TERM, and ignore LINES and COLUMNS',
    '-v': 'warn of missing and extra parameters',
    '-x': 'with clear, keep the scrollback',
  },
  notes: `A string is sent, a number is printed, and a boolean is the exit status. These operands are special:
  clear      clear the screen and the scrollback
  init       send the initialization strings
  reset      restore the tty's modes, and send the reset strings
  longname   print the terminal's description

Exit status: 1 false or absent, 2 usage error, 3 unknown terminal, 4 unknown capability.
With -S, 4 plus the number of capabilities that were false or absent.`,
  usageStatus: USAGE,

  async run(flags, operands) {
    if (operands.length === 0 && !flags.has('S')) throw new Failure('expected a capability name');
    if (operands.length > 0 && flags.has('S'))
      throw new Failure('-S reads capabilities from standard input, and takes no operands');
    const term = open(flags, isInitialization(operands[0]) ? anyTty() : standardTty());
    const lines = flags.has('S')
      ? readInput('-')
          .toString()
          .split('\n')
          .map((line) => line.match(/\S+/g) ?? [])
      : [operands];
    let failures = 0;
    try {
      for (const words of lines) {
        while (words.length > 0) {
          const status = await runCapability(term, words, flags);
          if (status !== 0 && !flags.has('S')) return status;
          if (status !== 0) failures++;
        }
      }
    } finally {
      await term.flush();
    }
    return failures > 0 ? Math.min(UNKNOWN_CAPABILITY + failures, 255) : 0;
  },
};

function isInitialization(word: string | undefined): boolean {
  return word === 'init' || word === 'reset';
}

function open(flags: Flags, tty: Tty | undefined): Terminal {
  const name = flags.get('T') ?? process.env.TERM;
  if (!name) throw new Failure('TERM is not set, and -T was not given', USAGE);
  const env = flags.has('T') ? { ...process.env, LINES: undefined, COLUMNS: undefined } : process.env;
  try {
    const term = setupterm(name, { env, stream: outputFor(tty) });
    if (isGeneric(term))
      throw new Failure(`${show(name)} is a generic entry, not a specific terminal`, UNKNOWN_TERMINAL);
    return term;
  } catch (error) {
    throw error instanceof TerminfoError ? new Failure(error.message, UNKNOWN_TERMINAL) : error;
  }
}

/** Removes one capability and its parameters from `words`, and runs it. Returns its exit status. */
async function runCapability(term: Terminal, words: string[], flags: Flags): Promise<number> {
  const name = words.shift()!;
  if (isInitialization(name)) {
    const tty = anyTty();
    if (!tty) throw new Failure(`${name} requires a tty, and none was found`, NO_TTY);
    await initialize(term, name === 'reset', tty);
  } else if (name === 'longname') term.raw(visible(longname()!));
  else if (name === 'clear') {
    // ncurses' tput also exits with 2 here, although other absent capabilities give 1.
    if (!term.has('clear')) return USAGE;
    sendWithAllDelays(term, term.string('clear')!, term.lines);
    if (!flags.has('x')) sendWithAllDelays(term, term.string('E3') ?? '', term.lines);
  } else {
    const kind = kindInCurrent(name);
    if (!kind) throw new Failure(`unknown terminfo capability '${show(name).slice(1, -1)}'`, UNKNOWN_CAPABILITY);
    if (kind === 'numbers') term.raw(`${term.number(name) ?? -1}\n`);
    else if (!term.has(name)) return ABSENT;
    else if (kind === 'strings') sendCapability(term, name, words, flags);
  }
  return 0;
}

/**
 * Sends a string capability, and removes its parameters from `words`. Where a number is expected, a word that is not a
 * number starts the next capability.
 */
function sendCapability(term: Terminal, name: string, words: string[], flags: Flags): void {
  const format = term.string(name)!;
  const signature = signatureOf(format);
  const count = countOf(signature);
  // If no words follow the capability, its format is sent unexpanded.
  const expands = count > 0 && words.length > 0;
  const parameters: (string | number)[] = [];
  // As in ncurses, extra numbers are dropped unless the capability takes a string.
  for (const word of signature.strings ? words.slice(0, count) : words) {
    const parameter = signature.strings & (1 << parameters.length) ? word : toNumber(word);
    if (parameter === undefined) break;
    parameters.push(parameter);
  }
  words.splice(0, parameters.length);
  if (flags.has('v') && parameters.length !== count) {
    const problem = parameters.length < count ? 'missing' : 'extra';
    process.stderr.write(`tinfo tput: ${problem} parameters for ${show(name)}\n`);
  }
  sendWithMandatoryDelays(term, expands ? term.tparm(format, ...parameters.slice(0, count)) : format);
}

/** Reads a number as C's strtol does. */
function toNumber(word: string): number | undefined {
  const size = parseNumber(word.replace(/^\s*[-+]?/, ''));
  return size === undefined ? undefined : (/^\s*-/.test(word) ? -1 : 1) * Math.min(size, Number.MAX_SAFE_INTEGER);
}
