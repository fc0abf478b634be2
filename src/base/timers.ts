// Captured on import, so that a test's fake timers cannot stall a wait. Browsers have no `setImmediate`.
export const { setTimeout, clearTimeout, setInterval, clearInterval, setImmediate } = globalThis;

/** Queues a microtask. This uses a promise because fake timers can replace `queueMicrotask` and `nextTick`. */
export function afterThisTask(run: () => void): void {
  Promise.resolve().then(run);
}

/** Calls `run` once the event loop has had the chance to read input. */
export const afterInput = (run: () => void): void => void (setImmediate ?? setTimeout)(run);

/** After the event loop has been blocked, timers run before I/O. This lets the bytes that are waiting be read first. */
export const setTimeoutAfterInput = (run: () => void, milliseconds: number): ReturnType<typeof setTimeout> =>
  setTimeout(afterInput, milliseconds, run);

export const sleep = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

export function sleepBlocking(milliseconds: number): void {
  const end = performance.now() + milliseconds;
  try {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  } catch {
    // Browsers do not allow `Atomics.wait` on the main thread.
    while (performance.now() < end);
  }
}
