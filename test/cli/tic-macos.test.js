import { describe, expect, it, onTestFinished } from 'vitest';
import { loadEntry } from '../../src/index.ts';
import { inProcess } from '../support/commands.js';
import { directoryWith } from '../support/system.js';

async function ticOn(platform, source) {
  const real = process.platform;
  Object.defineProperty(process, 'platform', { value: platform });
  onTestFinished(() => Object.defineProperty(process, 'platform', { value: real }));
  const directory = directoryWith({ source });
  return { directory, ...(await inProcess(['tic', '-x', '-o', directory, `${directory}/source`])) };
}

const WIDE = 'wide|many pairs,\n\tpairs#0x10000,\n';

describe("tic, where Apple's ncurses reads only the 16-bit format", () => {
  it('writes a 32-bit entry, with a warning that says how to avoid that format', async () => {
    const { status, stderr, directory } = await ticOn('darwin', WIDE);
    expect(status).toBe(0);
    expect(stderr).toMatch(/^tinfo tic: warning: macOS.*32-bit format of wide;.*pairs#32767\n$/);
    expect(loadEntry('wide', { env: { TERMINFO: directory } }).number('pairs')).toBe(65_536);
  });

  it('warns once for several entries', async () => {
    const { stderr } = await ticOn('darwin', `${WIDE}other|an extended number,\n\tCO#40000,\n`);
    expect(stderr).toMatch(/^[^\n]*wide and 1 more[^\n]*\n$/);
  });

  it('is silent when every number fits in 16 bits', async () => {
    expect((await ticOn('darwin', 'wide|many pairs,\n\tpairs#32767,\n')).stderr).toBe('');
  });

  it('is silent on other systems', async () => {
    expect((await ticOn('linux', WIDE)).stderr).toBe('');
  });
});
