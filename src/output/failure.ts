// Hearing that a stream has failed. Listeners are shared by all terminals on a stream.
import { clearTimeout, setTimeout } from '../base/timers.js';
import { hasEmittedError } from '../tty/node-internals.js';
import { type AnyStream, closesWithoutTrace } from './stream-kinds.js';

/** Gets the event's argument, which is an error only sometimes. */
type Watcher = (reason: unknown) => void;

const watched = new WeakMap<AnyStream, { watchers: Set<Watcher>; listener: (reason?: unknown) => void }>();
const silenced = new WeakSet<AnyStream>();
const closures = new WeakMap<AnyStream, Closure>();

/** For as long as a terminal waits for the stream. */
export function watch(stream: AnyStream, watcher: Watcher): void {
  if (!watched.has(stream)) {
    const watchers = new Set<Watcher>();
    const listener = (reason?: unknown): void => {
      for (const each of watchers) each(reason);
    };
    watched.set(stream, { watchers, listener });
    stream.on?.('error', listener);
    stream.on?.('close', listener);
  }
  watched.get(stream)!.watchers.add(watcher);
}

export function unwatch(stream: AnyStream, watcher: Watcher): void {
  const state = watched.get(stream);
  if (!state?.watchers.delete(watcher) || state.watchers.size > 0) return;
  watched.delete(stream);
  stream.off?.('error', state.listener);
  stream.off?.('close', state.listener);
}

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

/** How often `onceFailed` looks, in milliseconds, since some streams end without an event. */
const POLL_INTERVAL = 1000;

const failureCallbacks = new WeakMap<AnyStream, { callbacks: Set<() => void>; stop(): void }>();

/** Calls `callback` when the stream is gone, unless the result is called first. Its errors stay the program's. */
export function onceFailed(stream: AnyStream, hasFailed: () => boolean, callback: () => void): () => void {
  const { callbacks, stop } = failureCallbacks.get(stream) ?? pollForFailure(stream, hasFailed);
  callbacks.add(callback);
  return () => {
    if (callbacks.delete(callback) && callbacks.size === 0) stop();
  };
}

function pollForFailure(stream: AnyStream, hasFailed: () => boolean): { callbacks: Set<() => void>; stop(): void } {
  const callbacks = new Set<() => void>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const schedule = (): void => {
    clearTimeout(timer);
    timer = setTimeout(look, POLL_INTERVAL);
    timer.unref?.();
  };
  const look = (): void => {
    if (hasFailed()) for (const callback of [...callbacks]) callback();
    else schedule();
  };
  const stop = (): void => {
    failureCallbacks.delete(stream);
    stream.off?.('close', look);
    clearTimeout(timer);
  };
  stream.on?.('close', look);
  schedule();
  failureCallbacks.set(stream, { callbacks, stop });
  return { callbacks, stop };
}
