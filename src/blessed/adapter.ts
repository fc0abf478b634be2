import { wrongType } from '../base/arguments.js';
import { methodFor } from './expand.js';
import { findFor, toInfo } from './read.js';
import type { TputClass } from './tput.js';

interface Program {
  readonly options: { terminal?: unknown; term?: unknown };
  setupTput(): void;
  setTerminal(terminal: string): void;
}

interface Blessed {
  readonly Tput?: TputClass;
  readonly Program: { readonly prototype: Program };
  readonly default?: Blessed;
}

const adapted = new WeakSet<TputClass>();
/** The terminal names passed to the `Program` that is being set up. blessed lowercases them before `Tput` sees them. */
let programNames: unknown[] = [];

/**
 * Patches this copy of blessed or neo-blessed to read terminfo entries and expand capabilities with tinfo. Call it
 * before creating the first screen. Returns its argument.
 */
export function adapt<Library extends object>(blessed: Library): Library {
  const library = blessed as Blessed | undefined;
  const { Tput, Program } = (library?.Tput ? library : library?.default) ?? ({} as Blessed);
  if (typeof Tput?.prototype?._compile !== 'function') throw wrongType('blessed', 'the blessed module', blessed);
  if (adapted.has(Tput)) return blessed;
  adapted.add(Tput);
  adaptTput(Tput);
  preserveNameCase(Program.prototype);
  return blessed;
}

function adaptTput(Tput: TputClass): void {
  const { _compile } = Tput.prototype;
  Tput.prototype.readTerminfo = function (term) {
    const optionNames = [this.options.terminal, this.options.term];
    const entry = findFor(
      this,
      term || this.terminal,
      programNames.length > 0 ? programNames : [...optionNames, process.env.TERM],
    );
    return toInfo(entry, Tput, this.extended !== false);
  };
  Tput.prototype._compile = function (info, key, value) {
    // init_file and reset_file hold a path, which blessed replaces with the file's contents, so blessed handles those.
    if (typeof value !== 'string' || value === '' || /^(?:init|reset)_file$/.test(key))
      return _compile.call(this, info, key, value);
    const method = methodFor(info, key, value, Boolean(this.padding));
    return this.options.stringify && !value.includes('%') ? method() : method;
  };
}

function preserveNameCase(program: Program): void {
  const { setupTput, setTerminal } = program;
  const withNames = (names: unknown[], run: () => void): void => {
    const before = programNames;
    programNames = [...before, ...names];
    try {
      run();
    } finally {
      programNames = before;
    }
  };
  program.setupTput = function () {
    withNames([this.options.terminal, this.options.term, process.env.TERM], () => setupTput.call(this));
  };
  program.setTerminal = function (terminal) {
    withNames([terminal], () => setTerminal.call(this, terminal));
  };
}
