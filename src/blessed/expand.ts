import { decodeText, encodeUtf8 } from '../base/byte-string.js';
import { visible } from '../base/visible.js';
import { asFormat, encoderFor } from '../drawing/capability/capability.js';
import { shortName } from '../terminfo/entry/tables.js';
import { splitDelays } from '../terminfo/padding/delays.js';
import { routineFor } from '../terminfo/tparm/cache.js';
import { type Context, createContext, type Nine } from '../terminfo/tparm/parameters.js';
import { signatureOf } from '../terminfo/tparm/signature.js';
import type { Info } from './tput.js';

/** blessed passes a capability's parameters as an array, and writes the result as text. */
type Method = (parameters?: readonly unknown[]) => string;

/** All capabilities of an entry share one set of tparm variables. */
const contexts = new WeakMap<Info, Context>();

/** Returns the function that expands a capability. With `padding`, delays stay in the result for blessed to handle. */
export function methodFor(info: Info, key: string, stored: string, padding: boolean): Method {
  // Compile on the first call, because a program uses few of an entry's capabilities.
  let method: Method | undefined;
  return (parameters) => {
    method ??= prepare(info, shortName('strings', key), stored, padding);
    return method(parameters);
  };
}

function prepare(info: Info, name: string, stored: string, padding: boolean): Method {
  const shared = contexts.get(info) ?? createContext(encodeUtf8);
  contexts.set(info, shared);
  const format = padding ? asFormat(name, stored) : splitDelays(asFormat(name, stored)).bytes;
  const context = { ...shared, encode: encoderFor(name, format, { context: shared, inControlString: visible }) };
  const { strings } = signatureOf(format);
  const routine = routineFor(format);
  // Programs that use blessed pass values such as '2', null and NaN.
  const convert = (value: unknown, index: number): string | number =>
    strings & (1 << index) ? String(value ?? '') : Number(value) | 0;
  return (parameters = []) => decodeText(routine.string.run(context, ...(parameters.slice(0, 9).map(convert) as Nine)));
}
