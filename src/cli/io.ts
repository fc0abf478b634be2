import { sleepBlocking } from '../base/timers.js';
import { MAX_SOURCE_SIZE } from '../terminfo/source/read/source-file.js';

export const fs = process.getBuiltinModule('node:fs');

export function print(text: string): void {
  process.stdout.write(text);
}

export function printBytes(byteString: string): void {
  process.stdout.write(byteString, 'latin1');
}

export function version(): string {
  const manifest = process.getBuiltinModule('node:module').createRequire(import.meta.url)('tinfo/package.json');
  return `tinfo ${manifest.version}\n`;
}

/**
 * Reads a file, a device, or standard input for `-`. Reading stops just past the size limit for source, so endless
 * input cannot hang the command.
 */
export function readInput(path: string): Buffer {
  const fd = path === '-' ? 0 : fs.openSync(path, 'r');
  const chunks: Buffer[] = [];
  for (let size = 0; size <= MAX_SOURCE_SIZE; ) {
    const chunk = Buffer.allocUnsafe(1 << 16);
    const count = readRetrying(fd, chunk);
    if (count === 0) break;
    chunks.push(count < chunk.length ? Buffer.from(chunk.subarray(0, count)) : chunk);
    size += count;
  }
  if (fd !== 0) fs.closeSync(fd);
  return Buffer.concat(chunks);
}

/** Retries on EAGAIN, because another process may have left standard input non-blocking. */
function readRetrying(fd: number, chunk: Buffer): number {
  for (;;) {
    try {
      return fs.readSync(fd, chunk);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw error;
      sleepBlocking(5);
    }
  }
}
