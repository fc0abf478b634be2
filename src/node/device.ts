// Finds out which tty a stream is connected to, and runs helper programs on that tty.

import { attempt } from '../base/attempt.js';
import { descriptorOf, openStreams } from '../base/node-internals.js';
import { replaceMethod } from '../base/shared.js';

const STANDARD_DESCRIPTORS = [1, 2, 0];

export function isTty(fd: number): boolean {
  return process.getBuiltinModule('tty').isatty(fd);
}

function deviceNumberOf(file: number | string): number | undefined {
  const fs = process.getBuiltinModule('fs');
  return attempt(() => (typeof file === 'number' ? fs.fstatSync(file) : fs.statSync(file)).rdev);
}

const isDevTty = (fd?: number): boolean => fd !== undefined && deviceNumberOf(fd) === deviceNumberOf('/dev/tty');

const ttyDescriptorOf = (stream: { isTTY?: boolean }): number | undefined =>
  stream?.isTTY ? descriptorOf(stream) : undefined;

const standardDevices = (): (number | undefined)[] => STANDARD_DESCRIPTORS.filter(isTty).map(deviceNumberOf);

/** The tty's device number. `/dev/tty` counts as the tty of the standard streams. */
export function deviceOf(stream: object): number | undefined {
  const fd = ttyDescriptorOf(stream);
  if (fd === undefined || !isTty(fd)) return undefined;
  return (isDevTty(fd) ? standardDevices()[0] : undefined) ?? deviceNumberOf(fd);
}

/** The stream's file descriptor, if it is connected to the tty that this process was started on. */
export function ownTtyOf(stream: object): number | undefined {
  const fd = ttyDescriptorOf(stream);
  if (fd === undefined || STANDARD_DESCRIPTORS.includes(fd)) return fd;
  return isTty(fd) && (isDevTty(fd) || standardDevices().includes(deviceNumberOf(fd))) ? fd : undefined;
}

/** Whether a child process inherits the stream: the process's own tty, standard output or standard error. */
export function isInherited(stream: object): boolean {
  const { fd } = stream as { fd?: number };
  return fd === 1 || fd === 2 || ownTtyOf(stream) !== undefined;
}

/** Calls `run` with `error` events suppressed. Node emits one for a failed tty call, which the program did not make. */
export function withoutErrors(streams: readonly object[], run: () => unknown): void {
  const undo = (streams as NodeJS.EventEmitter[]).map((stream) => {
    const { emit } = stream;
    return replaceMethod(stream, 'emit', (event, ...rest) => event === 'error' || emit.call(stream, event, ...rest));
  });
  try {
    run();
  } finally {
    for (const restore of undo) restore();
  }
}

/** Makes Node read the size of the standard streams again. */
export function emitResize(): void {
  withoutErrors(
    openStreams().filter((stream) => 'isTTY' in stream),
    () => process.emit('SIGWINCH'),
  );
}

/**
 * Runs a program and returns its output, or undefined if it fails. The program runs in its own session, so that Ctrl-Z
 * and Ctrl-C do not reach it.
 */
export function runHelper(file: string, args: string[], input?: number): string | undefined {
  const { platform, env } = process;
  const options = {
    stdio: [input ?? 'ignore', 'pipe', 'ignore'] as ['ignore', 'pipe', 'ignore'],
    env: { PATH: `${env.PATH ?? '/bin'}:/bin:/usr/bin`, LC_ALL: 'C' },
    // On macOS, a descriptor of `/dev/tty` works only in the session that has the tty.
    detached: platform !== 'win32' && (platform === 'linux' || !isDevTty(input)),
    timeout: 2000,
    killSignal: 'SIGKILL' as const,
  };
  return attempt(() => `${process.getBuiltinModule('child_process').execFileSync(file, args, options)}`.trim());
}

/** Runs `stty`, since Node has no API for a tty's speed or modes. */
export const stty = (fd: number, ...settings: string[]): string | undefined => runHelper('stty', settings, fd);
