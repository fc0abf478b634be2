// Decodes bytes into events, one at a time, regardless of where the chunks were split. Bytes are held as byte strings.
import { decodeUtf8, isUnfinishedUtf8 } from '../base/byte-string.js';
import type { Encoding } from '../base/encoding.js';
import type { Entry } from '../terminfo/entry/entry.js';
import type { InputEvent } from './events.js';
import { keyTrieOf } from './keys.js';
import { Scanner } from './scanner.js';
import { dialectOf, Token, Tokenizer } from './tokenizer.js';

/** A longer paste is split into several events. */
const MAX_PASTE = 1 << 20;

export class ByteDecoder {
  readonly #isUtf8: boolean;
  readonly #tokenizer: Tokenizer;
  readonly #scanner: Scanner;
  #bytes = '';
  /** The offset of the first byte that has not been decoded, and of the last event. */
  #at = 0;
  #lastAt = 0;
  /** The part of the current paste that no event has had yet. */
  #paste = '';
  #pasteHasEvents = false;
  /** The last event, if it was a paste, between markers. */
  #lastPaste = '';

  constructor(entry: Entry, encoding: Encoding) {
    const dialect = dialectOf(entry, encoding);
    this.#isUtf8 = dialect.isUtf8;
    this.#tokenizer = new Tokenizer(dialect);
    this.#scanner = new Scanner(keyTrieOf(entry, dialect.isEcma48), this.#tokenizer, dialect.isUtf8);
  }

  get inPaste(): boolean {
    return this.#tokenizer.pasteCsi !== '';
  }

  /** Once `next` has returned undefined: whether an incomplete sequence is left. */
  get pending(): boolean {
    return !this.inPaste && (this.#at < this.#bytes.length || !this.#tokenizer.isBetweenTokens);
  }

  /** The bytes that have not produced an event yet. */
  get undecoded(): string {
    const { pasteCsi } = this.#tokenizer;
    return (pasteCsi && `${pasteCsi}200~${this.#paste}`) + this.#bytes.slice(this.#at);
  }

  /** The bytes that would decode again to the event that `next` has just returned. */
  bytesOf({ type }: InputEvent): string {
    return type === 'paste' ? this.#lastPaste : this.#bytes.slice(this.#lastAt, this.#at);
  }

  append(bytes: string): void {
    this.#bytes = this.#at === this.#bytes.length ? bytes : this.#bytes.slice(this.#at) + bytes;
    this.#at = 0;
  }

  /** With `final`, an incomplete sequence is decoded without waiting for more bytes. */
  next(final: boolean): InputEvent | undefined {
    const bytes = this.#bytes;
    const tokenizer = this.#tokenizer;
    while (this.#at < bytes.length && this.#paste.length <= MAX_PASTE) {
      const at = this.#at;
      if (tokenizer.isBetweenTokens) {
        const event = this.#scanner.next(bytes, at, final);
        if (!event) return undefined;
        this.#lastAt = at;
        this.#at = this.#scanner.end;
        if (!this.inPaste) return event;
        this.#pasteHasEvents = false;
        continue;
      }
      const { pasteCsi } = tokenizer;
      const token = tokenizer.next(bytes, at, final);
      if (token === Token.Incomplete) break;
      this.#at = tokenizer.end;
      if (token === Token.PasteText) this.#paste += bytes.slice(at, this.#at);
      if (token === Token.PasteEnd && (this.#paste !== '' || !this.#pasteHasEvents))
        return this.#pasteEvent(this.#paste.length, pasteCsi);
    }
    if (final && !this.inPaste) tokenizer.reset();
    // A paste stays open, so that the rest of a slow paste is not decoded as keys.
    const length =
      final || this.#paste.length > MAX_PASTE ? this.#boundaryAt(Math.min(this.#paste.length, MAX_PASTE)) : 0;
    return length > 0 ? this.#pasteEvent(length, tokenizer.pasteCsi) : undefined;
  }

  /** The last offset in the paste, at or before `limit`, that does not split a character. */
  #boundaryAt(limit: number): number {
    if (this.#isUtf8)
      for (let at = Math.max(limit - 3, 0); at < limit; at++)
        if (isUnfinishedUtf8(this.#paste.slice(at, limit))) return at;
    return limit;
  }

  #pasteEvent(length: number, csi: string): InputEvent {
    const bytes = this.#paste.slice(0, length);
    this.#paste = this.#paste.slice(length);
    this.#pasteHasEvents = true;
    this.#lastPaste = `${csi}200~${bytes}${csi}201~`;
    return { type: 'paste', text: this.#isUtf8 ? decodeUtf8(bytes) : bytes };
  }
}
