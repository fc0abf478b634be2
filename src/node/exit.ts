const tasks = new Set<() => void>();

function runTasks(): void {
  for (const task of tasks) task();
}

/** Registers a task to run when the process exits, unless it is cancelled first. */
export function atExit(task: () => void): void {
  // Prepended, so that the output of the program's own `exit` listeners follows that of the tasks.
  if (tasks.size === 0) process.prependListener('exit', runTasks);
  tasks.add(task);
}

export function cancelAtExit(task: () => void): void {
  if (tasks.delete(task) && tasks.size === 0) process.off('exit', runTasks);
}
