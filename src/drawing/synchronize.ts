import type { Capability } from '../capability/capability.js';
import { atExit, cancelAtExit } from '../tty/node-process.js';

export interface BatchOptions {
  /** Whether a terminal that has `Sync` shows the batch all at once. The default is `false`. */
  readonly synchronized?: boolean | undefined;
}

/** The `Sync` capabilities whose frame is open. */
const inFrame = new WeakSet<Capability>();

/** Has the terminal show all that `draw` writes at once. Its frames do not nest, so only the outermost is marked. */
export function synchronize(sync: Capability, draw: () => void): void {
  if (!sync.present || inFrame.has(sync)) {
    draw();
    return;
  }
  const end = (): void => {
    cancelAtExit(end);
    if (!inFrame.delete(sync)) return;
    sync.append(2);
    sync.buffer.commit();
  };
  inFrame.add(sync);
  atExit(end);
  sync.append(1);
  try {
    draw();
  } finally {
    end();
  }
}
