// The fuzzy finder on a pty, under a shell with job control, read back through xterm.js.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { Session, until } from '../support/pty.js';
import { directoryWith, itWith } from '../support/system.js';

const FILES = Array.from({ length: 30 }, (_, index) => `file-${index + 10}-${'x'.repeat(40)}`);
const ODD = ['a\x1b[2J\tb\r\x9bc', '漢'.repeat(100), 'y'.repeat(100_000), 'e\u0301'.repeat(100), 'last'];
const directory = directoryWith({
  files: `${FILES.join('\n')}\n`,
  odd: ODD.join('\n'),
  words: 'makefile\nmy-app.js\nMap.js\nother\n',
});
const pick = (list = 'files') => `cat $D/${list} | $NODE examples/pick.js`;
const substitution = (list) => `f=$(${pick(list)})`;
// bash restores the tty's modes itself when a job stops or is killed. dash does not, so it shows that the finder does.
const SHELLS = { bash: 'bash --norc --noprofile --noediting -i', dash: 'dash -i' };
const [UP, DOWN] = ['\x1bOA', '\x1bOB'];
const click = (row) => `\x1b[<0;3;${row + 1}M\x1b[<0;3;${row + 1}m`;

/** An interactive shell. It does not lead its session, so the kernel lets Ctrl-Z stop a command substitution. */
class Shell extends Session {
  static async start(shell = 'dash', options = {}) {
    const session = new Shell(`PS1='$ ' ${SHELLS[shell]}`, { answers: true, env: { D: directory }, ...options });
    onTestFinished(() => session.child.kill());
    await session.prompt();
    session.modes = session.stty('-g');
    return session;
  }

  stty = (flag) => execFileSync('sh', ['-c', `stty ${flag} < ${this.child.ptsName}`]).toString();
  prompt = () => until(() => expect(this.line(this.cursor[0])).toBe('$ '));
  type = (keys) => this.child.write(keys);

  /** The scrollback and the screen. */
  get history() {
    const lines = Array.from({ length: this.buffer.length }, (_, row) => this.buffer.getLine(row));
    return lines.map((line) => line.translateToString(true).trimEnd()).filter(Boolean);
  }

  /** Waits until exactly these rows are shown from the cursor down, and keys are being read. */
  displays(rows) {
    return until(() => {
      const below = this.text.split('\n').slice(this.cursor[0]);
      expect(below.map((row) => row.trimEnd()).filter(Boolean)).toEqual(rows);
      expect(this.stty('-a')).toContain('-icanon');
    });
  }

  async open(command = substitution(), height = 10) {
    this.type(`${command}\r`);
    await this.displays(['30/30 >', ...FILES.slice(0, height)]);
  }

  selects(item) {
    return until(() => expect(this.cell(this.text.split('\n').indexOf(item), 0).isInverse()).toBeTruthy());
  }

  async expectRestored() {
    await this.prompt();
    expect(this.history.join('\n')).not.toMatch(/file-|\d >|xxx/);
    expect(this.stty('-g')).toBe(this.modes);
    expect(this.state).toEqual({ alternate: false, cursorHidden: false, keypad: false });
    const modes = { mouseTrackingMode: 'none', wraparoundMode: true, bracketedPasteMode: false };
    expect(this.emulator.modes).toMatchObject(modes);
  }

  /** Checks that the finder has left nothing behind, and returns its status and the variable `f`. */
  async result() {
    await this.expectRestored();
    const path = `${directoryWith()}/result`;
    this.type(`printf '%s %s' $? "$f" > ${path}; exit\r`);
    await this.ended;
    return readFileSync(path, 'utf8');
  }
}

describe.each(Object.keys(SHELLS))('in %s', (name) => {
  describe.each([
    ['top', ''],
    ['bottom', 'seq 40; '],
  ])('with the prompt on the %s row', (_, before) => {
    itWith(name).each([
      ['Enter', '\r', `0 ${FILES[1]}`],
      ['Escape', '\x1b', '1 '],
      ['Ctrl-C', '\x03', '130 '],
      ['Ctrl-Z', '\x1a', '1 '],
    ])('%s ends a command substitution, and leaves nothing behind', async (_, key, result) => {
      const shell = await Shell.start(name);
      await shell.open(before + substitution());
      const above = shell.history.slice(0, -11);
      expect(above[0]).toBe(`$ ${before}${substitution()}`);
      shell.type(DOWN);
      await shell.selects(FILES[1]);
      shell.type(key);
      await shell.prompt();
      expect(shell.history).toEqual([...above, '$']);
      expect(await shell.result()).toBe(result);
    });
  });

  itWith(name)('Ctrl-Z suspends a job, and fg draws it again', async () => {
    const shell = await Shell.start(name);
    await shell.open(`${pick()} > $D/${name}`);
    shell.type(DOWN);
    await shell.selects(FILES[1]);
    shell.type('\x1a');
    await shell.expectRestored();
    expect(shell.text).toContain('Stopped');
    await shell.open('fg');
    shell.type('\r');
    await shell.expectRestored();
    expect(shell.text).toContain('Stopped');
    expect(readFileSync(`${directory}/${name}`, 'utf8')).toBe(`${FILES[1]}\n`);
  });
});

it.each(['', 'seq 40; '])('takes the wheel and a click after "%s", but no click outside the list', async (before) => {
  const shell = await Shell.start();
  await shell.open(before + substitution());
  const [top] = shell.cursor;
  shell.type(`${click(top - 1)}${click(top)}${'\x1b[<65;1;1M'.repeat(13)}\x1b[<64;1;1M`);
  await shell.displays(['30/30 >', ...FILES.slice(10, 20)]);
  await shell.selects(FILES[12]);
  shell.type(click(top + 5));
  expect(await shell.result()).toBe(`0 ${FILES[14]}`);
});

it('fits itself to a window that shrinks and grows', async () => {
  const shell = await Shell.start();
  await shell.open();
  // This makes xterm.js cut long rows, as xterm does. When it rewraps rows below the cursor, it moves the cursor too.
  shell.emulator.options.windowsPty = { backend: 'winpty', buildNumber: 1 };
  shell.resize(30, 24);
  await shell.displays(['30/30 >', ...FILES.slice(0, 10).map((file) => file.slice(0, 29))]);
  shell.resize(80, 6);
  await shell.displays(['30/30 >', ...FILES.slice(0, 5)]);
  shell.resize(80, 24);
  await shell.displays(['30/30 >', ...FILES.slice(0, 10)]);
  shell.type(click(shell.cursor[0] + 3));
  expect(await shell.result()).toBe(`0 ${FILES[2]}`);
});

it.each([2, 5])('works in a window of %i rows', async (rows) => {
  const shell = await Shell.start('dash', { rows });
  await shell.open(substitution(), rows - 1);
  shell.type(`${UP}${DOWN.repeat(40)}${UP}`);
  await shell.selects(FILES[28]);
  shell.type('\r');
  expect(await shell.result()).toBe(`0 ${FILES[28]}`);
});

it('ranks close matches first, and takes Backspace and a paste', async () => {
  const shell = await Shell.start();
  shell.type(`${substitution('words')}\r`);
  await shell.displays(['4/4 >', 'makefile', 'my-app.js', 'Map.js', 'other']);
  shell.type('map');
  await shell.displays(['2/4 > map', 'Map.js', 'my-app.js']);
  shell.type(`😀${DOWN}\r`);
  await shell.displays(['0/4 > map😀']);
  shell.type('\x7f\x1b[200~p\r\x1b[201~');
  await shell.displays(['1/4 > mapp', 'my-app.js']);
  shell.type('\r');
  expect(await shell.result()).toBe('0 my-app.js');
});

it('keeps controls, wide characters and long lines to their rows, and prints the line unchanged', async () => {
  const shell = await Shell.start();
  shell.type(`${substitution('odd')}\r`);
  await shell.displays(['5/5 >', 'a?[2J?b??c', '漢'.repeat(39), 'y'.repeat(79), 'e\u0301'.repeat(79), 'last']);
  shell.type('\r');
  expect(await shell.result()).toBe(`0 ${ODD[0]}`);
});

it('draws one frame for keys that arrive together', async () => {
  const shell = await Shell.start();
  await shell.open();
  const before = shell.bytes.length;
  shell.type(DOWN.repeat(25));
  await shell.selects(FILES[25]);
  expect(shell.bytes.slice(before).match(/30\/30/g)).toHaveLength(1);
});

it('takes keys that were typed before it started', async () => {
  const shell = await Shell.start();
  shell.type(`${substitution('words')}\roth\r`);
  await until(() => expect(shell.history).toEqual([`$ ${substitution('words')}`, 'oth', '$']));
  expect(await shell.result()).toBe('0 other');
});

it('keeps a prompt that has no newline', async () => {
  const shell = await Shell.start();
  await shell.open(`printf Open:; ${substitution()}`);
  expect(shell.line(1)).toBe('Open:');
});

it('works on a terminal that answers no query', async () => {
  const shell = await Shell.start('dash', { answers: false, term: 'vt100' });
  await shell.open();
  shell.type('\r');
  expect(await shell.result()).toBe(`0 ${FILES[0]}`);
});

it.each(['$NODE examples/pick.js', 'ls | TERM=dumb $NODE examples/pick.js'])('refuses %s', async (command) => {
  const session = new Session(command);
  expect(await session.ended).toBe(2);
  expect(session.text).toContain('This needs');
});
