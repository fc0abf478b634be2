// Where a timed loop puts its results, so that V8 cannot drop the calls and a check can read them.
import { openSync, writeSync } from 'node:fs';
import { devNull } from 'node:os';

const stored = new Uint8Array(1 << 20);
const consumed = new Int32Array(1);
const nowhere = openSync(devNull, 'w');
let length = 0;
let recorded;

/** The `putc` of `tputs` and `vidputs`. */
export function store(byte) {
  stored[length++] = byte;
}

export function rewind() {
  length = 0;
}

export function keepNumber(value) {
  recorded?.push(`${value}\n`);
  consumed[0] += value;
}

/** Reading a character makes V8 join a string that it had only linked. */
export function keepString(value) {
  recorded?.push(`${value}\n`);
  if (value) consumed[0] += value.charCodeAt(0);
}

/** A stream that makes the system call that C makes when it flushes. */
export const nullDevice = () => ({
  write(bytes) {
    recorded?.push(Buffer.from(bytes).toString('latin1'));
    writeSync(nowhere, bytes);
  },
});

/** Everything that `work` kept, wrote or stored. */
export async function record(work) {
  rewind();
  recorded = [];
  await work();
  const text = recorded.join('') + Buffer.from(stored.subarray(0, length)).toString('latin1');
  recorded = undefined;
  return text;
}
