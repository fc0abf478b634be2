/** Node's `process`, or undefined in a browser. */
export const nodeProcess: NodeJS.Process | undefined =
  typeof globalThis.process?.on === 'function' ? globalThis.process : undefined;

/** Returns the result of `run`, or undefined if it throws, as when a file, program or tty is missing or forbidden. */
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

/** Registers a task to run when the process exits, unless it is cancelled first. */
export function atExit(task: () => void): void {
  // Prepended, so that the output of the program's own `exit` listeners follows that of the tasks.
  if (tasks.size === 0) nodeProcess?.prependListener('exit', runTasks);
  tasks.add(task);
}

export function cancelAtExit(task: () => void): void {
  if (tasks.delete(task) && tasks.size === 0) nodeProcess?.off('exit', runTasks);
}
