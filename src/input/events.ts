interface Modifiers {
  /** Whether Ctrl was held. */
  ctrl: boolean;
  /** Whether Alt was held. */
  meta: boolean;
  /** Whether Shift was held. */
  shift: boolean;
}

/** A key was pressed. */
export interface KeyEvent extends Modifiers {
  /** The kind of event. */
  type: 'key';
  /** The key's name in Node's `readline`, such as `'up'`, `'f5'`, `'return'` or `'a'`, or else the character itself. */
  name: string;
  /** The text that the key types, or `''`. This never contains a control character. */
  text: string;
  /** Whether Super was held: the Windows key, or Command. Few terminals report it without `extendedKeys`. */
  super: boolean;
  /** The capability that has this sequence, such as `'kcuu1'`, if the entry has one. */
  capability?: string;
  /** What the terminal sent. */
  sequence: string;
}

/** A mouse report. */
export interface MouseEvent extends Modifiers {
  /** The kind of event. */
  type: 'mouse';
  /** What the mouse did. Turning the wheel is a `'press'`. */
  action: 'press' | 'release' | 'move';
  /** The button. This is `'none'` for a move with no button held, and for a release in the legacy X10 encoding. */
  button:
    | 'left'
    | 'middle'
    | 'right'
    | 'wheelUp'
    | 'wheelDown'
    | 'wheelLeft'
    | 'wheelRight'
    | 'back'
    | 'forward'
    | 'none';
  /** The row, counting from 0. */
  row: number;
  /** The column, counting from 0. */
  column: number;
}

/** Text was pasted. Requires the `bracketedPaste` mode. */
export interface PasteEvent {
  /** The kind of event. */
  type: 'paste';
  /** The text as the terminal sent it, control characters included. */
  text: string;
}

/** The window gained or lost focus. Requires the `focusReports` mode. */
export interface FocusEvent {
  /** The kind of event. */
  type: 'focus';
  /** Whether the window has the focus now. */
  focused: boolean;
}

/** The window's size changed. */
export interface ResizeEvent {
  /** The kind of event. */
  type: 'resize';
  /** The new height. */
  lines: number;
  /** The new width. */
  columns: number;
}

/** The colour scheme changed. Requires the `colorSchemeReports` mode. */
export interface ColorSchemeEvent {
  /** The kind of event. */
  type: 'colorScheme';
  /** Whether the new scheme is dark. */
  dark: boolean;
}

/** A control sequence that the decoder does not recognise. */
export interface UnknownEvent {
  /** The kind of event. */
  type: 'unknown';
  /** What the terminal sent, as a byte string. */
  sequence: string;
}

/** An input event from a terminal. Check `type` to narrow it. */
export type InputEvent =
  KeyEvent | MouseEvent | PasteEvent | FocusEvent | ResizeEvent | ColorSchemeEvent | UnknownEvent;

/**
 * The bits of the modifier parameter, after subtracting 1, as kitty's protocol names them. xterm calls bit 8 Meta, but
 * sends Alt as bit 2. The emulators that follow it, such as mintty, use bit 8 for the Windows key.
 */
export enum Modifier {
  Shift = 1,
  Alt = 2,
  Ctrl = 4,
  Super = 8,
  Hyper = 16,
  Meta = 32,
  /** With any of these, a key is a shortcut and types nothing. */
  Shortcut = Alt | Ctrl | Super | Hyper | Meta,
}

export function keyEvent(name: string, text: string, modifiers: number, sequence: string): KeyEvent {
  return {
    type: 'key',
    name,
    text: modifiers & Modifier.Shortcut ? '' : text,
    ctrl: (modifiers & Modifier.Ctrl) !== 0,
    meta: (modifiers & Modifier.Alt) !== 0,
    shift: (modifiers & Modifier.Shift) !== 0,
    super: (modifiers & Modifier.Super) !== 0,
    sequence,
  };
}

const CONTROL_KEYS: Partial<Record<number, string>> = {
  8: 'backspace',
  9: 'tab',
  10: 'enter',
  13: 'return',
  27: 'escape',
  127: 'backspace',
};

/** Returns the event for the key that sends this character. */
export function characterEvent(character: string, modifiers: number, sequence: string): KeyEvent | UnknownEvent {
  const code = character.charCodeAt(0);
  if (code >= 0x41 && code <= 0x5a)
    return keyEvent(String.fromCharCode(code + 0x20), character, modifiers | Modifier.Shift, sequence);
  if (code > 0x20 && (code < 0x7f || code >= 0xa0)) return keyEvent(character, character, modifiers, sequence);
  if (code === 0x20) return keyEvent('space', ' ', modifiers, sequence);
  if (code > 0x7f) return { type: 'unknown', sequence };
  const name = CONTROL_KEYS[code];
  if (name) return keyEvent(name, '', modifiers, sequence);
  const held = code === 0 ? 'space' : String.fromCharCode(code + 0x40).toLowerCase();
  return keyEvent(held, '', modifiers | Modifier.Ctrl, sequence);
}
