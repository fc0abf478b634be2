import type { Sieve } from './sieve.js';
import type { Source } from './source.js';
import type { Segment } from './unread.js';

/** The most bytes that are remembered. */
const MAX_REMEMBERED = 1024;

/**
 * Returns unread bytes to their stream, and remembers what the stream cannot: where the input paused, which tells Escape
 * and `j` from Alt-j, and that the bytes were typed in raw mode, which tells Ctrl-J from Return.
 */
export class PutBack {
  #segments: readonly Segment[] = [];
  #buffered = 0;

  /** `rest` is an incomplete sequence after the segments. */
  give(source: Source, segments: readonly Segment[], rest: string, isTty: boolean): void {
    const bytes = segments.reduce((all, segment) => all + segment.bytes, '');
    source.putBack(bytes + rest);
    const matters = bytes.length <= MAX_REMEMBERED && (isTty || segments.some(({ isFinal }) => isFinal));
    this.#segments = matters ? segments : [];
    this.#buffered = source.buffered;
  }

  /** Whether the source has buffered only what the last loop left there. */
  isUntouched(source: Source): boolean {
    return source.buffered === this.#buffered;
  }

  /** How many bytes the next chunk must have for `replay` to see all that is remembered. */
  get size(): number {
    return this.#segments.reduce((size, { bytes }) => size + bytes.length, 0);
  }

  /** If the chunk starts with the remembered bytes, sifts those with their pauses. Returns the rest of the chunk. */
  replay(chunk: string, sieve: Sieve): string {
    let at = 0;
    for (const { bytes, isFinal } of this.#segments) {
      if (!chunk.startsWith(bytes, at)) break;
      sieve.push(bytes);
      if (isFinal) sieve.settle();
      at += bytes.length;
    }
    this.#segments = [];
    return chunk.slice(at);
  }
}
