import { fromBytes } from '../../base/byte-string.js';
import { encode } from '../compiled/encode.js';
import { type Capabilities, dropExtended } from '../entry/capabilities.js';
import { isAddedByNcurses, KINDS, STANDARD } from '../entry/tables.js';
import { parseNumber } from './read/fields.js';

/** Compiles an entry to the byte string that tic stores. Modifies `capabilities`. */
export function compile(header: string, capabilities: Capabilities, extended: boolean): string {
  const { strings } = capabilities;
  strings.forEach((value, name) => {
    if (value?.includes('%{') && STANDARD.strings.indexOf(name) !== undefined)
      strings.set(name, shortenConstants(value));
  });
  return compileVerbatim(header, capabilities, extended);
}

/** Like `compile`, but leaves the constants in strings as they were written. */
export function compileVerbatim(header: string, capabilities: Capabilities, extended: boolean): string {
  let hasExtendedName = false;
  let hasExtendedValue = false;
  for (const kind of KINDS) {
    const { indexOf } = STANDARD[kind];
    capabilities[kind].forEach((value, name) => {
      const index = indexOf(name);
      if (index === undefined) {
        hasExtendedName = true;
        hasExtendedValue ||= value !== undefined;
      } else if (!extended && isAddedByNcurses(kind, name)) capabilities[kind].delete(name);
      else if (value === null && kind === 'booleans') capabilities.booleans.delete(name);
    });
  }
  if (hasExtendedName && !hasExtendedValue) dropExtended(capabilities);
  return fromBytes(encode(header, capabilities));
}

/** Rewrites a constant such as `%{65}` in the shorter form `%'A'`. */
function shortenConstants(format: string): string {
  return format.replace(/\\.|%\{(\w+)\}/gs, (all, digits?: string) => {
    const code = (digits && parseNumber(digits)) || 0;
    return code >= 0x20 && code < 0x7f && code !== 0x5c ? `%'${String.fromCharCode(code)}'` : all;
  });
}
