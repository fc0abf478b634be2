import {
  requireFunction,
  requireInteger,
  requireObject,
  requireString,
  type Text,
  toText,
  wrongType,
} from '../base/arguments.js';
import { fromBytes, isBytes, requireByteString } from '../base/byte-string.js';
import type { Mode } from '../drawing/modes.js';
import { moveBy, type ScrollOptions, scroll } from '../drawing/motion/relative.js';
import { type FeatureName, supports } from '../drawing/supports.js';
import { type BatchOptions, synchronize } from '../drawing/synchronize.js';
import type { CursorOptions, CursorShape } from '../drawing/window-controls.js';
import type { Entry } from '../entry/entry.js';
import { shortName } from '../entry/tables.js';
import type { BooleanName, NumberName, Spelt, StringCapabilities, StringName } from '../entry/types.js';
import { staleAfter } from '../output/screen.js';
import type { EnteredScope, EnterOptions, ScopeOptions } from '../scope/options.js';
import { enterScope, runScope, suspend } from '../scope/scope.js';
import { type LinkOptions, linkText } from '../strings/links.js';
import { keepsLinks, type StyleTextOptions } from '../strings/styled-text.js';
import { Rendition } from '../style/rendition.js';
import type { Style } from '../style/style.js';
import { routineFor } from '../tparm/cache.js';
import type { Parameter } from '../tparm/parameters.js';
import { Parts } from './parts.js';
import type { Emulator, Setup } from './setup.js';

type P = Parameter;

/** @internal For the methods, and for the layers above. It also tells a method that has lost its `this` what to do. */
export let partsOf: (terminal: Terminal) => Parts;

const DETACHED = 'this method needs its terminal: call it as term.method(), or take it as term.method.bind(term)';

/** An entry joined to a stream. */
export class Terminal {
  /** The description as it was stored; its `lines` and `cols` are the file's. */
  readonly entry: Entry;
  /** The name that was asked for. */
  readonly name: string;
  /** What the terminal answered to `probeTerminal`, if it did. */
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

  /** The screen's height as it is now: by `LINES`, else the stream, else the entry, else 24. */
  get lines(): number {
    return this.#parts.size.lines;
  }

  /** The screen's width as it is now: by `COLUMNS`, else the stream, else the entry, else 80. */
  get columns(): number {
    return this.#parts.size.columns;
  }

  /** The line speed, or undefined where there is none, as on a pipe. */
  get baudRate(): number | undefined {
    return this.#parts.line.baudRate;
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

  /** A boolean capability. An absent one is false. */
  flag<Name extends string>(capability: Spelt<Name, BooleanName>): boolean {
    return partsOf(this).setup.entry.flag(capability);
  }

  /** A numeric capability, or undefined. `lines` and `cols` are the screen's. */
  number<Name extends string>(capability: Spelt<Name, NumberName>): number | undefined {
    const { size, setup } = partsOf(this);
    const name = shortName('numbers', capability);
    return name === 'lines' ? size.lines : name === 'cols' ? size.columns : setup.entry.number(name);
  }

  /** A string capability as it is stored, with its `%` codes and delays, or undefined. */
  string<Name extends string>(capability: Spelt<Name, StringName>): string | undefined {
    return partsOf(this).setup.entry.string(capability);
  }

  /** Whether the calls for a feature or a mode would take effect, by the entry, the environment and any probe. */
  supports(feature: FeatureName): boolean {
    return supports(partsOf(this).supported, feature);
  }

  /** Expands a capability, pads it and writes it. An absent one writes nothing. */
  put<Name extends StringName>(capability: Name, ...parameters: StringCapabilities[Name]): this;
  put(capability: string, p1?: P, p2?: P, p3?: P, p4?: P, p5?: P, p6?: P, p7?: P, p8?: P, p9?: P): this {
    const { capabilities, output } = partsOf(this);
    const prepared = capabilities.lookUp(capability);
    prepared.bytes.run(prepared, p1, p2, p3, p4, p5, p6, p7, p8, p9);
    output.screen.stale |= prepared.effects;
    output.commit();
    return this;
  }

  /** `put` with the look-up done once: the fastest way to write. */
  writer<Name extends StringName>(capability: Name): (...parameters: StringCapabilities[Name]) => void;
  writer(capability: string): (...parameters: P[]) => void {
    return partsOf(this).capabilities.lookUp(capability).writer();
  }

  /** A capability's bytes, without its delays, as a byte string. An absent one gives `''`. */
  expand<Name extends StringName>(capability: Name, ...parameters: StringCapabilities[Name]): string;
  expand(capability: string, p1?: P, p2?: P, p3?: P, p4?: P, p5?: P, p6?: P, p7?: P, p8?: P, p9?: P): string {
    const prepared = partsOf(this).capabilities.lookUp(capability);
    return prepared.string.run(prepared, p1, p2, p3, p4, p5, p6, p7, p8, p9);
  }

  /** Writes text. Control characters other than `\t`, `\n` and `\r` are made visible, as `^[`. */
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
    output.screen.stale |= staleAfter(typeof textOrBytes === 'string' ? textOrBytes : fromBytes(textOrBytes));
    return this.#commit();
  }

  /** Expands a format as C's `tparm` does: delays stay in, for `tputs`. */
  tparm(format: string, ...parameters: Parameter[]): string;
  tparm(format: string, p1?: P, p2?: P, p3?: P, p4?: P, p5?: P, p6?: P, p7?: P, p8?: P, p9?: P): string {
    return routineFor(format).string.run(partsOf(this).context, p1, p2, p3, p4, p5, p6, p7, p8, p9);
  }

  /** `tparm` for one format, as a function. */
  compile(format: string): (...parameters: Parameter[]) => string {
    return routineFor(format).string.bind(partsOf(this).context);
  }

  /** Writes a byte string, and turns its delays into padding. Some grow with `affectedLines`, whose default is 1. */
  tputs(string: string, affectedLines = 1): this {
    const { line, output, capabilities } = partsOf(this);
    requireByteString('string', string);
    requireInteger('affectedLines', affectedLines, -0x80000000);
    line.tputs(string, affectedLines, output);
    capabilities.modes.recordBytes(string, true);
    return this.#commit();
  }

  /** Moves the cursor by the cheapest way that the entry offers, if any. -1 stands for a start that is not known. */
  mvcur(fromRow: number, fromColumn: number, toRow: number, toColumn: number): this {
    partsOf(this).move(fromRow, fromColumn, toRow, toColumn);
    return this;
  }

  /** Moves the cursor from where it is, by the shortest form that the entry has. Down and right are positive. */
  moveBy(rows: number, columns: number): this {
    const { capabilities, output } = partsOf(this);
    moveBy(capabilities, output, rows, columns);
    return this.#commit();
  }

  /** Scrolls rows of the screen, up if `count` is positive. The cursor's position afterwards is unspecified. */
  scroll(count: number, options: ScrollOptions = {}): this {
    const { capabilities, output, size } = partsOf(this);
    scroll(capabilities, output, size, count, options);
    return this.#commit();
  }

  /** Sets exactly this style, as nearly as the terminal can. `style({})` resets. */
  style(style: Style): this {
    const { pen, output } = partsOf(this);
    pen.setStyle(style);
    output.commit();
    return this;
  }

  /** `style` with the checks and the fitting done once. Later changes to the object do not count. */
  styler(style: Style): () => void {
    const { pen, output } = partsOf(this);
    const rendition = pen.read(style, new Rendition());
    return () => {
      pen.set(rendition);
      output.commit();
    };
  }

  /** Writes text in a style, as one write. The style before it comes back. */
  print(style: Style, text: Text): this {
    const parts = partsOf(this);
    const string = toText(text);
    parts.pen.within(style, () => parts.text.write(string));
    return this.#commit();
  }

  /** The text in this style, for `console.log` and for building messages. Calls nest. It writes nothing. */
  styleText(style: Style, text: Text, options?: StyleTextOptions): string {
    const { styledText } = partsOf(this);
    return styledText.wrap(styledText.wrappingOf(style), toText(text), keepsLinks(options));
  }

  /** `styleText` for one style, as a function. Later changes to the object do not count. */
  textStyler(style: Style, options?: StyleTextOptions): (text: Text) => string {
    const { styledText } = partsOf(this);
    const [wrapping, keepLinks] = [styledText.wrappingOf(style), keepsLinks(options)];
    return (text) => styledText.wrap(wrapping, toText(text), keepLinks);
  }

  /** Writes text, whose default is the URL, as a hyperlink where the terminal has them. */
  link(url: string, text: Text = url, options: LinkOptions = {}): this {
    const parts = partsOf(this);
    const { address, id, label } = parts.links.linkFor(url, text, options);
    if (address !== undefined) parts.effective.get('Hls').append(id, address);
    parts.text.write(label);
    if (address !== undefined) parts.effective.get('Hls').append('', '');
    return this.#commit();
  }

  /** The text, whose default is the URL, as a hyperlink where the terminal has them. Its styles stay. It writes nothing. */
  linkText(url: string, text: Text = url, options: LinkOptions = {}): string {
    const { links, styledText } = partsOf(this);
    return linkText(links.linkFor(url, text, options), text === url, styledText);
  }

  /** As `text`, but box-drawing characters become the terminal's own lines, or ASCII, where it has no UTF-8. */
  drawLines(text: string): this {
    const parts = partsOf(this);
    requireString('text', text);
    // Many terminals ignore the alternate set while they read UTF-8, and would show its letters.
    (parts.readsUtf8 ? parts.text : parts.lineDrawing).write(text);
    return this.#commit();
  }

  /** Sets the window's title, where the entry has a way. A scope puts the old one back, where the terminal can. */
  title(title: string): this {
    partsOf(this).window.setTitle(title);
    return this.#commit();
  }

  /** Puts text on the clipboard, where the terminal has a way. */
  clipboard(text: string): this {
    partsOf(this).window.setClipboard(text);
    return this.#commit();
  }

  /** Sets the cursor's shape, where the entry has `Ss`. */
  cursorShape(shape: CursorShape, options: CursorOptions = {}): this {
    requireObject('options', options);
    partsOf(this).window.setCursorShape(shape, options.blink ?? false);
    return this.#commit();
  }

  /** Turns a mode on, which is the default, or off. A named one is sent only where the terminal has it. Scopes undo it. */
  mode(mode: Mode, on = true): this {
    partsOf(this).modes.set(mode, on);
    return this.#commit();
  }

  /** All that `draw` writes leaves as one write, even if it throws. Batches nest. */
  batch(draw: () => void, options: BatchOptions = {}): void {
    const parts = partsOf(this);
    requireFunction('draw', draw);
    requireObject('options', options);
    parts.output.batch(
      options.synchronized ? () => synchronize(parts.effective.get('Sync'), parts.output, draw) : draw,
    );
  }

  /** Runs `run` where the cursor stands, and puts cursor, modes and style back however it or the process ends. */
  scope<Result>(run: () => Result | Promise<Result>, options: ScopeOptions = {}): Promise<Result> {
    return runScope(partsOf(this), false, run, options);
  }

  /** `scope`, on the alternate screen. */
  fullscreen<Result>(run: () => Result | Promise<Result>, options: ScopeOptions = {}): Promise<Result> {
    return runScope(partsOf(this), true, run, options);
  }

  /** Begins a scope that lasts until its `leave()`, for code with a `start` and a `stop`, and for `using`. */
  enter(options: EnterOptions = {}): EnteredScope {
    return enterScope(partsOf(this), options);
  }

  /** Inside a scope, lends the terminal to `run`, which starts an editor or a shell. Outside one, it only flushes first. */
  suspend<Result>(run: () => Result | Promise<Result>): Promise<Result> {
    return suspend(partsOf(this).output, run);
  }

  /** Resolves when the delays are over and the stream has taken everything. Rejects if the stream has failed. */
  flush(): Promise<void> {
    return partsOf(this).output.flush();
  }

  #commit(): this {
    this.#parts.output.commit();
    return this;
  }
}
