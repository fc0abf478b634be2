// The pager on a pty, under a shell with job control, read back through xterm.js.
import { execFileSync } from 'node:child_process';
import { describe, expect, it, onTestFinished } from 'vitest';
import { Session, until } from '../support/pty.js';
import { directoryWith, itWith } from '../support/system.js';

const LINES = Array.from({ length: 200 }, (_, index) => `line ${index + 1} `.padEnd(60, 'abcdefg'.slice(index % 7)));
const directory = directoryWith({
  text: `${LINES.join('\n')}\n`,
  odd: `a\tb\tc\n\x1b[2J\b\r\x7f\x9b\tx\r\n${'\x01'.repeat(100)}\n${'漢'.repeat(100)}\n${'-'.repeat(80)}right\nlast`,
});
const COMMANDS = {
  'a file': `$NODE examples/pager.js ${directory}/text`,
  'piped text': `cat ${directory}/text | $NODE examples/pager.js`,
};
// bash restores the tty's modes itself when a job stops or is killed. dash does not, so it shows that the pager does.
const SHELLS = { bash: 'bash --norc --noprofile --noediting -i', dash: 'dash -i' };
// What each terminal sends while its keypad is on. A VT100 has no page keys.
const KEYS = {
  'xterm-256color': { up: '\x1bOA', down: '\x1bOB', pageUp: '\x1b[5~', pageDown: '\x1b[6~' },
  linux: { up: '\x1b[A', down: '\x1b[B', pageUp: '\x1b[5~', pageDown: '\x1b[6~' },
  vt100: { up: '\x1bOA', down: '\x1bOB', pageUp: 'b', pageDown: ' ' },
};
const TERMS = Object.keys(KEYS);

function start(command, options) {
  const session = new Session(command, options);
  onTestFinished(() => session.child.kill());
  return session;
}

const stty = (session, flag) => execFileSync('sh', ['-c', `stty ${flag} < ${session.child.ptsName}`]).toString();
const rawMode = (session) => until(() => expect(stty(session, '-a')).toContain('-icanon'));

/** Waits until the screen shows the text from that line on, above a status line. */
function showsFrom(session, first) {
  const { rows, cols } = session.emulator;
  const expected = LINES.slice(first - 1, first + rows - 2).map((line) => line.slice(0, cols));
  return until(() => {
    expect(session.text.split('\n').slice(0, -1)).toEqual(expected);
    expect(session.line(rows - 1)).toMatch(new RegExp(`^${first}-${first + rows - 2}/200 +\\S`));
  });
}

/** Sends keys, and returns the bytes that the pager answers with. */
async function press(session, keys, first) {
  const before = session.bytes.length;
  session.child.write(keys);
  await showsFrom(session, first);
  return session.bytes.slice(before);
}

describe.each(TERMS)('on %s, the pager', (term) => {
  const { up, down, pageUp, pageDown } = KEYS[term];

  for (const [shell, interactive] of Object.entries(SHELLS)) {
    for (const [source, command] of Object.entries(COMMANDS)) {
      itWith(shell)(`scrolls ${source}, resizes, and restores the tty on Ctrl-Z and Ctrl-C in ${shell}`, async () => {
        const session = start(`stty erase ^H -ixon; PS1='ready> ' ${interactive}`, { term });
        const prompt = () => until(() => expect(session.line(session.cursor[0])).toMatch(/ready> $/));
        const expectRestored = () => {
          expect(stty(session, '-g')).toBe(modes);
          expect(session.state).toEqual({ alternate: false, cursorHidden: false, keypad: false });
          expect(session.emulator.modes).toMatchObject({ mouseTrackingMode: 'none', wraparoundMode: true });
        };
        await prompt();
        const modes = stty(session, '-g');
        session.child.write(`${command}\r`);
        await showsFrom(session, 1);
        await rawMode(session);

        await press(session, down.repeat(3), 4);
        await press(session, up, 3);
        await press(session, pageDown.repeat(2), 49);
        await press(session, pageUp, 26);
        session.resize(50, 15);
        await showsFrom(session, 26);
        await press(session, down, 27);

        session.child.write('\x1a');
        await prompt();
        expect(session.text).toContain('Stopped');
        expectRestored();
        session.resize(70, 20);
        session.child.write('fg\r');
        await showsFrom(session, 27);
        await rawMode(session);
        await press(session, down, 28);

        session.child.write('\x03');
        await prompt();
        expectRestored();
        session.child.write('exit $?\r');
        expect(await session.ended).toBe(130);
      });
    }
  }

  it('scrolls a line at 9600 baud in under a tenth of the bytes of a redraw', async () => {
    const session = start(`stty 9600; ${COMMANDS['a file']}`, { term });
    await showsFrom(session, 1);
    await rawMode(session);
    const redraw = (await press(session, pageDown, 24)).length;
    const forward = (await press(session, down, 25)).length;
    const back = (await press(session, up, 24)).length;
    expect(forward).toBeLessThan(redraw / 10);
    expect(back).toBeLessThan(redraw / 10);
  });

  it('keeps tabs, controls and wide characters to their rows, and pans to the right', async () => {
    const session = start(`$NODE examples/pager.js ${directory}/odd`, { term });
    await session.shows('1-6/6');
    expect(session.text.split('\n').slice(0, 7)).toEqual([
      'a       b       c',
      '^[[2J^H^M^??    x',
      '^A'.repeat(40),
      '漢'.repeat(40),
      '-'.repeat(80),
      'last',
      '~',
    ]);
    await rawMode(session);
    session.child.write(up.replace('A', 'C'));
    await until(() => expect(session.line(4)).toBe(`${'-'.repeat(40)}right`));
  });
});

it.each(Object.keys(COMMANDS))(
  'the pager follows the wheel, stops at both ends of %s, and quits on q',
  async (source) => {
    const session = start(`modes=$(stty -g); ${COMMANDS[source]} && test $modes = $(stty -g)`);
    await showsFrom(session, 1);
    await rawMode(session);
    expect(session.emulator.modes.mouseTrackingMode).toBe('vt200');
    await press(session, '\x1b[<65;1;1M'.repeat(2), 7);
    await press(session, '\x1b[<64;1;1M', 4);
    await press(session, '\x1bOF\x1bOB\x1bOA', 177);
    await press(session, '\x1bOH\x1bOA\x1bOB', 2);
    session.child.write('q');
    expect(await session.ended).toBe(0);
  },
);

it.each([
  ['', 'Name a file'],
  ['no-such-file', 'ENOENT'],
  ['/dev/zero', 'too long'],
])('the pager refuses the argument "%s" with a message', async (argument, message) => {
  const session = start(`$NODE examples/pager.js ${argument}`);
  expect(await session.ended).toBe(1);
  expect(session.text).toContain(message);
});
