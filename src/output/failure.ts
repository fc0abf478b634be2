// Listeners that have to outlast a stream's writer.
import { hasEmittedError } from '../tty/node-internals.js';
import { type AnyStream, closesWithoutTrace } from './stream-kinds.js';

const silenced = new WeakSet<AnyStream>();
const closures = new WeakMap<AnyStream, Closure>();

/** Node follows a failed write with an `error` event, which ends the process if nobody listens. */
export function silence(stream: AnyStream): void {
  if (silenced.has(stream) || hasEmittedError(stream)) return;
  const end = (): void => {
    silenced.delete(stream);
    stream.off?.('error', end);
    stream.off?.('close', end);
  };
  silenced.add(stream);
  stream.on?.('error', end);
  stream.on?.('close', end);
}

export interface Closure {
  closed: boolean;
}

/** Keeps the flag for a stream that keeps none. This one listener stays until the stream closes. */
export function closureOf(stream: AnyStream): Closure {
  const closure = closures.get(stream) ?? { closed: false };
  if (closures.has(stream) || !closesWithoutTrace(stream)) return closure;
  const listener = (): void => {
    closure.closed = true;
    stream.off?.('close', listener);
  };
  closures.set(stream, closure);
  stream.on!('close', listener);
  return closure;
}
