// tinfo/input: bytes from a terminal to events. The decoder needs nothing of Node's.

export type { InputEvent } from './input/events.js';
export { createDecoder, type Decoder } from './terminal/create-decoder.js';
export { type ReadInputOptions, readInput } from './terminal/read-input.js';
