import { ByteBuffer } from '../../base/byte-buffer.js';
import { fromBytes } from '../../base/byte-string.js';
import { Effect, effectsOfCapability } from '../../screen/effects.js';
import type { Output } from '../../screen/output/output.js';
import type { Driver } from '../../screen/state.js';
import { hasFreeParameters, parameterCount } from '../../terminfo/entry/tables.js';
import { type Delay, type Delayed, splitDelays } from '../../terminfo/padding/delays.js';
import { type PaddedOutput, type Padder, padCount } from '../../terminfo/padding/padder.js';
import { requireFormat, routineFor } from '../../terminfo/tparm/cache.js';
import { interpret } from '../../terminfo/tparm/interpret.js';
import {
  type Context,
  createContext,
  type Nine,
  type Parameter,
  type Sink,
  toInteger,
} from '../../terminfo/tparm/parameters.js';
import { parseFormat } from '../../terminfo/tparm/parse.js';
import { appending, type Routine, type Runner } from '../../terminfo/tparm/routine.js';

type P = Parameter;
/** `sink` must have the output's buffer. */
type Pad = (output: PaddedOutput, sink: Sink, ...parameters: Nine) => void;

/** A consumer of a capability and its parameters, which may append it, preview it or pass it to a callback. */
export type Send = (capability: Capability, ...parameters: Nine) => void;

/** The parts of a terminal that its capabilities need in order to write. */
export interface CapabilityContext {
  readonly output: Output;
  readonly driver: Driver;
  readonly padder: Padder;
  readonly context: Context;
  /** Escapes `controls`, or by default all control characters, in text that goes inside a control string. */
  readonly inControlString: (text: string, controls?: RegExp) => string;
  /**
   * Set for a tty. Appends another way to the place that `cup`, `hpa` or `vpa` addresses, and returns false if there is
   * none.
   */
  readonly detour: ((name: string, first: number, second: number) => boolean) | undefined;
}

/** A tty may turn a newline into two bytes, and a tab into spaces. */
const TRANSLATED = /[\n\t]/;

/** The index of the parameter that multiplies a proportional delay, as in ncurses' own screen updates. */
const COUNT_PARAMETER: Partial<Record<string, number>> = { il: 0, dl: 0, indn: 0, rin: 0, ich: 0, dch: 0, rep: 1 };

/** The speed used to convert a pause to a cost in bytes, when the line's speed is unknown. */
const NOMINAL_BAUD_RATE = 9600;
const MAX_COSTED_BAUD_RATE = 1e6;

/**
 * A string capability, prepared for one terminal. It is also the `Sink` that gives its routine a buffer and variables.
 */
export class Capability implements Sink {
  /** The name that the caller used, which may be the short or the long one. */
  readonly lookupName: string;
  /** The format, with its delays. */
  readonly format: string;
  readonly delayed: Delayed;
  /** The expansion, if the format has no parameters. */
  readonly literal: string | undefined;
  /** Appends the expansion to `buffer`, with padding, and records any mode that it sets. */
  readonly bytes: Runner<Sink, void>;
  readonly buffer: ByteBuffer;
  readonly effects: Effect;
  readonly variables: Int32Array;
  readonly encode: Context['encode'];
  /** Returns the expansion as a byte string, without padding. */
  readonly string: Runner<Context, string>;
  /** Whether the entry has this capability, with a non-empty value. */
  readonly present: boolean;
  /** Whether the same parameters always give the same bytes: no delay can apply, and no static variable is used. */
  readonly fixed: boolean;
  readonly #output: Output;
  readonly #padder: Padder;
  /** Like `fixed`, but on a line that has the flow control that the entry asks for. */
  readonly #pure: boolean;
  /** Like `bytes`, but records no mode. */
  readonly #unrecorded: Runner<Sink, void>;
  /** Expands the format with padding. Set only if a delay may apply. */
  readonly #pad: Pad | undefined;

  /** `onSent` is called each time the capability has been appended. */
  constructor(name: string, stored: string, terminal: CapabilityContext, lookupName = name, onSent?: Send) {
    requireFormat(stored);
    const { output, padder, context } = terminal;
    this.format = asFormat(name, stored);
    this.delayed = splitDelays(this.format);
    const { bytes: format, delays } = this.delayed;
    const routine = routineFor(format);
    const alert = delays.length > 0 && padder.isAlert(stored);
    const pad = delays.some((delay) => padder.mayBeDue(delay, alert))
      ? padFunction(name, format, routine, delays, alert, terminal)
      : undefined;
    const padded = pad ? appending(pad.bind(undefined, output)) : routine.bytes;
    const detour = /^(?:cup|[hv]pa)$/.test(name) && format.includes('%c') ? terminal.detour : undefined;
    const runOrDetour: Runner<Sink, void>['run'] = (sink, p1, p2) => {
      const isSafe = !TRANSLATED.test(this.preview(p1, p2));
      if (isSafe || !detour!(name, toInteger(p1, 0), name === 'cup' ? toInteger(p2, 1) : 0)) padded.run(sink, p1, p2);
    };
    const runAndNotify: Runner<Sink, void>['run'] = (sink, p1, p2, p3, p4, p5, p6, p7, p8, p9) => {
      padded.run(sink, p1, p2, p3, p4, p5, p6, p7, p8, p9);
      onSent!(this, p1, p2, p3, p4, p5, p6, p7, p8, p9);
    };

    this.lookupName = lookupName;
    this.#unrecorded = detour ? appending(runOrDetour) : padded;
    this.bytes = onSent ? appending(runAndNotify) : this.#unrecorded;
    this.buffer = output.buffer;
    this.#output = output;
    this.effects = stored === '' ? Effect.None : effectsOfCapability(name, format);
    this.variables = context.variables;
    this.encode = encoderFor(name, format, terminal);
    this.literal = format.includes('%') ? undefined : format;
    this.string = routine.string;
    this.present = stored !== '';
    this.#pure = !/%[Pg][A-Z]/.test(format) && !delays.some((delay) => padder.mayBeDue(delay, alert, true));
    this.fixed = this.#pure && !pad;
    this.#padder = padder;
    this.#pad = pad;
  }

  /** Appends the expansion to the output. The caller must commit it. */
  append(p1?: P, p2?: P, p3?: P, p4?: P, p5?: P, p6?: P, p7?: P, p8?: P, p9?: P): void {
    this.bytes.run(this, p1, p2, p3, p4, p5, p6, p7, p8, p9);
    this.#output.tracker.note(this.effects);
  }

  appendUnrecorded(p1?: P, p2?: P): void {
    this.#unrecorded.run(this, p1, p2);
    this.#output.tracker.note(this.effects);
  }

  /** Returns the expansion as a byte string, without padding. */
  expand(p1?: P, p2?: P, p3?: P, p4?: P, p5?: P, p6?: P, p7?: P, p8?: P, p9?: P): string {
    return this.literal ?? this.string.run(this, p1, p2, p3, p4, p5, p6, p7, p8, p9);
  }

  /** Returns a function that appends the expansion and commits it. */
  writer(): (...parameters: Nine) => void {
    const { tracker, buffer, writer } = this.#output;
    const { effects } = this;
    return this.bytes.bind(this, () => {
      tracker.note(effects);
      buffer.commit(writer);
    });
  }

  /** Returns the expansion for these parameters, or undefined if it can vary between calls or needs padding. */
  constant(...parameters: Nine): string | undefined {
    return this.#pure ? this.expand(...parameters) : undefined;
  }

  /** Returns the bytes that would be sent, without changing the terminal's variables. Pauses become pad characters. */
  preview(...parameters: Nine): string {
    if (this.fixed) return this.constant(...parameters)!;
    const buffer = new ByteBuffer();
    const pause = (milliseconds: number): void => {
      const baudRate = Math.min(this.#padder.baudRate ?? NOMINAL_BAUD_RATE, MAX_COSTED_BAUD_RATE);
      buffer.repeat(0, padCount(milliseconds, baudRate));
    };
    const sink = { ...createContext(this.encode), buffer };
    if (!this.#pad) return this.string.run(sink, ...parameters);
    this.#pad({ buffer, pause }, sink, ...parameters);
    return fromBytes(buffer.bytes.subarray(0, buffer.length));
  }
}

export const append: Send = (capability, p1, p2, p3, p4, p5, p6, p7, p8, p9) =>
  capability.append(p1, p2, p3, p4, p5, p6, p7, p8, p9);

/** DCS, SOS, OSC, PM, APC, or GNU screen's title. */
const OPENS_CONTROL_STRING = /\x1b[PX\]^_k]|[\x90\x98\x9d-\x9f]/;
const PRINTS_TEXT = /%[-:#\d. ]{0,16}s/;
/** BEL, CAN, SUB, ESC and the 8-bit controls. */
const ENDS_CONTROL_STRING = /[\x07\x18\x1a\x1b\x80-\x9f]/g;

/**
 * Returns the encoder for a capability's string parameters, which must not end the control string around them. A
 * function key's definition keeps the control characters that cannot do so, such as carriage return.
 */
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

/** Delays at the end of a format follow any expansion. Only the interpreter can tell where the others fall. */
function padFunction(
  name: string,
  format: string,
  routine: Routine,
  delays: readonly Delay[],
  alert: boolean,
  { padder, driver }: CapabilityContext,
): Pad {
  const index = COUNT_PARAMETER[name];
  const affectsScreen = name === 'clear' || name === 'ed';
  const affectedLines = (p1: P, p2: P): number =>
    affectsScreen ? driver.lines : typeof index === 'number' ? toInteger(index === 0 ? p1 : p2, index) : 1;
  if (delays[0]!.offset === format.length) {
    const atEnd = { bytes: '', delays: delays.map((delay) => ({ ...delay, offset: 0 })) };
    return (output, sink, p1, p2, p3, p4, p5, p6, p7, p8, p9) => {
      const count = affectedLines(p1, p2);
      routine.bytes.run(sink, p1, p2, p3, p4, p5, p6, p7, p8, p9);
      padder.send(atEnd, count, alert, output);
    };
  }
  const program = parseFormat(format, delays);
  return (output, sink, ...parameters) => {
    const passed: Delay[] = [];
    const bytes = interpret(program, sink, parameters, passed);
    padder.send({ bytes, delays: passed }, affectedLines(parameters[0], parameters[1]), alert, output);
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
  // No table lists the parameters of these capabilities, so a conversion such as `%d` is the only evidence.
  return hasFreeParameters(name) && /%\d*[dc]/.test(stored);
}
