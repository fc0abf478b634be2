import { execFileSync, spawnSync } from 'node:child_process';
import { buildSync } from 'esbuild';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { listEntries, loadEntry, openTerminal } from '../../../src/index.ts';
import { searchPath } from '../../../src/terminfo/database/search-path.ts';
import { Screen } from '../../support/pty.js';
import { directoryWith, itWith, ROOT } from '../../support/system.js';
import { fixture, Recorder, thrown } from '../../support/terminals.js';

/** Windows has no system places, so there only the built-in entries are found. */
const onWindows = () => vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
afterEach(() => vi.restoreAllMocks());

describe('built-in entries', () => {
  itWith('ncurses-term')("are those of Debian's ncurses", () => {
    expect(() =>
      execFileSync(process.execPath, ['scripts/generate-builtins.js', '--check'], { cwd: ROOT }),
    ).not.toThrow();
  });

  it('include the names that terminals put in TERM', () => {
    onWindows();
    const names = `xterm screen-256color tmux-256color rxvt rxvt-unicode-256color linux vt100 vt220 ansi xterm-kitty
      alacritty foot st-256color konsole vte putty mintty cygwin ms-terminal vscode iTerm2.app Apple_Terminal
      xterm-ghostty wezterm rio contour`.split(/\s+/);
    for (const name of names) {
      const term = openTerminal(name, { env: {}, stream: new Recorder() });
      expect(term.entry.origin, name).toEqual({ kind: 'builtin' });
      expect(term.expand('cup', 1, 2), name).toBe('\x1b[2;3H');
    }
    expect(loadEntry('xterm-256color', { env: {} }).toJSON()).toEqual(fixture('xterm-256color').toJSON());
  });

  it('give Ghostty xterm-256color and its own extensions', () => {
    onWindows();
    const ghostty = loadEntry('xterm-ghostty', { env: {} });
    expect(ghostty.toJSON().strings).toMatchObject(fixture('xterm-256color').toJSON().strings);
    expect(ghostty.names[0]).toBe('xterm-ghostty');
    expect(ghostty.flag('Tc')).toBe(true);
    expect(ghostty.string('Smulx')).toBe('\x1b[4:%p1%dm');
  });

  it('can be turned off', () => {
    onWindows();
    expect(thrown(() => loadEntry('xterm', { env: {}, builtin: false })).code).toBe('UNKNOWN_TERMINAL');
    expect(listEntries({ env: {}, builtin: false })).toEqual([]);
  });

  it.each(['esm', 'cjs'])('let the tour draw from one %s bundle, without a database', async (format) => {
    const outfile = `${directoryWith()}/tour.${format === 'esm' ? 'mjs' : 'cjs'}`;
    buildSync({ entryPoints: [`${ROOT}/examples/tour.js`], bundle: true, platform: 'node', format, outfile });
    const permission = process.allowedNodeEnvironmentFlags.has('--permission')
      ? '--permission'
      : '--experimental-permission';
    const { stdout } = spawnSync(process.execPath, [permission, `--allow-fs-read=${outfile}`, outfile], {
      env: { TERM: 'xterm-256color' },
    });
    const screen = new Screen({ convertEol: true });
    await screen.write(stdout);
    expect(screen.text).toMatch(/^xterm-256color: xterm with 256 colors\n\n +found in +the built-in entries/);
    expect(screen.line(6).slice(18, 21)).toBe('red');
    expect(screen.cell(6, 18).getFgColor()).toBe(1);
  });
});

describe('fallback', () => {
  it.each([
    ['xterm-future', 'xterm'],
    ['xterm-future-256color', 'xterm-256color'],
    ['tmux-256color-italic', 'tmux-256color'],
    ['screen.future-256color', 'screen-256color'],
    ['msys', 'cygwin'],
    ['msys-256color', 'cygwin'],
    ['screen.future', 'screen'],
    ['xterm-future-direct', 'xterm-direct'],
    ['konsole-direct', 'konsole-256color'],
    ['vt100-256color', 'vt100'],
    ['future-256color', 'xterm-256color'],
    ['future-direct', 'xterm-direct'],
    ['future-mono', 'dumb'],
    ['-', 'dumb'],
  ])('for %s is %s', (name, nearest) => {
    onWindows();
    const { names, origin } = loadEntry(name, { env: {}, fallback: true });
    expect(names[0]).toEqual(nearest);
    expect(origin).toEqual({ kind: 'builtin', fallbackFrom: name });
  });

  it.each([
    ['future-color', 8],
    ['future-16color', 16],
    ['future-88color', 88],
    ['linux-256color', 256],
    ['vt100-256color', 256],
    ['future-truecolor', 16777216],
    ['konsole-direct', 16777216],
  ])('keeps the colours that %s states', (name, colors) => {
    onWindows();
    expect(openTerminal(name, { env: {}, stream: new Recorder(), fallback: true }).colors).toBe(colors);
  });

  it('can be named, and is not used for a known terminal', () => {
    expect(loadEntry('future', { fallback: 'vt100' }).names[0]).toBe('vt100');
    expect(loadEntry('vt220', { fallback: 'vt100' }).origin.fallbackFrom).toBeUndefined();
    expect(thrown(() => loadEntry('future', { fallback: 'past' })).message).toMatch(/^unknown terminal "future"/);
  });

  it('is used when TERM is not set', () => {
    const nameWith = (fallback) => openTerminal(undefined, { env: {}, stream: new Recorder(), fallback }).name;
    expect(nameWith(true)).toBe('dumb');
    expect(nameWith('vt100')).toBe('vt100');
  });
});

describe('on Windows', () => {
  it('a console with no TERM is Windows Terminal, and a pipe is not', () => {
    onWindows();
    const open = (isTTY) => openTerminal(undefined, { env: {}, stream: Object.assign(new Recorder(), { isTTY }) });
    expect(open(true).name).toBe('ms-terminal');
    expect(thrown(() => open(false)).code).toBe('NO_TERM');
  });

  it('TERMINFO_DIRS splits on semicolons', () => {
    onWindows();
    expect(searchPath({ TERMINFO_DIRS: 'C:\\one;D:\\two' })).toEqual(['C:\\one', 'D:\\two']);
  });
});
