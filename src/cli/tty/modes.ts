// What `tput init` and `tput reset` do to the tty. `stty sane` would do more, and undo the user's own erase key.

import { stty } from '../../node/device.js';
import type { Terminal } from '../../terminal/terminal.js';
import { fs } from '../io.js';

const INIT_MODES = ['echo', 'echoe', 'echok'];

const RESET_MODES = `-ignbrk brkint ignpar -parmrk -inpck -istrip -inlcr -igncr -iuclc ixon -ixany -ixoff imaxbel
  opost -olcuc -ocrnl -onocr -onlret -ofill -ofdel nl0 cr0 tab0 bs0 vt0 ff0 -oxtabs
  cs8 -cstopb cread -parenb -parodd -clocal
  isig icanon -xcase -echonl -noflsh -tostop echoctl echoke`.split(/\s+/);

const INIT_CHARACTERS = { intr: '^C', erase: '^?', kill: '^U' };

/** `rprnt` is BSD's `reprint`. */
const RESET_CHARACTERS = {
  eof: '^D',
  quit: '^\\',
  start: '^Q',
  stop: '^S',
  susp: '^Z',
  rprnt: '^R',
  reprint: '^R',
  werase: '^W',
  lnext: '^V',
  discard: '^O',
};

/** Turns on echo and newline translation, and with `reset` cooked mode. Special characters that are unset get defaults. */
export function repairModes(term: Terminal, reset: boolean, fd: number): void {
  const report = stty(fd, '-a');
  if (report === undefined) return;
  const newlines = term.string('nel') === '\n' ? ['-icrnl', '-onlcr'] : ['icrnl', 'onlcr'];
  // stty rejects the whole command if one mode is unknown, so pass only the modes that `stty -a` lists.
  const listed = new Set(report.split(/[\s;]+/).map(stem));
  const modes = [...(reset ? RESET_MODES : []), ...INIT_MODES, ...newlines].filter((mode) => listed.has(stem(mode)));
  const defaults = { ...INIT_CHARACTERS, ...(reset ? RESET_CHARACTERS : printerErase(term)) };
  const unset = Object.entries(defaults).filter(([name]) => new RegExp(`\\b${name} = <undef>`).test(report));
  stty(fd, ...modes, ...unset.flat());
  process.once('exit', closeTtys);
}

/** A mode's name, without its sign or its value. */
function stem(mode: string): string {
  return mode.replace(/^-|\d$/g, '');
}

/** A terminal that overstrikes erases with its backspace key. */
function printerErase(term: Terminal): { erase?: string } {
  const key = term.string('kbs') ?? '';
  return term.flag('os') && /^[\0-\x7f]$/.test(key) ? { erase: key } : {};
}

/** On exit, Node restores the startup tty modes of each open standard descriptor. Closing them keeps the new modes. */
function closeTtys(): void {
  const { isatty } = process.getBuiltinModule('node:tty');
  for (const fd of [0, 1, 2]) if (isatty(fd)) fs.closeSync(fd);
}

/** Runs `send` with output processing off, so that the tty does not turn LF into CR LF. */
export async function withoutOutputProcessing(fd: number, send: () => Promise<void>): Promise<void> {
  const modes = stty(fd, '-g');
  if (modes) stty(fd, '-opost');
  try {
    await send();
  } finally {
    if (modes) stty(fd, modes);
  }
}
