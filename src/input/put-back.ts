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
  /** When an ESC first went back with nothing after it. Loops that are shorter than the escape delay pass it along. */
  #escapeAt: number | undefined = undefined;

  /** `rest` is an incomplete sequence after the segments. */
  give(source: Source, segments: readonly Segment[], rest: string, isTty: boolean, escapeDelay: number): void {
    const bytes = segments.reduce((all, segment) => all + segment.bytes, '');
    const endsWithEscape = rest === '\x1b' && source.buffered === 0;
    source.putBack(bytes + rest);
    const matters = isTty || endsWithEscape || segments.some(({ isFinal }) => isFinal);
    this.#escapeAt = endsWithEscape ? (this.#escapeAt ?? performance.now()) : undefined;
    const last = { bytes: rest, isFinal: this.escapeAge > escapeDelay };
    this.#segments = matters && bytes.length <= MAX_REMEMBERED ? [...segments, last] : [];
    this.#buffered = source.buffered;
  }

  /** The milliseconds for which the last byte, if it is an ESC, has waited for more since it was put back. */
  get escapeAge(): number {
    return this.#escapeAt === undefined ? 0 : performance.now() - this.#escapeAt;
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
  replay(chunk: string, sieve: Sieve, escapeDelay: number): string {
    let at = 0;
    for (const { bytes, isFinal } of this.#segments) {
      if (!chunk.startsWith(bytes, at)) break;
      sieve.push(bytes);
      if (isFinal) sieve.settle();
      at += bytes.length;
    }
    this.#segments = [];
    if (at === chunk.length) return '';
    // Nobody saw when these bytes came, so they still complete a sequence if they can.
    if (this.escapeAge > escapeDelay && chunk[at] !== '[' && chunk[at] !== 'O') sieve.settle();
    this.#escapeAt = undefined;
    return chunk.slice(at);
  }
}
