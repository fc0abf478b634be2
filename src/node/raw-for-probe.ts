// Puts a tty in raw mode for the duration of a probe.

import type { Host, LineDiscipline } from '../base/host.js';
import { isInput, type RawTty, type TerminalInput } from '../base/readable.js';
import type { NodeStream } from '../base/stream.js';
import { deviceOf } from './device.js';
import { manager } from './manager.js';
import { whileSoleReader } from './other-readers.js';
import { inBackground, isControllingTty } from './process-group.js';
import { holdRaw, keepInRawMode, standardTty } from './raw-mode.js';

const SIGNAL_OF: Readonly<Record<string, NodeJS.Signals>> = { '\x03': 'SIGINT', '\x1a': 'SIGTSTP', '\x1c': 'SIGQUIT' };
/** The keys that a tty turns into signals, unless it is raw. */
const SIGNAL_KEYS = /[\x03\x1a\x1c]/g;

/** Returns `process.stdin`, unless `stream` is a channel, a file or another tty, whose answers would not arrive there. */
export function standardInputFor(stream: NodeStream & { readonly writableLength?: number }): TerminalInput | undefined {
  const { isTTY, writableLength } = stream;
  if (process.env.TINFO_PROBE === '0' || (!isTTY && (writableLength !== undefined || isInput(stream))))
    return undefined;
  const input = standardTty();
  const device = process.platform === 'win32' ? undefined : deviceOf(stream);
  return device === undefined || (input && deviceOf(input) === device) ? input : undefined;
}

export const whileProbing: Host['whileProbing'] = (input, { timeout, keep }, run) =>
  whileSoleReader(input, timeout, () => {
    if (isControllingTty(input) && inBackground()) return undefined;
    const stopKeeping = keepInRawMode(input, keep);
    return withRawInput(input, async (lineDiscipline) => run(lineDiscipline)).finally(stopKeeping);
  });

/** Calls `run` with the input in raw mode. `run` receives a `LineDiscipline` if the tty was not raw before. */
async function withRawInput<Result>(
  input: object,
  run: (lineDiscipline?: LineDiscipline) => Promise<Result>,
): Promise<Result> {
  const tty = input as RawTty;
  if (typeof tty.setRawMode !== 'function') return run();
  if (tty.isRaw) {
    const release = holdRaw(tty);
    return run().finally(release);
  }
  const signals = new Set<NodeJS.Signals>();
  const isControlling = isControllingTty(input);
  const hasSignalKey = (keys: string): boolean => isControlling && keys.search(SIGNAL_KEYS) >= 0;
  const deferSignal = (key: string): string => {
    signals.add(SIGNAL_OF[key]!);
    return '';
  };
  const cook = (keys: string): string =>
    (isControlling ? keys.replace(SIGNAL_KEYS, deferSignal) : keys).replaceAll('\r', '\n');
  const client = { stream: input };
  manager().track(client);
  const release = holdRaw(tty);
  try {
    return await run(tty.isTTY ? { cook, hasSignalKey } : undefined);
  } finally {
    release();
    await manager().untrack(client);
    for (const signal of signals) raise(signal);
  }
}

/** Sends a key's signal to the whole job, as the tty would. @internal */
export function raise(signal: NodeJS.Signals): void {
  if (process.platform !== 'win32') process.kill(0, signal);
  else if (signal === 'SIGINT' && !process.emit(signal, signal)) process.kill(process.pid, signal);
}
