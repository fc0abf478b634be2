import type { NodeStream } from '../base/stream.js';
import { append } from '../drawing/capability/capability.js';
import type { CapabilityTable } from '../drawing/capability/table.js';
import type { AttributeCapabilities } from '../drawing/style/attribute-capabilities.js';
import type { Pen } from '../drawing/style/pen.js';
import { Effect } from '../screen/effects.js';
import type { Output } from '../screen/output/output.js';
import type { ScreenSize } from '../screen/output/size.js';
import type { StreamWriter } from '../screen/output/writer.js';
import type { Rendition } from '../screen/rendition.js';
import type { Driver } from '../screen/state.js';
import type { Delayed } from '../terminfo/padding/delays.js';
import type { Padder } from '../terminfo/padding/padder.js';

interface DriverParts {
  readonly output: Output;
  readonly size: ScreenSize;
  readonly padder: Padder;
  readonly capabilities: CapabilityTable;
  readonly attributes: AttributeCapabilities;
  readonly pen: Pen;
}

/** Writes for the screen, with one terminal's capabilities. */
export class TerminalDriver implements Driver {
  readonly stream: NodeStream;
  readonly writer: StreamWriter;
  readonly #parts: DriverParts;

  constructor(parts: DriverParts) {
    this.stream = parts.output.stream;
    this.writer = parts.output.writer;
    this.#parts = parts;
  }

  get lines(): number {
    return this.#parts.size.lines;
  }

  has(capability: string): boolean {
    return this.#parts.capabilities.has(capability);
  }

  put(capability: string, first?: number, second?: number): void {
    this.#parts.capabilities.get(capability).appendUnrecorded(first, second);
  }

  send(sequence: Delayed): void {
    this.#parts.padder.send(sequence, 1, false, this.#parts.output);
  }

  setStyle(rendition: Rendition): void {
    this.#parts.pen.set(rendition);
  }

  resetStyle(): void {
    const { attributes, output } = this.#parts;
    if (output.tracker.hasHad(Effect.MayEnterAlternateSet)) attributes.endAlternateSet();
    attributes.setOnly(0, append);
    output.tracker.madeGood(Effect.MayEnterAlternateSet);
  }
}
