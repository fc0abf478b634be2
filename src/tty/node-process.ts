/** Undefined in a browser. */
export const nodeProcess: NodeJS.Process | undefined =
  typeof globalThis.process?.on === 'function' ? globalThis.process : undefined;

/** Undefined if `run` throws, as it does where a file, a program or a tty is missing or forbidden. */
export function attempt<Result>(run: () => Result): Result | undefined {
  try {
    return run();
  } catch {
    return undefined;
  }
}

const tasks = new Set<() => void>();

function runTasks(): void {
  for (const task of tasks) task();
}

/** For work that must be done even if the process exits first. */
export function atExit(task: () => void): void {
  // First, so that what the program's own listeners print comes after.
  if (tasks.size === 0) nodeProcess?.prependListener('exit', runTasks);
  tasks.add(task);
}

export function cancelAtExit(task: () => void): void {
  if (tasks.delete(task) && tasks.size === 0) nodeProcess?.off('exit', runTasks);
}
