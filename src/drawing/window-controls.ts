// The window title, the clipboard and the cursor shape. Users' text goes inside these sequences, so any character that
// could end a sequence must be escaped.
import { requireBoolean, requireOneOf, requireString } from '../base/arguments.js';
import { encodeUtf8 } from '../base/byte-string.js';
import { type DetectedEmulator, longestStringOf } from '../emulator/environment.js';
import { modeNamed } from '../screen/modes.js';
import type { Output } from '../screen/output/output.js';
import { createSetting, type Driver, undelayed } from '../screen/state.js';
import type { CapabilityTable } from './capability/table.js';
import { type FeatureRecord, titleStart } from './supports.js';
import type { ControlEscaper } from './text/control-escaper.js';

const SHAPES = ['default', 'block', 'underline', 'bar'] as const;
export type CursorShape = (typeof SHAPES)[number];

export interface CursorOptions {
  /** Whether the cursor blinks. The default is `false`. */
  readonly blink?: boolean | undefined;
}

const TITLE = modeNamed('title');
const OSC_2 = ['\x1b]2;', '\x07'] as const;

export class WindowControls {
  readonly #capabilities: CapabilityTable;
  readonly #features: FeatureRecord;
  readonly #output: Output;
  readonly #driver: Driver;
  readonly #escaper: ControlEscaper;
  /** The capability that starts a title, or `''` for OSC 2. */
  #titleStart: string | undefined;
  /** The most bytes that a control string may hold. */
  readonly #longestString: number;
  /**
   * Whether the terminal has no clipboard but forwards the contents of each DCS to the outer one, as GNU screen does.
   */
  readonly #forwards: boolean;

  constructor(
    capabilities: CapabilityTable,
    features: FeatureRecord,
    output: Output,
    driver: Driver,
    escaper: ControlEscaper,
    emulators: readonly DetectedEmulator[],
  ) {
    this.#capabilities = capabilities;
    this.#features = features;
    this.#output = output;
    this.#driver = driver;
    this.#escaper = escaper;
    this.#longestString = longestStringOf(emulators);
    this.#forwards = emulators.some(({ known }) => known.forwards);
  }

  setTitle(title: string): void {
    requireString('title', title);
    if (!this.#features.get('title').sent) return;
    const capabilities = this.#capabilities;
    this.#titleStart ??= titleStart(capabilities.entry) ?? '';
    const fsl = capabilities.get('fsl');
    const [open, close] = this.#titleStart ? [capabilities.get(this.#titleStart).expand(), fsl.expand()] : OSC_2;
    const text = this.#escaper.inControlString(title.replace(/[\t\n\r]+/g, ' '));
    // A code unit is three bytes at most.
    const set = undelayed(open + fsl.encode(text.slice(0, this.#longestString / 3)) + close);
    const { scopes, tracker } = this.#output.screen;
    // Inside a scope, a title is a mode. The first title pushes the original, and ending the mode pops it.
    const [push, pop] = this.#features.get('titleStack').sent ? TITLE.stack! : ['', ''];
    if (scopes.isOpen) tracker.set(TITLE.name, createSetting(TITLE, true, set, undelayed(pop), this.#driver, push));
    else this.#driver.send(set);
  }

  setClipboard(text: string): void {
    requireString('text', text);
    const copy = this.#capabilities.get('Ms');
    const base64 = btoa(encodeUtf8(text));
    const longest = this.#longestString;
    if (this.#forwards) {
      // ST would end the DCS.
      const sequence = copy.string.run(copy, 'c', base64).replace(/\x1b\\$/, '\x07');
      for (let at = 0; at < sequence.length; at += longest)
        this.#output.write(`\x1bP${sequence.slice(at, at + longest)}\x1b\\`);
    } else if (base64.length <= longest) copy.append('c', base64);
  }

  setCursorShape(shape: CursorShape, blink: boolean): void {
    requireOneOf('shape', shape, SHAPES);
    requireBoolean('blink', blink);
    if (shape === 'default') this.#capabilities.get('Se').append();
    else this.#capabilities.get('Ss').append(2 * SHAPES.indexOf(shape) - Number(blink));
  }
}
