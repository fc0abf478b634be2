import type { ByteBuffer } from '../base/byte-buffer.js';
import { hasFreeParameters, parameterCount } from '../entry/tables.js';
import type { Output } from '../output/output.js';
import { Stale } from '../output/screen.js';
import { type Delay, splitDelays } from '../padding/delays.js';
import { type Line, type PaddedOutput, padCount } from '../padding/line.js';
import { requireFormat, routineFor } from '../tparm/cache.js';
import { interpret } from '../tparm/interpret.js';
import { type Context, createContext, type Nine, type Parameter, type Sink, toInteger } from '../tparm/parameters.js';
import { parseFormat } from '../tparm/parse.js';
import { appending, type Runner } from '../tparm/routine.js';
import { invalidatedBy } from './effects.js';

type P = Parameter;
type Pad = (context: Context, parameters: readonly Parameter[], output: PaddedOutput) => void;

/** Does something with a capability and its parameters: appends it, previews it, or hands it to a callback. */
export type Send = (capability: Capability, ...parameters: Nine) => void;

/** What a terminal's capabilities are written through. */
export interface CapabilityContext {
  readonly output: Output;
  readonly line: Line;
  readonly context: Context;
  /** Makes these controls, or else all, harmless in text that goes inside a control string. */
  readonly inControlString: (text: string, controls?: RegExp) => string;
  /** The screen's height, which some delays grow with. */
  readonly lines: () => number;
}

/** The parameter that multiplies a proportional delay, as ncurses' own screen updates pass it. */
const COUNT_PARAMETER: Partial<Record<string, number>> = { il: 0, dl: 0, indn: 0, rin: 0, ich: 0, dch: 0, rep: 1 };

/** What a pause is weighed at, on a line of no known speed. */
const NOMINAL_BAUD_RATE = 9600;
const MAX_WEIGHED_BAUD_RATE = 1e6;

/** One string capability, ready to run on one terminal. As a `Sink` it gives its routine the buffer and variables. */
export class Capability implements Sink {
  /** The name that it was asked for by. */
  readonly spelling: string;
  readonly bytes: Runner<Sink, void>;
  readonly buffer: ByteBuffer;
  /** The `Stale` bits that sending it sets. */
  readonly effects: number;
  readonly variables: Int32Array;
  readonly encode: Context['encode'];
  readonly string: Runner<Context, string>;
  /** It is there, and sends something. */
  readonly present: boolean;
  /** The same parameters always give the same bytes: no delay can be due, and it keeps no variable. */
  readonly fixed: boolean;
  readonly #output: Output;
  readonly #line: Line;
  /** Its bytes, if they are always the same. */
  readonly #constant: string | undefined;
  /** Only where a delay may be due. */
  readonly #pad: Pad | undefined;

  /** `onSent` is called each time that it has been appended. */
  constructor(
    name: string,
    stored: string,
    terminal: CapabilityContext,
    spelling = name,
    onSent?: (parameters: Nine) => void,
  ) {
    requireFormat(stored);
    const { output, line, context } = terminal;
    const { bytes: format, delays } = splitDelays(asFormat(name, stored));
    const routine = routineFor(format);
    const alert = delays.length > 0 && line.isAlert(stored);
    const pad = delays.some((delay) => line.mayBeDue(delay, alert))
      ? padder(name, format, delays, alert, terminal)
      : undefined;
    const padded = pad ? appending((sink, ...parameters) => pad(sink, parameters, output)) : routine.bytes;
    const noting: Runner<Sink, void>['run'] = (sink, ...parameters) => {
      padded.run(sink, ...parameters);
      onSent!(parameters);
    };

    this.spelling = spelling;
    this.bytes = onSent ? appending(noting) : padded;
    this.buffer = output.buffer;
    this.#output = output;
    this.effects = stored === '' ? Stale.Nothing : invalidatedBy(name, format);
    this.variables = context.variables;
    this.encode = encoderFor(name, format, terminal);
    this.#constant = pad || format.includes('%') ? undefined : format;
    this.string = routine.string;
    this.present = stored !== '';
    this.fixed = this.#constant !== undefined || (!pad && !/%[Pg][A-Z]/.test(format));
    this.#line = line;
    this.#pad = pad;
  }

  /** Adds its bytes to the output, for the caller to commit. */
  append(p1?: P, p2?: P, p3?: P, p4?: P, p5?: P, p6?: P, p7?: P, p8?: P, p9?: P): void {
    this.bytes.run(this, p1, p2, p3, p4, p5, p6, p7, p8, p9);
    this.#output.screen.stale |= this.effects;
  }

  /** A function that appends it and commits. */
  writer(): (...parameters: Nine) => void {
    const { screen, buffer, writer } = this.#output;
    const { effects } = this;
    return this.bytes.bind(this, () => {
      screen.stale |= effects;
      buffer.commit(writer);
    });
  }

  /** Pads it as this terminal does, but writes it elsewhere. */
  writeTo(output: PaddedOutput, parameters: Nine, context: Context = this): void {
    if (this.#pad) this.#pad(context, parameters, output);
    else output.write(this.string.run(context, ...parameters));
  }

  /** Its bytes for these parameters, or undefined if they may vary. */
  constant(...parameters: Nine): string | undefined {
    return this.fixed ? this.preview(...parameters) : undefined;
  }

  /** What it would send, with no change to the terminal's variables. A pause counts as pad characters. */
  preview(...parameters: Nine): string {
    if (this.fixed) return this.#constant ?? this.string.run(this, ...parameters);
    let sent = '';
    const write = (bytes: string): void => {
      sent += bytes;
    };
    const pause = (milliseconds: number): void => {
      const baudRate = Math.min(this.#line.baudRate ?? NOMINAL_BAUD_RATE, MAX_WEIGHED_BAUD_RATE);
      write('\0'.repeat(padCount(milliseconds, baudRate)));
    };
    this.writeTo({ write, pause }, parameters, createContext(this.encode));
    return sent;
  }
}

export const append: Send = (capability, p1, p2, p3, p4, p5, p6, p7, p8, p9) =>
  capability.append(p1, p2, p3, p4, p5, p6, p7, p8, p9);

/** DCS, SOS, OSC, PM, APC, or GNU screen's title. */
const OPENS_CONTROL_STRING = /\x1b[PX\]^_k]|[\x90\x98\x9d-\x9f]/;
const PRINTS_TEXT = /%[-:#\d. ]{0,16}s/;
/** BEL, CAN, SUB, ESC and the 8-bit controls. */
const ENDS_CONTROL_STRING = /[\x07\x18\x1a\x1b\x80-\x9f]/g;

/** Text must not end the control string around it. What a key is to send keeps all other controls, such as return. */
export function encoderFor(
  name: string,
  format: string,
  { context, inControlString }: Pick<CapabilityContext, 'context' | 'inControlString'>,
): Context['encode'] {
  const start = format.includes('%') && format.includes('s') ? format.search(OPENS_CONTROL_STRING) : -1;
  if (start < 0 || !PRINTS_TEXT.test(format.slice(start))) return context.encode;
  const controls = /^pf(?:key|loc|xl?)$/.test(name) ? ENDS_CONTROL_STRING : undefined;
  return (text) => context.encode(inControlString(text, controls));
}

/** A line that needs padding is far slower than the interpreter, so no code is generated for it. */
function padder(
  name: string,
  format: string,
  delays: readonly Delay[],
  alert: boolean,
  { line, lines }: CapabilityContext,
): Pad {
  const program = parseFormat(format, delays);
  const index = COUNT_PARAMETER[name];
  return (context, parameters, output) => {
    const count = typeof index === 'number' ? toInteger(parameters[index], index) : 1;
    const passed: Delay[] = [];
    const bytes = interpret(program, context, parameters, passed);
    line.send({ bytes, delays: passed }, name === 'clear' || name === 'ed' ? lines() : count, alert, output);
  };
}

/** A capability without parameters is sent as written, since its `%` may be part of an escape sequence (`\E%G`). */
export function asFormat(name: string, stored: string): string {
  return !stored.includes('%') || isFormat(name, stored) ? stored : stored.replaceAll('%', '%%');
}

function isFormat(name: string, stored: string): boolean {
  if (parameterCount(name) > 0) return true;
  // Keys and `acsc` are data, in which anything may follow a `%`.
  if (!hasFreeParameters(name) && (name.startsWith('k') || name === 'acsc')) return false;
  if (/%p[1-9]|%[Pg][A-Za-z]/.test(stored)) return true;
  // No table tells the parameters of these, so a conversion has to.
  return hasFreeParameters(name) && /%\d*[dc]/.test(stored);
}
