// A pty plays a serial terminal. Its line discipline is the kernel's, so it honours XOFF as a real port does.
import { execFileSync } from 'node:child_process';
import { closeSync, readSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import pty from 'node-pty';
import { SerialPort } from 'serialport';
import { describe, expect, it, onTestFinished } from 'vitest';
import { atPrompt, bash } from '../../support/jobs.js';
import { Session, until } from '../../support/pty.js';
import { installedEntries, itWith } from '../../support/system.js';
import { fixture, open, Recorder, written } from '../../support/terminals.js';

const [XON, XOFF] = ['\x11', '\x13'];
const PROGRAM = '$NODE test/programs/serial.js';
/** vt100's `cup` ends in `$<5>`, which at 9600 baud is five characters of nine bits. */
const PADDED_CUP = `\x1b[2;1H${'\0'.repeat(5)}frame`;

const stty = (session, flag) => `${execFileSync('stty', ['-F', session.child.ptsName, flag])}`;
const flagsOf = (session) => stty(session, '-a').split(/\s+/);

async function expectToStopOnXoff(session) {
  await until(() => expect(flagsOf(session)).toEqual(expect.arrayContaining(['-icanon', 'ixon', 'istrip'])));
  session.child.write(XOFF);
  let seen;
  while (seen !== session.bytes.length) {
    seen = session.bytes.length;
    await sleep(200);
    expect(session.bytes.length - seen, 'the output goes on').toBeLessThan(250);
  }
  session.child.write(XON);
  await until(() => expect(session.bytes.length).toBeGreaterThan(seen));
}

describe.concurrent('a vt100 on a tty', () => {
  it('stops on XOFF while keys are read, also after Ctrl-Z and suspend, and leaves the tty as it was', async () => {
    const session = await bash(
      `stty 9600 ixon istrip; found=$(stty -g); same() { [ $found = $(stty -g) ] && echo same $1.; }; TERM=vt100 ${PROGRAM}`,
    );
    await session.shows('round 0.');
    await expectToStopOnXoff(session);
    session.child.write('\x1a');
    await until(() => expect(session.text).toContain('Stopped'));
    session.child.write('clear; same stopped\r');
    await session.shows('same stopped.');
    await atPrompt(session);
    session.child.write('fg; clear; same ended\r');
    await session.shows('round 1.');
    await expectToStopOnXoff(session);
    session.child.write('s');
    await session.shows('round 2.');
    await expectToStopOnXoff(session);
    // The terminal sends a parity bit.
    session.child.write(Buffer.of(0x80 | 'a'.charCodeAt(0)));
    await session.shows('key a.');
    session.child.write('q');
    await session.shows('same ended.');
    expect(session.bytes).not.toMatch(/\0|key \^[sq]/);
    session.child.kill();
  });

  it.each([
    ['the tty has no flow control', `stty 9600 -ixon; ${PROGRAM}`],
    ['the program has turned raw mode on itself', `stty 9600 ixon; ${PROGRAM} raw`],
  ])('is padded if %s', async (_, command) => {
    const session = new Session(command, { term: 'vt100' });
    await until(() => expect(session.bytes).toContain(PADDED_CUP));
    session.child.kill();
  });

  it('is padded only while other code has the tty in raw mode, and keeps its styled strings', async () => {
    const code = `const term = require("tinfo").setupterm(); const draw = () => term.put("el").style({ bold: true }).style({}).text("|");
      draw(); process.stdin.setRawMode(true); draw(); term.raw(term.styleText({ bold: true }, "b") + "|"); process.stdin.setRawMode(false); draw()`;
    const session = new Session(`stty 9600 ixon; $NODE -e '${code}'`, { term: 'vt100' });
    await session.ended;
    const [before, raw, string, after] = session.bytes.split('|');
    expect([before, after].join()).not.toContain('\0');
    expect(raw).toMatch(/^\x1b\[K\0{3}.*1m.?\0{2}.*m\x0f\0{2}$/);
    expect(string).toMatch(/^\x1b\[1mb/);
  });
});

it.concurrent.each(['xterm', 'linux'])('Ctrl-S is a key on %s', async (term) => {
  const session = new Session(`stty 9600 ixon; ${PROGRAM}`, { term });
  await session.shows('round 0.');
  session.child.write(XOFF);
  await session.shows('key ^s.');
  session.child.kill();
});

it('a terminal without xon keeps istrip, and Ctrl-S is a key there', async () => {
  const session = new Session(`stty 9600 ixon istrip; ${PROGRAM}`, { term: 'adm3a' });
  await until(() => expect(session.bytes).toContain('round 0.'));
  session.child.write(Buffer.of(0x80 | XOFF.charCodeAt(0)));
  await until(() => expect(session.bytes).toContain('key ^s.'));
  session.child.kill();
});

it.each([
  [{}, 3],
  [{ xon: true }, 0],
  [{ rtscts: true }, 0],
])("a serialport with %j gets %d pad characters for vt100's el", async (options, count) => {
  const { master, slave, pty: path } = pty.native.open(80, 24);
  const stream = new SerialPort({ path, baudRate: 9600, lock: false, ...options });
  onTestFinished(async () => {
    await new Promise((resolve) => stream.close(resolve));
    for (const fd of [master, slave]) closeSync(fd);
  });
  await open('vt100', { stream }).term.put('el').flush();
  const buffer = Buffer.alloc(64);
  expect(buffer.toString('latin1', 0, readSync(master, buffer))).toBe(`\x1b[K${'\0'.repeat(count)}`);
});

describe('an address that a tty would translate', () => {
  const onTty = (options) => ({ stream: Object.assign(new Recorder(), { isTTY: true }), padding: 'none', ...options });
  // Data General's motions: ^P, the column and the row; ^W up, ^Z down, ^Y left and ^X right.
  const motions = { cuu1: '\x17', cud1: '\x1a', cub1: '\x19', cuf1: '\x18', home: null };
  const addresses = { cup: '\x10%p2%c%p1%c', hpa: '\x10%p1%c\x7f', vpa: '\x10\x7f%p1%c' };
  const dasher = fixture('adm3a').with({ ...motions, ...addresses });

  function landing(bytes) {
    let [row, column] = [20, 70];
    for (const [step, x, y] of bytes.matchAll(/\x10(.)(.)|./gs)) {
      const coordinate = (byte, old) => (byte === undefined || byte === '\x7f' ? old : byte.charCodeAt(0) & 0x7f);
      row = coordinate(y, row) + ({ '\x17': -1, '\x1a': 1 }[step] ?? 0);
      column = coordinate(x, column) + ({ '\x19': -1, '\x18': 1 }[step] ?? 0);
    }
    return [row, column];
  }

  it.each([
    ['put', (term) => term.put('cup', 10, 40), [10, 40]],
    ['put, in both coordinates', (term) => term.put('cursor_address', 9, 10), [9, 10]],
    ['writer', (term) => term.writer('cup')(10, 9), [10, 9]],
    ['hpa', (term) => term.put('hpa', 10), [20, 10]],
    ['vpa', (term) => term.put('vpa', 9), [9, 70]],
  ])('is avoided by %s', (_, move, cell) => {
    const bytes = written(dasher, move, onTty());
    expect(bytes).not.toMatch(/[\n\t]/);
    expect(landing(bytes)).toEqual(cell);
  });

  it('is sent as it is to any other stream, and by expand', () => {
    expect(written(dasher, (term) => term.put('cup', 10, 40))).toBe('\x10(\n');
    expect(open(dasher, onTty()).term.expand('cup', 10, 40)).toBe('\x10(\n');
  });

  itWith('ncurses-term')('is not sent for any installed entry that has another way to move', () => {
    const [affected, failing] = [new Set(), new Set()];
    for (const { name, directory } of installedEntries()) {
      const { term, stream } = open(name, onTty({ env: { TERMINFO: directory } }));
      // The adm42-ns has a tab in every address, and no `home`.
      if (!term.string('cup')?.includes('%c') || name === 'adm42-ns') continue;
      const canStep = (...names) => names.some((each) => /^[^\n\t]+$/.test(term.expand(each, 1)));
      if (!canStep('cuu1', 'cuu', 'cud1', 'cud') || !canStep('cub1', 'cub', 'cuf1', 'cuf')) continue;
      for (let row = 0; row < term.lines; row++) {
        for (let column = 0; column < term.columns; column++) {
          if (!/[\n\t]/.test(term.expand('cup', row, column))) continue;
          affected.add(name);
          term.put('cup', row, column);
          if (!/^[^\n\t]+$/.test(stream.take())) failing.add(name);
        }
      }
    }
    expect(affected.size).toBeGreaterThan(40);
    expect([...failing]).toEqual([]);
  });
});
