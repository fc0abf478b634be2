// tinfo/source: converts between entries and terminfo or termcap text, without using files or environment variables.
export { type FormatOptions, formatSource } from './terminfo/source/format.js';
export { type ParseOptions, parseSource } from './terminfo/source/parse.js';
