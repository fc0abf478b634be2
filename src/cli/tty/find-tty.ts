import type { NodeStream } from '../../base/stream.js';
import { fs } from '../io.js';

export type Tty = NodeStream & { fd: number };

/** The first tty among standard error, output and input. This finds the terminal even inside `$(...)`. */
export function standardTty(): Tty | undefined {
  const tty = process.getBuiltinModule('node:tty');
  const fd = [2, 1, 0].find((each) => tty.isatty(each));
  return fd === undefined ? undefined : ttyStream(fd);
}

/** Like `standardTty`, but falls back to the controlling terminal. */
export function anyTty(): Tty | undefined {
  try {
    return standardTty() ?? ttyStream(fs.openSync('/dev/tty', 'r+'));
  } catch {
    return undefined;
  }
}

function ttyStream(fd: number): Tty {
  if (fd === 1 || fd === 2) return fd === 1 ? process.stdout : process.stderr;
  return Object.assign(new (process.getBuiltinModule('node:tty').WriteStream)(fd), { fd });
}

/** Standard output, with the size and speed of `tty`. */
export function outputFor(tty: NodeStream | undefined): NodeStream {
  return {
    write: (bytes, done) => process.stdout.write(bytes, done),
    rows: tty?.rows,
    columns: tty?.columns,
    ...(tty && { isTTY: true, fd: tty.fd! }),
  };
}
