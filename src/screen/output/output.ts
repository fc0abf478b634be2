import type { NodeStream } from '../../base/stream.js';
import type { PaddedOutput } from '../../terminfo/padding/padder.js';
import { type Screen, Stale, screenOf } from '../screen.js';
import type { OutputBuffer } from './buffer.js';
import type { StreamWriter } from './writer.js';

/** A terminal's connection to its screen, through one stream. All of the state belongs to the screen. */
export class Output implements PaddedOutput {
  readonly stream: NodeStream;
  readonly screen: Screen;
  readonly buffer: OutputBuffer;
  readonly writer: StreamWriter;

  constructor(stream: NodeStream) {
    this.stream = stream;
    this.screen = screenOf(stream);
    this.buffer = this.screen.buffer;
    this.writer = this.screen.queue.writerFor(stream);
    // A new terminal may have a different entry, whose `enacs` has not been sent.
    this.screen.stale |= Stale.AlternateSetEnabled;
  }

  write(bytes: string): void {
    this.buffer.write(bytes);
  }

  pause(milliseconds: number): void {
    this.buffer.pause(this.writer, milliseconds);
  }

  commit(): void {
    this.buffer.commit(this.writer);
  }

  batch(draw: () => void): void {
    this.buffer.batch(this.writer, draw);
  }

  /** Inside a batch, this waits one microtask, by which time the batch has ended. */
  flush(): Promise<void> {
    const flush = (): Promise<void> => this.screen.queue.flush(this.writer);
    return this.buffer.inBatch ? Promise.resolve().then(flush) : flush();
  }

  /** Writes all of the screen's output to its streams now, even if it is in an open batch or behind a pause. */
  drain(): void {
    this.buffer.release(this.writer);
    this.screen.queue.drainBlocking();
  }
}
