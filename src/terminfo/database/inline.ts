import { show } from '../../base/arguments.js';
import { parseByteString } from '../compiled/parse.js';
import type { Entry } from '../entry/entry.js';
import type { Place } from './place.js';

export function isInline(item: string): boolean {
  return item.startsWith('b64:') || item.startsWith('hex:');
}

/** One compiled entry in an environment variable, as `infocmp -Q` prints it. */
export function inlineEntry(item: string): Place {
  const decode = (): Entry => {
    const bytes = Buffer.from(item.slice(4).replace(/\s/g, ''), item.startsWith('hex:') ? 'hex' : 'base64');
    return parseByteString(bytes.toString('latin1'), { kind: 'environment' });
  };
  return {
    label: `the ${item.slice(0, 4)} value in the environment`,
    find(name) {
      const entry = decode();
      return entry.names.includes(name) ? entry : `holds ${show(entry.names[0])}`;
    },
    names: () => decode().names,
    entries: () => [decode()],
  };
}
