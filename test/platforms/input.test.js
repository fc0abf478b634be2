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
const TMUX = `${XTERM} tmux -f tmux.conf new`;
const TMUX_EXTENDED = `${XTERM} tmux -f tmux.conf start ; set -s extended-keys on ; new`;

// bash gives up its script when SIGINT ends a command, unless it has a trap and no job control.
const reading = (modes) => `printf '${SELECTION}' | xclip; set +m; trap : INT
  "$1" "$2/input-on-display.js" "$4" ${modes}; printf '{ "status": %d }\\n' $? >> "$4"`;

/** Starts a program that reads input. `gives` runs xdotool, and `next` waits for the program's next report. */
async function readerIn(command, script, layout = 'de') {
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
  run('setxkbmap', layout);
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
    for (const event of events) expect(await next().catch(() => 'no event'), words.slice(0, 80)).toMatchObject(event);
  }
  return { gives, pointAt, next, window, lines };
}

const NO_MODIFIERS = { ctrl: false, meta: false, shift: false };
const key = (name, more) => ({ type: 'key', name, text: '', ...NO_MODIFIERS, super: false, ...more });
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
  'alt+b': key('b', { meta: true }),
  // The keypad, by X11's key codes: Enter, the operators, and 1 between two presses of Num Lock.
  104: key('return'),
  86: key('+', { text: '+' }),
  82: key('-', { text: '-' }),
  63: key('*', { text: '*' }),
  106: key('/', { text: '/' }),
  '77 87 77': key('1', { text: '1' }),
  udiaeresis: key('ü', { text: 'ü' }),
  EuroSign: key('€', { text: '€' }),
};

const SHIFT_ENTER = { ...KEYS, 'shift+Return': key('return', { shift: true }) };
/** Without a mode, these are Tab and Return. */
const EXTENDED_KEYS = { ...SHIFT_ENTER, 'ctrl+i': key('i', { ctrl: true }), 'ctrl+m': key('m', { ctrl: true }) };
const KITTY_KEYS = {
  ...EXTENDED_KEYS,
  'super+k': key('k', { super: true }),
  Escape: key('escape', { sequence: '\x1b[27u' }),
};

const itIn = (tool) => itWith('Xvfb', 'xterm', 'xdotool', 'xclip', 'setxkbmap', tool);

const MODES = 'mouseClicks bracketedPaste';
describe.each([
  ['xterm', 'xterm', XTERM, MODES, KEYS],
  ['kitty', 'kitty', KITTY, MODES, KEYS],
  ['kitty with kittyKeyboard', 'kitty', KITTY, `${MODES} kittyKeyboard`, KITTY_KEYS],
  ['tmux', 'tmux', TMUX, MODES, KEYS],
  ['xterm with extendedKeys', 'xterm', 'xterm -b 0 -e', `${MODES} extendedKeys`, EXTENDED_KEYS],
  ['kitty with extendedKeys', 'kitty', KITTY, `${MODES} extendedKeys`, KITTY_KEYS],
  ['tmux with extendedKeys', 'tmux', TMUX_EXTENDED, `${MODES} extendedKeys`, SHIFT_ENTER],
])('in %s', (_, tool, command, modes, keys) => {
  const it = itIn(tool);

  it('keys, a click, the wheel and a paste give their events, and Ctrl-C ends the program', async () => {
    const { gives, pointAt } = await readerIn(command, reading(modes));
    pointAt(3, 7);
    for (const [name, event] of Object.entries(keys)) await gives(`key ${name}`, event);
    await gives('click 1', mouse('press', 'left'), mouse('release', 'left'));
    await gives('key shift+Insert', { type: 'paste', text: SELECTION });
    await gives('click 4', mouse('press', 'wheelUp'));
    await gives('click 5', mouse('press', 'wheelDown'));
    await gives('key ctrl+c', { status: 130 });
  });
});

// The key codes are those of Ctrl (37), Alt (64), Caps Lock (66), Num Lock (77), and the keys at A (38), C (54) and B (56).
describe('on a Russian layout with extendedKeys', () => {
  itIn('kitty')('kitty names shortcuts by the base layout, and Ctrl-C ends the program', async () => {
    const { gives } = await readerIn(KITTY, reading('extendedKeys'), 'ru');
    await gives('key 54', key('с', { text: 'с' }));
    await gives('key 64+56', key('b', { meta: true }));
    await gives('key 66 77 37+54', { status: 130 });
  });

  // xterm takes a control character from the Latin layout, so it needs one, with or without the mode.
  itIn('xterm')('Ctrl-C ends the program in xterm', async () => {
    const { gives } = await readerIn('xterm -e', reading('extendedKeys'), 'ru,us');
    await gives('key 54', key('с', { text: 'с' }));
    await gives('key 37+38', key('a', { ctrl: true }));
    await gives('key 66 77 37+54', { status: 130 });
  });
});

itIn('xterm')('xterm has its own Alt and Shift-Enter again after extendedKeys', async () => {
  const { gives, next } = await readerIn('xterm -e', `${reading('extendedKeys')}; ${reading('')}`);
  await gives('key ctrl+c', { status: 130 });
  await next();
  await gives('key alt+b', key('â', { text: 'â' }));
  await gives('key shift+Return', key('return'));
});

for (const [tool, command] of Object.entries({ xterm: XTERM, kitty: KITTY, tmux: TMUX }))
  itIn(tool)(`cursorPosition is right on the top and the bottom row of ${tool}, while keys are typed`, async () => {
    const { gives, lines } = await readerIn(command, '"$1" "$2/position-on-display.js" "$4"');
    await gives(`key --delay 2 ${'a 1 Up shift+r '.repeat(25)}Return`, {
      typed: 'a1<up>R'.repeat(25),
      answers: ['0 0 1', `${lines - 1} ${lines - 1} 1`],
    });
  });

for (const place of ['outside', 'inside'])
  itIn('xterm')(`no report of mouseMotion, set ${place} the loop, is left for the shell`, async () => {
    const RUNS = 5;
    const script = `for run in {1..${RUNS}}; do "$1" "$2/motion-on-display.js" "$4" ${place}
      read -rs -t 1 -N 10000 left; printf '{ "left": "%s" }\\n' "\${left//[^!-~]/^}" >> "$4"; done`;
    const { gives, next, window } = await readerIn(XTERM, script);
    const moves = Array.from({ length: 400 }, (_, at) => `mousemove -w ${window} ${(at * 7) % 400} 50 sleep 0.0002`);
    for (let run = 0; run < RUNS; run++) {
      if (run > 0) await next();
      await gives([...moves, 'key --delay 0 q', ...moves].join(' '), { moved: true }, { left: '' });
    }
  });
