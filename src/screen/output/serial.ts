// The speed and flow control of the line behind a stream.

import { positive } from '../../base/stream.js';
import type { LineSettings } from '../../node/line-settings.js';
import { type AnyStream, isSerialPort } from './stream-kinds.js';

/** Asks the system for a tty's current settings. */
export type TtySettings = (stream: object) => LineSettings | undefined;

/**
 * Returns a getter for the line speed: `given`, else the stream's current speed, else the tty's, which is read only
 * once.
 */
export function speedOf(
  stream: AnyStream,
  given: number | undefined,
  settingsOf?: TtySettings,
): () => number | undefined {
  let asked: { speed: number | undefined } | undefined;
  const askTty = (): number | undefined => {
    asked ??= { speed: stream.isTTY ? settingsOf?.(stream)?.speed : undefined };
    return asked.speed;
  };
  return () => positive(given ?? positive(stream.baudRate) ?? askTty());
}

/** Returns a function that tells whether the terminal can stop the output, or undefined if the stream does not say. */
export function flowControlOf(stream: AnyStream, settingsOf?: TtySettings): (() => boolean) | undefined {
  const { settings } = stream;
  if (settings && isSerialPort(stream)) return () => Boolean(settings.xon || settings.rtscts);
  if (!stream.isTTY || !settingsOf) return undefined;
  return () => settingsOf(stream)?.hasFlowControl ?? true;
}
