// The tty from which this process gets its keys.

import { attempt } from '../base/attempt.js';
import type { KeySignal } from '../base/host.js';
import { descriptorOf } from '../base/node-internals.js';
import { isInput, type TerminalInput } from '../base/readable.js';
import type { NodeStream } from '../base/stream.js';
import { deviceOf } from './device.js';
import { standardTty } from './raw-mode.js';

const SIGNALS = { interrupt: 'SIGINT', stop: 'SIGTSTP', quit: 'SIGQUIT' } as const;

/** Returns `process.stdin`, unless `stream` is a channel, a file or another tty, whose answers would not arrive there. */
export function standardInputFor(stream: NodeStream & { readonly writableLength?: number }): TerminalInput | undefined {
  const { isTTY, writableLength } = stream;
  if (!isTTY && (writableLength !== undefined || isInput(stream))) return undefined;
  const input = standardTty();
  const device = process.platform === 'win32' ? undefined : deviceOf(stream);
  return device === undefined || (input && deviceOf(input) === device) ? input : undefined;
}

export function openTty(): TerminalInput {
  const { openSync, closeSync } = process.getBuiltinModule('fs');
  const path = process.platform === 'win32' ? '\\\\.\\CONIN$' : '/dev/tty';
  let fd: number;
  try {
    fd = openSync(path, 'r+');
  } catch (cause) {
    throw new Error(`cannot read keys: standard input is not a terminal, and ${path} cannot be opened`, { cause });
  }
  const tty = new (process.getBuiltinModule('tty').ReadStream)(fd);
  // libuv opens a pty again by its name, and then closes only its own descriptor.
  if (process.platform !== 'win32' && (descriptorOf(tty) ?? fd) !== fd) attempt(() => closeSync(fd));
  return tty;
}

export const closeTty = (tty: TerminalInput): void => void (tty as NodeJS.ReadStream).destroy();

export const hasSignalKey = (signal: KeySignal): boolean => signal === 'interrupt' || process.platform !== 'win32';

export function raise(key: KeySignal, hasScope: boolean): void {
  const signal = SIGNALS[key];
  // The manager stops the rest of the job, after it has restored the tty.
  if (process.platform !== 'win32') process.kill(key === 'stop' && hasScope ? process.pid : 0, signal);
  else if (!process.emit(signal, signal)) process.kill(process.pid, signal);
}
