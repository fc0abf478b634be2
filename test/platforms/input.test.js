// Real key presses and clicks, in real emulators under Xvfb.
import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, vi } from 'vitest';
import { runOnDisplay } from '../support/display.js';
import { itWith } from '../support/system.js';

/** xclip makes this the selection, which Shift-Insert pastes. */
const SELECTION = 'pasted é€ text';
// Without the resource, Alt sets a character's eighth bit.
const XTERM = 'xterm -b 0 -xrm *metaSendsEscape:true -e';
const KITTY = 'kitty -o placement_strategy=top-left';

/** Starts a program that reads input. `send` runs xdotool, and `next` waits for the program's next event. */
async function readerIn(command, modes) {
  // bash gives up its script when SIGINT ends a command, unless it has a trap and no job control.
  const script = `printf '${SELECTION}' | xclip; set +m; trap : INT; "$1" "$2/input-on-display.js" "$4" ${modes}
    printf '{ "status": %d }\\n' $? >> "$4"`;
  const { report, run } = await runOnDisplay(command, script);
  let taken = 0;
  async function next(timeout = 30_000) {
    const line = () => existsSync(report) && readFileSync(report, 'utf8').split('\n').slice(0, -1)[taken];
    const text = await vi.waitUntil(line, { timeout, interval: 10 });
    taken++;
    return JSON.parse(text);
  }
  const { window, lines, columns } = await next(120_000);
  const send = (words) => run('xdotool', ...words.split(' '));
  // For a character that is not on the keyboard, xdotool changes the map and puts it back, which races with the emulator.
  run('setxkbmap', 'de');
  // There is no window manager to set the focus.
  send(`windowfocus --sync ${window}`);
  const [width, height] = /(\d+)x(\d+)/.exec(send(`getwindowgeometry ${window}`)).slice(1);
  const pointAt = (row, column) => {
    const [x, y] = [(column + 0.5) * Math.floor(width / columns), (row + 0.5) * Math.floor(height / lines)];
    send(`mousemove --window ${window} ${Math.floor(x)} ${Math.floor(y)}`);
  };
  /** Checks that the input gives these events next. Each is awaited, so a lone Escape stays alone. */
  async function gives(words, ...events) {
    send(words);
    for (const event of events) expect(await next().catch(() => 'no event'), words).toMatchObject(event);
  }
  return { gives, pointAt };
}

const NO_MODIFIERS = { ctrl: false, meta: false, shift: false };
const key = (name, more) => ({ type: 'key', name, text: '', ...NO_MODIFIERS, ...more });
const mouse = (action, button, more) => ({
  type: 'mouse',
  action,
  button,
  row: 3,
  column: 7,
  ...NO_MODIFIERS,
  ...more,
});

/** Keys are named as in X11. */
const KEYS = {
  a: key('a', { text: 'a' }),
  'shift+a': key('a', { text: 'A', shift: true }),
  'ctrl+a': key('a', { ctrl: true }),
  'alt+x': key('x', { meta: true }),
  'ctrl+alt+x': key('x', { ctrl: true, meta: true }),
  Escape: key('escape'),
  space: key('space', { text: ' ' }),
  Return: key('return'),
  BackSpace: key('backspace'),
  Tab: key('tab'),
  'shift+Tab': key('tab', { shift: true }),
  ...Object.fromEntries(
    ['Up', 'Down', 'Left', 'Right'].flatMap((arrow) => [
      [arrow, key(arrow.toLowerCase())],
      [`shift+${arrow}`, key(arrow.toLowerCase(), { shift: true })],
      [`ctrl+${arrow}`, key(arrow.toLowerCase(), { ctrl: true })],
      [`alt+${arrow}`, key(arrow.toLowerCase(), { meta: true })],
    ]),
  ),
  'alt+shift+Up': key('up', { meta: true, shift: true }),
  Home: key('home'),
  End: key('end'),
  Prior: key('pageup'),
  Next: key('pagedown'),
  Insert: key('insert'),
  Delete: key('delete'),
  ...Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`F${index + 1}`, key(`f${index + 1}`)])),
  'shift+F1': key('f1', { shift: true }),
  'ctrl+F3': key('f3', { ctrl: true }),
  'ctrl+F5': key('f5', { ctrl: true }),
  udiaeresis: key('ü', { text: 'ü' }),
  EuroSign: key('€', { text: '€' }),
};

/** Only kitty's protocol distinguishes these from Tab, Return and Escape. */
const KITTY_KEYS = {
  'ctrl+i': key('i', { ctrl: true }),
  'ctrl+m': key('m', { ctrl: true }),
  'shift+Return': key('return', { shift: true }),
  Escape: key('escape', { sequence: '\x1b[27u' }),
};

const MODES = 'mouseClicks bracketedPaste';
describe.each([
  ['xterm', 'xterm', XTERM, MODES, KEYS],
  ['kitty', 'kitty', KITTY, MODES, KEYS],
  ['kitty with kittyKeyboard', 'kitty', KITTY, `${MODES} kittyKeyboard`, { ...KEYS, ...KITTY_KEYS }],
  ['tmux', 'tmux', `${XTERM} tmux -f tmux.conf new`, MODES, KEYS],
])('in %s', (_, tool, command, modes, keys) => {
  const it = itWith('Xvfb', 'xterm', 'xdotool', 'xclip', 'setxkbmap', tool);

  it('keys, a click, the wheel and a paste give their events, and Ctrl-C ends the program', async () => {
    const { gives, pointAt } = await readerIn(command, modes);
    pointAt(3, 7);
    for (const [name, event] of Object.entries(keys)) await gives(`key ${name}`, event);
    await gives('click 1', mouse('press', 'left'), mouse('release', 'left'));
    await gives('key shift+Insert', { type: 'paste', text: SELECTION });
    await gives('click 4', mouse('press', 'wheelUp'));
    await gives('click 5', mouse('press', 'wheelDown'));
    await gives('key ctrl+c', { status: 130 });
  });
});
