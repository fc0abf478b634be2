// `scope`, `fullscreen`, `enter` and `suspend`.
import { requireBoolean, requireFunction, requireObject } from '../base/arguments.js';
import { sharedBetweenCopies } from '../base/shared.js';
import type { Output } from '../output/output.js';
import { Stale } from '../output/state.js';
import { ByScreen } from '../tty/device.js';
import { ttyManager } from '../tty/manager.js';
import type { EnteredScope, EnterOptions, ScopeOptions } from './options.js';
import type { ScreenParts } from './screen.js';
import { type Scope, ScopeStack } from './stack.js';

type Run<Result> = () => Result | Promise<Result>;

/** A screen's stacks, the latest last. A scope that begins while the others are lent starts a new one. */
function stacksOf(stream: object): Set<ScopeStack> {
  return sharedBetweenCopies('stacks', () => new ByScreen<Set<ScopeStack>>()).get(stream, () => new Set());
}

/** Begins a scope, and returns the function that ends it. */
function begin(stream: object, parts: ScreenParts, full: boolean, scope: Scope): (atOnce: boolean) => Promise<void> {
  const stacks = stacksOf(stream);
  const stack = [...stacks].findLast((each) => !each.over && !ttyManager().isLent(each)) ?? new ScopeStack(stream);
  stacks.add(stack);
  parts.output.state.scopes++;
  stack.open(scope, parts, full);
  return (atOnce) => {
    parts.output.state.scopes--;
    const closed = stack.close(scope, atOnce);
    if (stack.over) stacks.delete(stack);
    return closed;
  };
}

function scopeFor(options: ScopeOptions): Scope {
  requireObject('options', options);
  const { onResume } = options;
  if (onResume !== undefined) requireFunction('onResume', onResume);
  return { onResume };
}

export async function runScope<Result>(
  stream: object,
  parts: ScreenParts,
  full: boolean,
  run: Run<Result>,
  options: ScopeOptions,
): Promise<Result> {
  requireFunction('run', run);
  const end = begin(stream, parts, full, scopeFor(options));
  try {
    return await run();
  } finally {
    await end(false);
  }
}

export function enterScope(stream: object, parts: ScreenParts, options: EnterOptions): EnteredScope {
  const scope = scopeFor(options);
  const { fullscreen = false } = options;
  requireBoolean('fullscreen', fullscreen);
  const end = begin(stream, parts, fullscreen, scope);
  let left = false;
  const leave = (): void => {
    if (left) return;
    left = true;
    end(true);
  };
  // Compilers that add `using` to an engine without it fall back on this symbol.
  return { leave, [Symbol.dispose ?? Symbol.for('Symbol.dispose')]: leave } as unknown as EnteredScope;
}

export async function suspend<Result>(stream: object, output: Output, run: Run<Result>): Promise<Result> {
  requireFunction('run', run);
  return ttyManager().lend(stream, [...stacksOf(stream)], async () => {
    await output.flush();
    try {
      return await run();
    } finally {
      // A child may have left any style on.
      output.state.stale = Stale.All;
    }
  });
}
