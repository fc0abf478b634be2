import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { Duplex, PassThrough } from 'node:stream';
import ssh2 from 'ssh2';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { encodeEntry, openTerminal, probeTerminal } from '../../src/index.ts';
import { cursorPosition } from '../../src/input.ts';
import { Screen, Session, until } from '../support/pty.js';
import { styleOf } from '../support/styles.js';
import { directoryWith, ROOT } from '../support/system.js';
import { FIXTURES, fixture, Recorder } from '../support/terminals.js';

const PROGRAM = 'test/programs/plain-server.js';

describe('a server with variables of its own', () => {
  let [server, sshPort, tcpPort, paths] = [];

  beforeAll(async () => {
    const env = { TERMINFO: FIXTURES, LINES: '7', COLUMNS: '9', FORCE_COLOR: '3', COLORTERM: 'truecolor', LC_ALL: 'C' };
    server = spawn(process.execPath, [PROGRAM], { cwd: ROOT, env });
    server.stderr.on('data', (text) => paths?.push(...`${text}`.split('\n').filter(Boolean)));
    server.stdin.write('the keys of the operator');
    [sshPort, tcpPort] = `${await once(server.stdout, 'data')}`.match(/\d+/g).map(Number);
  });
  afterAll(() => server.kill());

  async function overSsh(term, size, env) {
    const client = new ssh2.Client()
      .on('error', () => {})
      .connect({ host: '127.0.0.1', port: sshPort, username: 'guest' });
    onTestFinished(() => client.end());
    await once(client, 'ready');
    return new Promise((resolve) => client.shell({ term, ...size }, { env }, (_, shell) => resolve(shell)));
  }

  /** Types two keys, and returns the text and style of every row. */
  async function pictureOn(screen, input) {
    await screen.shows('ready');
    await until(() => expect(screen.state.keypad).toBe(true));
    input.write('a\r');
    await screen.shows('<return>');
    const rows = screen.text.split('\n').map((line, row) => [line, styleOf(screen.cell(row, 0))]);
    input.write('q');
    return rows;
  }

  async function remotePicture(connection, size) {
    const screen = new Screen(size);
    const closed = once(
      connection.on('data', (bytes) => screen.write(bytes)),
      'close',
    );
    const picture = await pictureOn(screen, connection);
    await closed;
    return picture;
  }

  async function localPicture(term, size) {
    const session = new Session(`$NODE ${PROGRAM} local`, { term, ...size });
    const picture = await pictureOn(session, session.child);
    expect(await session.ended).toBe(0);
    return picture;
  }

  it.each(['xterm-256color', 'vt100', 'xterm-future'])(
    'shows an ssh client with %s what a local pty shows',
    async (term) => {
      const size = { cols: 100, rows: 30 };
      expect(await remotePicture(await overSsh(term, size), size)).toEqual(await localPicture(term, size));
    },
  );

  it('shows a TCP client what a local pty shows', async () => {
    const size = { cols: 80, rows: 24 };
    expect(await remotePicture(connect(tcpPort, '127.0.0.1'), size)).toEqual(
      await localPicture('xterm-256color', size),
    );
  });

  it('outlives a client that resets its connection', async () => {
    const socket = connect(tcpPort, '127.0.0.1');
    await once(socket, 'data');
    socket.resetAndDestroy();
    await remotePicture(connect(tcpPort, '127.0.0.1'), {});
    expect(server.exitCode).toBe(null);
  });

  it("examines the same files whatever a client's variables name", async () => {
    const root = directoryWith({
      'x/xterm-secret': encodeEntry(fixture('vt100')),
      termcap: 'xterm-secret|private text:co#80:\n',
    });
    const names = ['TERMINFO', 'TERMINFO_DIRS', 'HOME', 'USERPROFILE', 'PREFIX', 'CONDA_PREFIX', 'HOMEBREW_PREFIX'];
    const hostile = {
      ...Object.fromEntries(names.map((name) => [name, root])),
      TERMCAP: `${root}/termcap`,
      TERMPATH: `${root}/termcap`,
    };
    const examinedWith = async (env) => {
      paths = [];
      const picture = await remotePicture(await overSsh('xterm-secret', { cols: 80, rows: 24 }, env), {});
      await until(() => expect(paths.join()).toContain(FIXTURES));
      return { picture, paths: [...new Set(paths)].sort() };
    };
    await examinedWith({ LANG: 'C' });
    const [harmless, attacked] = [await examinedWith({ LANG: 'C' }), await examinedWith({ ...hostile, LANG: 'C' })];
    expect(attacked).toEqual(harmless);
    expect(attacked.paths.join()).not.toContain(root);
  });
});

describe('a client', () => {
  const connection = (options) => {
    const stream = new Duplex({
      read() {},
      write(bytes, _, done) {
        stream.bytes += bytes.toString('latin1');
        done();
      },
      ...options,
    });
    return Object.assign(stream, { bytes: '' });
  };
  const sent = (stream, options) => {
    openTerminal('dumb', { stream, ...options })
      .text('a\nb\r\n')
      .raw('\n');
    return stream.bytes ?? `${stream instanceof Recorder ? stream.take() : stream.read()}`;
  };

  it('is a stream that can be read and written, even once its input has ended', async () => {
    const ended = connection();
    ended.push(null);
    await once(ended.resume(), 'end');
    expect([connection(), ended].map((stream) => sent(stream))).toEqual(['a\r\nb\r\n\n', 'a\r\nb\r\n\n']);
  });

  it('is not a tty, a Transform or a stream that can only be written, and plain text keeps its newlines', () => {
    const others = [
      Object.assign(connection(), { isTTY: true }),
      new PassThrough(),
      new Recorder(),
      connection({ readable: false }),
    ];
    for (const stream of others) expect(sent(stream)).toBe('a\nb\r\n\n');
    expect(sent(connection(), { pipe: 'plain' })).toBe('a\nb\r\n\n');
  });

  it('has no TERM but the one in its own variables', () => {
    expect(() => openTerminal({ stream: connection() })).toThrow('the client has no TERM');
    expect(openTerminal({ stream: connection(), env: { TERM: 'vt100', COLUMNS: '33' } })).toMatchObject({
      name: 'vt100',
      columns: 33,
    });
  });

  it('answers a probe on its own stream', async () => {
    const { emulator } = await probeTerminal('xterm-256color', { stream: new Screen().emulator });
    expect(emulator.name).toBe('xterm.js');
  });
});

it.each([
  ['a probe', (stream) => probeTerminal('xterm', { stream, timeout: 60_000 }).then(({ emulator }) => emulator)],
  ['cursorPosition', (stream) => cursorPosition(openTerminal('xterm', { stream }), { timeout: 60_000 })],
])('a connection that is reset during %s gives no answer, and raises no error', async (_, query) => {
  const server = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => server.close());
  await once(server, 'listening');
  const client = connect(server.address().port, '127.0.0.1').on('data', () =>
    setTimeout(() => client.resetAndDestroy(), 20),
  );
  const [socket] = await once(server, 'connection');
  expect(await query(socket)).toBeUndefined();
  expect(socket.errored.code).toBe('ECONNRESET');
});
