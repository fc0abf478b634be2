/** Returns the result of `run`, or undefined if it throws, as when a file, program or tty is missing or forbidden. */
export function attempt<Result>(run: () => Result): Result | undefined {
  try {
    return run();
  } catch {
    return undefined;
  }
}
