// Intercepts a terminal's input before the program sees it, without changing the state of the stream.
import { decodeText, encodeUtf8, fromBytes, NodeBuffer, toBytes } from '../base/byte-string.js';
import { forgetPendingRead, setBlocking } from '../base/node-internals.js';
import {
  blockIfIdle,
  hasConsumer,
  type Readable,
  stopReading,
  type TerminalInput,
  type XtermInput,
} from '../base/readable.js';
import { replaceMethod } from '../base/shared.js';
import { afterThisTask, clearInterval, setInterval, setTimeout } from '../base/timers.js';

/** Receives each chunk as a byte string, and null at the end of input. Returns the bytes to pass to the program. */
export type Filter = (chunk: string | null) => string;

export interface Tap {
  /** Passes keys to the program, and stops the tap's own reading. The filter stays installed. */
  giveBack(keys: string): void;
  remove(): void;
}

const READ_EVERY_MS = 10;

export function tap(input: TerminalInput, filter: Filter): Tap {
  return 'push' in input ? tapReadable(input as unknown as Readable, filter) : tapXterm(input, filter);
}

/** Replaces `push`, so that no listener sees an answer and the stream's flow, encoding and buffer stay as they are. */
function tapReadable(input: Readable, filter: Filter): Tap {
  const push = input.push.bind(input);
  let reading = true;
  let isText = false;
  const pass = (keys: string): boolean => keys === '' || push(isText ? decodeText(keys) : toBytes(keys));
  const keepReading = (): unknown => reading && (input.destroyed ? filter(null) : input.read(0));
  const filtered: Readable['push'] = (chunk, encoding) => {
    const bytes = typeof chunk === 'string' ? NodeBuffer!.from(chunk, encoding as BufferEncoding) : chunk;
    isText = input.readableObjectMode === true && typeof chunk === 'string';
    const wantsMore = pass(filter(bytes && fromBytes(bytes)));
    if (bytes === null) return push(null);
    // A source that pushes once for each `_read` waits for the next `_read`. An empty push allows that, but in object
    // mode it would be delivered as data.
    if (input.readableObjectMode) forgetPendingRead(input);
    const hasRoom = input.readableObjectMode || push(new Uint8Array(0));
    afterThisTask(input.readableObjectMode ? () => input.read(0) : keepReading);
    return reading || (wantsMore && hasRoom);
  };
  const restore = replaceMethod(input, 'push', filtered);
  // The tap's own read fails if the tty hangs up, and that error must not crash the program.
  const ignore = (): void => {};
  if (input.isTTY) input.on?.('error', ignore);
  // Another process may take the bytes that were ready, and a blocking read would then outlast the timeout.
  if (input.fd === 0) setBlocking(input, false);
  // The first read is deferred, since a source may push from inside `read`, before the caller has received the tap.
  afterThisTask(keepReading);
  // Keep restarting the read, since the program may stop the stream at any time, for example by closing a readline.
  const timer = setInterval(keepReading, READ_EVERY_MS);
  return {
    giveBack(keys) {
      reading = false;
      clearInterval(timer);
      input.off?.('error', ignore);
      pass(keys);
      // Reading from a tty keeps the process alive.
      if (!hasConsumer(input)) stopReading(input);
      blockIfIdle(input);
    },
    remove() {
      if (input.push === filtered) restore();
    },
  };
}

/** xterm.js has no input buffer, so keys are replayed after the caller has had a chance to add a listener. */
function tapXterm(input: XtermInput, filter: Filter): Tap {
  const listening = input.onData((data) => filter(encodeUtf8(data)));
  return {
    giveBack(keys) {
      listening.dispose();
      if (keys !== '') setTimeout(() => input.input?.(decodeText(keys)));
    },
    remove() {},
  };
}
