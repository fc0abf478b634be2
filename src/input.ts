// tinfo/input: bytes from a terminal to events. The decoder needs nothing of Node's.
export { createDecoder, type Decoder } from './input/create-decoder.js';
export type { InputEvent } from './input/events.js';
export { type ReadInputOptions, readInput } from './input/read-input.js';
