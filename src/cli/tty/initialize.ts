import { stty } from '../../node/device.js';
import type { Terminal } from '../../terminal/terminal.js';
import { MAX_DATABASE_SIZE, readRegularFile } from '../../terminfo/database/files.js';
import { fs } from '../io.js';
import type { Tty } from './find-tty.js';
import { repairModes, withoutOutputProcessing } from './modes.js';
import { sendWithAllDelays } from './padding.js';

const DEFAULT_TAB_WIDTH = 8;

/**
 * Implements `tput init` and `tput reset`, in the order that terminfo(5) gives. If a reset string is absent, the
 * matching init string is sent.
 */
export async function initialize(term: Terminal, reset: boolean, tty: Tty): Promise<void> {
  const { spawnSync } = process.getBuiltinModule('node:child_process');

  await term.flush();
  // A serial line has no window size until a program sets one.
  if (!tty.rows && !tty.columns) stty(tty.fd, 'rows', `${term.lines}`, 'columns', `${term.columns}`);
  repairModes(term, reset, tty.fd);
  const program = term.string('iprog');
  if (program) spawnSync(program, { shell: true, stdio: 'inherit' });
  await withoutOutputProcessing(tty.fd, async () => {
    try {
      // Margins and tab stops follow the window's real width, even if COLUMNS differs.
      sendStrings(term, reset, (tty.rows && tty.columns) || term.columns);
    } finally {
      await term.flush();
    }
  });
}

function sendStrings(term: Terminal, reset: boolean, columns: number): void {
  const choose = (resetName: string, initName: string): string => (reset && term.has(resetName) ? resetName : initName);
  sendIfPresent(term, choose('rs1', 'is1'));
  sendIfPresent(term, choose('rs2', 'is2'));
  clearMargins(term, columns - 1);
  setTabs(term, columns);
  const file = term.string(choose('rf', 'if'));
  if (file) term.raw(readRegularFile(file, fs.statSync(file), MAX_DATABASE_SIZE));
  sendIfPresent(term, choose('rs3', 'is3'));
}

function sendIfPresent(term: Terminal, capability: string, ...parameters: number[]): void {
  const format = term.string(capability) ?? '';
  sendWithAllDelays(term, parameters.length > 0 ? term.tparm(format, ...parameters) : format, 0);
}

function toLeftEdge(term: Terminal): void {
  sendWithAllDelays(term, term.string('cr') ?? '\r', 0);
}

function clearMargins(term: Terminal, right: number): void {
  if (term.has('mgc')) sendIfPresent(term, 'mgc');
  else if (term.has('smglr')) sendIfPresent(term, 'smglr', 0, right);
  else if (term.has('smglp') && term.has('smgrp')) {
    sendIfPresent(term, 'smglp', 0);
    sendIfPresent(term, 'smgrp', right);
  } else if (term.has('smgl') && term.has('smgr')) {
    toLeftEdge(term);
    sendIfPresent(term, 'smgl');
    if (term.has('cuf')) sendIfPresent(term, 'cuf', right);
    else term.raw(' '.repeat(right));
    sendIfPresent(term, 'smgr');
    toLeftEdge(term);
  }
}

function setTabs(term: Terminal, columns: number): void {
  const width = term.number('it') ?? DEFAULT_TAB_WIDTH;
  if (width === DEFAULT_TAB_WIDTH || !term.has('tbc') || !term.has('hts')) return;
  toLeftEdge(term);
  sendIfPresent(term, 'tbc');
  if (width <= 1) return;
  for (let column = width; column < columns; column += width) {
    term.raw(' '.repeat(width));
    sendIfPresent(term, 'hts');
  }
  toLeftEdge(term);
}
