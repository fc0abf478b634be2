import { atExit, cancelAtExit } from '../node/exit.js';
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
  const { screen } = output;
  if (!sync.present || screen.synchronized) {
    draw();
    return;
  }
  const end = (): void => {
    cancelAtExit(end);
    if (!screen.synchronized) return;
    screen.synchronized = false;
    sync.append(2);
    output.commit();
  };
  screen.synchronized = true;
  atExit(end);
  sync.append(1);
  output.commit();
  try {
    draw();
  } finally {
    end();
  }
}
