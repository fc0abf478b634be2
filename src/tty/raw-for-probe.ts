// Raw mode for a moment, on a tty whose program has not asked for it.
import type { RawTty } from './input.js';
import { ttyManager } from './manager.js';
import { nodeProcess } from './node-process.js';
import { isControllingTty } from './process-group.js';
import { holdRaw } from './raw-mode.js';

const SIGNAL_OF: Readonly<Record<string, NodeJS.Signals>> = { '\x03': 'SIGINT', '\x1a': 'SIGTSTP', '\x1c': 'SIGQUIT' };
/** The keys that a tty turns into signals, unless it is raw. */
const SIGNAL_KEYS = /[\x03\x1a\x1c]/g;

/** What the tty would have done with keys, had it not been raw. */
export interface LineDiscipline {
  /** Turns Return into newline, and takes out signal keys, to be raised later. */
  cook(keys: string): string;
  hasSignalKey(keys: string): boolean;
}

/** `run` gets a `LineDiscipline` if a tty's mode was changed for it. */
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
  const signalsUs = isControllingTty(input);
  const hasSignalKey = (keys: string): boolean => signalsUs && keys.search(SIGNAL_KEYS) >= 0;
  const takeOut = (key: string): string => {
    signals.add(SIGNAL_OF[key]!);
    return '';
  };
  const cook = (keys: string): string => (signalsUs ? keys.replace(SIGNAL_KEYS, takeOut) : keys).replaceAll('\r', '\n');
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
