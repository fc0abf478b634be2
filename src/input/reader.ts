// Reads one stream for `readInput`. Nested loops share a reader, so that each event is delivered once.
import { fromBytes, NodeBuffer } from '../base/byte-string.js';
import { hasConsumer, type RawTty, type Readable, stopReading } from '../base/readable.js';
import { clearTimeout, setImmediate, setTimeout } from '../base/timers.js';
import { raise } from '../node/raw-for-probe.js';
import { setRawMode } from '../node/raw-mode.js';
import type { ByteDecoder } from './decoder.js';
import { characterEvent, type InputEvent, type KeyEvent } from './events.js';

export type InputStream = Omit<Readable, 'on' | 'off'> & {
  on(event: string, listener: (value: never) => void): unknown;
  off(event: string, listener: (value: never) => void): unknown;
  unshift(chunk: Uint8Array | string, encoding?: string): void;
  readonly readable?: boolean;
  readonly readableEncoding?: BufferEncoding | null;
  readonly isRaw?: boolean;
  readonly setRawMode?: RawTty['setRawMode'];
};

/** One loop's settings. The reader uses those of the innermost loop. */
export interface Loop {
  readonly escapeDelay: number;
  /** Ctrl-C, Ctrl-Z and Ctrl-\ become signals. */
  readonly signals: boolean;
  /** Whether `suspend` has handed the terminal to other code. */
  isSuspended(): boolean;
  /** Called for a resize report. Returns whether the size has changed. */
  onResize(lines: number, columns: number): boolean;
}

const SIGNALS = new Map<string, NodeJS.Signals>([
  ['c', 'SIGINT'],
  ['z', 'SIGTSTP'],
  ['\\', 'SIGQUIT'],
]);
/** How many bytes are read ahead of the loop on the process's own tty, so that Ctrl-C works while its body is busy. */
const READ_AHEAD = 4096;
/** After this many milliseconds without input, a paste's end marker is assumed to be lost. */
const PASTE_TIMEOUT = 5000;

function signalOf(key: KeyEvent): NodeJS.Signals | undefined {
  // The tty acts on the byte, even if the entry names it as a key: the Linux console's `kspd` is Ctrl-Z.
  const plain = key.sequence.length === 1 ? characterEvent(key.sequence, 0, key.sequence) : key;
  return plain.type === 'key' && plain.ctrl && !plain.meta && !plain.shift ? SIGNALS.get(plain.name) : undefined;
}

export class Reader {
  readonly loops: Loop[] = [];
  /** Set when the input has ended, with `error` if it failed. Events may still be queued. */
  ended: { readonly error?: unknown } | undefined;
  readonly #input: InputStream;
  readonly #decoder: ByteDecoder;
  readonly #wasFlowing: boolean | null | undefined;
  readonly #madeRaw: boolean;
  readonly #waiting = new Set<() => void>();
  /** The inner loops that turned raw mode on again, as one does during `suspend`. */
  readonly #madeRawAgain = new WeakSet<Loop>();
  #queue: { readonly event: InputEvent; readonly bytes: string }[] = [];
  #head = 0;
  #queuedBytes = 0;
  #reading: boolean | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(input: InputStream, decoder: ByteDecoder, loop: Loop) {
    this.#input = input;
    this.#decoder = decoder;
    this.#wasFlowing = input.readableFlowing;
    this.#madeRaw = this.#makeRaw();
    this.loops.push(loop);
    if (input.readable === false || input.destroyed) this.ended = {};
    this.#listen('on');
    this.#update();
  }

  add(loop: Loop): void {
    this.loops.push(loop);
    if (this.#makeRaw()) this.#madeRawAgain.add(loop);
  }

  /** A loop that ran inside `suspend` leaves the tty as `suspend` did, for a child process to read. */
  remove(loop: Loop): void {
    this.loops.splice(this.loops.indexOf(loop), 1);
    if (!this.#madeRawAgain.has(loop) || !this.loops.at(-1)?.isSuspended()) return;
    setRawMode(this.#input as RawTty, false);
    this.#stopReading();
  }

  /** Restores the stream's state, and pushes back the bytes that no loop has consumed. */
  close(): void {
    const input = this.#input;
    this.#listen('off');
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.#madeRaw) setRawMode(input as RawTty, false);
    if (this.ended) return;
    input.pause();
    // If the program has its own `data` listener, that has already seen these bytes.
    const unread = this.#queue.slice(this.#head).reduce((all, { bytes }) => all + bytes, '') + this.#decoder.undecoded;
    if (unread !== '' && input.listenerCount('data') === 0) {
      const [bytes, encoding] = [NodeBuffer!.from(unread, 'latin1'), input.readableEncoding ?? undefined];
      input.unshift(encoding ? bytes.toString(encoding) : bytes, encoding);
    }
    if (this.#wasFlowing) input.resume();
    else if (input.isTTY || input.fd === 0) this.#stopReading();
    // A stream that was never paused starts by itself when it gets a `data` listener.
    if (this.#wasFlowing === null) Reflect.set(input, 'readableFlowing', null);
  }

  /** Whether events remain that cannot be pushed back, because the stream has ended. */
  get hasLeftovers(): boolean {
    return this.ended !== undefined && this.#input.readable === false && this.#head < this.#queue.length;
  }

  take(): InputEvent | undefined {
    const next = this.#queue[this.#head];
    if (!next) return undefined;
    this.#queuedBytes -= next.bytes.length;
    if (2 * ++this.#head >= this.#queue.length) {
      this.#queue = this.#queue.slice(this.#head);
      this.#head = 0;
    }
    if (!this.#reading) this.#update();
    return next.event;
  }

  /** Resolves when `take` may have an event to return. */
  changed(): Promise<void> {
    // Other code may have turned raw mode off, as a readline does when it closes.
    if (!this.loops.at(-1)!.isSuspended()) this.#makeRaw();
    const promise = new Promise<void>((resolve) => this.#waiting.add(resolve));
    this.#update(true);
    return promise;
  }

  readonly wake = (): void => {
    for (const resolve of this.#waiting) resolve();
    this.#waiting.clear();
  };

  /** Replaces a resize event at the end of the queue, so that repeated resizes do not accumulate. */
  addResize(lines: number, columns: number): void {
    if (this.#queue.length > this.#head && this.#queue.at(-1)!.event.type === 'resize') this.#queue.pop();
    this.#queue.push({ event: { type: 'resize', lines, columns }, bytes: '' });
    this.wake();
  }

  /** Returns whether the mode had to be changed. */
  #makeRaw(): boolean {
    const isCooked = typeof this.#input.setRawMode === 'function' && !this.#input.isRaw;
    if (isCooked) setRawMode(this.#input as RawTty, true);
    return isCooked;
  }

  #stopReading(): void {
    const input = this.#input as Readable;
    stopReading(input);
    // After `unshift` or a new chunk, a stream starts another read on the next tick, which keeps the process alive.
    setImmediate(() => hasConsumer(input) || stopReading(input));
  }

  #listen(change: 'on' | 'off'): void {
    for (const event of ['end', 'close']) this.#input[change](event, this.#onEnd);
    this.#input[change]('error', this.#onError);
    this.#input[change]('data', this.#onData);
  }

  readonly #emit = (event: InputEvent, bytes: string): void => {
    const loop = this.loops.at(-1)!;
    const signal = loop.signals && event.type === 'key' && signalOf(event);
    // Windows has only Ctrl-C. For Ctrl-Z the tty manager stops the rest of the job, after it has restored the tty.
    if (signal === 'SIGTSTP' && process.platform !== 'win32') process.kill(process.pid, signal);
    else if (signal === 'SIGINT' || (signal && process.platform !== 'win32')) raise(signal);
    else if (event.type !== 'resize') {
      this.#queue.push({ event, bytes });
      this.#queuedBytes += bytes.length;
      this.wake();
    } else if (loop.onResize(event.lines, event.columns)) this.addResize(event.lines, event.columns);
  };

  readonly #onData = (chunk: Uint8Array | string): void => {
    const input = this.#input;
    // The function passed to `suspend` is reading the input itself.
    if (input.listenerCount('data') > 1 && this.loops.at(-1)!.isSuspended()) return;
    const bytes =
      typeof chunk === 'string' ? NodeBuffer!.from(chunk, input.readableEncoding ?? this.#decoder.encoding) : chunk;
    this.#decoder.decode(fromBytes(bytes), false, this.#emit);
    this.#update();
  };

  readonly #onEnd = (): void => {
    if (this.ended) return;
    this.ended = {};
    this.#decoder.end(this.#emit);
    this.wake();
  };

  /** A read fails on a tty that has hung up, so on a tty an error counts as the end of input. */
  readonly #onError = (error: unknown): void => {
    this.#onEnd();
    if (!this.#input.isTTY) this.ended = { error };
  };

  /** Reads only while a loop waits or there is room to read ahead. The escape delay runs only while reading. */
  #update(restart = false): void {
    const { signals, escapeDelay, isSuspended } = this.loops.at(-1)!;
    const reading = !this.ended && (this.#waiting.size > 0 || (signals && this.#queuedBytes < READ_AHEAD));
    // Other code may have paused the stream, as a readline does when it closes.
    if (reading && (restart || !this.#reading) && !(isSuspended() && this.#input.isTTY)) this.#input.resume();
    else if (!reading && this.#reading !== false) this.#input.pause();
    if (restart && reading && this.#reading) return;
    this.#reading = reading;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const { pending, inPaste } = this.#decoder;
    if (!reading || !(pending || inPaste)) return;
    // After the event loop has been blocked, timers run before I/O. `setImmediate` lets waiting bytes be read first.
    const timer = setTimeout(
      () => setImmediate(() => this.#timer === timer && this.#timeOut()),
      inPaste ? PASTE_TIMEOUT : escapeDelay,
    );
    this.#timer = timer;
  }

  #timeOut(): void {
    this.#decoder.end(this.#emit);
    this.#update();
  }
}
