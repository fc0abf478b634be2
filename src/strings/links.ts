// Hyperlinks. No address, id or text can end one, or start another sequence.
import { requireObject, requireOneOf, requireString, toText, wrongType } from '../base/arguments.js';
import { encodeUtf8 } from '../base/byte-string.js';
import type { StyledText } from './styled-text.js';

/** For `link` and `linkText`. */
export interface LinkOptions {
  /** What a terminal without links shows: the `'text'`, which is the default, or `'both'`, as `text (url)`. */
  readonly fallback?: 'text' | 'both' | undefined;
  /** Pieces with the same `id` and URL are one link, as when a link spans lines. The default is none. */
  readonly id?: string | number | undefined;
}

interface Link {
  /** Undefined if the terminal gets no link. */
  readonly address: string | undefined;
  readonly id: string;
  readonly label: string;
}

export class Links {
  readonly #longestLink: number;

  /** `longestLink` is the most bytes that the terminal takes for an id and an address, or -1 if it has no links. */
  constructor(longestLink: number) {
    this.#longestLink = longestLink;
  }

  linkFor(url: string, text: unknown, options: LinkOptions): Link {
    requireString('url', url);
    const label = toText(text);
    requireObject('options', options);
    const { fallback = 'text', id: given = '' } = options;
    requireOneOf('fallback', fallback, ['text', 'both']);
    if (typeof given !== 'string' && typeof given !== 'number') throw wrongType('id', 'a string or a number', given);
    // In OSC 8, `;` ends the parameters and `:` starts another.
    const id = percentEncode(`${given}`, /[^!-~]|[%:;=]/gu);
    const address = percentEncode(url, /[^!-~]/gu);
    if (id.length + address.length <= this.#longestLink) return { address, id, label };
    const bare = label.replace(/\x1b\[[\d;:]*m/g, '');
    if (fallback === 'text' || url === '' || bare === url) return { address: undefined, id, label };
    const shown = percentEncode(url, /[\0-\x1f\x7f-\x9f]/g);
    return { address: undefined, id, label: bare === '' ? shown : `${label} (${shown})` };
  }
}

/** BEL ends each sequence, since many readers of strings know no other end. `isUrl`: the label has no styles of its own. */
export function linkText({ address, id, label }: Link, isUrl: boolean, styledText: StyledText): string {
  const safe = styledText.wrap(styledText.wrappingOf({}), isUrl ? label.replaceAll('\x1b', '^[') : label, false);
  return address === undefined || safe === '' ? safe : `\x1b]8;${id && `id=${id}`};${address}\x07${safe}\x1b]8;;\x07`;
}

function percentEncode(url: string, characters: RegExp): string {
  const hex = (byte: string): string => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
  return url.replace(characters, (character) => encodeUtf8(character).replace(/./gs, hex));
}
