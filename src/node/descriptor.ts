// Streams for the file descriptors that C programs pass to setupterm.
import type { WriteStream } from 'node:tty';
import { requireInteger } from '../base/arguments.js';
import { attempt } from '../base/attempt.js';
import { descriptorOf, readWindowSize } from '../base/node-internals.js';
import { sharedBetweenCopies } from '../base/shared.js';
import type { NodeStream } from '../base/stream.js';
import { afterThisTask, sleepBlocking } from '../base/timers.js';
import { isTty, stty } from './device.js';

const fs = (): typeof import('node:fs') => process.getBuiltinModule('node:fs');

/** Milliseconds between attempts to write to a full descriptor that does not block. Node has no synchronous `poll`. */
const RETRY_INTERVAL = 1;

/** Returns a window's columns and rows. */
type ReadSize = () => readonly number[];

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** Returns the stream for a descriptor. Calls for the same open file return the same stream, and so share a screen. */
export function streamFor(fd: number): NodeStream {
  requireInteger('fd', fd, 0);
  if (fd === 1) return process.stdout;
  if (fd === 2) return process.stderr;
  const file = identify(fd);
  const streams = sharedBetweenCopies('descriptors', () => new Map<number, { file: string; stream: NodeStream }>());
  // The program may have closed the descriptor, and opened another file under the same number.
  if (streams.get(fd)?.file !== file) streams.set(fd, { file, stream: new DescriptorStream(fd) });
  return streams.get(fd)!.stream;
}

/** Returns a key for the descriptor's file. Throws unless the descriptor is open for writing. */
function identify(fd: number): string {
  try {
    const stats = fs().fstatSync(fd, { bigint: true });
    // An empty write checks the access mode, but a socket might send it as a message. C programs that only look up
    // capabilities often pass standard input.
    if (fd !== 0 && !stats.isSocket()) checkWritable(fd);
    return `${stats.dev}:${stats.ino}`;
  } catch (cause) {
    const code = codeOf(cause);
    throw Object.assign(new Error(`file descriptor ${fd} is not open for writing (${code})`, { cause }), { code });
  }
}

function checkWritable(fd: number): void {
  try {
    writeSome(fd, new Uint8Array(0), 0);
  } catch (error) {
    // A full disk is an error of the write that needs the space.
    if (codeOf(error) !== 'ENOSPC') throw error;
  }
}

/** Returns how many bytes were written, which is 0 if the write has to be tried again. */
function writeSome(fd: number, bytes: Uint8Array, offset: number): number {
  try {
    return fs().writeSync(fd, bytes, offset);
  } catch (error) {
    if (codeOf(error) === 'EAGAIN' || codeOf(error) === 'EINTR') return 0;
    throw error;
  }
}

export function writeAll(fd: number, bytes: Uint8Array): void {
  for (let offset = 0; offset < bytes.length; ) {
    const count = writeSome(fd, bytes, offset);
    if (count === 0) sleepBlocking(RETRY_INTERVAL);
    offset += count;
  }
}

/** Writes synchronously to a descriptor that belongs to the program, and never closes it. */
class DescriptorStream implements NodeStream {
  readonly fd: number;
  readonly isTTY: boolean;
  readonly isSynchronous = true;
  #readSize: ReadSize | undefined;

  constructor(fd: number) {
    this.fd = fd;
    this.isTTY = isTty(fd);
  }

  get columns(): number | undefined {
    return this.#size()[0];
  }

  get rows(): number | undefined {
    return this.#size()[1];
  }

  write(bytes: Uint8Array): void {
    writeAll(this.fd, bytes);
  }

  /**
   * Node reads a size only through a `tty.WriteStream`, which takes over its descriptor, so the tty is opened again.
   * That copy lasts for one task, since it would keep the line from hanging up when the program closes its own.
   */
  #size(): readonly number[] {
    if (!this.isTTY) return [];
    if (!this.#readSize) {
      const copy = attempt(() => reopen(this.fd));
      this.#readSize = copy ? () => currentSize(copy) : sizeByStty(this.fd);
      afterThisTask(() => {
        this.#readSize = undefined;
        copy?.destroy();
      });
    }
    return this.#readSize();
  }
}

function reopen(fd: number): WriteStream | undefined {
  // Opening the master side of a pty again would create another pty.
  if (fs().fstatSync(fd).rdev === fs().statSync('/dev/ptmx', { throwIfNoEntry: false })?.rdev) return undefined;
  const { O_WRONLY, O_NOCTTY, O_NONBLOCK } = fs().constants;
  const copy = fs().openSync(`/dev/fd/${fd}`, O_WRONLY | O_NOCTTY | O_NONBLOCK);
  const stream = attempt(() => new (process.getBuiltinModule('node:tty').WriteStream)(copy));
  // libuv usually opens a descriptor of its own, and then closes only that one.
  if (!stream || (descriptorOf(stream) ?? copy) !== copy) fs().closeSync(copy);
  return stream;
}

function currentSize(stream: WriteStream): number[] {
  const size = [stream.columns, stream.rows];
  readWindowSize(stream, size);
  return size;
}

/** For a tty that cannot be opened again, such as another user's. `stty` takes milliseconds, so it runs only once. */
function sizeByStty(fd: number): ReadSize {
  const size = stty(fd, 'size')?.split(' ').map(Number).reverse() ?? [];
  return () => size;
}
