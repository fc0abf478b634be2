// Taken on import, so that a test's fake timers do not hold a wait open. A browser has no `setImmediate`.
export const { setTimeout, clearTimeout, setInterval, clearInterval, setImmediate } = globalThis;

/** A promise's reactions are the one kind of microtask that no fake timers replace. */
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
    // A browser's main thread may not sleep.
    while (performance.now() < end);
  }
}
