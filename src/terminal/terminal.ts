import {
  requireFunction,
  requireInteger,
  requireObject,
  requireOneOf,
  requireString,
  type Text,
  toText,
  wrongType,
} from '../base/arguments.js';
import { fromBytes, isBytes } from '../base/byte-string.js';
import type { Mode } from '../drawing/modes.js';
import type { ScrollOptions } from '../drawing/motion/scroller.js';
import { type LinkOptions, linkText } from '../drawing/strings/links.js';
import { keepsLinks, type StyleTextOptions } from '../drawing/strings/styled-text.js';
import type { Style } from '../drawing/style/style.js';
import { FEATURE_NAMES, type FeatureName } from '../drawing/supports.js';
import { type BatchOptions, synchronize } from '../drawing/synchronize.js';
import type { CursorOptions, CursorShape } from '../drawing/window-controls.js';
import type { EnteredScope, EnterOptions, ScopeOptions } from '../screen/options.js';
import { dimensionOf } from '../screen/output/size.js';
import { Rendition } from '../screen/rendition.js';
import { enterScope, runScope, suspend } from '../screen/scope.js';
import type { Entry } from '../terminfo/entry/entry.js';
import type { BooleanName, NumberName, Spelt, StringCapabilities, StringName } from '../terminfo/entry/types.js';
import { routineFor } from '../terminfo/tparm/cache.js';
import type { Parameter } from '../terminfo/tparm/parameters.js';
import { Parts } from './parts.js';
import type { Emulator, Setup } from './setup.js';

type P = Parameter;

/** @internal Gives the methods and higher layers a terminal's parts. Throws a clear error for a detached method. */
export let partsOf: (terminal: Terminal) => Parts;

const DETACHED = 'this method needs its terminal: call it as term.method(), or take it as term.method.bind(term)';

/** A terminal: a terminfo entry together with the stream that its output is written to. */
export class Terminal {
  /** The terminfo entry, with what a probe has found. Its `lines` and `cols` are not the size of the screen. */
  readonly entry: Entry;
  /** The terminal name that was requested. */
  readonly name: string;
  /** What the terminal reported to `probeTerminal`, or undefined if it was not probed or did not answer. */
  readonly emulator: Emulator | undefined;
  readonly #parts: Parts;

  static {
    partsOf = (terminal) => {
      try {
        return terminal.#parts;
      } catch {
        throw new TypeError(DETACHED);
      }
    };
  }

  /** @internal */
  constructor(setup: Setup) {
    this.#parts = new Parts(setup);
    this.entry = setup.entry;
    this.name = setup.name;
    this.emulator = setup.emulator;
  }

  /**
   * The current height of the screen: from `LINES`, else the stream, else the entry, else 24. Except with `setupterm`,
   * `LINES` is ignored if it matched the window when the terminal was opened.
   */
  get lines(): number {
    return this.#parts.size.lines;
  }

  /**
   * The current width of the screen: from `COLUMNS`, else the stream, else the entry, else 80. Except with `setupterm`,
   * `COLUMNS` is ignored if it matched the window when the terminal was opened.
   */
  get columns(): number {
    return this.#parts.size.columns;
  }

  /** The line speed in bits per second, or undefined if the stream has none, as with a pipe. */
  get baudRate(): number | undefined {
    return this.#parts.padder.baudRate;
  }

  /** How many colours `style` can show: 0, 8, 16, 88, 256 or 16777216. */
  get colors(): number {
    return this.#parts.colors.count;
  }

  /** Whether a capability of any type is present. */
  has<Name extends string>(capability: Spelt<Name, BooleanName | NumberName | StringName>): boolean;
  has(capability: string): boolean {
    const { entry } = partsOf(this).setup;
    return entry.flag(capability) || (this.number(capability) ?? entry.string(capability)) !== undefined;
  }

  /** Returns a boolean capability, or false if it is absent. */
  flag<Name extends string>(capability: Spelt<Name, BooleanName>): boolean {
    return partsOf(this).setup.entry.flag(capability);
  }

  /** Returns a numeric capability, or undefined if it is absent. `lines` and `cols` give the current screen size. */
  number<Name extends string>(capability: Spelt<Name, NumberName>): number | undefined {
    const { size, setup } = partsOf(this);
    const dimension = dimensionOf(capability);
    return dimension === 'lines' ? size.lines : dimension === 'columns' ? size.columns : setup.entry.number(capability);
  }

  /** Returns a string capability as stored, with its `%` codes and delays, or undefined if it is absent. */
  string<Name extends string>(capability: Spelt<Name, StringName>): string | undefined {
    return partsOf(this).setup.entry.string(capability);
  }

  /** Whether the terminal has a feature or a mode, according to the entry, the environment and any probe. */
  supports(feature: FeatureName): boolean {
    const { features } = partsOf(this);
    requireOneOf('feature', feature, FEATURE_NAMES);
    return features.get(feature).supported;
  }

  /** Expands a capability with its parameters, applies its padding and writes it. An absent one writes nothing. */
  put<Name extends StringName>(capability: Name, ...parameters: StringCapabilities[Name]): this;
  put(capability: string, p1?: P, p2?: P, p3?: P, p4?: P, p5?: P, p6?: P, p7?: P, p8?: P, p9?: P): this {
    const { capabilities, output } = partsOf(this);
    const prepared = capabilities.lookUp(capability);
    prepared.bytes.run(prepared, p1, p2, p3, p4, p5, p6, p7, p8, p9);
    output.tracker.note(prepared.effects);
    output.commit();
    return this;
  }

  /**
   * Returns a function that does `put` for one capability, which is looked up once. This is the fastest way to write.
   */
  writer<Name extends StringName>(capability: Name): (...parameters: StringCapabilities[Name]) => void;
  writer(capability: string): (...parameters: P[]) => void {
    return partsOf(this).capabilities.lookUp(capability).writer();
  }

  /** Returns the expanded capability as a byte string, without its delays, or `''` if it is absent. */
  expand<Name extends StringName>(capability: Name, ...parameters: StringCapabilities[Name]): string;
  expand(capability: string, p1?: P, p2?: P, p3?: P, p4?: P, p5?: P, p6?: P, p7?: P, p8?: P, p9?: P): string {
    const prepared = partsOf(this).capabilities.lookUp(capability);
    return prepared.string.run(prepared, p1, p2, p3, p4, p5, p6, p7, p8, p9);
  }

  /**
   * Writes text. Control characters other than `\t`, `\n` and `\r` are made visible, as `^[`. On a client, such as a
   * socket, a bare `\n` becomes `\r\n`.
   */
  text(text: Text): this {
    const parts = partsOf(this);
    parts.text.write(typeof text === 'string' ? text : toText(text));
    parts.output.commit();
    return this;
  }

  /** Writes bytes as they are, or text in the terminal's encoding with its control characters intact. */
  raw(textOrBytes: string | Uint8Array): this {
    const { text, output } = partsOf(this);
    if (typeof textOrBytes === 'string') text.writeRaw(textOrBytes);
    else if (isBytes(textOrBytes)) output.buffer.writeBytes(textOrBytes);
    else throw wrongType('textOrBytes', 'a string or a Uint8Array', textOrBytes);
    output.tracker.noteBytes(typeof textOrBytes === 'string' ? textOrBytes : fromBytes(textOrBytes));
    return this.#commit();
  }

  /** Expands a format string as C's `tparm` does. Delays stay in the result, for `tputs` to apply. */
  tparm(format: string, ...parameters: Parameter[]): string;
  tparm(format: string, p1?: P, p2?: P, p3?: P, p4?: P, p5?: P, p6?: P, p7?: P, p8?: P, p9?: P): string {
    return routineFor(format).string.run(partsOf(this).context, p1, p2, p3, p4, p5, p6, p7, p8, p9);
  }

  /** Returns a function that does `tparm` for one format string. */
  compile(format: string): (...parameters: Parameter[]) => string {
    return routineFor(format).string.bind(partsOf(this).context);
  }

  /**
   * Writes a byte string, and turns its delays into padding. A delay marked `*` is multiplied by `affectedLines`, which
   * defaults to 1.
   */
  tputs(string: string, affectedLines = 1): this {
    const { tputs } = partsOf(this);
    requireInteger('affectedLines', affectedLines, -0x80000000);
    tputs.write(string, affectedLines);
    return this;
  }

  /**
   * Moves the cursor by the cheapest sequence in the entry, if there is one. Pass -1 for an unknown starting position.
   */
  mvcur(fromRow: number, fromColumn: number, toRow: number, toColumn: number): this {
    partsOf(this).motion.move(fromRow, fromColumn, toRow, toColumn);
    return this.#commit();
  }

  /** Moves the cursor relative to its position, by the entry's shortest sequence. Down and right are positive. */
  moveBy(rows: number, columns: number): this {
    partsOf(this).motion.moveBy(rows, columns);
    return this.#commit();
  }

  /** Scrolls rows of the screen, up if `count` is positive. The cursor's position afterwards is unspecified. */
  scroll(count: number, options: ScrollOptions = {}): this {
    partsOf(this).motion.scroller.scroll(count, options);
    return this.#commit();
  }

  /** Replaces the current style with `style`, or the closest that the terminal can show. `style({})` resets it. */
  style(style: Style): this {
    const { pen, output } = partsOf(this);
    pen.setStyle(style);
    output.commit();
    return this;
  }

  /** Returns a function that sets `style`, which is validated and converted once. Later changes to it are ignored. */
  styler(style: Style): () => void {
    const { pen, output } = partsOf(this);
    const rendition = pen.read(style, new Rendition());
    return () => {
      pen.set(rendition);
      output.commit();
    };
  }

  /** Writes text in a style and then restores the previous style, all in one write. */
  print(style: Style, text: Text): this {
    const parts = partsOf(this);
    parts.pen.print(style, toText(text), parts.text);
    return this.#commit();
  }

  /**
   * Returns the text with the escape sequences for a style, for example for `console.log`. Calls can be nested. A link
   * in the text becomes its label, unless `keepLinks` is set. Nothing is written.
   */
  styleText(style: Style, text: Text, options?: StyleTextOptions): string {
    const { styledText } = partsOf(this);
    return styledText.wrap(styledText.wrappingOf(style), toText(text), keepsLinks(options));
  }

  /** Returns a function that does `styleText` for one style. Later changes to the style object are ignored. */
  textStyler(style: Style, options?: StyleTextOptions): (text: Text) => string {
    const { styledText } = partsOf(this);
    const [wrapping, keepLinks] = [styledText.wrappingOf(style), keepsLinks(options)];
    return (text) => styledText.wrap(wrapping, toText(text), keepLinks);
  }

  /** Writes `text` as a hyperlink, or as plain text if the terminal has no links. `text` defaults to the URL. */
  link(url: string, text: Text = url, options: LinkOptions = {}): this {
    const parts = partsOf(this);
    const { address, id, label } = parts.links.linkFor(url, text, options);
    if (address !== undefined) parts.effective.get('Hls').append(id, address);
    parts.text.write(label);
    if (address !== undefined) parts.effective.get('Hls').append('', '');
    return this.#commit();
  }

  /**
   * Returns `text` as a hyperlink if the terminal has links. `text` defaults to the URL, and keeps any styles in it.
   * Nothing is written.
   */
  linkText(url: string, text: Text = url, options: LinkOptions = {}): string {
    const { links, styledText } = partsOf(this);
    return linkText(links.linkFor(url, text, options), text === url, styledText);
  }

  /** Like `text`, but without UTF-8, box-drawing characters become the terminal's line-drawing characters or ASCII. */
  drawLines(text: string): this {
    const parts = partsOf(this);
    requireString('text', text);
    // In UTF-8 mode, many terminals ignore the alternate character set and would show letters instead of lines.
    (parts.readsUtf8 ? parts.text : parts.lineDrawing).write(text);
    return this.#commit();
  }

  /** Sets the window title, if the terminal supports that. A scope restores the old title if the terminal can. */
  title(title: string): this {
    partsOf(this).window.setTitle(title);
    return this.#commit();
  }

  /** Copies text to the clipboard, if the terminal supports that. */
  clipboard(text: string): this {
    partsOf(this).window.setClipboard(text);
    return this.#commit();
  }

  /** Sets the shape of the cursor, if the terminal supports that. */
  cursorShape(shape: CursorShape, options: CursorOptions = {}): this {
    requireObject('options', options);
    partsOf(this).window.setCursorShape(shape, options.blink ?? false);
    return this.#commit();
  }

  /**
   * Turns a mode on (the default) or off. A mode given by name is sent only if the terminal has it. The end of a scope
   * undoes the change.
   */
  mode(mode: Mode, on = true): this {
    partsOf(this).modes.set(mode, on);
    return this.#commit();
  }

  /** Calls `draw` and sends all of its output in one write, even if it throws. Batches can be nested. */
  batch(draw: () => void, options: BatchOptions = {}): void {
    const parts = partsOf(this);
    requireFunction('draw', draw);
    requireObject('options', options);
    parts.output.batch(
      options.synchronized ? () => synchronize(parts.effective.get('Sync'), parts.output, draw) : draw,
    );
  }

  /**
   * Calls `run` without changing screens. Afterwards, restores the cursor's visibility and shape, the modes and the
   * style, even if `run` throws, the process exits or a signal ends it.
   */
  scope<Result>(run: () => Result | Promise<Result>, options: ScopeOptions = {}): Promise<Result> {
    return runScope(partsOf(this), false, run, options);
  }

  /** Like `scope`, but on the alternate screen, so the previous contents of the screen return afterwards. */
  fullscreen<Result>(run: () => Result | Promise<Result>, options: ScopeOptions = {}): Promise<Result> {
    return runScope(partsOf(this), true, run, options);
  }

  /**
   * Begins a scope that lasts until its `leave()` is called. Use it with `using`, or in separate start and stop code.
   */
  enter(options: EnterOptions = {}): EnteredScope {
    return enterScope(partsOf(this), options);
  }

  /**
   * Restores the terminal while `run` runs another program, such as an editor, and then sets the scope up again.
   * Outside a scope, it only flushes the output and calls `run`.
   */
  suspend<Result>(run: () => Result | Promise<Result>): Promise<Result> {
    return suspend(partsOf(this).output, run);
  }

  /** Resolves when all delays have passed and the stream has accepted all output. Rejects if the stream has failed. */
  flush(): Promise<void> {
    return partsOf(this).output.flush();
  }

  #commit(): this {
    this.#parts.output.commit();
    return this;
  }
}
