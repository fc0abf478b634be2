// Work that must come before a signal's default action. It never changes whether that action is taken.
import { nodeProcess } from '../exit.js';

interface Guard {
  /** The process is about to end or stop. */
  before(): void;
  /** It was stopped, and goes on. */
  resumed(): void;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGTSTP'] as const;

const guards = new Set<Guard>();

export function addGuard(guard: Guard): void {
  guards.add(guard);
  for (const signal of SIGNALS) listen(signal);
}

export function removeGuard(guard: Guard): void {
  guards.delete(guard);
  if (guards.size === 0) for (const signal of SIGNALS) nodeProcess?.off(signal, onSignal);
}

/** At the front, so that a `once` listener of the program's is still there to be counted. */
function listen(signal: NodeJS.Signals): void {
  if (guards.size > 0 && !nodeProcess?.listeners(signal).includes(onSignal))
    nodeProcess?.prependListener(signal, onSignal);
}

function onSignal(signal: NodeJS.Signals): void {
  const process = nodeProcess!;
  process.off(signal, onSignal);
  if (process.listenerCount(signal) === 0) {
    takeDefaultAction(process, signal);
    return;
  }
  // The signal is the program's. Libraries such as signal-exit act only if they are alone: they stop listening, and
  // send the signal again. So stay out of their sight, and be back for that second signal.
  const rejoin = (): void => {
    if (process.listenerCount(signal) > 0) return;
    listen(signal);
    // Signal listeners do not keep the event loop running.
    setTimeout(() => {}, 20);
  };
  process.on('removeListener', rejoin);
  queueMicrotask(() => {
    process.off('removeListener', rejoin);
    listen(signal);
  });
}

function takeDefaultAction(process: NodeJS.Process, signal: NodeJS.Signals): void {
  for (const guard of [...guards].reverse()) guard.before();
  // Node itself puts the tty's modes back, but not once a signal has had a listener.
  const raw = process.getBuiltinModule('tty').isatty(0) && process.stdin.isRaw;
  if (raw) setRawMode(process, false);
  // Windows can send few signals.
  process.kill(process.pid, process.platform === 'win32' ? 'SIGTERM' : signal);
  if (signal !== 'SIGTSTP') return;

  // The call above returns when the process is continued.
  if (raw) setRawMode(process, true);
  listen(signal);
  // The window may have changed meanwhile, and its signal went to the shell.
  process.emit('SIGWINCH');
  for (const guard of [...guards]) guard.resumed();
}

function setRawMode({ stdin }: NodeJS.Process, on: boolean): void {
  try {
    stdin.setRawMode(on);
  } catch {
    // After a hang-up there is no tty.
  }
}
