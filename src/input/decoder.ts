// Decodes chunks of bytes into events, regardless of where the chunks were split. Bytes are held as byte strings.
import { decodeUtf8, isUnfinishedUtf8, matchAt } from '../base/byte-string.js';
import type { Encoding } from '../base/encoding.js';
import type { Entry } from '../terminfo/entry/entry.js';
import type { InputEvent } from './events.js';
import { keyboardOf } from './keys.js';
import { Scanner } from './scanner.js';

/** Receives an event, and the bytes that would decode to it again. */
export type Emit = (event: InputEvent, bytes: string) => void;

/** A longer paste is split into several events. */
const MAX_PASTE = 1 << 20;
/**
 * Finds a paste's end marker, or the start of one at the end of the input. The marker uses the same form of CSI as the
 * start marker did. Any other form is pasted text, which must not be able to end the paste and send keys.
 */
const PASTE_ENDS: Readonly<Record<string, RegExp>> = {
  '\x1b[': /\x1b\[201~|(?:\x1b(?:\[(?:2|20|201)?)?)?$/g,
  '\x9b': /\x9b201~|(?:\x9b(?:2|20|201)?)?$/g,
  '\xc2\x9b': /\xc2\x9b201~|(?:\xc2(?:\x9b(?:2|20|201)?)?)?$/g,
};

export class ByteDecoder {
  readonly encoding: Encoding;
  readonly #scanner: Scanner;
  /** Buffered bytes: an incomplete sequence, or the start of a paste's end marker. */
  #buffered = '';
  /** The paste received so far, or undefined outside a paste. */
  #paste: string | undefined;
  #pasteHasEvents = false;
  /** The form of CSI that started the paste. */
  #pasteCsi = '';

  constructor(entry: Entry, encoding: Encoding) {
    const { keys, isEcma48 } = keyboardOf(entry);
    this.encoding = encoding;
    this.#scanner = new Scanner(keys, isEcma48, encoding === 'utf8');
  }

  get inPaste(): boolean {
    return this.#paste !== undefined;
  }

  get pending(): boolean {
    return !this.inPaste && (this.#buffered !== '' || this.#scanner.overlong !== undefined);
  }

  /** The bytes that have not produced an event yet. */
  get undecoded(): string {
    return this.inPaste ? `${this.#pasteCsi}200~${this.#paste}${this.#buffered}` : this.#buffered;
  }

  /** With `final`, an incomplete sequence is decoded without waiting for more bytes. */
  decode(chunk: string, final: boolean, emit: Emit): void {
    const scanner = this.#scanner;
    const bytes = this.#buffered + chunk;
    let at = 0;
    scanner.load(bytes, final);
    while (at < bytes.length) {
      const start = at;
      if (this.#paste !== undefined) at = this.#readPaste(bytes, at, emit);
      else if (scanner.overlong) at = this.#skipOverlong(bytes, at, final);
      else {
        const event = scanner.next(at);
        if (!event) break;
        at = scanner.end;
        const csi = event.type === 'unknown' && /^(\x1b\[|\xc2?\x9b)200~$/.exec(event.sequence)?.[1];
        if (csi) [this.#paste, this.#pasteCsi] = ['', csi];
        else emit(event, bytes.slice(start, at));
      }
      if (at === start && (this.inPaste || scanner.overlong)) break;
    }
    this.#buffered = bytes.slice(at);
    scanner.load('', false);
    if (final) scanner.overlong = undefined;
    // A paste stays open, so that the rest of a slow paste is not decoded as keys.
    if (final && this.#paste) this.#emitPaste(this.#boundaryAt(this.#paste.length), emit);
  }

  /** Called at the end of input or on a timeout. Also closes a paste whose end marker has not arrived. */
  end(emit: Emit): void {
    if (this.inPaste) {
      this.#addToPaste(this.#buffered, emit);
      this.#buffered = '';
      this.#closePaste(emit);
    } else this.decode('', true, emit);
  }

  #skipOverlong(bytes: string, at: number, final: boolean): number {
    const { body, end } = this.#scanner.overlong!;
    const skipped = matchAt(body, bytes, at).length;
    if (skipped > 0 || (at + 1 === bytes.length && bytes[at] === '\x1b' && !final)) return at + skipped;
    this.#scanner.overlong = undefined;
    return at + matchAt(end, bytes, at).length;
  }

  #readPaste(bytes: string, at: number, emit: Emit): number {
    const ends = PASTE_ENDS[this.#pasteCsi]!;
    ends.lastIndex = at;
    const { index, 0: found } = ends.exec(bytes)!;
    this.#addToPaste(bytes.slice(at, index), emit);
    if (!found.endsWith('~')) return index;
    this.#closePaste(emit);
    return index + found.length;
  }

  #addToPaste(bytes: string, emit: Emit): void {
    this.#paste += bytes;
    while (this.#paste!.length > MAX_PASTE) this.#emitPaste(this.#boundaryAt(MAX_PASTE), emit);
  }

  /** The last offset in the paste, at or before `limit`, that does not split a character. */
  #boundaryAt(limit: number): number {
    if (this.encoding === 'utf8')
      for (let at = Math.max(limit - 3, 0); at < limit; at++)
        if (isUnfinishedUtf8(this.#paste!.slice(at, limit))) return at;
    return limit;
  }

  #closePaste(emit: Emit): void {
    if (this.#paste === '' && !this.#pasteHasEvents) emit({ type: 'paste', text: '' }, this.#bracketed(''));
    this.#emitPaste(this.#paste!.length, emit);
    this.#paste = undefined;
    this.#pasteHasEvents = false;
  }

  #emitPaste(length: number, emit: Emit): void {
    if (length === 0) return;
    const bytes = this.#paste!.slice(0, length);
    const text = this.encoding === 'utf8' ? decodeUtf8(bytes) : bytes;
    this.#paste = this.#paste!.slice(length);
    this.#pasteHasEvents = true;
    emit({ type: 'paste', text }, this.#bracketed(bytes));
  }

  #bracketed(bytes: string): string {
    return `${this.#pasteCsi}200~${bytes}${this.#pasteCsi}201~`;
  }
}
