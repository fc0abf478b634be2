// Hyperlinks, as bytes and as strings. No address or text can end one, or start another sequence.
import { requireObject, requireOneOf, requireString, toText } from '../base/arguments.js';
import { encodeUtf8 } from '../base/byte-string.js';
import type { Capability } from '../capability/capability.js';
import type { SafeText } from '../text/safe-text.js';
import type { TextWriter } from '../text/text-writer.js';

/** For `link` and `linkText`. */
export interface LinkOptions {
  /** What a terminal without links shows: the `'text'`, which is the default, or `'both'`, as `text (url)`. */
  readonly fallback?: 'text' | 'both' | undefined;
}

interface Link {
  /** Undefined if it is not to be a link. */
  readonly address: string | undefined;
  readonly text: string;
}

export class Links {
  readonly #hls: Capability;
  readonly #longestAddress: number;

  constructor(hls: Capability, longestAddress: number) {
    this.#hls = hls;
    this.#longestAddress = longestAddress;
  }

  write(url: string, label: unknown, options: LinkOptions, writer: TextWriter): void {
    const { address, text } = this.#linkFor(url, label, options);
    if (address !== undefined) this.#hls.append('', address);
    writer.write(text);
    if (address !== undefined) this.#hls.append('', '');
  }

  /** BEL ends each sequence, since many readers of strings know no other end. */
  asString(url: string, label: unknown, options: LinkOptions, safeText: SafeText): string {
    const { address, text } = this.#linkFor(url, label, options);
    // An address has no styles of its own.
    const safe = safeText.from(label === url ? text.replaceAll('\x1b', '^[') : text, false);
    return address === undefined || safe === '' ? safe : `\x1b]8;;${address}\x07${safe}\x1b]8;;\x07`;
  }

  #linkFor(url: string, label: unknown, options: LinkOptions): Link {
    requireString('url', url);
    const text = toText(label);
    requireObject('options', options);
    const { fallback = 'text' } = options;
    requireOneOf('fallback', fallback, ['text', 'both']);
    const address = percentEncode(url, /[^!-~]/gu);
    if (this.#hls.present && address.length <= this.#longestAddress) return { address, text };
    const bare = text.replace(/\x1b\[[\d;:]*m/g, '');
    if (fallback === 'text' || url === '' || bare === url) return { address: undefined, text };
    const shown = percentEncode(url, /[\0-\x1f\x7f-\x9f]/g);
    return { address: undefined, text: bare === '' ? shown : `${text} (${shown})` };
  }
}

function percentEncode(url: string, characters: RegExp): string {
  const hex = (byte: string): string => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
  return url.replace(characters, (character) => encodeUtf8(character).replace(/./gs, hex));
}
