// Decodes a reader's unread bytes, no further than the next event.
import { hasRawMode } from '../base/readable.js';
import type { Events } from './client.js';
import type { Consumer } from './consumer.js';
import type { ByteDecoder } from './decoder.js';
import { type InputEvent, keyEvent, type ResizeEvent } from './events.js';
import type { Segment } from './unread.js';

export class EventQueue implements Events {
  readonly #consumer: Consumer;
  readonly #decoder: ByteDecoder;
  readonly #isNewSize: (resize: ResizeEvent) => boolean;
  /** A pipe or a socket has line endings, where a tty has keys. */
  readonly #hasLines: boolean;
  #isFinal = false;
  /** The last of the resizes that came before `#next`. */
  #resize: ResizeEvent | undefined = undefined;
  #next: InputEvent | undefined = undefined;

  constructor(consumer: Consumer, decoder: ByteDecoder, isNewSize: (resize: ResizeEvent) => boolean) {
    this.#consumer = consumer;
    this.#decoder = decoder;
    this.#isNewSize = isNewSize;
    this.#hasLines = 'read' in consumer.input && !hasRawMode(consumer.input);
  }

  get hasBytes(): boolean {
    return this.#next !== undefined || this.#decoder.undecoded !== '';
  }

  peek(): InputEvent | undefined {
    while (!this.#next) {
      let event = this.#decoder.next(this.#isFinal);
      if (!event) {
        const segment = this.#consumer.nextSegment();
        if (!segment) break;
        this.#decoder.append(segment.bytes);
        this.#isFinal = segment.isFinal;
        event = segment.resize;
      }
      if (event?.type !== 'resize') this.#next = event && this.#hasLines ? this.#asLineEnding(event) : event;
      else if (this.#isNewSize(event)) this.#resize = event;
    }
    return this.#resize ?? this.#next;
  }

  take(): InputEvent | undefined {
    const event = this.peek();
    if (this.#resize) this.#resize = undefined;
    else if (event) {
      this.#next = undefined;
      this.#consumer.isAfterReturn = this.#hasLines && event.type === 'key' && event.sequence === '\r';
    }
    return event;
  }

  takeLine(): string {
    let bytes = '';
    for (let key = this.peek(); key?.type === 'key'; key = this.peek()) {
      if (key.text === '' && key.name !== 'return' && key.name !== 'backspace') break;
      bytes += this.#decoder.bytesOf(this.take()!);
      if (key.name === 'return') break;
    }
    return bytes;
  }

  release(): Segment {
    // The rest of a line ending is not left for the stream's next reader.
    if (this.#consumer.isAfterReturn) this.peek();
    const decoder = this.#decoder;
    return { bytes: (this.#next ? decoder.bytesOf(this.#next) : '') + decoder.undecoded, isFinal: this.#isFinal };
  }

  /** Each of `\n`, `\r\n` and telnet's `\r\0` is one Return. */
  #asLineEnding(event: InputEvent): InputEvent | undefined {
    const consumer = this.#consumer;
    const { isAfterReturn } = consumer;
    consumer.isAfterReturn = false;
    if (event.type !== 'key' || (event.sequence !== '\n' && event.sequence !== '\0')) return event;
    // On a serial line, a newline may be the terminal's Down key.
    if (event.capability && consumer.isClient) return event;
    if (isAfterReturn) return undefined;
    return event.sequence === '\n' ? keyEvent('return', '', 0, '\n') : event;
  }
}
