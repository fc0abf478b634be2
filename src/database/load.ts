import { requireObject, show } from '../base/arguments.js';
import { encodeUtf8 } from '../base/byte-string.js';
import { type Attempt, TerminfoError } from '../base/errors.js';
import { MAX_ENTRY_SIZE } from '../compiled/format.js';
import { parseEntry } from '../compiled/parse.js';
import type { Entry } from '../entry/entry.js';
import { readRegularFile, reasonOf, stat } from './files.js';
import { requireName } from './name.js';
import type { LoadOptions } from './options.js';
import { searchPath } from './search-path.js';

/** Finds a terminal's entry. */
export function loadEntry(name: string, options: LoadOptions = {}): Entry {
  requireName(name);
  requireObject('options', options);
  const { env = process.env } = options;
  requireObject('env', env);
  const attempts: Attempt[] = [];
  const attempt = (place: string, read: () => Entry | string): Entry | undefined => {
    let outcome: Entry | string;
    try {
      outcome = read();
    } catch (error) {
      outcome = reasonOf(error);
    }
    if (typeof outcome !== 'string') return outcome;
    attempts.push({ place, reason: outcome });
    return undefined;
  };
  const inTree = (file: string): Entry | undefined =>
    attempt(file, () => {
      const stats = stat(file);
      return stats ? parseEntry(readRegularFile(file, stats, MAX_ENTRY_SIZE)) : 'no such file';
    });

  for (const place of searchPath(env)) {
    const entry = /^(b64|hex):/.test(place)
      ? attempt(`${place.slice(0, 4)} value`, () => inline(place, name))
      : (inTree(`${place}/${name[0]}/${name}`) ??
        inTree(`${place}/${encodeUtf8(name).charCodeAt(0).toString(16)}/${name}`));
    if (entry) return entry;
  }
  const tried = attempts.map(({ place, reason }) => `\n  ${place}: ${reason}`).join('');
  throw new TerminfoError('UNKNOWN_TERMINAL', `unknown terminal ${show(name)}; tried:${tried}`, { attempts });
}

function inline(value: string, name: string): Entry | string {
  const entry = parseEntry(Buffer.from(value.slice(4), value.startsWith('hex') ? 'hex' : 'base64'));
  return entry.names.includes(name) ? entry : `holds ${show(entry.names[0])}`;
}
