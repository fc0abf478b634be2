// Compares what tinfo detects in an environment with supports-color and supports-hyperlinks.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { ROOT } from '../support/system.js';
import { open } from '../support/terminals.js';

const XTERM = { TERM: 'xterm-256color' };
const TRUE = { ...XTERM, COLORTERM: 'truecolor' };
const program = (name, version) => ({ ...TRUE, TERM_PROGRAM: name, TERM_PROGRAM_VERSION: version });
const VS_CODE = program('vscode', '1.96.2');
const VTE = { ...TRUE, VTE_VERSION: '7006' };
const KITTY = { ...TRUE, TERM: 'xterm-kitty', KITTY_WINDOW_ID: '1' };
const KONSOLE = { ...TRUE, KONSOLE_VERSION: '221203' };
const ITERM = { ...program('iTerm.app', '3.5.4'), LC_TERMINAL: 'iTerm2', LC_TERMINAL_VERSION: '3.5.4' };
const tmux = (version) => ({
  TERM: 'tmux-256color',
  TMUX: '/a,1,0',
  TERM_PROGRAM: 'tmux',
  TERM_PROGRAM_VERSION: version,
});
const SCREEN = { TERM: 'screen-256color', STY: '1.a' };
const JETBRAINS = { ...XTERM, TERMINAL_EMULATOR: 'JetBrains-JediTerm' };

/** A third item lists the features that tinfo leaves off, and the first words of the reason in the docs. */
const ENVIRONMENTS = [
  ['xterm', { TERM: 'xterm', XTERM_VERSION: 'XTerm(379)' }],
  ['GNOME Terminal', VTE],
  ['an old GNOME Terminal', { ...TRUE, VTE_VERSION: '4803' }],
  ['GNOME Console', { ...VTE, ...program('kgx', '45.0') }],
  ['Konsole', KONSOLE],
  ['kitty', KITTY],
  ['kitty over ssh', { TERM: 'xterm-kitty' }],
  ['alacritty', { ...TRUE, TERM: 'alacritty', ALACRITTY_WINDOW_ID: '1' }],
  ['alacritty over ssh', { TERM: 'alacritty' }],
  ['foot', { ...TRUE, TERM: 'foot' }],
  ['Ghostty', { ...program('ghostty', '1.1.3'), TERM: 'xterm-ghostty' }],
  ['Ghostty over ssh', { TERM: 'xterm-ghostty' }],
  ['WezTerm', program('WezTerm', '20240203-110809-5046fc22')],
  ['WezTerm from Nix', program('WezTerm', '0-unstable-2025-01-03')],
  ['iTerm2', ITERM],
  ['iTerm2 over ssh', { ...XTERM, LC_TERMINAL: 'iTerm2', LC_TERMINAL_VERSION: '3.5.4' }],
  ['Apple Terminal', { ...XTERM, TERM_PROGRAM: 'Apple_Terminal', TERM_PROGRAM_VERSION: '455' }],
  ['Windows Terminal, in WSL', { ...XTERM, WT_SESSION: 'a' }],
  ['mintty', { TERM: 'xterm', TERM_PROGRAM: 'mintty', TERM_PROGRAM_VERSION: '3.7.4' }],
  ['VS Code', VS_CODE],
  ['Cursor', { ...program('vscode', '0.45.14'), CURSOR_TRACE_ID: 'a' }],
  ['Zed', { ...program('zed', '0.224.8+stable.169'), ALACRITTY_WINDOW_ID: '1' }],
  ['Warp', program('WarpTerminal', 'v0.2026.09.02.08.11.stable_01')],
  ['an older Warp', program('WarpTerminal', 'v0.2025.01.07.08.02.stable_03'), ['links', 'Warp before']],
  ['Orca', program('Orca', '1.0.0'), ['links', 'An emulator that is not in the table']],
  ['JetBrains', JETBRAINS],
  ['Termux', { ...TRUE, TERMUX_VERSION: '0.118.0' }],
  ['the Linux console', { TERM: 'linux' }],
  ['VS Code from tmux', { ...VTE, ...tmux('3.3a'), ...VS_CODE }],
  ['VS Code from screen', { ...VTE, ...SCREEN, ...VS_CODE }],
  ['VS Code from Zellij', { ...KITTY, ZELLIJ: '0', ...VS_CODE }],
  ['VS Code from Konsole', { ...KONSOLE, ...VS_CODE }],
  ['VS Code from iTerm2', { ...ITERM, ...VS_CODE }],
  ['WezTerm from tmux', { ...tmux('3.3a'), ...program('WezTerm', '20240203-110809-5046fc22') }],
  ['kitty from VS Code', { ...VS_CODE, ...KITTY }],
  ['JetBrains from kitty', { ...KITTY, ...JETBRAINS }],
  ['Zellij in GNOME Terminal', { ...VTE, ZELLIJ: '0' }],
  ['tmux 3.4 in GNOME Terminal', { ...VTE, ...tmux('3.4') }],
  ['tmux 3.3 in GNOME Terminal', { ...VTE, ...tmux('3.3a') }, ['links', 'tmux before']],
  ['screen in GNOME Terminal', { ...VTE, ...SCREEN }, ['colours links', 'GNU screen']],
  ['Konsole from GNOME Terminal', { ...VTE, ...KONSOLE }, ['links', 'One emulator started from another']],
];

// Both read `process.env`, so they get a process of their own.
const script = `import { createSupportsColor } from 'supports-color';
  import { createSupportsHyperlinks } from 'supports-hyperlinks';
  const verdicts = JSON.parse(process.argv[1]).map((env) => {
    for (const name in process.env) delete process.env[name];
    Object.assign(process.env, env);
    return [createSupportsColor({ isTTY: true }).level, createSupportsHyperlinks({ isTTY: true })];
  });
  console.log(JSON.stringify(verdicts));`;
const args = ['--input-type=module', '-e', script, JSON.stringify(ENVIRONMENTS.map(([, env]) => env))];
const verdicts = JSON.parse(execFileSync(process.execPath, args, { cwd: `${ROOT}/test/tools`, env: {} }));
const manual = readFileSync(`${ROOT}/docs/emulators.md`, 'utf8');

it.each(ENVIRONMENTS.map(([name, env, less], index) => [name, env, verdicts[index], less]))(
  '%s gets the same features as from those packages, or the docs say why not',
  (_, env, [level, links], [less = '', reason] = []) => {
    const { term } = open(env.TERM, { env });
    const lacks = { colours: term.colors < [0, 8, 256, 1 << 24][level], links: links && !term.supports('links') };
    expect(
      Object.keys(lacks)
        .filter((each) => lacks[each])
        .join(' '),
    ).toBe(less);
    if (less) expect(manual).toContain(`\n- ${reason}`);
  },
);
