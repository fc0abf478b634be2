// tinfo/source: terminfo and termcap text, to and from entries. It touches no file and no environment.
export { type FormatOptions, formatSource } from './source/format.js';
export { type ParseOptions, parseSource } from './source/parse.js';
