// tinfo/input: bytes from a terminal to events. The decoder needs nothing of Node's.

export type { InputEvent } from './input/events.js';
export type { InputEvents } from './input/loop.js';
export { createDecoder, type Decoder } from './terminal/create-decoder.js';
export { type CursorPositionOptions, cursorPosition } from './terminal/cursor-position.js';
export { type ReadInputOptions, readInput } from './terminal/read-input.js';
