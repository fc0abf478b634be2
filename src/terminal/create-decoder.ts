import { wrongType } from '../base/arguments.js';
import { fromBytes, isBytes } from '../base/byte-string.js';
import { ENCODERS } from '../base/encoding.js';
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

/** @internal */
export function byteDecoderFor(source: Terminal | Entry): ByteDecoder {
  if (source instanceof Entry) return new ByteDecoder(source, 'utf8');
  if (!(source instanceof Terminal)) throw wrongType('termOrEntry', 'a Terminal or an Entry', source);
  return new ByteDecoder(source.entry, partsOf(source).setup.options.encoding ?? 'utf8');
}

/** Creates a decoder for a terminal's keys and reports. Given an `Entry`, it decodes text as UTF-8. */
export function createDecoder(termOrEntry: Terminal | Entry): Decoder {
  const decoder = byteDecoderFor(termOrEntry);
  const encode = ENCODERS[decoder.encoding];
  /** The first half of a surrogate pair that ended the last string. */
  let half = '';
  let events: InputEvent[] = [];
  const emit = (event: InputEvent): void => void events.push(event);
  const decodeText = (text: string, final: boolean): InputEvent[] => {
    const whole = half + text;
    half = !final && (whole.charCodeAt(whole.length - 1) & 0xfc00) === 0xd800 ? whole.slice(-1) : '';
    events = [];
    decoder.decode(encode(half ? whole.slice(0, -1) : whole), final, emit);
    return events;
  };
  return {
    push(chunk) {
      if (typeof chunk === 'string') return decodeText(chunk, false);
      if (!isBytes(chunk)) throw wrongType('bytesOrText', 'a Uint8Array or a string', chunk);
      events = [];
      if (half) decoder.decode(encode(half), false, emit);
      half = '';
      for (let at = 0; at < chunk.length; at += PIECE)
        decoder.decode(fromBytes(chunk.length > PIECE ? chunk.subarray(at, at + PIECE) : chunk), false, emit);
      return events;
    },
    get pending() {
      return decoder.pending || (half !== '' && !decoder.inPaste);
    },
    flush: () => decodeText('', true),
  };
}
