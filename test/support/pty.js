import xterm from '@xterm/headless';
import pty from 'node-pty';
import { vi } from 'vitest';
import { ROOT } from './system.js';
import { FIXTURES } from './terminals.js';

/** Waits until `check` does not throw. */
export const until = (check) => vi.waitFor(check, { timeout: 20_000, interval: 5 });

/** An xterm.js screen. */
export class Screen {
  constructor(options = {}) {
    this.emulator = new xterm.Terminal({ cols: 80, rows: 24, allowProposedApi: true, logLevel: 'off', ...options });
  }

  write(bytes) {
    return new Promise((resolve) =>
      this.emulator.write(typeof bytes === 'string' ? Buffer.from(bytes, 'latin1') : bytes, resolve),
    );
  }

  get buffer() {
    return this.emulator.buffer.active;
  }

  get cursor() {
    return [this.buffer.cursorY, this.buffer.cursorX];
  }

  get cursorHidden() {
    return this.emulator._core.coreService.isCursorHidden;
  }

  /** The state that a scope must restore. */
  get state() {
    const { buffer, cursorHidden, emulator } = this;
    return { alternate: buffer.type === 'alternate', cursorHidden, keypad: emulator.modes.applicationCursorKeysMode };
  }

  cell(row, column) {
    return this.buffer.getLine(this.buffer.baseY + row).getCell(column);
  }

  line(row) {
    return this.buffer.getLine(this.buffer.baseY + row).translateToString(true);
  }

  get text() {
    return Array.from({ length: this.emulator.rows }, (_, row) => this.line(row)).join('\n');
  }

  /** Waits until the screen shows this. */
  shows(text) {
    const check = () => {
      if (!this.text.includes(text)) throw new Error(`no ${JSON.stringify(text)} in:\n${this.text}`);
    };
    return until(check);
  }
}

/** A shell command on a pty, shown on a screen. `$NODE` is this Node. */
export class Session extends Screen {
  bytes = '';

  constructor(command, { term = 'xterm-256color', env = {}, cols = 80, rows = 24, answers = false } = {}) {
    super({ cols, rows });
    if (answers) this.emulator.onData((bytes) => this.child.write(bytes));
    const base = { PATH: process.env.PATH, NODE: process.execPath, TERMINFO: FIXTURES, LANG: 'C.UTF-8' };
    // The shell waits at the end, since a pty that closes can lose its last bytes.
    const script = `${command}\nprintf '\\033]777;%d\\007' $?; read line`;
    this.child = pty.spawn('sh', ['-c', script], {
      name: term,
      cwd: ROOT,
      cols,
      rows,
      encoding: null,
      env: { ...base, ...env },
    });
    this.child.onData((data) => {
      this.bytes += data.toString('latin1');
      this.write(data);
    });
    /** The command's exit status. */
    this.ended = new Promise((resolve) => {
      this.emulator.parser.registerOscHandler(777, (status) => {
        this.bytes = this.bytes.replace(/\x1b\]777;\d+\x07/, '');
        this.child.kill();
        resolve(Number(status));
        return true;
      });
    });
  }

  resize(cols, rows) {
    this.emulator.resize(cols, rows);
    this.child.resize(cols, rows);
  }
}
