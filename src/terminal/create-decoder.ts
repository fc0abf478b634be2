import { wrongType } from '../base/arguments.js';
import { fromBytes, isBytes } from '../base/byte-string.js';
import { ENCODERS, type Encoding } from '../base/encoding.js';
import { ByteDecoder } from '../input/decoder.js';
import type { InputEvent } from '../input/events.js';
import { Entry } from '../terminfo/entry/entry.js';
import { partsOf, Terminal } from './terminal.js';

/** Decodes a terminal's input into events. A decoder has no timers and does not read from a stream. */
export interface Decoder {
  /** Adds input, and returns the events that it completes. A string is treated as text, as from xterm.js's `onData`. */
  push(bytesOrText: Uint8Array | string): InputEvent[];
  /** Whether the decoder has buffered an incomplete sequence, such as a lone ESC. */
  readonly pending: boolean;
  /**
   * Decodes the buffered input without waiting for more. Call this once `pending` has been true for the escape delay.
   */
  flush(): InputEvent[];
}

/** A large chunk is decoded in pieces of this many bytes, since a string's length has a limit. */
const PIECE = 1 << 20;

const encodingOf = (term: Terminal): Encoding => partsOf(term).setup.options.encoding ?? 'utf8';

/** @internal */
export function byteDecoderFor(source: Terminal | Entry): ByteDecoder {
  if (source instanceof Entry) return new ByteDecoder(source, 'utf8');
  if (!(source instanceof Terminal)) throw wrongType('termOrEntry', 'a Terminal or an Entry', source);
  return new ByteDecoder(source.entry, encodingOf(source));
}

/** Creates a decoder for a terminal's keys and reports. Given an `Entry`, it decodes text as UTF-8. */
export function createDecoder(termOrEntry: Terminal | Entry): Decoder {
  const decoder = byteDecoderFor(termOrEntry);
  const encode = ENCODERS[termOrEntry instanceof Entry ? 'utf8' : encodingOf(termOrEntry)];
  /** The first half of a surrogate pair that ended the last string. */
  let half = '';
  const decode = (bytes: string, final: boolean, events: InputEvent[] = []): InputEvent[] => {
    decoder.append(bytes);
    for (let event = decoder.next(final); event; event = decoder.next(final)) events.push(event);
    return events;
  };
  const decodeText = (text: string, final: boolean): InputEvent[] => {
    const whole = half + text;
    half = !final && (whole.charCodeAt(whole.length - 1) & 0xfc00) === 0xd800 ? whole.slice(-1) : '';
    return decode(encode(half ? whole.slice(0, -1) : whole), final);
  };
  return {
    push(chunk) {
      if (typeof chunk === 'string') return decodeText(chunk, false);
      if (!isBytes(chunk)) throw wrongType('bytesOrText', 'a Uint8Array or a string', chunk);
      const events = half ? decode(encode(half), false) : [];
      half = '';
      for (let at = 0; at < chunk.length; at += PIECE)
        decode(fromBytes(chunk.length > PIECE ? chunk.subarray(at, at + PIECE) : chunk), false, events);
      return events;
    },
    get pending() {
      return decoder.pending || (half !== '' && !decoder.inPaste);
    },
    flush: () => decodeText('', true),
  };
}
