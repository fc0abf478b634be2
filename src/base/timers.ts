// Captured on import, so that a test's fake timers cannot stall a wait. Browsers have no `setImmediate`.
export const { setTimeout, clearTimeout, setInterval, clearInterval, setImmediate } = globalThis;

/** Queues a microtask. This uses a promise because fake timers can replace `queueMicrotask` and `nextTick`. */
export function afterThisTask(run: () => void): void {
  Promise.resolve().then(run);
}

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
