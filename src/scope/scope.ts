// `scope`, `fullscreen`, `enter` and `suspend`.
import { requireBoolean, requireFunction, requireObject } from '../base/arguments.js';
import { setTimeout } from '../base/timers.js';
import type { Output } from '../output/output.js';
import { Stale } from '../output/screen.js';
import { ttyManager } from '../tty/manager.js';
import type { Scope, ScopeParts } from './level.js';
import type { EnteredScope, EnterOptions, ScopeOptions } from './options.js';
import { ScopeStack, stacksOf } from './stack.js';

type Run<Result> = () => Result | Promise<Result>;
type End = (atOnce: boolean) => Promise<void> | undefined;

/** Begins a scope, and returns the function that ends it. `fail` gets what its `onResume` throws. */
function begin(parts: ScopeParts, full: boolean, { onResume }: ScopeOptions, fail: (error: unknown) => void): End {
  if (onResume !== undefined) requireFunction('onResume', onResume);
  const { stream, screen, writer } = parts.output;
  const scope: Scope = { onResume, fail };
  const end: End = (atOnce) => {
    stopWatching();
    return stacksOf(screen)
      .find((stack) => stack.levels.has(scope))
      ?.close(scope, atOnce);
  };
  // A function may never return once its client is gone. After a broken pipe, the tty's raw mode still needs a scope.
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
  // There is no promise to reject, so the error is an uncaught one, as from an event listener.
  const end = begin(parts, fullscreen, options, (error) =>
    setTimeout(() => {
      throw error;
    }),
  );
  const leave = (): void => void end(true);
  // Compilers that add `using` to an engine without it fall back on this symbol.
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
