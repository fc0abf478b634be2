import type { Output } from '../screen/output/output.js';
import type { Capability } from './capability/capability.js';

export interface BatchOptions {
  /** Whether to display the whole batch at once, on terminals that have `Sync`. The default is `false`. */
  readonly synchronized?: boolean | undefined;
}

/**
 * Wraps the output of `draw` in a synchronized update. Updates cannot nest, so only the outermost call sends `Sync`.
 */
export function synchronize(sync: Capability, output: Output, draw: () => void): void {
  const { tracker, host } = output.screen;
  if (!sync.present || !tracker.recordSynchronized(true)) {
    draw();
    return;
  }
  const end = (): void => {
    host?.cancelAtExit(end);
    if (!tracker.recordSynchronized(false)) return;
    sync.append(2);
    output.commit();
  };
  host?.atExit(end);
  sync.append(1);
  output.commit();
  try {
    draw();
  } finally {
    end();
  }
}
