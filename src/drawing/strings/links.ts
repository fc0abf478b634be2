// OSC 8 hyperlinks. The address, id and text are escaped, so that none can end the link or start another sequence.
import { requireObject, requireOneOf, requireString, toText, wrongType } from '../../base/arguments.js';
import type { StyledText } from './styled-text.js';

/** Options for `link` and `linkText`. */
export interface LinkOptions {
  /** What to show if the terminal has no links: `'text'` (the default), or `'both'` for `text (url)`. */
  readonly fallback?: 'text' | 'both' | undefined;
  /** Joins pieces with the same `id` and URL into one link, for example across lines. By default there is no id. */
  readonly id?: string | number | undefined;
}

interface Link {
  /** Undefined if the terminal gets no link. */
  readonly address: string | undefined;
  readonly id: string;
  readonly label: string;
}

const FALLBACKS = ['text', 'both'];
const UNSAFE_IN_ADDRESS = /[^!-~]+/;
/** In OSC 8, `;` ends the parameters and `:` starts another. */
const UNSAFE_IN_ID = /[^!-~]+|[%:;=]/;
const CONTROLS = /[\0-\x1f\x7f-\x9f]+/;

export class Links {
  readonly #longestLink: number;

  /** `longestLink` is the terminal's limit in bytes for the id and address together, or -1 if it has no links. */
  constructor(longestLink: number) {
    this.#longestLink = longestLink;
  }

  linkFor(url: string, text: unknown, options: LinkOptions): Link {
    requireString('url', url);
    const label = toText(text);
    requireObject('options', options);
    const { fallback = 'text', id: given = '' } = options;
    requireOneOf('fallback', fallback, FALLBACKS);
    if (typeof given !== 'string' && typeof given !== 'number') throw wrongType('id', 'a string or a number', given);
    const id = given === '' ? '' : percentEncode(`${given}`, UNSAFE_IN_ID);
    const address = percentEncode(url, UNSAFE_IN_ADDRESS);
    if (id.length + address.length <= this.#longestLink) return { address, id, label };
    const bare = label.replace(/\x1b\[[\d;:]*m/g, '');
    if (fallback === 'text' || url === '' || bare === url) return { address: undefined, id, label };
    const shown = percentEncode(url, CONTROLS);
    return { address: undefined, id, label: bare === '' ? shown : `${label} (${shown})` };
  }
}

/**
 * Each sequence ends with BEL, because many libraries recognise no other terminator. `isUrl` means that the label is
 * the URL itself, so any SGR in it is escaped too.
 */
export function linkText({ address, id, label }: Link, isUrl: boolean, styledText: StyledText): string {
  const safe = styledText.unstyled(isUrl ? label.replaceAll('\x1b', '^[') : label);
  return address === undefined || safe === '' ? safe : `\x1b]8;${id && `id=${id}`};${address}\x07${safe}\x1b]8;;\x07`;
}

function percentEncode(text: string, unsafe: RegExp): string {
  if (!unsafe.test(text)) return text;
  // `encodeURIComponent` throws on a lone surrogate.
  return text.replace(new RegExp(unsafe, 'g'), (run) => encodeURIComponent(run.replace(/[\ud800-\udfff]/gu, '\ufffd')));
}
