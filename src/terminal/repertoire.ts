import { requireString, show } from '../base/arguments.js';
import type { Entry } from '../entry/entry.js';
import { parameterCount, STANDARD, shortName, standardKind } from '../entry/tables.js';
import { type Delay, splitDelays } from '../padding/delays.js';
import { isAlert, type Line } from '../padding/line.js';
import { requireFormat, routineFor } from '../tparm/cache.js';
import { interpret } from '../tparm/interpret.js';
import { type Context, type Parameter, type Sink, toInteger } from '../tparm/parameters.js';
import { parseFormat } from '../tparm/parse.js';
import type { Runner } from '../tparm/routine.js';
import type { Output } from './output.js';
import type { Size } from './size.js';

/** A string capability, ready to run. */
export interface Prepared {
  readonly string: Runner<Context, string>;
  readonly bytes: Runner<Sink, void>;
}

/** More than there are real names, so that made-up ones cannot fill the memory. */
const MAX_PREPARED = 2000;

/** The parameter that multiplies a proportional delay, as ncurses' own screen updates pass it. */
const COUNT_PARAMETER: Partial<Record<string, number>> = { il: 0, dl: 0, indn: 0, rin: 0, ich: 0, dch: 0, rep: 1 };

/** A terminal's string capabilities, each prepared when it is first used. */
export class Repertoire {
  /** An object, since V8 finds a property in half the time that a Map takes. */
  readonly #prepared: Partial<Record<string, Prepared>> = Object.create(null);
  #count = 0;
  readonly #entry: Entry;
  readonly #line: Line;
  readonly #size: Size;
  readonly #output: Output;

  constructor(entry: Entry, line: Line, size: Size, output: Output) {
    this.#entry = entry;
    this.#line = line;
    this.#size = size;
    this.#output = output;
  }

  get(capability: string): Prepared {
    return this.#prepared[capability] ?? this.#prepare(capability);
  }

  #prepare(capability: string): Prepared {
    requireString('capability', capability);
    const kind = standardKind(capability) ?? 'strings';
    if (kind !== 'strings')
      throw new TypeError(`${show(capability)} is a ${kind.slice(0, -1)} capability, not a string`);

    const name = shortName(kind, capability);
    const stored = this.#entry.string(name) ?? '';
    requireFormat(stored);
    const { bytes: format, delays } = splitDelays(isFormat(name, stored) ? stored : stored.replaceAll('%', '%%'));
    const { string, bytes } = routineFor(format);
    const alert = isAlert(this.#entry, stored);
    const padded = delays.some((delay) => this.#line.mayBeDue(delay, alert));
    const prepared = { string, bytes: padded ? this.#padded(name, format, delays, alert) : bytes };
    if (this.#count++ < MAX_PREPARED) this.#prepared[capability] = prepared;
    return prepared;
  }

  /** A line that needs padding is far slower than the interpreter, so no code is generated for it. */
  #padded(name: string, format: string, delays: readonly Delay[], alert: boolean): Runner<Sink, void> {
    const program = parseFormat(format, delays);
    const run = (sink: Sink, ...parameters: Parameter[]): void => {
      const affectedLines = this.#affectedLines(name, parameters);
      const passed: Delay[] = [];
      const bytes = interpret(program, sink, parameters, passed);
      this.#line.send({ bytes, delays: passed }, affectedLines, alert, this.#output);
      this.#output.commit();
    };
    return { run, bind: (sink) => run.bind(undefined, sink) };
  }

  #affectedLines(name: string, parameters: readonly Parameter[]): number {
    if (name === 'clear' || name === 'ed') return this.#size.lines;
    const index = COUNT_PARAMETER[name];
    return typeof index === 'number' ? toInteger(parameters[index], index) : 1;
  }
}

/** A capability without parameters is sent as written, since its `%` may be part of an escape sequence (`\E%G`). */
function isFormat(name: string, stored: string): boolean {
  if (parameterCount(name) > 0) return true;
  const standard = STANDARD.strings.indexOf(name) !== undefined;
  // Keys and `acsc` are data, in which anything may follow a `%`.
  if (standard && (name.startsWith('k') || name === 'acsc')) return false;
  if (/%p[1-9]|%[Pg][A-Za-z]/.test(stored)) return true;
  // No table tells the parameters of these, so a conversion has to.
  return (!standard || /^u\d$/.test(name)) && /%\d*[dc]/.test(stored);
}
