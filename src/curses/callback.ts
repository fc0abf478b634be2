import { requireFunction } from '../base/arguments.js';
import { ByteBuffer } from '../base/byte-buffer.js';
import { sleepBlocking } from '../base/timers.js';
import type { PaddedOutput } from '../padding/line.js';

/** A callback that receives the output one byte at a time. */
export type Putc = (byte: number) => unknown;

/** Shared by all calls. A call from inside a `putc` uses the part after the bytes that are being delivered. */
const scratch = new ByteBuffer();

/** Collects one call's bytes for a `putc`. They are not queued, so a pause blocks, as in C. */
export class CallbackOutput implements PaddedOutput {
  readonly buffer = scratch;
  private readonly start = scratch.length;
  private readonly putc: Putc;

  constructor(putc: Putc) {
    requireFunction('putc', putc);
    this.putc = putc;
  }

  pause(milliseconds: number): void {
    this.deliver();
    sleepBlocking(milliseconds);
  }

  deliver(): void {
    const { putc, start } = this;
    const { bytes, length } = scratch;
    try {
      for (let at = start; at < length; at++) putc(bytes[at]!);
    } finally {
      scratch.length = start;
    }
  }
}
