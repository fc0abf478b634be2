// Inputs for the reader's tests.
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { PassThrough } from 'node:stream';
import { expect, onTestFinished } from 'vitest';
import { Session } from '../support/pty.js';
import { open } from '../support/terminals.js';

export const XTERM = 'xterm-256color';

export const nameOf = ({ type, name, ctrl, meta }) => (name ? `${ctrl ? '^' : ''}${meta ? 'M-' : ''}${name}` : type);
export const nextName = (loop) => loop.next().then(({ value }) => value && nameOf(value));

export async function namesIn(loop) {
  const names = [];
  for await (const event of loop) names.push(nameOf(event));
  return names;
}

/** One event, read with a loop of its own. */
export async function firstOf(loop) {
  for await (const event of loop) return event;
}

export class FakeTty extends PassThrough {
  isTTY = true;
  isRaw = false;

  setRawMode(mode) {
    this.isRaw = mode;
    return this;
  }
}

/** Both ends of a loopback connection, and a terminal on the server's end. */
export async function connected(name = XTERM, options = {}) {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const client = connect({ port: server.address().port, host: '127.0.0.1', noDelay: true }).on('error', () => {});
  const [socket] = await once(server, 'connection');
  server.close();
  onTestFinished(() => [client, socket].forEach((each) => void each.destroy()));
  return { client, socket, term: open(name, { ...options, stream: socket }).term };
}

/** The start of each program that the tests run. */
export const PRELUDE = `import fs from 'node:fs';
  import readline from 'node:readline/promises';
  import { setTimeout as sleep } from 'node:timers/promises';
  import { probeTerminal, setupterm } from 'tinfo';
  import { cursorPosition, readInput } from 'tinfo/input';
  const term = setupterm();
  const say = (...words) => term.text('<' + words.join(' ') + '>');
  const go = () => { while (!fs.existsSync(process.env.GO)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5) };
  async function readLine(options) {
    let line = '';
    for await (const event of readInput(term, options)) {
      if (event.name === 'return') return line;
      line += event.text || '[' + event.name + ']';
    }
  }
`;
export const RUN = '$NODE --input-type=module -e "$SCRIPT"';

/** Runs a program under a shell on a pty. */
export function onPty(body, { command = RUN, env, ...options } = {}) {
  const script = `trap : INT; modes=$(stty -g); ${command}
    status=$?; [ $modes = $(stty -g) ] && printf '<same modes>'; (exit $status)`;
  return new Session(script, { cols: 200, ...options, env: { ...env, SCRIPT: PRELUDE + body } });
}

/** Waits for the end, and returns what the program has said. */
export async function saidBy(session, status = 0) {
  expect(await session.ended, session.text).toBe(status);
  const said = Array.from(session.text.matchAll(/<([^<>]*)>/g), ([, words]) => words);
  expect(said.pop()).toBe('same modes');
  return said;
}
