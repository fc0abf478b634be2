// The speed and flow control of the line behind a stream.

import type { Host } from '../../base/host.js';
import { positive } from '../../base/stream.js';
import { type AnyStream, isSerialPort } from './stream-kinds.js';

interface SerialLine {
  /** The speed that was given, else the stream's current speed, else the tty's, which is read only once. */
  readonly baudRate: () => number | undefined;
  /** Tells whether the terminal can stop the output. Undefined if the stream does not say. */
  readonly hasFlowControl: (() => boolean) | undefined;
}

export function serialLineOf(stream: AnyStream, speed: number | undefined, host: Host | undefined): SerialLine {
  const { settings } = stream;
  const ofTty = stream.isTTY ? host?.lineSettingsOf(stream) : undefined;
  let asked: { speed: number | undefined } | undefined;
  const askTty = (): number | undefined => {
    asked ??= { speed: ofTty?.()?.speed };
    return asked.speed;
  };
  return {
    baudRate: () => positive(speed ?? positive(stream.baudRate) ?? askTty()),
    hasFlowControl:
      settings && isSerialPort(stream)
        ? () => Boolean(settings.xon || settings.rtscts)
        : ofTty && (() => ofTty()?.hasFlowControl ?? true),
  };
}
