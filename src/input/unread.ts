import { Queue } from '../base/queue.js';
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

/** A loop takes a whole segment, and gives back what it has not decoded, so a short loop needs short segments. */
const MAX_SEGMENT = 4096;

/** The bytes that no loop has asked for yet. */
export class UnreadBytes {
  #size = 0;
  readonly #segments = new Queue<Segment>();

  get size(): number {
    return this.#size;
  }

  get isEmpty(): boolean {
    return this.#segments.isEmpty;
  }

  add(bytes: string, move?: string): void {
    const { last } = this.#segments;
    const kind = this.#size >= MERGE_FROM ? move : undefined;
    this.#size += bytes.length;
    if (kind && last?.move === kind) {
      this.#size -= last.bytes.length;
      last.bytes = bytes;
    } else if (last && !last.isFinal && !last.move && !kind && last.bytes.length + bytes.length <= MAX_SEGMENT)
      last.bytes += bytes;
    else
      for (let at = 0; at < bytes.length; at += MAX_SEGMENT)
        this.#segments.push({ bytes: bytes.slice(at, at + MAX_SEGMENT), isFinal: false, move: kind });
  }

  addResize(resize: ResizeEvent): void {
    const { last } = this.#segments;
    if (last?.resize && last.bytes === '') last.resize = resize;
    else this.#segments.push({ bytes: '', isFinal: false, resize });
  }

  pause(): void {
    const { last } = this.#segments;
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

  takeAll(): Segment[] {
    const all: Segment[] = [];
    while (!this.isEmpty) all.push(this.shift()!);
    return all;
  }
}
