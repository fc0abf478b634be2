import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import adapt from '../../src/blessed.ts';
import { encodeEntry } from '../../src/index.ts';
import { askNcurses, directoryWith, itWith, ROOT, runScript, unhex } from '../support/system.js';
import { FIXTURES, fixture } from '../support/terminals.js';

const SETULC = '\x1b[58::2::%p1%{65536}%/%d::%p1%{256}%/%{255}%&%d::%p1%{255}%&%d%;m';

/** Runs the program in tmux. Returns the pane with its colours once it is drawn, and the program's standard error. */
async function underTmux(TERM, args, TERMINFO = FIXTURES) {
  const directory = directoryWith();
  const tmux = (...words) =>
    spawnSync('tmux', ['-u', '-f', '/dev/null', '-S', `${directory}/socket`, ...words], { encoding: 'utf8' }).stdout;
  const env = `env -i LANG=C.UTF-8 TERM=${TERM} TERMINFO=${TERMINFO}`;
  tmux(
    'new',
    '-d',
    '-x80',
    '-y24',
    `cd ${ROOT}; ${env} ${process.execPath} test/programs/blessed.cjs ${args} 2>${directory}/errors`,
  );
  onTestFinished(() => tmux('kill-server'));
  await vi.waitUntil(() => tmux('capture-pane', '-p').includes('orange'), { timeout: 30_000, interval: 100 });
  return { pane: tmux('capture-pane', '-pe'), errors: spawnSync('cat', [`${directory}/errors`]).stdout.toString() };
}

describe.each(['blessed', 'neo-blessed'])('%s under tmux', (library) => {
  itWith('tmux')('draws the same screen on xterm-256color', async () => {
    const [plain, adapted] = await Promise.all(
      ['', 'adapted'].map((how) => underTmux('xterm-256color', `${library} ${how}`)),
    );
    expect(adapted).toEqual({ pane: plain.pane, errors: '' });
    expect(plain.pane).toMatch(/twö.*line 5/);
  });

  itWith('tmux').each(['tmux-256color', 'screen-256color', 'alacritty', 'foot', 'xterm-ghostty', 'with-setulc'])(
    'has 256 colours and no error on %s',
    async (name) => {
      const own = directoryWith({ 'w/with-setulc': encodeEntry(fixture('xterm-256color').with({ Setulc: SETULC })) });
      const { pane, errors } = await underTmux(name, `${library} adapted`, own);
      expect(errors).toBe('');
      expect(pane).toMatch(/^\x1b\[38;5;208morange[\s\S]*twö.*line 5/);
    },
  );
});

describe('Tput', () => {
  const blessed = adapt(createRequire(import.meta.url)('blessed'));
  const tput = (terminal, options) =>
    new blessed.Tput({ terminal, terminfoPrefix: FIXTURES, debug: false, ...options });

  it("takes the parameters that blessed's callers pass", () => {
    const { cup } = tput('xterm');
    expect(cup('2', '3')).toBe('\x1b[3;4H');
    expect(cup(null, Number.NaN)).toBe('\x1b[1;1H');
    expect(cup()).toBe('\x1b[1;1H');
  });

  it('keeps Unicode in a string parameter, and escapes control characters', () => {
    expect(tput('xterm').Cs('é漢\x07')).toBe('\x1b]12;é漢^G\x07');
  });

  it('keeps delays only with the padding option', () => {
    expect(tput('vt100').el()).toBe('\x1b[K');
    expect(tput('vt100', { padding: true }).el()).toBe('\x1b[K$<3>');
  });

  it('reads terminfoFile, and falls back to its own files', () => {
    expect(tput('any', { terminfoFile: `${FIXTURES}/v/vt52` }).info.name).toBe('vt52');
    expect(tput('windows-ansi').info.file).toMatch(/blessed.*usr.windows-ansi$/);
    expect(tput('no-such')).toMatchObject({ colors: 8, error: { message: 'Terminfo not found.' } });
  });

  it('finds names with capitals', () => {
    vi.stubEnv('TERMINFO', FIXTURES);
    const { PassThrough } = process.getBuiltinModule('stream');
    const program = blessed.program({ terminal: 'Eterm', input: new PassThrough(), output: new PassThrough() });
    expect(tput('Eterm').info.name).toBe('Eterm');
    expect(program.tput.info.name).toBe('Eterm');
    program.setTerminal('APPLE_TERMINAL');
    expect(program.tput.info.names).toContain('Apple_Terminal');
    program.destroy();
  });

  itWith('libncurses-dev')('expands as libtinfo does', () => {
    const { strings, set_attributes } = tput('linux');
    const [[, expected]] = askNcurses([['tparm', strings.set_attributes, 1, 0, 1, 0, 0, 1, 0, 0, 1]]);
    expect(set_attributes(1, 0, 1, 0, 0, 1, 0, 0, 1)).toBe(unhex(expected));
  });

  it('rejects an argument that is not the blessed module', () =>
    expect(() => adapt({})).toThrow('blessed must be the blessed module'));
});

it('is the default export of tinfo/blessed, and accepts a module namespace', () => {
  const script = `import { importTool } from './test/tools/import-tool.js'; import adapt from 'tinfo/blessed';
    const blessed = await importTool('neo-blessed');
    adapt(blessed); process.stdout.write(String(new blessed.default.Tput('xterm-ghostty').colors))`;
  expect(runScript(script)).toMatchObject({ stdout: '256', stderr: '' });
});
