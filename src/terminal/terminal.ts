import { requireFunction, requireInteger, wrongType } from '../base/arguments.js';
import { requireByteString } from '../base/byte-string.js';
import type { Entry } from '../entry/entry.js';
import { shortName } from '../entry/tables.js';
import type { BooleanName, NumberName, Spelt, StringCapabilities, StringName } from '../entry/types.js';
import { splitDelays } from '../padding/delays.js';
import { isAlert, Line } from '../padding/line.js';
import { routineFor } from '../tparm/cache.js';
import { createContext, type Parameter, type Sink } from '../tparm/parameters.js';
import { checkTerminalOptions, type TerminalOptions } from './options.js';
import { Output } from './output.js';
import { Repertoire } from './repertoire.js';
import { Size } from './size.js';
import { known, type TerminalStream } from './stream.js';
import { ENCODERS, type Encoding, writeText } from './text.js';

type P = Parameter;

/** An entry joined to a stream. */
export class Terminal {
  /** The description as it was stored; its `lines` and `cols` are the file's. */
  readonly entry: Entry;
  /** The name that was asked for. */
  readonly name: string;
  readonly #baudRate: () => number | undefined;
  readonly #encoding: Encoding;
  readonly #size: Size;
  readonly #line: Line;
  readonly #output: Output;
  readonly #sink: Sink;
  readonly #repertoire: Repertoire;

  /** @internal `ttySpeed` is asked at most once. */
  constructor(
    name: string,
    entry: Entry,
    options: TerminalOptions,
    ttySpeed?: (stream: TerminalStream) => number | undefined,
  ) {
    checkTerminalOptions(options);
    const { env = {}, baudRate, padding = 'auto', encoding = 'utf8' } = options;
    const stream = options.stream!;
    let asked: { speed: number | undefined } | undefined;
    const askTty = (): number | undefined => {
      asked ??= { speed: ttySpeed?.(stream) };
      return asked.speed;
    };
    this.entry = entry;
    this.name = name;
    this.#baudRate = () => known(baudRate ?? known(stream.baudRate) ?? askTty());
    this.#encoding = encoding;
    this.#size = new Size(entry, stream, env);
    this.#line = new Line(entry, {
      padding,
      noPadding: env.NCURSES_NO_PADDING !== undefined,
      baudRate: this.#baudRate,
    });
    this.#output = new Output(stream);
    this.#sink = { ...createContext(ENCODERS[encoding]), buffer: this.#output };
    this.#repertoire = new Repertoire(entry, this.#line, this.#size, this.#output);
  }

  /** @internal For C's `tputs`, which pads like this terminal but writes elsewhere. */
  static lineOf(terminal: Terminal): Line {
    return terminal.#line;
  }

  get lines(): number {
    return this.#size.lines;
  }

  get columns(): number {
    return this.#size.columns;
  }

  /** The line speed, or undefined where there is none, as on a pipe. */
  get baudRate(): number | undefined {
    return this.#baudRate();
  }

  /** Whether a capability of any type is present. */
  has<Name extends string>(capability: Spelt<Name, BooleanName | NumberName | StringName>): boolean;
  has(capability: string): boolean {
    return this.flag(capability) || (this.number(capability) ?? this.string(capability)) !== undefined;
  }

  flag<Name extends string>(capability: Spelt<Name, BooleanName>): boolean {
    return this.entry.flag(capability);
  }

  /** As the entry's, but `lines` and `cols` are the screen's. */
  number<Name extends string>(capability: Spelt<Name, NumberName>): number | undefined {
    const name = shortName('numbers', capability);
    return name === 'lines' ? this.lines : name === 'cols' ? this.columns : this.entry.number(name);
  }

  string<Name extends string>(capability: Spelt<Name, StringName>): string | undefined {
    return this.entry.string(capability);
  }

  /** Expands a capability, pads it and writes it. An absent one writes nothing. */
  put<Name extends StringName>(capability: Name, ...parameters: StringCapabilities[Name]): this;
  put(capability: string, p1?: P, p2?: P, p3?: P, p4?: P, p5?: P, p6?: P, p7?: P, p8?: P, p9?: P): this {
    this.#repertoire.get(capability).bytes.run(this.#sink, p1, p2, p3, p4, p5, p6, p7, p8, p9);
    return this;
  }

  /** `put` with the look-up done once: the fastest way to write. */
  writer<Name extends StringName>(capability: Name): (...parameters: StringCapabilities[Name]) => void;
  writer(capability: string): (...parameters: P[]) => void {
    return this.#repertoire.get(capability).bytes.bind(this.#sink);
  }

  /** A capability's bytes, without its delays, as a byte string. An absent one gives `''`. */
  expand<Name extends StringName>(capability: Name, ...parameters: StringCapabilities[Name]): string;
  expand(capability: string, p1?: P, p2?: P, p3?: P, p4?: P, p5?: P, p6?: P, p7?: P, p8?: P, p9?: P): string {
    return this.#repertoire.get(capability).string.run(this.#sink, p1, p2, p3, p4, p5, p6, p7, p8, p9);
  }

  /** Writes text. Control characters other than `\t`, `\n` and `\r` are made visible, as `^[`. */
  text(text: string): this {
    if (typeof text !== 'string') throw wrongType('text', 'a string', text);
    writeText(this.#output, text, this.#encoding, true);
    this.#output.commit();
    return this;
  }

  /** Writes bytes as they are, or text in the terminal's encoding with its control characters intact. */
  raw(textOrBytes: string | Uint8Array): this {
    if (typeof textOrBytes === 'string') writeText(this.#output, textOrBytes, this.#encoding, false);
    else if (ArrayBuffer.isView(textOrBytes) && textOrBytes.BYTES_PER_ELEMENT === 1)
      this.#output.writeBytes(textOrBytes);
    else throw wrongType('textOrBytes', 'a string or a Uint8Array', textOrBytes);
    this.#output.commit();
    return this;
  }

  /** Expands a format as C's `tparm` does: delays stay in, for `tputs`. */
  tparm(format: string, ...parameters: Parameter[]): string;
  tparm(format: string, p1?: P, p2?: P, p3?: P, p4?: P, p5?: P, p6?: P, p7?: P, p8?: P, p9?: P): string {
    return routineFor(format).string.run(this.#sink, p1, p2, p3, p4, p5, p6, p7, p8, p9);
  }

  /** `tparm` for one format, as a function. */
  compile(format: string): (...parameters: Parameter[]) => string {
    return routineFor(format).string.bind(this.#sink);
  }

  /** Writes a byte string, and turns its delays into padding. */
  tputs(string: string, affectedLines = 1): this {
    requireByteString('string', string);
    requireInteger('affectedLines', affectedLines, 0);
    this.#line.send(splitDelays(string), affectedLines, isAlert(this.entry, string), this.#output);
    this.#output.commit();
    return this;
  }

  /** All that `draw` writes leaves as one write, even if it throws. Batches nest. */
  batch(draw: () => void): void {
    requireFunction('draw', draw);
    this.#output.batch(draw);
  }

  /** Resolves when the delays are over and the stream has taken everything. Rejects if the stream has failed. */
  async flush(): Promise<void> {
    // A batch that is open now has ended by then.
    await undefined;
    return this.#output.channel.flush();
  }
}
