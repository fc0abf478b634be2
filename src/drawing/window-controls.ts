// The window title, the clipboard and the cursor shape. Users' text goes inside these sequences, so any character that
// could end a sequence must be escaped.
import { requireBoolean, requireOneOf, requireString } from '../base/arguments.js';
import { encodeUtf8 } from '../base/byte-string.js';
import { type DetectedEmulator, longestStringOf } from '../emulator/environment.js';
import { modeNamed } from '../screen/modes.js';
import type { Output } from '../screen/output/output.js';
import { createSetting, type Driver, undelayed } from '../screen/state.js';
import type { CapabilityView } from '../terminfo/entry/entry.js';
import type { Capability } from './capability/capability.js';
import type { CapabilityTable } from './capability/table.js';
import type { ControlEscaper } from './text/control-escaper.js';

const SHAPES = ['default', 'block', 'underline', 'bar'] as const;
export type CursorShape = (typeof SHAPES)[number];

export interface CursorOptions {
  /** Whether the cursor blinks. The default is `false`. */
  readonly blink?: boolean | undefined;
}

/** An `smcup` that pushes the title shows that the terminal keeps a stack of them. */
export const pushesTitle = (smcup = ''): boolean => /\x1b\[22;[\d;]*t/.test(smcup);

/** The capability that starts a title. A `tsl` that opens no control string writes to a real status line instead. */
function titleStart(entry: CapabilityView): string | undefined {
  return ['TS', 'tsl'].find((name) => /^\x1b[\]_]/.test(entry.string(name) ?? '') && entry.string('fsl'));
}

export const hasTitle = (entry: CapabilityView): boolean => entry.flag('XT') || titleStart(entry) !== undefined;

const TITLE = modeNamed('title');

interface Title {
  readonly open: Capability;
  readonly close: Capability;
  /** The terminal keeps a stack of titles. */
  readonly stacks: boolean;
}

export class WindowControls {
  readonly #capabilities: CapabilityTable;
  readonly #output: Output;
  readonly #driver: Driver;
  readonly #escaper: ControlEscaper;
  /** How a title is sent, or null if the terminal has no title. */
  #title: Title | null | undefined;
  /** The most bytes that a control string may hold. */
  readonly #longestString: number;
  /**
   * Whether the terminal has no clipboard but forwards the contents of each DCS to the outer one, as GNU screen does.
   */
  readonly #forwards: boolean;

  constructor(
    capabilities: CapabilityTable,
    output: Output,
    driver: Driver,
    escaper: ControlEscaper,
    emulators: readonly DetectedEmulator[],
  ) {
    this.#capabilities = capabilities;
    this.#output = output;
    this.#driver = driver;
    this.#escaper = escaper;
    this.#longestString = longestStringOf(emulators);
    this.#forwards = emulators.some(({ known }) => known.forwards);
  }

  setTitle(title: string): void {
    requireString('title', title);
    this.#title ??= this.#findTitle();
    if (!this.#title) return;
    const { open, close, stacks } = this.#title;
    const text = this.#escaper.inControlString(title.replace(/[\t\n\r]+/g, ' '));
    // A code unit is three bytes at most.
    const set = undelayed(open.expand() + close.encode(text.slice(0, this.#longestString / 3)) + close.expand());
    const { scopes, tracker } = this.#output.screen;
    // Inside a scope, a title is a mode. The first title pushes the original, and ending the mode pops it.
    const [push, pop] = stacks ? TITLE.stack! : ['', ''];
    if (scopes.isOpen) tracker.set(TITLE.name, createSetting(TITLE, true, set, undelayed(pop), this.#driver, push));
    else this.#driver.send(set);
  }

  #findTitle(): Title | null {
    const capabilities = this.#capabilities;
    const { entry } = capabilities;
    const start = titleStart(entry);
    if (!hasTitle(entry)) return null;
    return {
      open: start ? capabilities.get(start) : capabilities.getOr('titleStart', '\x1b]2;'),
      close: start ? capabilities.get('fsl') : capabilities.getOr('titleEnd', '\x07'),
      stacks: entry.flag('titleStack') || pushesTitle(entry.string('smcup')),
    };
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
