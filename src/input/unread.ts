import type { ResizeEvent } from './events.js';

/** Bytes that arrived without a pause between them. */
export interface Segment {
  bytes: string;
  /** A pause followed, so the last bytes do not run on into the next segment. */
  isFinal: boolean;
  /** Set if the bytes are one mouse move. */
  readonly move?: string | undefined;
  /** A change of size that came before the bytes. */
  resize?: ResizeEvent;
}

/** From this many unread bytes on, a mouse move replaces the one before it. */
const MERGE_FROM = 4096;

/** The bytes that no loop has asked for yet. */
export class UnreadBytes {
  #size = 0;
  #segments: Segment[] = [];

  get size(): number {
    return this.#size;
  }

  add(bytes: string, move?: string): void {
    if (bytes === '') return;
    const last = this.#segments.at(-1);
    const isBehind = this.#size >= MERGE_FROM;
    this.#size += bytes.length;
    if (isBehind && move && last?.move === move) {
      this.#size -= last.bytes.length;
      last.bytes = bytes;
    } else if (last && !last.isFinal && !last.move && !(isBehind && move)) last.bytes += bytes;
    else this.#segments.push({ bytes, isFinal: false, move: isBehind ? move : undefined });
  }

  addResize(resize: ResizeEvent): void {
    const last = this.#segments.at(-1);
    if (last?.resize && last.bytes === '') last.resize = resize;
    else this.#segments.push({ bytes: '', isFinal: false, resize });
  }

  pause(): void {
    const last = this.#segments.at(-1);
    if (last) last.isFinal = true;
    // The bytes before the pause are being decoded already.
    else this.#segments.push({ bytes: '', isFinal: true });
  }

  shift(): Segment | undefined {
    const segment = this.#segments.shift();
    this.#size -= segment?.bytes.length ?? 0;
    return segment;
  }

  unshift(segment: Segment): void {
    if (segment.bytes === '') return;
    this.#segments.unshift(segment);
    this.#size += segment.bytes.length;
  }

  get segments(): readonly Segment[] {
    return this.#segments;
  }

  clear(): void {
    this.#segments = [];
    this.#size = 0;
  }
}
