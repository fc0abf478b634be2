// `scope`, `fullscreen`, `enter` and `suspend`.
import { requireBoolean, requireFunction, requireObject } from '../base/arguments.js';
import { setTimeout } from '../base/timers.js';
import { ttyManager } from '../node/manager.js';
import type { Scope, ScopeParts } from './level.js';
import type { EnteredScope, EnterOptions, ScopeOptions } from './options.js';
import type { Output } from './output/output.js';
import { Stale } from './screen.js';
import { ScopeStack, stacksOf } from './stack.js';

type Run<Result> = () => Result | Promise<Result>;
type End = (immediately: boolean) => Promise<void> | undefined;

/** Begins a scope, and returns the function that ends it. `fail` receives any error that `onResume` throws. */
function begin(parts: ScopeParts, full: boolean, { onResume }: ScopeOptions, fail: (error: unknown) => void): End {
  if (onResume !== undefined) requireFunction('onResume', onResume);
  const { stream, screen, writer } = parts.output;
  const scope: Scope = { onResume, fail };
  const end: End = (immediately) => {
    stopWatching();
    return stacksOf(screen)
      .find((stack) => stack.levels.has(scope))
      ?.close(scope, immediately);
  };
  // End the scope if its stream fails, since its function may never return once a remote client has disconnected.
  // Standard output and error are exempt: after a broken pipe, the scope still has to look after the tty's raw mode.
  const stopWatching = stream.fd === 1 || stream.fd === 2 ? () => {} : writer.onceFailed(() => end(false));
  const current = stacksOf(screen).findLast((stack) => !(stack.saved && ttyManager().isLent(stack)));
  (current ?? new ScopeStack(parts.output)).open(scope, parts, full);
  return end;
}

export async function runScope<Result>(
  parts: ScopeParts,
  full: boolean,
  run: Run<Result>,
  options: ScopeOptions,
): Promise<Result> {
  requireFunction('run', run);
  requireObject('options', options);
  let end: End | undefined;
  try {
    return await new Promise<Result>((resolve, reject) => {
      end = begin(parts, full, options, reject);
      Promise.resolve(run()).then(resolve, reject);
    });
  } finally {
    await end?.(false);
  }
}

export function enterScope(parts: ScopeParts, options: EnterOptions): EnteredScope {
  requireObject('options', options);
  const { fullscreen = false } = options;
  requireBoolean('fullscreen', fullscreen);
  // There is no promise to reject, so the error becomes an uncaught exception, as in an event listener.
  const end = begin(parts, fullscreen, options, (error) =>
    setTimeout(() => {
      throw error;
    }),
  );
  const leave = (): void => void end(true);
  // Compilers that transpile `using` for an engine without `Symbol.dispose` fall back to the registered symbol.
  return { leave, [Symbol.dispose ?? Symbol.for('Symbol.dispose')]: leave } as unknown as EnteredScope;
}

export async function suspend<Result>(output: Output, run: Run<Result>): Promise<Result> {
  requireFunction('run', run);
  return ttyManager().lend(output.stream, [...stacksOf(output.screen)], async () => {
    await output.flush();
    try {
      return await run();
    } finally {
      // A child may have left any style on.
      output.screen.stale = Stale.All;
    }
  });
}
