// Detects other processes that read the same tty, and would consume a probe's answers. This works only on Linux.

import { attempt } from '../base/attempt.js';
import { sharedBetweenCopies } from '../base/shared.js';
import { sleep } from '../base/timers.js';
import { deviceOf } from './device.js';
import { inBackground, isControllingTty, readProc, wrappers } from './process-group.js';

const EPOLLIN = 1;
const RETRY_MS = 10;
/** Milliseconds to wait for another Node process that has just probed, since Node resets raw mode when it exits. */
const EXIT_WAIT_MS = 250;

type Unlock = () => void;

/** The locks of this process by device, each shared by the queries that overlap. */
const locks = (): Map<number, { readonly taken: Promise<Unlock | undefined>; users: number }> =>
  sharedBetweenCopies('locks', () => new Map());

/** Calls `run` once no other process is known to read the tty. Resolves to undefined if one still does. */
export async function whileSoleReader<Result>(
  input: object,
  timeout: number,
  run: () => Promise<Result>,
): Promise<Result | undefined> {
  const runInForeground = (): Promise<Result> | undefined =>
    isControllingTty(input) && inBackground() ? undefined : run();
  const device = process.platform === 'linux' ? deviceOf(input) : undefined;
  if (device === undefined) return runInForeground();
  const lock = locks().get(device) ?? { taken: takeLock(device, timeout), users: 0 };
  locks().set(device, lock);
  lock.users++;
  const unlock = await lock.taken;
  try {
    return unlock && !wrappers().some((pid) => waitsForInput(pid, device)) ? await runInForeground() : undefined;
  } finally {
    if (--lock.users === 0 && locks().delete(device)) unlock?.();
  }
}

async function takeLock(device: number, timeout: number): Promise<Unlock | undefined> {
  const deadline = performance.now() + timeout;
  let unlock = await tryLock(device);
  while (!unlock && performance.now() < deadline) {
    await sleep(RETRY_MS);
    unlock = await tryLock(device);
    if (unlock) await sleep(EXIT_WAIT_MS);
  }
  return unlock;
}

/**
 * Resolves to a function that releases the lock, or to undefined if the lock is taken. The lock is an abstract socket,
 * which leaves no file and is released however the process ends.
 */
function tryLock(device: number): Promise<Unlock | undefined> {
  return new Promise((resolve) => {
    const server = process.getBuiltinModule('net').createServer((socket) => socket.destroy());
    // If sockets are not permitted, the probe runs without the lock.
    server.on('error', ({ code }: NodeJS.ErrnoException) => resolve(code === 'EADDRINUSE' ? undefined : () => {}));
    server.listen({ path: `\0tinfo-probe-${device}`, exclusive: true }, () => resolve(() => server.close()));
  });
}

/** Whether a process polls the tty for input, like a file watcher that restarts the program on a key press. */
function waitsForInput(pid: number, device: number): boolean {
  const { readdirSync, statSync } = process.getBuiltinModule('fs');
  const isTheTty = (fd: string): boolean =>
    statSync(`/proc/${pid}/fd/${fd}`, { throwIfNoEntry: false })?.rdev === device;
  // An epoll descriptor lists what it watches: `tfd: 17 events: 19`.
  const polls = (): boolean =>
    readdirSync(`/proc/${pid}/fdinfo`)
      .flatMap((fd) => [...(readProc(pid, `fdinfo/${fd}`) ?? '').matchAll(/^tfd: +(\d+) events: +(\w+)/gm)])
      .some(([, fd, events]) => Number.parseInt(events!, 16) & EPOLLIN && isTheTty(fd!));
  return attempt(polls) ?? false;
}
