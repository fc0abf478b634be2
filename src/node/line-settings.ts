// A tty's speed, flow control and character format. Node has no API for them, so they come from `stty`.

import type { LineSettings } from '../base/host.js';
import { descriptorOf, openStreams } from '../base/node-internals.js';
import { stty } from './device.js';

interface SttyReport extends LineSettings {
  /** The words that `stty -a` prints, such as `ixon` and `-istrip`. */
  readonly flags: readonly string[];
}

/** Counts the times that tinfo may have changed a tty's settings, or let another program change them. */
let generation = 0;

export function forgetLineSettings(): void {
  generation++;
}

/** Undefined if the stream is not a tty, or `stty` cannot be run. */
export function readLineSettings(stream: { readonly isTTY?: boolean }): SttyReport | undefined {
  const fd = descriptorOf(stream);
  const report = stream.isTTY && fd !== undefined && process.platform !== 'win32' ? stty(fd, '-a') : undefined;
  if (report === undefined) return undefined;
  const flags = report.split(/\s+/);
  const speed = Number(/\bo?speed (\d+) baud/.exec(report)?.[1]) || undefined;
  return { speed, hasFlowControl: flags.includes('ixon') || flags.includes('crtscts'), flags };
}

/** Returns a `readLineSettings` that runs `stty` again only after a change of raw mode, which any code may have made. */
export function lineSettingsOf(stream: object): () => LineSettings | undefined {
  let known: { readonly version: number; readonly settings: LineSettings | undefined } | undefined;
  return () => {
    let version = 2 * generation;
    for (const each of openStreams()) if ((each as { isRaw?: boolean }).isRaw) version |= 1;
    if (known?.version !== version) known = { version, settings: readLineSettings(stream) };
    return known.settings;
  };
}
