import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { system } from '../support/commands.js';
import { Session } from '../support/pty.js';
import { directoryWith, itWith, ROOT } from '../support/system.js';

const LONG = 'photos/2024/summer/a-very-long-name-that-does-not-fit-on-a-line-of-a-narrow-window.jpeg';
const LOG = `done index.html\ndone video.mp4\ndone ${LONG}\n`;
const shell = (command, env) => system(['sh', '-c', command], { cwd: ROOT, env: { NODE: process.execPath, ...env } });

describe.concurrent('the progress display', () => {
  it.each([80, 30])(
    'leaves the log and no row of its own, in a window that goes from 80 columns to %i',
    // A frame in transit during a resize was drawn for the old width, which no program can prevent.
    { retry: 3 },
    async (columns) => {
      const session = new Session('echo above; $NODE examples/progress.js');
      await session.shows('done index.html');
      expect(session.cursorHidden).toBe(true);
      expect(session.line(3)).toEqual(expect.stringMatching(/^. #+\.+ video.mp4$/));
      session.resize(columns, 24);
      expect(await session.ended).toBe(0);
      expect(session.cursorHidden).toBe(false);
      expect(session.text.replaceAll('\n', '')).toBe(`above${LOG.replaceAll('\n', '')}`);
    },
  );

  it('erases its bars on Ctrl-C', async () => {
    const session = new Session('trap : INT; stty -echo; echo above; $NODE examples/progress.js');
    await session.shows('video.mp4');
    session.child.write('\x03');
    expect(await session.ended).toBe(130);
    expect(session.text).toMatch(/^above\n(done \S+\n)*\n*$/);
  });

  it('prints plain lines in a pipe, and ends quietly under head', async () => {
    const session = new Session(
      '($NODE examples/progress.js; echo status $? >&2) | head -1; $NODE examples/progress.js | cat',
    );
    await session.ended;
    expect(session.bytes.replaceAll('\r', '')).toBe(`done index.html\nstatus 0\n${LOG}`);
  });
});

it('the logger has colours on a terminal alone, and makes controls visible', async () => {
  const command = `$NODE examples/logger.js "$(printf 'a\\033[2Jb')"`;
  expect(shell(command).stdout).toMatch(/^\S{8} info {2}listening on port 8080\n.*91% full\n.* error a\^\[\[2Jb\n$/);
  const session = new Session(command);
  await session.ended;
  expect(session.cell(0, 9).getFgColor()).toBe(2);
  expect(session.cell(1, 9).getFgColor()).toBe(214);
  const italic = session.cell(1, session.line(1).indexOf('full'));
  expect(italic.isItalic() > 0).toBe(true);
  expect(italic.isBold() > 0).toBe(false);
});

itWith('vi')('the list opens the editor, and comes back', async () => {
  const directory = directoryWith({ first: '', 'second $one': 'old text\n' });
  const session = new Session(`cd ${directory}; EDITOR='vi -n' $NODE ${ROOT}/examples/edit-list.js`);
  await session.shows('Enter edits');
  session.child.write('\x1b[B\r');
  await session.shows('old text');
  session.child.write('cwnew\x1b:wq\r');
  await session.shows('Edited second $one');
  expect(session.line(1)).toBe('second $one');
  expect(session.cell(1, 0).isInverse() > 0).toBe(true);
  session.child.write('q');
  expect(await session.ended).toBe(0);
  expect(session.state).toEqual({ alternate: false, cursorHidden: false, keypad: false });
  expect(readFileSync(`${directory}/second $one`, 'utf8')).toBe('new text\n');
});
