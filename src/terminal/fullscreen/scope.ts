import { requireFunction, requireObject } from '../../base/arguments.js';
import type { Device } from '../device.js';
import { atExit, cancelAtExit } from '../exit.js';
import { Screen } from './screen.js';
import { addGuard, removeGuard } from './signals.js';

export interface FullscreenOptions {
  /** Called when the program is continued after Ctrl-Z. The screen is blank then, and needs drawing again. */
  readonly onResume?: (() => void) | undefined;
}

/** For each terminal that is in full screen: a listener for each open scope, and what ends them all. */
const sessions = new WeakMap<Device, { scopes: Set<FullscreenOptions>; end(): void }>();

export async function fullscreen<Result>(
  device: Device,
  run: () => Result | Promise<Result>,
  options: FullscreenOptions,
): Promise<Result> {
  requireFunction('run', run);
  requireObject('options', options);
  const scope = { onResume: options.onResume };
  if (scope.onResume !== undefined) requireFunction('onResume', scope.onResume);

  const { scopes, end } = sessions.get(device) ?? begin(device);
  scopes.add(scope);
  try {
    return await run();
  } finally {
    scopes.delete(scope);
    if (scopes.size === 0) end();
    // What the program prints next should not overtake this. A failed stream is for `flush()` to report.
    await device.output.channel.flush().catch(() => {});
  }
}

function begin(device: Device): { scopes: Set<FullscreenOptions>; end(): void } {
  const scopes = new Set<FullscreenOptions>();
  const screen = new Screen(device);
  const guard = {
    before: () => screen.leaveNow(),
    resumed() {
      screen.enter();
      for (const { onResume } of scopes) onResume?.();
    },
  };
  const end = (): void => {
    sessions.delete(device);
    cancelAtExit(guard.before);
    removeGuard(guard);
    screen.leave();
  };
  sessions.set(device, { scopes, end });
  // Node prints an uncaught error after the `exit` event, so its stack lands on the restored screen.
  atExit(guard.before);
  addGuard(guard);
  screen.enter();
  return { scopes, end };
}
