// `scope`, `fullscreen`, `enter` and `suspend`.
import { requireBoolean, requireFunction, requireObject } from '../base/arguments.js';
import { setTimeout } from '../base/timers.js';
import { Effect } from './effects.js';
import type { EnteredScope, EnterOptions, ScopeOptions } from './options.js';
import type { Output } from './output/output.js';
import { inheritedWith } from './screen.js';
import type { Level } from './stack.js';
import type { Driver, Setting } from './state.js';
import { Suspension } from './suspension.js';

type Run<Result> = () => Result | Promise<Result>;

/** What a scope needs of its terminal. */
export interface ScopeParts {
  readonly output: Output;
  readonly driver: Driver;
  /** The setting that turns the alternate screen on. */
  readonly alternateScreen: Setting;
  /** Takes the reports that are still on their way out of the input. `hadMode` means that their mode was on just now. */
  dropReports(hadMode: boolean): Promise<void> | undefined;
}

export interface OpenScope {
  readonly level: Level;
  end(immediately: boolean): Promise<void> | undefined;
}

/** `fail` receives any error that a callback throws. */
export function beginScope(
  parts: ScopeParts,
  fullScreen: boolean,
  { onRestore, onResume }: ScopeOptions,
  fail: (error: unknown) => void,
): OpenScope {
  if (onRestore !== undefined) requireFunction('onRestore', onRestore);
  if (onResume !== undefined) requireFunction('onResume', onResume);
  const { stream, screen, writer } = parts.output;
  const end: OpenScope['end'] = (immediately) => {
    stopWatching();
    return screen.scopes.close(level, immediately);
  };
  // End the scope if its stream fails, since its function may never return once a remote client has disconnected.
  // Standard output and error are exempt: after a broken pipe, the scope still has to look after the tty's raw mode.
  const stopWatching = stream.fd === 1 || stream.fd === 2 ? () => {} : writer.onceFailed(() => end(false));
  const level = screen.scopes.open(
    { driver: parts.driver, onRestore, onResume, fail },
    fullScreen ? parts.alternateScreen : undefined,
  );
  return { level, end };
}

export async function runScope<Result>(
  parts: ScopeParts,
  fullScreen: boolean,
  run: Run<Result>,
  options: ScopeOptions,
): Promise<Result> {
  requireFunction('run', run);
  requireObject('options', options);
  let scope: OpenScope | undefined;
  const errors: unknown[] = [];
  const result = await new Promise<Result | undefined>((resolve) => {
    const fail = (error: unknown): void => resolve(void errors.push(error));
    scope = beginScope(parts, fullScreen, options, fail);
    // The executor turns an error that `run` throws into a rejection.
    new Promise<Result>((done) => done(run())).then(resolve, fail);
  });
  const { reportsMoves } = parts.output.tracker;
  await Promise.all([scope?.end(false), parts.dropReports(reportsMoves)]);
  if (errors.length > 0) throw errors[0];
  return result as Result;
}

export function enterScope(parts: ScopeParts, options: EnterOptions): EnteredScope {
  requireObject('options', options);
  const { fullscreen = false } = options;
  requireBoolean('fullscreen', fullscreen);
  // There is no promise to reject, so the error becomes an uncaught exception, as in an event listener.
  const { end } = beginScope(parts, fullscreen, options, (error) =>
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
  const { screen } = output;
  // A child process inherits all of the standard streams, so the scopes on any of them are suspended.
  const inherited = inheritedWith(screen);
  const screens = inherited ?? [screen];
  const flushAndRun = async (): Promise<Result> => {
    await output.flush();
    try {
      return await run();
    } finally {
      // A child may have left any style on.
      screen.tracker.note(Effect.Any);
    }
  };
  const open = screens.map(({ scopes }) => scopes).filter(({ isOpen }) => isOpen);
  const stacks = open.filter(({ suspension }) => !suspension);
  if (open.length === 0) return flushAndRun();
  if (stacks.length === 0) return open.at(-1)!.suspension!.join(flushAndRun, () => suspend(output, run));

  const isFullScreen = stacks.some((stack) => stack.isFullScreen);
  const suspension = new Suspension(isFullScreen ? screen.host?.createAsyncStorage() : undefined);
  for (const stack of stacks) stack.expectSuspension(suspension);
  const begin = (): void => {
    for (const stack of stacks.toReversed()) stack.beginSuspension(suspension);
    if (inherited) for (const stack of stacks) stack.drain();
  };
  const steps = suspension.stepsFor(flushAndRun, begin, () => {
    for (const stack of stacks) stack.endSuspension(suspension);
  });
  const streams = stacks.map((stack) => stack.stream);
  if (inherited) return screen.host!.suspend(streams, steps);

  // Lets an open batch end first.
  await Promise.resolve();
  steps.begin([output.stream]);
  await screen.scopes.flush();
  return steps.run().finally(steps.end);
}
