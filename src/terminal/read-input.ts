import { requireBoolean, requireInteger, requireObject, wrongType } from '../base/arguments.js';
import type { InputEvent } from '../input/events.js';
import { type InputStream, type Loop, Reader } from '../input/reader.js';
import { emitResize, isInherited } from '../node/device.js';
import { isControllingTty } from '../node/process-group.js';
import { keepInRawMode } from '../node/raw-mode.js';
import { beginScope } from '../screen/scope.js';
import { byteDecoderFor } from './create-decoder.js';
import { settingsToKeep } from './serial.js';
import { partsOf, Terminal } from './terminal.js';

/** Options for `readInput`. */
export interface ReadInputOptions {
  /** A Node `Readable`, such as an ssh channel or a stream on `/dev/tty`. The default is `process.stdin`. */
  readonly input?:
    | {
        /** See `Readable.pause`. */
        pause(): unknown;
        /** See `Readable.resume`. */
        resume(): unknown;
      }
    | undefined;
  /** Milliseconds to wait for the rest of a sequence after ESC. The default is `$ESCDELAY`, else 50. */
  readonly escapeDelay?: number | undefined;
  /** Whether Ctrl-C, Ctrl-Z and Ctrl-\ on the process's own tty send their signals. The default is `true`. */
  readonly signals?: boolean | undefined;
  /** An `AbortSignal` that ends the loop. */
  readonly signal?: Abortable | undefined;
}

/** The part of `AbortSignal` that tinfo uses, declared here so that users need neither Node's nor the DOM's types. */
interface Abortable {
  /** See `AbortSignal.aborted`. */
  readonly aborted: boolean;
  /** See `AbortSignal.addEventListener`. */
  addEventListener(type: 'abort', listener: () => void): void;
  /** See `AbortSignal.removeEventListener`. */
  removeEventListener(type: 'abort', listener: () => void): void;
}

const DEFAULT_ESCAPE_DELAY = 50;

const readers = new WeakMap<InputStream, Reader>();

/**
 * Reads a terminal's keys and reports as events, for use with `for await`. While the loop runs, a tty is in raw mode
 * and the keypad is in application mode.
 */
export function readInput(term: Terminal, options: ReadInputOptions = {}): AsyncGenerator<InputEvent, void, undefined> {
  if (!(term instanceof Terminal)) throw wrongType('term', 'a Terminal', term);
  requireObject('options', options);
  const { ESCDELAY = '' } = partsOf(term).setup.env;
  const {
    escapeDelay = /^\d{1,9}$/.test(ESCDELAY) ? Number(ESCDELAY) : DEFAULT_ESCAPE_DELAY,
    signals = true,
    signal,
  } = options;
  const input = (options.input === undefined ? globalThis.process?.stdin : options.input) as InputStream;
  if (typeof input?.on !== 'function' || typeof input.unshift !== 'function')
    throw wrongType('input', 'a readable stream', input);
  requireInteger('escapeDelay', typeof escapeDelay === 'number' ? Math.ceil(escapeDelay) : escapeDelay, 0);
  requireBoolean('signals', signals);
  if (signal !== undefined && typeof signal?.addEventListener !== 'function')
    throw wrongType('signal', 'an AbortSignal', signal);
  return events(term, input, escapeDelay, signals && isControllingTty(input), signal);
}

async function* events(
  term: Terminal,
  input: InputStream,
  escapeDelay: number,
  signals: boolean,
  signal?: Abortable,
): AsyncGenerator<InputEvent, void, undefined> {
  if (signal?.aborted) return;
  const { screen } = partsOf(term).output;
  const window = watchWindow(
    term,
    (lines, columns) => reader.loops.at(-1) === loop && reader.addResize(lines, columns),
  );
  const scope = beginScope(partsOf(term), false, {}, () => {});
  const loop: Loop = {
    escapeDelay,
    signals,
    onResize: window.isNew,
    isSuspended: () => screen.scopes.hasSuspended(scope.level),
  };
  const stopKeeping = keepInRawMode(input, input.isTTY ? settingsToKeep(term.entry) : []);
  readers.get(input)?.add(loop);
  const reader = readers.get(input) ?? new Reader(input, byteDecoderFor(term), loop);
  readers.set(input, reader);
  signal?.addEventListener('abort', reader.wake);
  try {
    term.put('smkx');
    while (!signal?.aborted) {
      const event = reader.take();
      if (event) yield event;
      else if (!reader.ended) await reader.changed();
      else if ('error' in reader.ended) throw reader.ended.error;
      else break;
    }
  } finally {
    window.stop();
    if (reader.loops.length === 1) {
      if (!reader.hasLeftovers) readers.delete(input);
      reader.close();
    }
    reader.remove(loop);
    stopKeeping();
    signal?.removeEventListener('abort', reader.wake);
    scope.end(true);
  }
}

/** One resize may be reported by the stream, by SIGWINCH and by the terminal. `isNew` accepts only the first report. */
function watchWindow(
  term: Terminal,
  onResize: (lines: number, columns: number) => unknown,
): { isNew: Loop['onResize']; stop(): void } {
  const { stream } = partsOf(term).output;
  const isOwn = isInherited(stream);
  let measured = `${term.lines} ${term.columns}`;
  let reported = measured;
  const isNew = (lines: number, columns: number): boolean => {
    const before = reported;
    reported = `${lines} ${columns}`;
    return reported !== before;
  };
  const measure = (): void => {
    const { lines, columns } = term;
    const changed = measured !== `${lines} ${columns}`;
    measured = `${lines} ${columns}`;
    if (changed && isNew(lines, columns)) onResize(lines, columns);
  };
  stream.on?.('resize', measure);
  if (isOwn) process.on('SIGWINCH', measure);
  return {
    isNew(lines, columns) {
      // The terminal's report can arrive before SIGWINCH, so refresh the size before the program reads it.
      if (isOwn && reported !== `${lines} ${columns}`) emitResize();
      return isNew(lines, columns);
    },
    stop() {
      stream.off?.('resize', measure);
      if (isOwn) process.off('SIGWINCH', measure);
    },
  };
}
