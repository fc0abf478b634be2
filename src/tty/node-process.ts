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
