import { join } from 'node:path';
import { Writable } from 'node:stream';
import { loadEntry, openTerminal } from '../../src/index.ts';

/** A few entries of ncurses' database, so that tests do not depend on the machine's. */
export const FIXTURES = join(import.meta.dirname, '../fixtures/terminfo');
export const ENV = { TERMINFO: FIXTURES };

export const fixture = (name) => loadEntry(name, { env: ENV });

/** A stream that keeps each chunk, with the time at which it came. */
export class Recorder extends Writable {
  chunks = [];
  times = [];

  _write(chunk, _encoding, done) {
    this.chunks.push(chunk);
    this.times.push(performance.now());
    done();
  }

  get writes() {
    return this.chunks.map((chunk) => chunk.toString('latin1'));
  }

  /** The bytes since the last call. */
  take() {
    return Buffer.concat(this.chunks.splice(0)).toString('latin1');
  }
}

export function open(nameOrEntry, options = {}) {
  const stream = options.stream ?? new Recorder();
  return { stream, term: openTerminal(nameOrEntry, { ...options, env: { ...ENV, ...options.env }, stream }) };
}

/** The bytes that `action` sends to a terminal. */
export function written(nameOrEntry, action, options) {
  const { term, stream } = open(nameOrEntry, options);
  action(term);
  return stream.take();
}

/** The error that `action` throws. */
export function thrown(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}
