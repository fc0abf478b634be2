// Compiles a program to JavaScript. The source contains only integers and this folder's fixed templates. Every other
// value, especially text from an entry, is passed in as a constant, so an entry cannot inject code.

import { ByteBuffer } from '../../base/byte-buffer.js';
import { fromBytes } from '../../base/byte-string.js';
import { toByteString, toInteger } from './parameters.js';
import { Op, type Program } from './program.js';
import { Translator } from './statements.js';
import { type Constant, Stores } from './stores.js';

/** Jumps become nested blocks, and JavaScript engines limit the nesting depth. */
const MAX_INSTRUCTIONS = 1000;
const MAX_SHORT_STRING = 40;
/** Creating the string is most of an expansion's cost, so a format with one number caches results below this value. */
const CACHED_RESULTS = 256;

let evalDisabled = false;
let scratch: ByteBuffer | undefined;
const shortStrings: (((bytes: Uint8Array) => string) | undefined)[] = new Array(MAX_SHORT_STRING + 1);

/** One `fromCharCode` call with an argument per byte is faster than concatenation or Node's native decoder. */
function toResult({ bytes, length }: ByteBuffer): string {
  if (length > MAX_SHORT_STRING) return fromBytes(bytes.subarray(0, length));
  return (shortStrings[length] ?? generateShortString(length))(bytes);
}

function dependsOnOneNumber({ numbers, strings, code }: Program): boolean {
  return numbers === 1 && strings === 0 && !code.some(({ op }) => op === Op.GetStatic || op === Op.SetStatic);
}

function generateShortString(length: number): (bytes: Uint8Array) => string {
  const each = Array.from({ length }, (_, index) => `bytes[${index}]`);
  shortStrings[length] = new Function('bytes', `return String.fromCharCode(${each});`) as () => string;
  return shortStrings[length];
}

/**
 * Compiles a program to `{ run(context, ...parameters), bind(context, after) }`. Returns undefined if the program must
 * be interpreted. Each program gets its own `bind`, so that the call inside it stays monomorphic in V8.
 */
export function generate<Runner>(program: Program, output: 'string' | 'bytes'): Runner | undefined {
  if (evalDisabled || program.code.length > MAX_INSTRUCTIONS) return undefined;
  const constants = new Map<unknown, string>();
  const constant: Constant = (value) => constants.get(value) ?? constants.set(value, `k${constants.size}`).get(value)!;
  const stores = new Stores(constant);
  const code = new Translator(program, stores, constant).translate();
  if (code === undefined) return undefined;

  // All parameters are checked before the first byte is stored.
  const parameters: string[] = [];
  let body = '';
  for (let index = 0; (program.numbers | program.strings) >> index !== 0; index++) {
    const convert =
      program.numbers & (1 << index) ? toInteger : program.strings & (1 << index) ? toByteString : undefined;
    parameters.push(`a${index}`);
    // Inlining the test for an integer gives each format its own type feedback, which makes a write 10% faster.
    const usual =
      convert === toInteger ? `typeof a${index} === 'number' && (a${index} | 0) === a${index} ? a${index} | 0 : ` : '';
    if (convert) body += `let p${index} = ${usual}${constant(convert)}(a${index}, ${index}, context);\n`;
  }
  if (output === 'bytes') body += `const buffer = context.buffer;\n${stores.wrap(code)}`;
  else {
    scratch ??= new ByteBuffer();
    const results = dependsOnOneNumber(program) && constant(new Array(CACHED_RESULTS).fill(undefined));
    if (results)
      body += `const key = p0, small = key >>> 0 < ${CACHED_RESULTS};
      if (small && ${results}[key] !== undefined) return ${results}[key];\n`;
    body += `const buffer = ${constant(scratch)}; buffer.length = 0;\n${stores.wrap(code)}`;
    body += `const result = ${constant(toResult)}(buffer);\n`;
    if (results) body += `if (small && result.length <= ${MAX_SHORT_STRING}) ${results}[key] = result;\n`;
    body += 'return result;\n';
  }

  const call = `run(context, ${parameters})`;
  const bound = output === 'bytes' ? `{ ${call}; after(); }` : call;
  const source = `'use strict';
    const [${[...constants.values()]}] = constants;
    const run = (context, ${parameters}) => {\n${body}};
    return { run, bind: (context, after) => (${parameters}) => ${bound} };`;
  try {
    return new Function('constants', source)([...constants.keys()]);
  } catch (error) {
    // A content security policy, or --disallow-code-generation-from-strings.
    if (!(error instanceof EvalError)) throw error;
    evalDisabled = true;
    return undefined;
  }
}
