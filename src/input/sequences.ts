// What ECMA-48 control sequences mean as input. The forms are those of xterm's "Control Sequences", rxvt's manual and
// kitty's keyboard protocol.
import { shortcutKey } from './base-layout.js';
import { characterEvent, type InputEvent, type KeyEvent, keyEvent, Modifier, type MouseEvent } from './events.js';
import { type Parameter, parseParameters } from './parameters.js';

/** By the final byte of CSI or SS3. */
const BY_LETTER: Partial<Record<string, string>> = {
  A: 'up',
  B: 'down',
  C: 'right',
  D: 'left',
  E: 'clear',
  F: 'end',
  G: 'clear',
  H: 'home',
  P: 'f1',
  Q: 'f2',
  R: 'f3',
  S: 'f4',
};
/** By the number before `~`. */
const BY_NUMBER: Partial<Record<number, string>> = {
  1: 'home',
  2: 'insert',
  3: 'delete',
  4: 'end',
  5: 'pageup',
  6: 'pagedown',
  7: 'home',
  8: 'end',
  11: 'f1',
  12: 'f2',
  13: 'f3',
  14: 'f4',
  15: 'f5',
  17: 'f6',
  18: 'f7',
  19: 'f8',
  20: 'f9',
  21: 'f10',
  23: 'f11',
  24: 'f12',
  25: 'f13',
  26: 'f14',
  28: 'f15',
  29: 'f16',
  31: 'f17',
  32: 'f18',
  33: 'f19',
  34: 'f20',
  57427: 'clear',
};
/** rxvt encodes the modifiers in the final byte, which replaces `~`. */
const RXVT_FINALS: Partial<Record<string, number>> = {
  '~': 0,
  $: Modifier.Shift,
  '^': Modifier.Ctrl,
  '@': Modifier.Shift | Modifier.Ctrl,
};

/** kitty numbers these keys one after another, from the code given. The rest of its private codes have no names here. */
const KITTY_KEYS: readonly (readonly [first: number, names: readonly string[]])[] = [
  [57358, ['capslock', 'scrolllock', 'numlock', 'print', 'pause', 'menu']],
  [57376, Array.from({ length: 23 }, (_, index) => `f${13 + index}`)],
  // The keypad.
  [57399, ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9']],
  [57409, ['.', '/', '*', '-', '+', 'return', '=', ',']],
  [57417, ['left', 'right', 'up', 'down', 'pageup', 'pagedown', 'home', 'end', 'insert', 'delete', 'clear']],
];

const BUTTONS: Partial<Record<number, MouseEvent['button']>> = {
  0: 'left',
  1: 'middle',
  2: 'right',
  3: 'none',
  64: 'wheelUp',
  65: 'wheelDown',
  66: 'wheelLeft',
  67: 'wheelRight',
  128: 'back',
  129: 'forward',
};
const [MOUSE_SHIFT, MOUSE_META, MOUSE_CTRL, MOUSE_MOVE] = [4, 8, 16, 32];

/** `x` and `y` count from 1. */
function mouseEvent(code: number, x: number, y: number, released: boolean): MouseEvent | undefined {
  const button = BUTTONS[code & ~(MOUSE_SHIFT | MOUSE_META | MOUSE_CTRL | MOUSE_MOVE)];
  if (!button) return undefined;
  return {
    type: 'mouse',
    action: code & MOUSE_MOVE ? 'move' : released || button === 'none' ? 'release' : 'press',
    button,
    row: Math.max(y - 1, 0),
    column: Math.max(x - 1, 0),
    ctrl: (code & MOUSE_CTRL) !== 0,
    meta: (code & MOUSE_META) !== 0,
    shift: (code & MOUSE_SHIFT) !== 0,
  };
}

const KEY_RELEASE = 3;

/** Whether the modifiers have no sub-parameter, or kitty's one-digit event type for a key that is down. */
function isPress(modifiers: Parameter | undefined): boolean {
  if (!modifiers || modifiers.length === 1) return true;
  const type = modifiers[1];
  return modifiers.length === 2 && type !== undefined && type < 10 && type !== KEY_RELEASE;
}

/** Returns the event for a CSI sequence, or for an SS3 sequence if `ss3` is set. Undefined if it is not recognised. */
export function sequenceEvent(
  parameters: string,
  final: string,
  ss3: boolean,
  sequence: string,
): InputEvent | undefined {
  const parsed = parseParameters(parameters);
  if (!parsed || !isPress(parsed.list[1])) return undefined;
  const { marker, list } = parsed;
  const first = list[0]?.[0];
  const second = list[1]?.[0] ?? 0;
  const third = list[2]?.[0];
  if (marker === '<')
    return third !== undefined && (final === 'M' || final === 'm')
      ? mouseEvent(first ?? 0, second, third, final === 'm')
      : undefined;
  if (marker !== '')
    return marker === '?' && final === 'n' && first === 997 && (second === 1 || second === 2)
      ? { type: 'colorScheme', dark: second === 1 }
      : undefined;

  const modifiers = Math.max(second - 1, 0);
  if (ss3 || !'u~$^@t'.includes(final)) {
    // `CSI 12;40 R` is the cursor's position. Some terminals leave the 1 out, as in `SS3 5 P`.
    const number = first ?? 1;
    if (list.length > 2 || number > (list.length === 2 ? 1 : 99)) return undefined;
    return letterEvent(final, ss3, list.length === 2 ? modifiers : Math.max(number - 1, 0), sequence);
  }
  if (first === undefined) return undefined;
  if (final === 't')
    return first === 48 && second > 0 && third !== undefined && third > 0
      ? { type: 'resize', lines: second, columns: third }
      : undefined;
  if (final === 'u') return codeEvent(list[0]!, list[2] ?? [], modifiers, sequence);
  // xterm's modifyOtherKeys, whose code has Shift and Caps Lock applied already.
  if (first === 27 && third !== undefined) return codeEvent([third, third], [], modifiers, sequence);
  const name = BY_NUMBER[first];
  return name ? keyEvent(name, '', modifiers | RXVT_FINALS[final]!, sequence) : undefined;
}

/** The Linux console's function keys, and PuTTY's page keys, by what follows `CSI [`. */
const AFTER_BRACKET: Partial<Record<string, string>> = {
  A: 'f1',
  B: 'f2',
  C: 'f3',
  D: 'f4',
  E: 'f5',
  '5~': 'pageup',
  '6~': 'pagedown',
};

/** Returns the event for a sequence that goes on after its final byte. `tail` starts with that byte. */
export function tailEvent(tail: string, sequence: string): InputEvent | undefined {
  if (tail[0] === '[') {
    const name = AFTER_BRACKET[tail.slice(1)];
    return name ? keyEvent(name, '', 0, sequence) : undefined;
  }
  // The X10 mouse report adds 32 to each value, and wraps around after 255.
  const value = (index: number): number => (tail.charCodeAt(index) || 256) - 32;
  return tail.length === 4 ? mouseEvent(value(1), value(2), value(3), false) : undefined;
}

function letterEvent(final: string, ss3: boolean, modifiers: number, sequence: string): InputEvent | undefined {
  const name = BY_LETTER[final];
  if (name) return keyEvent(name, '', modifiers, sequence);
  if (final >= 'a' && final <= 'e')
    return modifiers
      ? undefined
      : keyEvent(BY_LETTER[final.toUpperCase()]!, '', ss3 ? Modifier.Ctrl : Modifier.Shift, sequence);
  if (final === 'Z') return keyEvent('tab', '', modifiers | Modifier.Shift, sequence);
  if (!ss3)
    return (final === 'I' || final === 'O') && !modifiers ? { type: 'focus', focused: final === 'I' } : undefined;
  return keypadEvent(final, modifiers, sequence);
}

/** Returns the event for a key of the keypad in application mode, by the last byte that it sends. */
export function keypadEvent(final: string, modifiers: number, sequence: string): KeyEvent | undefined {
  if (final === 'M') return keyEvent('return', '', modifiers, sequence);
  if (final !== 'X' && (final < 'j' || final > 'y')) return undefined;
  const character = final === 'X' ? '=' : String.fromCharCode(final.charCodeAt(0) - 0x40);
  return keyEvent(character, character, modifiers, sequence);
}

/** kitty's protocol takes the private use area for keys that are not characters. */
const isCharacter = (code: number): boolean => (code >= 0 && code < 0xd800) || (code >= 0xf900 && code <= 0x10ffff);

const isPrintable = (code = 0): boolean => code >= 0x20 && (code < 0x7f || code >= 0xa0) && isCharacter(code);

/** Returns the event for a key given as code points: its own, with Shift, and in the base layout, and then its text. */
function codeEvent(
  [code = 0, shifted, base]: Parameter,
  points: Parameter,
  modifiers: number,
  sequence: string,
): InputEvent | undefined {
  if (!isCharacter(code)) {
    const name = KITTY_KEYS.map(([first, names]) => names[code - first]).find(Boolean);
    return name ? keyEvent(name, name.length === 1 ? name : '', modifiers, sequence) : undefined;
  }
  if (modifiers & Modifier.Shortcut) {
    const key = String.fromCodePoint(shortcutKey(code, isPrintable(base) ? base : undefined));
    // xterm sends a capital letter under Caps Lock too, which is not Shift.
    return characterEvent(key >= 'A' && key <= 'Z' ? key.toLowerCase() : key, modifiers, sequence);
  }
  const isShifted = (modifiers & Modifier.Shift) !== 0;
  const typed = (points[0] === undefined && isShifted ? [shifted] : points).filter(isPrintable) as number[];
  const text = String.fromCodePoint(...typed);
  if (typed.length === 1) return characterEvent(text, modifiers, sequence);
  // Text that no key is known for, such as that of an input method, has the code 0.
  if (code === 0 && points[0] !== undefined) return text ? keyEvent(text, text, modifiers, sequence) : undefined;
  const event = characterEvent(String.fromCodePoint(code), modifiers, sequence);
  if (event.type === 'key' && event.text) event.text = text || (isShifted ? event.text.toUpperCase() : event.text);
  return event;
}
