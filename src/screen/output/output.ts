import type { Host } from '../../base/host.js';
import type { NodeStream } from '../../base/stream.js';
import type { PaddedOutput } from '../../terminfo/padding/padder.js';
import { Effect } from '../effects.js';
import { type Screen, screenOf } from '../screen.js';
import type { StateTracker } from '../tracker.js';
import type { OutputBuffer } from './buffer.js';
import type { StreamWriter } from './writer.js';

/** A terminal's connection to its screen, through one stream. All of the state belongs to the screen. */
export class Output implements PaddedOutput {
  readonly stream: NodeStream;
  readonly screen: Screen;
  readonly tracker: StateTracker;
  readonly buffer: OutputBuffer;
  readonly writer: StreamWriter;

  constructor(stream: NodeStream, host: Host | undefined) {
    this.stream = stream;
    this.screen = screenOf(stream, host);
    this.tracker = this.screen.tracker;
    this.buffer = this.screen.buffer;
    this.writer = this.screen.queue.writerFor(stream);
    // A new terminal may have a different entry, whose `enacs` has not been sent.
    this.tracker.note(Effect.MayDisableAlternateSet);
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

  flush(): Promise<void> {
    return this.writer.reporting(this.buffer.flush(this.writer));
  }
}
