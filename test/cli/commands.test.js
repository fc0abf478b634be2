import { lstatSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { loadEntry } from '../../src/index.ts';
import { filesOf, inProcess, system, TINFO, tinfo } from '../support/commands.js';
import { Session } from '../support/pty.js';
import { directoryWith, itWith, NCURSES_6_4, NCURSES_6_6 } from '../support/system.js';
import { FIXTURES } from '../support/terminals.js';

const COMMANDS = ['tput', 'tic', 'infocmp', 'toe', 'captoinfo', 'infotocap', 'doctor'];
const env = { TERM: 'xterm-256color' };
// The 6.6 build cannot search the fixtures' tree, since it names folders in hexadecimal.
const RELEASES = [
  { ...NCURSES_6_4, env },
  { ...NCURSES_6_6, env: { ...env, TERMINFO: NCURSES_6_6.databases[0] } },
];
const SOURCE = 'mine|alias|other|My terminal,\n\tcols#99, Tc, use=vt100,\n';

function expectAsNcurses({ bin, env }, line, input) {
  const [ours, theirs] = [
    tinfo(line.split(' '), { env, input }),
    system(
      line.split(' ').map((word, at) => (at ? word : bin + word)),
      { env, input },
    ),
  ];
  expect(ours.stdout, line).toBe(theirs.stdout);
  expect(ours.status, line).toBe(theirs.status);
}

describe('tinfo', () => {
  it.each(COMMANDS)('%s has help, and refuses an unknown flag by name', (name) => {
    expect(tinfo([name, '--help'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`Usage: tinfo ${name}`),
    });
    const { status, stderr } = tinfo([name, '-Z']);
    expect(status).toBeGreaterThan(0);
    expect(stderr).toContain('"-Z" is not supported');
  });

  it('lists its commands when given an unknown command', () => {
    expect(tinfo(['tpt'])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/unknown command "tpt"[\s\S]*infocmp/),
    });
  });
});

describe('tput', () => {
  for (const release of RELEASES) {
    const it = itWith(`ncurses ${release.version}`);
    it(`has the output and exit status of ncurses ${release.version}`, () => {
      const lines = `cup 3 4|cup|cup 3|cup 0x10 010|setaf 200|cols lines|colors|am|hc|AX|clear|-x clear|longname|nosuch
      |bold setaf 1 sgr0|hc cols|Ms c abc|initc 1 1000 0 0|-T nosuch cols|-T vt100 civis|-T vt100 pairs|-T c100 clear
      |-Tdumb clear|-T unknown cols|-T vt52 cup 100 100|-Z`;
      for (const line of lines.split('|')) expectAsNcurses(release, `tput ${line.trim()}`);
      for (const input of ['cup 1 2\nbold\ncols\n', 'hc\nam\nhc\n', 'nosuch\ncols\n', ''])
        expectAsNcurses(release, 'tput -S', input);
    });

    it(`sends the init and reset strings of ncurses ${release.version} on a tty`, async () => {
      for (const [term, word] of [
        ['xterm-256color', 'init'],
        ['xterm-256color', 'reset'],
        ['vt220', 'reset'],
        ['linux', 'reset'],
      ]) {
        const [ours, theirs] = [`$NODE ${TINFO} tput`, `${release.bin}tput`].map(
          (program) => new Session(`${program} ${word}`, { term, env: { ...release.env, TERM: term } }),
        );
        expect(await ours.ended).toBe(await theirs.ended);
        expect(ours.bytes, `${term} ${word}`).toBe(theirs.bytes);
      }
    });
  }

  it("prints the tty's size inside $(...)", async () => {
    const session = new Session(`echo "size $($NODE ${TINFO} tput cols)"`, { cols: 123 });
    await session.ended;
    expect(session.line(0)).toBe('size 123');
  });
});

describe('tic', () => {
  const compiled = (directory, name) => loadEntry(name, { env: { TERMINFO: directory } });

  it('compiles standard input, with aliases as links', () => {
    const directory = directoryWith();
    expect(tinfo(['tic', '-x', '-o', directory, '-'], { input: SOURCE })).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
    expect(Object.keys(filesOf(directory)).sort()).toEqual(['a/alias', 'm/mine', 'o/other']);
    expect(lstatSync(`${directory}/a/alias`).isSymbolicLink()).toBe(true);
    expect(compiled(directory, 'alias').toJSON()).toMatchObject({
      booleans: { Tc: true },
      numbers: { cols: 99, lines: 24 },
    });
  });

  it('writes to $TERMINFO, and to ~/.terminfo if that cannot be written', () => {
    const HOME = directoryWith({ file: '' });
    tinfo(['tic', '-'], { input: SOURCE, env: { HOME, TERMINFO: `${HOME}/given` } });
    expect(readdirSync(HOME).sort()).toEqual(['file', 'given']);
    expect(tinfo(['tic', '-D'], { env: { HOME, TERMINFO: `${HOME}/file` } }).stdout).toBe(`${HOME}/.terminfo\n`);
    tinfo(['tic', '-'], { input: SOURCE, env: { HOME, TERMINFO: `${HOME}/file/below` } });
    expect(compiled(`${HOME}/.terminfo`, 'mine').number('cols')).toBe(99);
  });

  it.each(['../x|a b', 'ok|../../x|a b', '/tmp/x|a b', '..|a b', 'a/b', 'ok|..\\x|a b'])(
    'writes nothing for the names %s',
    (names) => {
      const root = directoryWith();
      const { status, stderr } = tinfo(['tic', '-o', `${root}/a/b`, '-'], { input: `${SOURCE}${names},\n\tam,\n` });
      expect(status).toBe(1);
      expect(stderr).toMatch(/<stdin>:3:\d+: .* cannot name a terminal/);
      expect(readdirSync(root)).toEqual([]);
    },
  );

  it('replaces a link, and leaves its target unchanged', () => {
    const root = directoryWith({ precious: 'keep', 'out/m/other': '' });
    symlinkSync(`${root}/precious`, `${root}/out/m/mine`);
    tinfo(['tic', '-o', `${root}/out`, '-'], { input: SOURCE });
    expect(readFileSync(`${root}/precious`, 'utf8')).toBe('keep');
    expect(compiled(`${root}/out`, 'mine').number('cols')).toBe(99);
  });

  itWith('setfacl').each([
    ['has an ACL', ['-m', 'u:nobody:rw,g::-'], 'm/mine'],
    ['lacks the default ACL of its directory', ['-d', '-m', 'u:nobody:rw'], 'm'],
  ])('widens no permission of a file that %s', (_, flags, path) => {
    const directory = directoryWith({ 'm/mine': 'old' });
    expect(system(['setfacl', ...flags, `${directory}/${path}`]).status).toBe(0);
    const acl = () => system(['getfacl', '-p', `${directory}/m/mine`]).stdout;
    const before = acl();
    expect(tinfo(['tic', '-o', directory, '-'], { input: SOURCE }).status).toBe(0);
    expect(compiled(directory, 'mine').number('cols')).toBe(99);
    expect(acl()).toBe(before);
  });

  it('leaves no part of an entry behind when a write fails', () => {
    const directory = directoryWith({ 'm/mine/in-the-way': '' });
    expect(tinfo(['tic', '-o', directory, '-'], { input: SOURCE })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('cannot write'),
    });
    expect(readdirSync(`${directory}/m`)).toEqual(['mine']);
  });

  it('keeps a user-defined number that needs 32 bits', () => {
    const directory = directoryWith();
    tinfo(['tic', '-x', '-o', directory, '-'], { input: 'mine|a b,\n\tCO#70000,\n' });
    expect(compiled(directory, 'mine').number('CO')).toBe(70000);
  });

  it.each([
    ['cup=\\E[%p1%dH', 'uses 1 parameters, and should use 2'],
    ['setaf=%?%p1%t1', '"%?" has no "%;"'],
    ['setaf=%p1%+%d', '"%+" needs more values'],
    ['setaf=%p1%z', '"%z" is not a known code'],
    ['el=\\E[K$<x>', 'does not start a valid delay'],
  ])('-c finds the problem in %s', (field, message) => {
    const directory = directoryWith();
    const { stderr } = tinfo(['tic', '-c', '-o', directory, '-'], { input: `t|a b,\n\t${field},\n` });
    expect(stderr.startsWith('<stdin>:2:2: warning')).toBe(true);
    expect(stderr).toContain(message);
    expect(readdirSync(directory)).toEqual([]);
  });

  it('-c finds no problem in xterm-256color', () => {
    const input = tinfo(['infocmp', '-x'], { env }).stdout;
    expect(tinfo(['tic', '-c', '-x', '-'], { input })).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  it('gives a name to the last entry that has it, for use= and on disk alike', () => {
    const directory = directoryWith();
    tinfo(['tic', '-K', '-o', directory, '-'], {
      input: 'a1|a0|t t,\n\tcols#1,\na2|a1|u u,\n\tcols#2,\nb1|b b,\n\tuse=a1,\n',
    });
    expect(['a0', 'a1', 'a2', 'b1'].map((name) => compiled(directory, name).number('cols'))).toEqual([1, 2, 2, 2]);
  });

  it("-K reads termcap without ncurses' escapes", () => {
    expect(tinfo(['tic', '-I', '-K', '-'], { input: 'one|a b:bl=\\a\\s\\E:\n' }).stdout).toContain('bel=as\\E,');
  });

  it('-e compiles only the entries named', () => {
    const directory = directoryWith();
    tinfo(['tic', '-e', 'two', '-o', directory, '-'], { input: 'one|a b,\n\tam,\ntwo|a b,\n\tuse=one,\n' });
    expect(Object.keys(filesOf(directory))).toEqual(['t/two']);
  });
});

itWith('ncurses 6.4')("infocmp, toe and infotocap have the system's output and exit status", async () => {
  const text = `# note\nbase|a base,\n\tam, cup=\\E[%i%p1%d;%p2%dH$<5>,\n\n\nonly|only uses,\n\tuse=base,\ntop|a top,\n\tam@, it#4, use=only, use=base,\n`;
  const file = `${directoryWith({ file: text })}/file`;
  const directory = directoryWith();
  system(['tic', '-o', directory, file]);
  const lines = `infocmp|infocmp nosuch|infocmp xterm vt100|infocmp -d -x -q xterm tmux-256color|infocmp -c vt100 vt102 vt220|infocmp -u xterm-16color
    |infocmp -n vt100|infocmp -d -L vt100 vt220|infocmp -d -I vt100 vt220|infocmp -u xterm-256color xterm|infocmp -0 -C vt100
    |infocmp -A ${FIXTURES} -B ${FIXTURES} vt52 adm3a|infocmp -Q1 vt52|toe -s ${directory}|toe -u ${file}|toe -U ${file}
    |tic -I ${file}|tic -I -r -q ${file}|tic -C ${file}|tic -L -1 -e top ${file}|tic -c ${file}|tic nosuch|infotocap ${file}`;
  for (const words of lines.split('|').map((line) => line.trim().split(' '))) {
    const [ours, theirs] = [await inProcess(words, { env }), system(words, { env })];
    expect(ours.stdout, words.join(' ')).toBe(theirs.stdout);
    expect(ours.status, words.join(' ')).toBe(theirs.status);
  }
});

it("captoinfo finds $TERM's entry in any termcap file", () => {
  const at = directoryWith({ a: 'one|a b:co#1:\n', b: 'two|a b:co#2:\n' });
  const run = (TERM) => tinfo(['captoinfo'], { env: { TERM, TERMPATH: `${at}/a:${at}/b` } });
  expect(run('two').stdout).toMatch(/^two.*cols#2/s);
  expect(run('three').status).toBe(1);
});

it('toe reports the files that it cannot read', () => {
  const directory = directoryWith({ 'j/junk': 'not an entry' });
  expect(tinfo(['toe', directory]).stderr).toMatch(/j\/junk: corrupt/);
  expect(tinfo(['toe', `${directory}/j/junk`]).stderr).toMatch(/^tinfo toe: .*junk: /);
});

it('infocmp --json prints the entry', () => {
  expect(JSON.parse(tinfo(['infocmp', '--json', 'dumb']).stdout)).toEqual({
    names: ['dumb'],
    description: '80-column dumb tty',
    booleans: { am: true },
    numbers: { cols: 80 },
    strings: { bel: '\x07', cr: '\r', cud1: '\n', ind: '\n' },
  });
});

it('infocmp -u prints source that compiles back to the entry', () => {
  const directory = directoryWith();
  const input = tinfo(['infocmp', '-u', 'vt52', 'xterm', 'linux']).stdout;
  tinfo(['tic', '-o', directory, '-'], { input });
  expect(tinfo(['infocmp', '-q', '-d', '-A', directory, 'vt52', 'vt52']).stdout.replace(/\t\w+: @, -\.\n/g, '')).toBe(
    'comparing vt52 to vt52.\n',
  );
});

describe('doctor', () => {
  it('shows the search, the size, the speed, the features and a sample', async () => {
    const session = new Session(`stty 19200; $NODE ${TINFO} doctor`, {
      term: 'tmux-256color',
      cols: 120,
      rows: 90,
      answers: true,
    });
    expect(await session.ended).toBe(0);
    for (const expected of [
      /TERM +tmux-256color/,
      /fixtures\/terminfo +found, and used/,
      /built-in entries +found, but hidden/,
      /120 columns, 90 lines/,
      /19200 baud/,
      /colours +256/,
      /curlyUnderline +yes/,
      /bold +dim/,
    ]) {
      expect(session.text).toMatch(expected);
    }
  });

  it.each([
    ['', /emulator +xterm.js[\s\S]*24-bit colour +yes: answer[\s\S]*italics +yes: entry/],
    ['--no-probe', /emulator +not asked[\s\S]*24-bit colour +yes: environment[\s\S]*links +yes: environment/],
  ])('says how each feature was detected, with "%s"', async (flag, expected) => {
    const session = new Session(`$NODE ${TINFO} doctor ${flag}`, {
      rows: 90,
      env: { VTE_VERSION: '7006' },
      answers: true,
    });
    await session.ended;
    expect(session.bytes.includes('\x1b[c')).toBe(!flag);
    expect(session.text).toMatch(expected);
  });

  it.each([
    // The VT320's `tsl` writes to its status line.
    ['vt320', {}, /^ +title +no$/m],
    ['xterm-256color', {}, /^ +title +yes: entry/m],
    ['xterm-256color', { FORCE_HYPERLINK: '1' }, /^ +links +yes: variable \(Hls\)$/m],
    ['xterm-256color', { VTE_VERSION: '7006', FORCE_HYPERLINK: '0' }, /^ +links +no: turned off by a variable$/m],
    ['xterm-256color', { COLORTERM: 'truecolor', NO_COLOR: '1' }, /^ +24-bit colour +no: turned off by a variable$/m],
  ])('reports what the library decided for %s with %j', (name, env, expected) => {
    expect(tinfo(['doctor', '-T', name], { env })).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(expected),
    });
  });

  it('prints plain text to a pipe', () => {
    const { stdout } = tinfo(['doctor'], {
      env: { TERM: 'xterm-256color', FORCE_COLOR: '3', TERMINFO_DIRS: '/\x1b[2J' },
    });
    expect(stdout).toMatch(/^[ -~\n]*links +no[ -~\n]*$/);
  });

  it.each([
    [{ TERM: 'xterm-nosuch' }, /unknown terminal "xterm-nosuch"[\s\S]*To install/],
    [{ TERM: '../x' }, /cannot name a terminal/],
    [{}, /TERM is not set/],
  ])('says what is wrong with %j', (env, expected) => {
    expect(tinfo(['doctor'], { env })).toMatchObject({ status: 1, stdout: expect.stringMatching(expected) });
  });
});
