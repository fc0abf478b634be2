import { describe, expect, it } from 'vitest';
import { inProcess, system } from '../support/commands.js';
import { directoryWith, itWith } from '../support/system.js';

const withNcurses = itWith('ncurses 6.4');

const ours = (line) => inProcess(line.split(/ +/));
const theirs = (line, options) => system(line.split(/ +/), options);

async function expectAsSystem(line) {
  const [got, expected] = [await ours(line), theirs(line)];
  expect(got.stdout, line).toBe(expected.stdout);
  expect(got.status, line).toBe(expected.status);
}

/** Writes each text to a new file, and returns the paths separated by spaces. */
function files(...texts) {
  const directory = directoryWith({ ...texts });
  return texts.map((_, index) => `${directory}/${index}`).join(' ');
}

describe('infocmp', () => {
  withNcurses.each([
    ...['-a', '-U', '-l', '-L -l', '-C -l', '-l -C', '-t -C', '-t -C -r -T'],
    ...['-s d', '-s i -L', '-s l', '-s c -x', '-s d -C', '-s d -I', '-s x'],
    ...['-W', '-W -1', '-W -0', '-W -w40 -x', '-W -f', '-W -L', '-W -C', '-W -C -r -T -w20'],
    ...['-Q3', '-Q2 -w7', '-1 -Q1'],
  ])('%s prints what the system prints', async (flags) => {
    for (const name of ['adm3a', 'vt100', 'xterm-256color']) await expectAsSystem(`infocmp ${flags} ${name}`);
  });

  withNcurses.each(['-p', '-p -c -q', '-a', '-s d', '-s c -n', '-s l -c', '-L -l', '-g'])(
    '%s compares as the system does',
    async (flags) => {
      for (const names of ['vt100 xterm', 'adm3a vt52']) await expectAsSystem(`infocmp ${flags} ${names}`);
    },
  );

  withNcurses('-p -u leaves out what differs only in its delays', () => expectAsSystem('infocmp -p -u xterm vt52'));

  it.each(['-E', '-e', '-i', '-v'])('refuses %s', async (flag) => {
    expect(await ours(`infocmp ${flag} vt100`)).toMatchObject({ status: 1, stdout: '' });
  });
});

describe('infocmp -F', () => {
  const OLD = String.raw`base|b1|a base,
	am, cols#80, .lines#24, .bw, cup=\E[%i%p1%d;%p2%dH$<5>, .el=\E[K, Tc, Ms=abc, smacs=^N, rmacs=^O,
same|the same,
	acsc=bbaa, el=\E[K$<3>,
top|a top,
	am@, it#4, bel@, ed@, use=base, use=same,
old|in one file,
	am,
m1|m2|two matches,
	am,
x1|half of a match,
	am,
x2|the other half,
	bw, use=vt100,
own|user-defined,
	Flag@, Count@, OTbs, OTnl=y, use=vt52,
`;
  const NEW = String.raw`b1|a base,
	am, cols#81, .lines#25, cup=\E[%i%p1%d;%p2%dH$<10>, .el=\E[J, Ms=abd, XT,
same|the same too,
	acsc=aabb, el=\E[K,
top|a top,
	it#4, ed@, use=same, use=b1,
new|in one file,
	am,
m1|one match,
	am,
m2|another match,
	am,
x1|x2|both halves,
	am,
own|user-defined,
	Flag, Count#2, use=vt52,
`;

  withNcurses.each(['', '-q', '-x', '-a -q', '-p', '-T', '-T -U -q', '-r', '-c', '-n', '-L -s d', '-C -t'])(
    '%s reports as the system does',
    (flags) => expectAsSystem(`infocmp -F ${flags} ${files(OLD, NEW)}`),
  );

  withNcurses('reads termcap and empty files, and fails for a missing use= or file', async () => {
    for (const text of ['b1|a termcap:bs:co#80:pt:.li#3:\n', '', 'b1|a b,\n\tuse=nosuch,\n'])
      await expectAsSystem(`infocmp -F -a ${files(text, NEW)}`);
    await expectAsSystem(`infocmp -F ${files(OLD)} nosuch`);
  });

  it('names the entries with several matches', async () => {
    const { stderr } = await ours(`infocmp -F -x ${files(OLD, NEW)}`);
    expect(stderr).toMatch(/^m1 in file 1 .*\n\tm1\n\tm2\nx1 in file 2 .*\n\tx1\n\tx2\n$/m);
  });

  it('-p skips two delays in a row, and not the digit after one', async () => {
    const [a, b] = ['x|a b,\n\tel=a$<1>$<2>,\ny|a b,\n\tel=a$<1>2,\n', 'x|a b,\n\tel=a,\ny|a b,\n\tel=a,\n'];
    expect((await ours(`infocmp -F -p ${files(a, b)}`)).stdout).toContain('x = x\nDiffering entries:\ncomparing y');
  });

  it('escapes control characters in a path', async () => {
    const path = `${directoryWith({ 'a\x1b': 'x|a b,\n\tam,\n' })}/a\x1b`;
    expect((await ours(`infocmp -F ${path} ${path}`)).stdout).toMatch(/^In file 1 \(.*a\^\[\) only:\n[ -~\n]*$/);
  });

  it('requires exactly two files, and rejects -u', async () => {
    for (const rest of [files(OLD), `-c ${files(OLD, NEW, NEW)}`, `-u ${files(OLD, NEW)}`])
      expect(await ours(`infocmp -F ${rest}`)).toMatchObject({ status: 1, stdout: '' });
  });
});

describe('tic, captoinfo and infotocap', () => {
  const ONE = '# note\none|a b,\n\tam, OTbs, Tc, cols#80, acsc=bbaa, cup=%p1%{32}%+%cH,\n';

  withNcurses.each(['tic -I -W', 'tic -L -W -w45', 'tic -C -W', 'captoinfo -1 -W -x', 'infotocap -W -T -w40'])(
    '%s wraps strings where the system does',
    (line) => {
      const text = ['vt100', 'linux', 'xterm-256color'].map((name) => theirs(`infocmp -x ${name}`).stdout).join('');
      return expectAsSystem(`${line} ${files(text)}`);
    },
  );

  withNcurses('-W puts use= where the system does, after a string of any length', async () => {
    const entry = (count) => `e${count}|a b,\n\tam, is2=${'-'.repeat(count)}, use=dumb, use=vt52,\n`;
    const file = files(Array.from({ length: 70 }, (_, count) => entry(count)).join(''));
    for (const flags of ['-I', '-I -1', '-C']) await expectAsSystem(`tic -W ${flags} ${file}`);
  });

  withNcurses('-W wraps strings without changing their values', async () => {
    const entry = (count) => `e${count}|a b,\n\tis2=${'-'.repeat(count)}\\\\\\E-^A1-\\\\\\\\ %^${'-'.repeat(30)},\n`;
    const input = Array.from({ length: 32 }, (_, count) => entry(count)).join('');
    const folded = (await ours(`tic -I -W -w32 ${files(input)}`)).stdout;
    expect(theirs(`tic -I ${files(folded)}`).stdout).toBe(theirs(`tic -I ${files(input)}`).stdout);
  });

  withNcurses.each([
    'tic -I -Q1',
    'tic -L -Q2 -x',
    'tic -I -Q3 -q -w40',
    'tic -I -Q',
    'captoinfo -Q2',
    'infotocap -Q2',
  ])('%s prints what the system prints', (line) => expectAsSystem(`${line} ${files(ONE)}`));

  withNcurses('-Q prints each entry once, with use= resolved', async () => {
    const file = files(`${ONE}two|a b,\n\tlines#3, use=one,\n`);
    const expected = ['one', 'two'].map((name) => theirs(`tic -0 -I -q -r -e ${name} -Q2 ${file}`).stdout);
    expect((await ours(`tic -0 -I -q -Q2 ${file}`)).stdout).toBe(expected.join(''));
  });
});
