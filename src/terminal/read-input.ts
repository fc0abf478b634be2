import { requireBoolean, requireMilliseconds, requireObject, wrongType } from '../base/arguments.js';
import type { Host } from '../base/host.js';
import type { TerminalInput } from '../base/readable.js';
import { afterThisTask } from '../base/timers.js';
import type { Client, Events, Loop } from '../input/client.js';
import { consumerOf } from '../input/consumer.js';
import { EventQueue } from '../input/event-queue.js';
import type { ResizeEvent } from '../input/events.js';
import { type Abortable, type InputEvents, InputLoop, type Session } from '../input/loop.js';
import type { Reader } from '../input/reader.js';
import { NODE_HOST } from '../node/host.js';
import { beginScope, type OpenScope } from '../screen/scope.js';
import { byteDecoderFor } from './create-decoder.js';
import { clientFor, escapeDelayOf, inputsByScreen, readerFor, requireInput, type ScreenInput } from './inputs.js';
import { dropReports, holdForReports } from './mouse-reports.js';
import type { Parts } from './parts.js';
import type { Setup } from './setup.js';
import { partsOf, Terminal } from './terminal.js';

/** Options for `readInput`. */
export interface ReadInputOptions {
  /**
   * A Node `Readable` or an xterm.js terminal. `'tty'` is standard input if that is a tty, and else `/dev/tty`. The
   * default is a client's own stream, and else `process.stdin`.
   */
  readonly input?: TerminalInput | 'tty' | undefined;
  /** Milliseconds to wait for the rest of a sequence after ESC. The default is `$ESCDELAY`, else 50. */
  readonly escapeDelay?: number | undefined;
  /** Whether Ctrl-C, Ctrl-Z and Ctrl-\ on the process's own tty send their signals. The default is `true`. */
  readonly signals?: boolean | undefined;
  /** An `AbortSignal` that ends the loop. */
  readonly signal?: Abortable | undefined;
}

/** A terminal from `tinfo/core` has no host, but under Node its input may still be the process's tty. @internal */
export const hostFor = ({ host }: Setup): Host | undefined =>
  host ?? (typeof globalThis.process?.getBuiltinModule === 'function' ? NODE_HOST : undefined);

/**
 * Reads a terminal's keys and reports as events, for use with `for await`. While the loop runs, a tty is in raw mode
 * and the keypad is in application mode.
 */
export function readInput(term: Terminal, options: ReadInputOptions = {}): InputEvents {
  if (!(term instanceof Terminal)) throw wrongType('term', 'a Terminal', term);
  requireObject('options', options);
  const { setup } = partsOf(term);
  const host = hostFor(setup);
  const { escapeDelay = escapeDelayOf(setup), signals = true, signal } = options;
  const { input = setup.isClient ? setup.stream : globalThis.process?.stdin } = options;
  requireInput(input, host);
  requireMilliseconds('escapeDelay', escapeDelay);
  requireBoolean('signals', signals);
  if (signal !== undefined && typeof signal?.addEventListener !== 'function')
    throw wrongType('signal', 'an AbortSignal', signal);
  return new InputLoop((loop) => new LoopSession(term, readerFor(input, host), escapeDelay, signals, loop), signal);
}

const screenInputOf = (reader: Reader, { setup, output }: Parts): ScreenInput => ({
  reader,
  dropReports: (hadMode) => dropReports(reader, setup, output, hadMode),
});

/** A running loop: a scope on the terminal's screen, and a client of the reader. */
class LoopSession implements Session, Loop {
  readonly reader: Reader;
  readonly events: Events;
  readonly signals: boolean;
  readonly #term: Terminal;
  readonly #iterator: Pick<Loop, 'isWaiting' | 'serve'>;
  readonly #client: Client;
  readonly #scope: OpenScope;
  #lines: number;
  #columns: number;
  #stopWatchingSize: (() => void) | undefined = undefined;

  constructor(
    term: Terminal,
    reader: Reader,
    escapeDelay: number,
    signals: boolean,
    iterator: Pick<Loop, 'isWaiting' | 'serve'>,
  ) {
    const parts = partsOf(term);
    this.reader = reader;
    this.signals = signals;
    this.#term = term;
    this.#iterator = iterator;
    this.#client = clientFor(parts.setup, this, escapeDelay);
    this.#lines = term.lines;
    this.#columns = term.columns;
    const consumer = consumerOf(reader);
    this.#scope = beginScope(parts, false, {}, () => {});
    try {
      reader.attach(this.#client);
    } catch (error) {
      this.#scope.end(true);
      throw error;
    }
    this.events = consumer.eventsFor(() => new EventQueue(consumer, byteDecoderFor(term), this.#sizeFilter()));
    inputsByScreen().set(parts.output.screen, screenInputOf(reader, parts));
    parts.output.stream.on?.('resize', this.#measure);
    term.put('smkx');
  }

  get isWaiting(): boolean {
    return this.#iterator.isWaiting;
  }

  get isSuspended(): boolean {
    return partsOf(this.#term).output.screen.scopes.hasSuspended(this.#scope.level);
  }

  serve(): void {
    this.#iterator.serve();
  }

  beforeWait(): void {
    const { reader } = this;
    const { stream, screen } = partsOf(this.#term).output;
    // A signal listener costs more than all the rest of a short loop.
    if (reader.host?.isInherited(stream)) this.#stopWatchingSize ??= reader.host.onResize(this.#measure);
    if (this.isSuspended)
      screen.scopes.suspension?.ended.then(() => {
        // A loop that began during the suspension has not had raw mode yet.
        reader.update(true);
        reader.changed();
      });
    reader.update(true);
    this.#measure();
  }

  end(): Promise<unknown> | undefined {
    const parts = partsOf(this.#term);
    const { reportsMoves } = parts.output.tracker;
    this.#stopWatchingSize?.();
    parts.output.stream.off?.('resize', this.#measure);
    holdForReports(this.reader, parts.setup);
    this.reader.detach(this.#client);
    const written = this.#scope.end(true);
    const dropped = parts.dropReports(reportsMoves);
    return dropped ? Promise.all([written, dropped]) : written;
  }

  readonly #measure = (): void => {
    const { lines, columns } = this.#term;
    if (lines === this.#lines && columns === this.#columns) return;
    [this.#lines, this.#columns] = [lines, columns];
    consumerOf(this.reader).addResize({ type: 'resize', lines, columns });
  };

  /** One resize may be reported by the stream, by SIGWINCH and by the terminal. The filter accepts only the first report. */
  #sizeFilter(): (resize: ResizeEvent) => boolean {
    const term = this.#term;
    const { host } = this.reader;
    let last = { lines: this.#lines, columns: this.#columns };
    return (resize) => {
      const isNew = resize.lines !== last.lines || resize.columns !== last.columns;
      last = { ...resize };
      // The terminal's report can arrive before SIGWINCH, so refresh the size before the program reads it.
      const isStale = resize.lines !== term.lines || resize.columns !== term.columns;
      if (isNew && isStale && host?.isInherited(partsOf(term).output.stream)) afterThisTask(host.refreshSize);
      return isNew;
    };
  }
}
