import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { race, report, TERM } from './harness.js';

/** Milliseconds from before the import to after the first write, in a new process. */
function firstWrite(library) {
  const program = fileURLToPath(new URL('first-write.js', import.meta.url));
  const output = execFileSync(process.execPath, [program, library], { env: { TERM }, encoding: 'latin1' });
  const [bytes, milliseconds] = output.split(' ');
  assert.equal(bytes, '\x1b[6;11H', library);
  return Number(milliseconds);
}

export default async function cold() {
  const contenders = ['tinfo', 'blessed', "blessed's tput.js"].map((library) => [library, () => firstWrite(library)]);
  report('Cold: import, set up, first write', 'ms', await race(Object.fromEntries(contenders), 41), 'blessed');
}
