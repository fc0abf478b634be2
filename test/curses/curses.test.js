import { beforeEach, expect, it } from 'vitest';
import * as curses from '../../src/index.ts';
import { ENV, open, Recorder } from '../support/terminals.js';

const { set_curterm, setupterm, tigetflag, tigetnum, tigetstr, tparm, tputs } = curses;

function current(name, options) {
  const stream = new Recorder();
  return { stream, term: setupterm(name, { env: ENV, stream, ...options }) };
}

function collected(string, affectedLines) {
  const bytes = [];
  expect(tputs(string, affectedLines, (byte) => bytes.push(byte))).toBe(0);
  return bytes;
}

beforeEach(() => {
  set_curterm(null);
});

it('keeps the return values of curs_terminfo(3)', () => {
  current('xterm', { env: { ...ENV, COLUMNS: '132' } });
  expect(tigetflag('am')).toBe(1);
  expect(tigetflag('hc')).toBe(0);
  expect(tigetflag('XT')).toBe(1);
  expect(tigetflag('cols')).toBe(-1);
  expect(tigetflag('nope')).toBe(-1);
  expect(tigetnum('cols')).toBe(132);
  expect(tigetnum('it')).toBe(8);
  expect(tigetnum('pb')).toBe(-1);
  expect(tigetnum('am')).toBe(-2);
  expect(tigetnum('nope')).toBe(-2);
  expect(tigetstr('bel')).toBe('\x07');
  expect(tigetstr('E3')).toBe('\x1b[3J');
  expect(tigetstr('pln')).toBe(null);
  expect(tigetstr('am')).toBe(null);
  expect(tigetstr('nope')).toBe(null);
});

it('expands and pads without a current terminal, while the other functions fail as in C', () => {
  expect(tparm('%p1%d', 5)).toBe('5');
  expect(curses.tiparm('%p1%x', 255)).toBe('ff');
  expect(tparm(null)).toBe(null);
  expect(collected('\x9b$<5>', 1)).toEqual([0x9b]);
  expect(tigetflag('am')).toBe(-1);
  expect(tigetnum('cols')).toBe(-2);
  expect(tigetstr('bel')).toBe(null);
  expect(curses.putp('x')).toBe(-1);
  expect(curses.delay_output(1)).toBe(-1);
  expect(curses.baudrate()).toBe(-1);
  expect(curses.termname()).toBe(null);
});

it('writes through the current terminal', () => {
  const { stream } = current('adm3a', { baudRate: 9000 });
  expect(curses.putp(tparm(tigetstr('cup'), 3, 12))).toBe(0);
  expect(curses.delay_output(2)).toBe(0);
  expect(curses.putp(tigetstr('bold'))).toBe(-1);
  expect(stream.take()).toBe('\x1b=#,\0\0');
  expect(curses.termname()).toBe('adm3a');
  expect(curses.longname()).toBe('LSI adm3a');
  expect(curses.baudrate()).toBe(9000);
});

it('gives putc the padded bytes', () => {
  const { stream } = current('adm3a', { baudRate: 9000 });
  expect(collected('a$<1*>', 2)).toEqual([97, 0, 0]);
  expect(stream.chunks).toEqual([]);
});

it('blocks putc for a timed delay', () => {
  current('xterm');
  const times = [];
  tputs(tigetstr('flash'), 1, () => times.push(performance.now()));
  expect(times[5] - times[4]).toBeGreaterThanOrEqual(99);
});

it('changes the current terminal with set_curterm and del_curterm, but not with openTerminal', () => {
  const { term: first } = current('vt52');
  const { term: second } = open('vt100');
  expect(curses.termname()).toBe('vt52');
  expect(set_curterm(second)).toBe(first);
  expect(curses.termname()).toBe('vt100');
  expect(curses.del_curterm(first)).toBe(0);
  expect(curses.termname()).toBe('vt100');
  expect(curses.del_curterm(second)).toBe(0);
  expect(curses.termname()).toBe(null);
  expect(curses.del_curterm(null)).toBe(-1);
});
