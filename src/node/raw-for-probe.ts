// Puts a tty in raw mode for the duration of a probe.
import type { RawTty } from '../input/tap.js';
import { nodeProcess } from './exit.js';
import { ttyManager } from './manager.js';
import { isControllingTty } from './process-group.js';
import { holdRaw } from './raw-mode.js';

const SIGNAL_OF: Readonly<Record<string, NodeJS.Signals>> = { '\x03': 'SIGINT', '\x1a': 'SIGTSTP', '\x1c': 'SIGQUIT' };
/** The keys that a tty turns into signals, unless it is raw. */
const SIGNAL_KEYS = /[\x03\x1a\x1c]/g;

/** Emulates what the tty would have done with typed keys if it had not been in raw mode. */
export interface LineDiscipline {
  /** Turns Return into newline, and removes signal keys. Their signals are raised after the probe. */
  cook(keys: string): string;
  hasSignalKey(keys: string): boolean;
}

/** Calls `run` with the input in raw mode. `run` receives a `LineDiscipline` if the tty was not raw before. */
export async function withRawInput<Result>(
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
  ttyManager().enter(client);
  const release = holdRaw(tty);
  try {
    return await run(tty.isTTY && nodeProcess ? { cook, hasSignalKey } : undefined);
  } finally {
    release();
    await ttyManager().leave(client);
    for (const signal of signals) raise(signal);
  }
}

/** Sends a key's signal to the whole job, as the tty would. @internal */
export function raise(signal: NodeJS.Signals): void {
  if (process.platform !== 'win32') process.kill(0, signal);
  else if (signal === 'SIGINT' && !process.emit(signal, signal)) process.kill(process.pid, signal);
}
