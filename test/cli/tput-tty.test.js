// tput on a pty, where it has a speed, a size and modes. The system's tput is the reference.
import { expect } from 'vitest';
import { TINFO, tinfo } from '../support/commands.js';
import { Session } from '../support/pty.js';
import { directoryWith, itWith } from '../support/system.js';

const it = itWith('ncurses 6.4');

const SOURCE = `padded|a delay of each kind,
  cols#80, it#4, bel=a$<50>b, bold=a$<50>b, dim=a$<60/>b, il=%p1%d$<5*/>, clear=C$<1*>, E3=E$<1*>,
  is2=I$<2*>J$<2>, cr=\\r$<3>, hts=H$<5>, tbc=T$<5>, smglr=%p1%d;%p2%d$<2>,
flow|with flow control,
  xon, pb#19200, pad=*, use=padded,
printer|it overstrikes,
  os, kbs=^B, nel=\\n,
`;

/** Runs a shell command once with each tput as `$TPUT`. */
async function expectAsSystem(command, { term = 'padded', before = '' } = {}) {
  const TERMINFO = directoryWith();
  tinfo(['tic', '-x', '-o', TERMINFO, '-'], { input: SOURCE });
  const [ours, theirs] = [`${process.execPath} ${TINFO} tput`, 'tput'].map(
    (TPUT) => new Session(`${before}\n${command}`, { term, rows: 30, cols: 50, env: { TERMINFO, TPUT } }),
  );
  const [status] = await Promise.all([ours.ended, theirs.ended]);
  expect(status, `${term}: ${before}; ${command}`).toBe(0);
  expect(ours.bytes, `${term}: ${before}; ${command}`).toBe(theirs.bytes);
}

it('puts no pad characters into $(tput sgr0)', async () => {
  await expectAsSystem('$TPUT -T vt100 sgr0 | od -c');
});

it('pads only mandatory delays in a capability, and every delay in clear', async () => {
  const words = '$TPUT bel bold dim il 3 clear';
  await expectAsSystem(words, { before: 'stty 1200' });
  await expectAsSystem(`${words} | cat`, { before: 'stty 9600', term: 'flow' });
  await expectAsSystem(`${words} 2>/dev/null | cat`, { before: 'stty 115200' });
  await expectAsSystem(`${words} </dev/null 2>&1 | cat`);
});

for (const word of ['init', 'reset']) {
  it(`${word} leaves the tty's modes repaired`, async () => {
    const command = `$TPUT ${word}; stty -a`;
    await expectAsSystem(command, { before: 'stty raw -echo' });
    await expectAsSystem(command, { before: 'stty erase ^H intr undef eof undef -iexten iutf8 tostop tab3 ixany' });
    await expectAsSystem(command, { before: 'stty erase undef', term: 'printer' });
    await expectAsSystem(`$TPUT ${word} </dev/null 2>&1 | cat; stty -a`, { before: 'stty -icanon -echo' });
  });

  it(`${word} gives a size only to a tty that has none`, async () => {
    const command = `LINES=7 COLUMNS=20 $TPUT ${word}; stty size`;
    await expectAsSystem(command, { before: 'stty rows 0 cols 0' });
    await expectAsSystem(command);
  });
}
