// A scope beside the real packages, under a real bash.
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Session, until } from '../support/pty.js';
import { directoryWith, ROOT } from '../support/system.js';

const RESTORED = { alternate: false, cursorHidden: false, keypad: false };
const TAKEN = { alternate: true, cursorHidden: true, keypad: true };
const PROGRAM = 'test/programs/beside.js';
/** Code that imports a package from test/tools. */
const imported = (name) => `(await import("${join(ROOT, 'test/tools/import-tool.js')}")).importTool("${name}")`;

const copy = directoryWith({ 'package.json': '{ "type": "module" }' });
cpSync(join(ROOT, 'dist'), join(copy, 'dist'), { recursive: true });

async function started(command) {
  const session = new Session('PS1="ready> " bash --norc --noprofile -i', { cols: 200, rows: 40 });
  await session.shows('ready> ');
  session.child.write(`bind 'set enable-bracketed-paste off'; modes=$(stty -g); clear; ${command}\r`);
  await session.shows('round 0.');
  expect(session.state).toEqual(TAKEN);
  return session;
}

async function expectShell(session, status) {
  await until(() => expect(session.line(session.cursor[0]), session.text).toMatch(/ready> $/));
  session.child.write('echo "status" $? $([ $modes = $(stty -g) ] && echo same).\r');
  await session.shows(`status ${status} same.`);
  await until(() => expect(session.state).toEqual(RESTORED));
  expect(session.emulator.modes.bracketedPasteMode).toBe(false);
}

async function stopAndResume(session) {
  session.child.write('\x1a');
  await expectShell(session, 148);
  session.child.write('clear; fg\r');
  await session.shows('round 1.');
  expect(session.state).toEqual(TAKEN);
}

const switches = (session) => session.bytes.match(/(?<=\?1049)[hl]/g).join('');

const LIBRARIES = ['ora', 'execa', 'signal-exit', 'signal-exit3', 'both-signal-exits', 'ink', 'node-pty', 'copy'];

describe.concurrent.each(LIBRARIES)('beside %s', (name) => {
  it.each([
    ['the normal end', 'q\r', 0],
    ['Ctrl-C', '\x03', 130],
    ['Ctrl-Z, fg and Ctrl-C', '\x03', 130],
  ])('%s', async (way, keys, status) => {
    const session = await started(`$NODE ${PROGRAM} ${name} ${copy}/dist/index.js`);
    if (way.includes('fg')) await stopAndResume(session);
    if (way.includes('fg') && name === 'copy') await session.shows('copy is back');
    session.child.write(keys);
    await expectShell(session, status);
    expect(switches(session)).toBe(way.includes('fg') ? 'hlhl' : 'hl');
    if (name.includes('signal-exit'))
      expect(session.text.match(/farewell/g)).toHaveLength(name.includes('both') ? 2 : 1);
    session.child.kill();
  });
});

// The statuses are those that each watcher gives for Ctrl-C with any program.
describe.concurrent.each([
  [
    'nodemon',
    (file) => `test/tools/node_modules/.bin/nodemon --no-stdin --no-update-notifier --watch ${file}`,
    'clean exit',
    130,
  ],
  // Otherwise the watcher resets the terminal, and with it the cursor's saved place, before it ends the program.
  ['node --watch', (file) => `$NODE --watch --watch-preserve-output --import ${file}`, 'Completed running', 0],
])('under %s', (_, watcher, waiting, status) => {
  it.each(['the normal end', 'Ctrl-C', 'Ctrl-Z and fg', 'a restart'])('%s', async (way) => {
    const file = join(directoryWith({ 'watched.mjs': '' }), 'watched.mjs');
    const session = await started(`${watcher(file)} ${PROGRAM} none`);
    if (way === 'the normal end') {
      session.child.write('q\r');
      await session.shows(waiting);
      expect(session.state).toEqual(RESTORED);
    } else if (way === 'Ctrl-Z and fg') await stopAndResume(session);
    else if (way === 'a restart') {
      const first = /pid \d+/.exec(session.text)[0];
      writeFileSync(file, '// changed');
      await until(() => expect(/pid \d+/.exec(session.text)?.[0] ?? first).not.toBe(first));
      expect(switches(session)).toMatch(/^hlh/);
    }
    session.child.write('\x03');
    await expectShell(session, status);
    session.child.kill();
  });
});

describe.concurrent('in suspend', () => {
  const run = (code) => new Session(`trap : INT; $NODE test/programs/fullscreen.js "$CODE"`, { env: { CODE: code } });

  it('execa runs while another child of its ends, and Ctrl-C works afterwards', async () => {
    const session = run(`const { execa } = await ${imported('execa')};
      const other = execa('cat', { stdin: 'pipe' });
      await term.suspend(async () => { other.stdin.end(); await other; await execa('true', { stdio: 'inherit' }); });
      term.text('back'); await forever()`);
    await session.shows('back');
    session.child.write('\x03');
    expect(await session.ended).toBe(130);
    expect(session.state).toEqual(RESTORED);
  });

  it('a node-pty master goes on being read', async () => {
    const session =
      run(`const child = (await import('node-pty')).spawn('sh', ['-c', 'read line; seq 20000; read line']);
      let read = '';
      const all = new Promise((go) => child.onData((data) => (read += data).includes('20000') && go()));
      await term.suspend(() => { child.write('\\r'); return all; });
      child.kill();
      process.on('exit', () => console.log('lines ' + read.match(/\\d+/g).length))`);
    expect(await session.ended).toBe(0);
    expect(session.text).toEqual(expect.stringContaining('lines 20000'));
  });
});

it('takes the screen again when a signal-exit callback cancels the exit', async () => {
  const code = `(await ${imported('signal-exit')}).onExit(() => true); process.kill(process.pid, "SIGINT");
    await new Promise((go) => setTimeout(go, 200))`;
  const session = new Session(`$NODE test/programs/fullscreen.js '${code}'`);
  expect(await session.ended).toBe(0);
  expect(switches(session)).toBe('hlhl');
});
