// How tput divides its words among capabilities. ncurses 6.4 took any word for a parameter; 6.6 is the reference.
import { expect, it } from 'vitest';
import { system, tinfo } from '../support/commands.js';
import { itWith, NCURSES_6_6 } from '../support/system.js';

const env = { TERM: 'xterm-256color' };

/** Each line, and the output and exit status that ncurses 6.6 gives. */
const LINES = [
  ['cuu el', '\x1b[0A\x1b[K', 0],
  ['cup 1 bold', '\x1b[2;1H\x1b[1m', 0],
  ['sgr0 0', '\x1b(B\x1b[m', 0],
  ['cup 1 2 3 bold', '\x1b[2;3H\x1b[1m', 0],
  ['bold 1 2 3 4 5 6 7 8 9 10 11', '\x1b[1m', 0],
  ['setaf red', '\x1b[30m', 4],
  ['setaf 1.5', '\x1b[30m', 4],
  ['cup a b', '\x1b[1;1H', 4],
  ['Cs bold bold', '\x1b]12;bold\x07\x1b[1m', 0],
  ['Ms c abc 1', '\x1b]52;c;abc\x07', 4],
  ['am 1', '', 4],
  ['-v bold', '\x1b[1m', 0],
];

it.each(LINES)('tput %s sends %j, and exits %i', (line, stdout, status) => {
  expect(tinfo(['tput', ...line.split(' ')], { env })).toMatchObject({ stdout, status });
});

itWith('ncurses 6.6')('ncurses 6.6 gives the same output and exit status for each command line', () => {
  for (const [line, stdout, status] of LINES)
    expect(system([`${NCURSES_6_6.bin}tput`, ...line.split(' ')], { env }), line).toMatchObject({ stdout, status });
});

it('tput -S divides each line in the same way', () => {
  const result = tinfo(['tput', '-S'], { env, input: 'cuu el\nsetab 1 2\nbold\n' });
  expect(result).toMatchObject({ stdout: '\x1b[0A\x1b[K\x1b[41m\x1b[1m', status: 0 });
});

it('tput takes a negative number, as ncurses 6.4 does', () => {
  expect(tinfo(['tput', 'cuu', '--', '-1'], { env })).toMatchObject({ stdout: '\x1b[-1A', status: 0 });
});

it.each([
  ['-v cup 1', 'tinfo tput: missing parameters for "cup"\n'],
  ['-v cup 1 2 3', 'tinfo tput: extra parameters for "cup"\n'],
  ['-v cup 1 2 bold', ''],
  ['cup 1 2 3', ''],
])('tput %s warns with %j', (line, stderr) => {
  expect(tinfo(['tput', ...line.split(' ')], { env })).toMatchObject({ stderr, status: 0 });
});
