// Stream listeners that must outlive the stream's writer.
import { hasEmittedError } from '../../base/node-internals.js';
import { type AnyStream, needsCloseListener } from './stream-kinds.js';

const ignoringErrors = new WeakSet<AnyStream>();
const closeStates = new WeakMap<AnyStream, CloseState>();

/** Absorbs the `error` event that follows a failed write, which would end the process if it had no listener. */
export function ignoreNextError(stream: AnyStream): void {
  if (ignoringErrors.has(stream) || hasEmittedError(stream)) return;
  const end = (): void => {
    ignoringErrors.delete(stream);
    stream.off?.('error', end);
    stream.off?.('close', end);
  };
  ignoringErrors.add(stream);
  stream.on?.('error', end);
  stream.on?.('close', end);
}

export interface CloseState {
  closed: boolean;
}

/** Tracks `close` for a stream that has no closed flag of its own. The listener stays until the stream closes. */
export function closeStateOf(stream: AnyStream): CloseState {
  const closeState = closeStates.get(stream) ?? { closed: false };
  if (closeStates.has(stream) || !needsCloseListener(stream)) return closeState;
  const listener = (): void => {
    closeState.closed = true;
    stream.off?.('close', listener);
  };
  closeStates.set(stream, closeState);
  stream.on!('close', listener);
  return closeState;
}
