// The speed and flow control of the line behind a stream.

import type { Host } from '../../base/host.js';
import { positive } from '../../base/stream.js';
import { type AnyStream, isSerialPort } from './stream-kinds.js';

/**
 * Returns a getter for the line speed: `given`, else the stream's current speed, else the tty's, which is read only
 * once.
 */
export function speedOf(
  stream: AnyStream,
  given: number | undefined,
  host: Host | undefined,
): () => number | undefined {
  let asked: { speed: number | undefined } | undefined;
  const askTty = (): number | undefined => {
    asked ??= { speed: stream.isTTY ? host?.lineSettingsOf(stream)?.speed : undefined };
    return asked.speed;
  };
  return () => positive(given ?? positive(stream.baudRate) ?? askTty());
}

/** Returns a function that tells whether the terminal can stop the output, or undefined if the stream does not say. */
export function flowControlOf(stream: AnyStream, host: Host | undefined): (() => boolean) | undefined {
  const { settings } = stream;
  if (settings && isSerialPort(stream)) return () => Boolean(settings.xon || settings.rtscts);
  if (!stream.isTTY || !host) return undefined;
  return () => host.lineSettingsOf(stream)?.hasFlowControl ?? true;
}
