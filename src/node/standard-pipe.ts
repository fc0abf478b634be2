// Node queues what a pipe cannot take at once, and `process.exit()` drops that queue.

import { attempt } from '../base/attempt.js';
import { isExiting, setBlocking } from '../base/node-internals.js';
import type { NodeStream } from '../base/stream.js';
import { writeAll } from './descriptor.js';
import { atExit } from './exit.js';

interface Pipe extends NodeStream {
  readonly writableLength?: number;
  readonly writableBuffer?: readonly { readonly chunk: Uint8Array | string; readonly encoding: BufferEncoding }[];
}

/** For each pipe that has been made to block, the function that writes out its queue. */
const finishers = new WeakMap<Pipe, () => void>();

/** Calls `write`, whose bytes then survive an exit. From the first call on, the pipe blocks, as ttys and files do. */
export function writeToStandardPipe(pipe: Pipe, write: () => void): void {
  if (!finishers.has(pipe) && setBlocking(pipe)) finishers.set(pipe, finisherFor(pipe));
  write();
  // The bytes wait behind a write of the program's own that began before the pipe blocked.
  const finish = pipe.writableLength ? finishers.get(pipe) : undefined;
  if (finish && isExiting()) finish();
  else if (finish) atExit(finish);
}

function finisherFor(pipe: Pipe): () => void {
  const written = new WeakSet<object>();
  return () => {
    for (const queued of pipe.writableBuffer?.filter((each) => !written.has(each)) ?? []) {
      const { chunk, encoding } = queued;
      written.add(queued);
      attempt(() => writeAll(pipe.fd!, typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk));
    }
  };
}
