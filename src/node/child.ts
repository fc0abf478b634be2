// Gives the process's own tty to a child process, which is in the same job and so receives the same signals.

import type { SuspendSteps } from '../base/host.js';
import { type RawTty, stopReading } from '../base/readable.js';
import { sleep } from '../base/timers.js';
import { isTty, stty } from './device.js';
import { manager } from './manager.js';
import { inBackground } from './process-group.js';
import { onPrompt } from './prompts.js';
import { inputsOf, rawTtys, setRawMode, setRawModes } from './raw-mode.js';

/** As with system(3), Ctrl-C and the quit key affect only the child. */
const IGNORED = ['SIGINT', 'SIGQUIT'];
/** Ctrl-Z must stop this process with the child, and a resize listener would draw over the child's screen. */
const LEFT_TO_KERNEL = ['SIGTSTP', 'SIGWINCH'];
/**
 * Milliseconds to wait for the SIGINT that ended the child, and for a second one forwarded by a wrapper such as npm.
 */
const [SIGNAL_WAIT, SECOND_SIGNAL_WAIT] = [30, 100];

export async function suspendForChild<Result>(
  streams: readonly object[],
  steps: SuspendSteps<Result>,
): Promise<Result> {
  const { job, clients } = manager();
  const inputs = inputsOf(streams);
  const readAgain = inputs.map(stopReading);
  await job.signalsHandled();
  // A stream that had just received data may have started another read in the meantime.
  inputs.forEach(stopReading);

  let interrupted = false;
  const ignore = (): void => {
    interrupted = true;
  };
  for (const signal of IGNORED) process.on(signal, ignore);
  const raw = rawTtys(streams);
  steps.begin(inputs);
  clients.dropLeaving();
  const unmute = [...IGNORED, ...LEFT_TO_KERNEL].map((signal) => mute(signal, ignore));
  setRawModes(raw, false);
  const watches = inputs.filter((input) => input.listenerCount('data') > 0).map(resumeOnPrompt);
  const modes = isTty(0) ? stty(0, '-g') : undefined;
  try {
    return await steps.run();
  } finally {
    for (const stop of watches) stop();
    // A child that was killed may have left the tty's modes changed.
    if (modes && !inBackground()) stty(0, modes);
    // Signals that came during `spawnSync` are delivered only now.
    await sleep(SIGNAL_WAIT);
    await job.signalsHandled();
    if (interrupted) await sleep(SECOND_SIGNAL_WAIT).then(() => job.signalsHandled());
    for (const undo of unmute) undo();
    // The user may have stopped the child, and continued the job with `bg`.
    clients.setPhase('background');
    steps.end();
    for (const signal of IGNORED) process.off(signal, ignore);
    for (const undo of readAgain) undo();
    job.awaitForeground(raw);
  }
}

/** A `readline` that was open before `suspend` does not know that its input has stopped. */
function resumeOnPrompt(input: RawTty): () => void {
  return onPrompt(input, ({ terminal }) => {
    if (terminal) setRawMode(input, true);
    input.resume();
  });
}

type Listener = ((...parameters: unknown[]) => void) & { readonly listener?: unknown };

const listenersOf = (event: string): Listener[] => process.rawListeners(event) as Listener[];

/** Removes `old`, and puts `fresh` first. */
function swap(event: string, old: readonly Listener[], fresh: readonly Listener[]): void {
  for (const listener of old) process.off(event, listener);
  for (const listener of fresh.toReversed()) process.prependListener(event as NodeJS.Signals, listener);
}

/**
 * Replaces all listeners except `spared` with no-ops, and returns a function that undoes this. Like the wrapper that
 * `once` creates, each no-op has a `listener` property, so that `off` still works.
 */
function mute(signal: string, spared: Listener): () => void {
  const muted = listenersOf(signal).filter((listener) => listener !== spared);
  if (muted.length === 0) return () => {};
  const noOps = muted.map((real) => Object.assign(() => {}, { listener: real.listener ?? real }));
  // Node installs a signal's handler from its `newListener` hook. Without the hook, the signal keeps its default
  // action.
  const hooks = listenersOf('newListener');
  swap('newListener', hooks, []);
  swap(signal, muted, noOps);
  swap('newListener', [], hooks);

  return () => {
    const kept = muted.filter((_, index) => listenersOf(signal).includes(noOps[index]!));
    swap(signal, noOps, kept);
  };
}
