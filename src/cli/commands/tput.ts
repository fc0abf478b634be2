import { show } from '../../base/arguments.js';
import { TerminfoError } from '../../base/errors.js';
import { visible } from '../../base/visible.js';
import { kindInCurrent } from '../../curses/capabilities.js';
import { isGeneric, longname, setupterm } from '../../curses/current.js';
import { parseNumber } from '../../source/read/fields.js';
import type { Terminal } from '../../terminal/terminal.js';
import { countOf, signatureOf } from '../../tparm/signature.js';
import { type Command, Failure, type Flags } from '../command.js';
import { readInput } from '../io.js';
import { initialize } from '../tty/initialize.js';
import { anyTty, outputFor, ownTty, type Tty } from '../tty/own-tty.js';
import { sendWithAllDelays, sendWithMandatoryDelays } from '../tty/padding.js';

// The exit statuses of tput(1).
const ABSENT = 1;
const USAGE = 2;
const UNKNOWN_TERMINAL = 3;
const UNKNOWN_CAPABILITY = 4;
/** 4 plus ENXIO. */
const NO_TTY = 10;

export const tput: Command = {
  operands: 'CAPABILITY [PARAMETER...] ...',
  flags: {
    '-S': 'read capabilities from standard input',
    '-T NAME': 'use this terminal in place of $TERM, and ignore LINES and COLUMNS',
    '-v': 'warn of missing and extra parameters',
    '-x': 'with clear, keep the scrollback',
  },
  notes: `A string is sent, a number is printed, and a boolean is the exit status. These stand for more than a capability:
  clear      clear the screen and the scrollback
  init       send the initialization strings
  reset      put the tty's modes back, and send the reset strings
  longname   print the terminal's description

Exit status: 1 false or absent, 2 wrong usage, 3 unknown terminal, 4 unknown capability.
With -S, 4 plus the number of those that were false or absent.`,
  usageStatus: USAGE,

  async run(flags, operands) {
    if (operands.length === 0 && !flags.has('S')) throw new Failure('name a capability');
    if (operands.length > 0 && flags.has('S')) throw new Failure('-S takes its capabilities from standard input only');
    const term = open(flags, isInitialization(operands[0]) ? anyTty() : ownTty());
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
          const status = await perform(term, words, flags);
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
  if (!name) throw new Failure('TERM is not set, and there is no -T', USAGE);
  const env = flags.has('T') ? { ...process.env, LINES: undefined, COLUMNS: undefined } : process.env;
  try {
    const term = setupterm(name, { env, stream: outputFor(tty) });
    if (isGeneric(term)) throw new Failure(`${show(name)} is a kind of line, not a terminal`, UNKNOWN_TERMINAL);
    return term;
  } catch (error) {
    throw error instanceof TerminfoError ? new Failure(error.message, UNKNOWN_TERMINAL) : error;
  }
}

/** Takes one capability and its parameters off `words`. Returns its exit status. */
async function perform(term: Terminal, words: string[], flags: Flags): Promise<number> {
  const name = words.shift()!;
  if (isInitialization(name)) {
    const tty = anyTty();
    if (!tty) throw new Failure(`${name} needs a terminal`, NO_TTY);
    await initialize(term, name === 'reset', tty);
  } else if (name === 'longname') term.raw(visible(longname()!));
  else if (name === 'clear') {
    // ncurses' tput gives this status too, and not the 1 of other absent capabilities.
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

/** Takes a string capability's parameters off `words`. Where a number is due, any other word is the next capability. */
function sendCapability(term: Terminal, name: string, words: string[], flags: Flags): void {
  const format = term.string(name)!;
  const signature = signatureOf(format);
  const count = countOf(signature);
  // With no words after it, a format is sent as it is.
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
