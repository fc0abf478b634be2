import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { EMULATORS } from '../../src/emulator/table.ts';
import { A_BOLD, probeTerminal, setupterm, vidattr } from '../../src/index.ts';
import { windowsHasRgb } from '../../src/node/window.ts';
import { answering } from '../support/answers.js';
import { ROOT, runScript } from '../support/system.js';
import { ENV, fixture, open, Recorder, written } from '../support/terminals.js';

function drawn(name, env) {
  const bytes = written(
    name,
    (term) => {
      const style = { foreground: [1, 2, 3], underline: 'curly' };
      term.batch(() => term.style(style).link('http://a/'), { synchronized: true });
    },
    { env },
  );
  const signs = { rgb: /38.2.+1.2.3/, curly: /4:3/, link: /]8;/, sync: /2026h|P=1s/ };
  return Object.keys(signs)
    .filter((feature) => signs[feature].test(bytes))
    .join(' ');
}

const XTERM = 'xterm-256color';
const [VTE, KITTY] = [{ VTE_VERSION: '7006', COLORTERM: 'truecolor' }, { KITTY_WINDOW_ID: '1' }];
const VS_CODE = { TERM_PROGRAM: 'vscode', TERM_PROGRAM_VERSION: '1.96.2', COLORTERM: 'truecolor' };
const [JETBRAINS, XTERM_379] = [{ TERMINAL_EMULATOR: 'JetBrains-JediTerm' }, { XTERM_VERSION: 'XTerm(379)' }];

it.each([
  [XTERM, {}, ''],
  [XTERM, { COLORTERM: '24bit' }, 'rgb'],
  [XTERM, KITTY, 'rgb curly link sync'],
  [XTERM, { VTE_VERSION: '7006' }, 'rgb curly link'],
  [XTERM, { VTE_VERSION: '4803' }, 'rgb'],
  [XTERM, { VTE_VERSION: 'x' }, ''],
  [XTERM, { WT_SESSION: 'a' }, 'rgb curly link sync'],
  [XTERM, { KONSOLE_VERSION: '221203' }, 'rgb curly'],
  [XTERM, { KONSOLE_VERSION: '220403' }, 'rgb'],
  [XTERM, { TERM_PROGRAM: 'WezTerm', TERM_PROGRAM_VERSION: '20210502-154244-3f7122cb' }, 'rgb curly link'],
  [XTERM, { TERM_PROGRAM: 'iTerm.app', TERM_PROGRAM_VERSION: '3.4.19' }, 'rgb curly link'],
  [XTERM, { TERM_PROGRAM: 'Apple_Terminal' }, ''],
  [XTERM, { TERM_PROGRAM: 'Apple_Terminal', COLORTERM: 'truecolor' }, 'rgb'],
  [XTERM, { TERM_PROGRAM: 'WezTerm', TERM_PROGRAM_VERSION: '0-unstable-2025-01-03' }, 'rgb curly link sync'],
  [XTERM, { TERM_PROGRAM: 'vscode', TERM_PROGRAM_VERSION: '0.45.14', CURSOR_TRACE_ID: 'a' }, 'rgb curly link'],
  [XTERM, { TERM_PROGRAM: 'vscode', TERM_PROGRAM_VERSION: '2.0.1', CURSOR_TRACE_ID: 'a' }, 'rgb curly link'],
  [XTERM, { TERM_PROGRAM: 'vscode', TERM_PROGRAM_VERSION: '1.108.0' }, 'rgb curly link sync'],
  [XTERM, { TERM_PROGRAM: 'kgx', TERM_PROGRAM_VERSION: '45.0', VTE_VERSION: '7400' }, 'rgb curly link'],
  [XTERM, { TERM_PROGRAM: 'zed', ALACRITTY_WINDOW_ID: '1' }, 'rgb curly link'],
  [XTERM, { TERM_PROGRAM: 'mintty', TERM_PROGRAM_VERSION: '3.5.1' }, 'rgb curly link sync'],
  [XTERM, JETBRAINS, 'rgb link'],
  // Over ssh, only TERM is set.
  ['xterm-kitty', {}, 'rgb curly link sync'],
  ['foot', {}, 'rgb curly link sync'],
  ['alacritty', {}, 'rgb curly link sync'],
  ['tmux-256color', {}, 'curly'],
  ['screen-256color', { TMUX: '/a,1,0', TERM_PROGRAM: 'tmux', TERM_PROGRAM_VERSION: '3.4' }, 'rgb curly link'],
  ['tmux-256color', { ...VTE, TMUX: '/a,1,0', TERM_PROGRAM: 'tmux', TERM_PROGRAM_VERSION: '3.3a' }, 'rgb curly'],
  // An editor was started from a shell.
  ...[{ TMUX: '/a,1,0' }, { STY: '1.a' }, { ZELLIJ: '0' }, { KONSOLE_VERSION: '210803' }, XTERM_379].map((outer) => [
    XTERM,
    { ...outer, ...VS_CODE },
    'rgb curly link',
  ]),
  // These were started from an editor's terminal.
  ['xterm', { ...VS_CODE, ...XTERM_379 }, 'rgb'],
  ['screen-256color', { ...VS_CODE, STY: '1.a' }, ''],
  [XTERM, { ...VS_CODE, ...JETBRAINS }, 'rgb link'],
  // One was started from the other.
  [XTERM, { ...KITTY, ...JETBRAINS }, 'rgb link'],
  [XTERM, { ...VTE, ZELLIJ: '0' }, 'rgb curly link'],
  [XTERM, { TERM_PROGRAM: 'Apple_Terminal', ZELLIJ: '0' }, ''],
  [XTERM, { TERM_PROGRAM: 'iTerm.app', COLORTERM: 'truecolor', STY: '1.a' }, ''],
  [XTERM, { ...KITTY, ...XTERM_379 }, 'rgb'],
  [XTERM, { ...KITTY, TERM_PROGRAM: 'Hyper' }, ''],
  ['xterm-kitty', { ...KITTY, ...VTE }, 'rgb curly link sync'],
  ['st-256color', { TERM_PROGRAM: 'st', COLORTERM: 'truecolor' }, 'rgb'],
  // The variables are an outer terminal's.
  ['screen-256color', VTE, ''],
  ['screen.xterm-256color', { COLORTERM: 'truecolor' }, ''],
  [XTERM, { ...VTE, STY: '1.a' }, ''],
  [XTERM, { ...VTE, TMUX: '/a,1,0' }, ''],
  ['tmux-256color', VTE, 'curly'],
  ['linux', VTE, ''],
  ['rxvt', VTE, ''],
  ['st-256color', { ...KITTY, COLORTERM: 'truecolor' }, ''],
  ['vt100', KITTY, ''],
  ['dumb', KITTY, ''],
])('%s with %j draws with "%s"', (name, env, expected) => expect(drawn(name, env)).toBe(expected));

const TMUX = { TMUX: '/a,1,0', TERM_PROGRAM: 'tmux', TERM_PROGRAM_VERSION: '3.3a' };
const iTerm = (version) => ({ TERM_PROGRAM: 'iTerm.app', TERM_PROGRAM_VERSION: version });

describe('supports', () => {
  it.each([
    ['tmux-256color', TMUX, 'clipboard', false],
    ['tmux-256color', TMUX, 'focusReports', false],
    ['tmux-256color', {}, 'clipboard', false],
    ['tmux-256color', TMUX, 'mouseClicks', true],
    [XTERM, { KONSOLE_VERSION: '221203' }, 'clipboard', false],
    [XTERM, { KONSOLE_VERSION: '240803' }, 'clipboard', false],
    [XTERM, { KONSOLE_VERSION: '241200' }, 'clipboard', true],
    [XTERM, { ...VS_CODE, TERM_PROGRAM_VERSION: '1.85.2' }, 'clipboard', false],
    [XTERM, VS_CODE, 'clipboard', true],
    // The table has only a version that is known to have the modes, and older ones have them too.
    [XTERM, { KONSOLE_VERSION: '210803' }, 'mouseClicks', true],
    // TMUX gives no version.
    ['tmux-256color', { TMUX: '/a,1,0' }, 'curlyUnderline', true],
    [XTERM, { VTE_VERSION: '4803', FORCE_HYPERLINK: '1' }, 'links', true],
  ])('on %s with %j, for %s, is %s', (name, env, feature, expected) => {
    expect(open(name, { env }).term.supports(feature)).toBe(expected);
  });

  it('is false for any capability that is newer than the emulator', () => {
    const entry = fixture(XTERM).with({ Smulx: '\x1b[4:%p1%dm' });
    const curly = (VTE_VERSION) => open(entry, { env: { VTE_VERSION } }).term.supports('curlyUnderline');
    expect(['5002', '5200'].map(curly)).toEqual([false, true]);
  });

  it('does not keep the sequences from being sent', () => {
    const bytes = written('tmux-256color', (term) => term.clipboard('a').mode('focusReports'), { env: TMUX });
    expect(bytes).toBe('\x1b]52;c;YQ==\x07\x1b[?1004h');
  });

  it.each([
    ['tmux 3.6', 'focusReports', false],
    ['tmux 3.6', 'extendedKeys', false],
    ['Konsole 23.08.5', 'clipboard', false],
    ['Konsole 24.12.0', 'clipboard', true],
  ])('after a probe finds %s, for %s, is %s', async (name, feature, expected) => {
    const answers = { primary: '\x1b[?62c', version: `\x1bP>|${name}\x1b\\`, mode: '\x1b[?1004;2$y' };
    const term = await probeTerminal(XTERM, { ...answering(answers), env: ENV, timeout: 20_000 });
    expect(term.supports(feature)).toBe(expected);
  });

  it.each([
    ['20.19.0', false],
    ['22.16.0', false],
    ['22.17.0', true],
    ['23.11.0', false],
    ['24.1.0', false],
    ['24.2.0', true],
    ['25.0.0', true],
  ])('on Windows with Node %s, for the mouse, focus and paste, is %s', (version, expected) => {
    const script = `Object.defineProperty(process, 'platform', { value: 'win32' });
      Object.defineProperty(process.versions, 'node', { value: '${version}' });
      const { openTerminal } = await import('tinfo');
      const term = openTerminal(undefined, { stream: { isTTY: true, write() {} }, env: { WT_SESSION: 'a' } });
      const features = ['mouseClicks', 'mouseDrags', 'mouseMotion', 'focusReports', 'bracketedPaste', 'links'];
      console.log(JSON.stringify(features.map((feature) => term.supports(feature))));`;
    expect(JSON.parse(runScript(script).stdout)).toEqual([...Array(5).fill(expected), true]);
  });
});

it.each([
  [XTERM, iTerm('3.4.0'), 0],
  [XTERM, iTerm('3.3.12'), 2],
  [XTERM, { KONSOLE_VERSION: '180800' }, 0],
  [XTERM, XTERM_379, 2],
  ['vte-256color', VTE, 0],
  ['vte-256color', {}, 0],
  ['tmux-256color', TMUX, 0],
])("on %s with %j, cursorShape('default') sends DECSCUSR %i", (name, env, shape) => {
  expect(written(name, (term) => term.cursorShape('default'), { env })).toBe(`\x1b[${shape} q`);
});

it('adds nothing to term.entry, or to the calls that take a capability name', () => {
  const { term } = open(XTERM, { env: KITTY });
  expect(term.colors).toEqual(1 << 24);
  expect(term.has('Hls')).toBe(false);
  expect(term.entry.flag('Tc')).toBe(false);
  expect(term.expand('Sync', 1)).toBe('');
  const stream = new Recorder();
  setupterm('dumb', { stream, env: { FORCE_COLOR: '1' } }).put('setaf', 1);
  vidattr(A_BOLD);
  expect(stream.take()).toBe('');
});

it('detects VS Code on Windows, where TERM is not set', () => {
  const script = `Object.defineProperty(process, 'platform', { value: 'win32' });
    const { openTerminal } = await import('tinfo');
    const term = openTerminal(undefined, { stream: { isTTY: true, write() {} }, env: ${JSON.stringify(VS_CODE)} });
    console.log(term.name, term.supports('links'), term.supports('curlyUnderline'));`;
  expect(runScript(script).stdout).toBe('ms-terminal true true\n');
});

it.each([
  [XTERM, { FORCE_HYPERLINK: '0', ...KITTY }, {}, false],
  [XTERM, { FORCE_HYPERLINK: '', ...KITTY }, {}, true],
  [XTERM, { FORCE_HYPERLINK: '' }, {}, false],
  [XTERM, { FORCE_HYPERLINK: 'yes' }, {}, true],
  [XTERM, { FORCE_HYPERLINK: '1' }, { pipe: 'plain' }, true],
  ['vt52', { FORCE_HYPERLINK: '1' }, {}, false],
])('%s with %j and %j has links: %s', (name, env, options, expected) => {
  const { term, stream } = open(name, { env, ...options });
  term.link('http://a/', 'a');
  const link = '\x1b]8;;http://a/\x1b\\a\x1b]8;;\x1b\\';
  expect(term.supports('links')).toEqual(expected);
  expect(stream.take()).toEqual(expected ? link : 'a');
});

it('sends Termux no control string that is too long for it', () => {
  const copy = (size) =>
    written(XTERM, (term) => term.clipboard('a'.repeat(size)), { env: { TERMUX_VERSION: '0.118.0' } });
  expect(copy(6000).length).toBe(8008);
  expect(copy(7000)).toBe('');
});

it('knows which consoles of Windows have 24-bit colour', () => {
  expect(['6.1.7601', '10.0.14393', '10.0.15063'].map(windowsHasRgb)).toEqual([false, false, true]);
});

it.each([
  [XTERM, { FORCE_COLOR: '0', COLORTERM: 'truecolor' }, 0],
  [XTERM, { FORCE_COLOR: 'false' }, 0],
  [XTERM, { FORCE_COLOR: '', NO_COLOR: '1' }, 256],
  [XTERM, { FORCE_COLOR: '3' }, 1 << 24],
  [XTERM, { FORCE_COLOR: 'maybe', NO_COLOR: '1' }, 0],
  ['xterm', { FORCE_COLOR: 'true' }, 16],
  ['vt100', { FORCE_COLOR: '2' }, 256],
  ['dumb', { FORCE_COLOR: '1' }, 16],
  ['vt52', { FORCE_COLOR: '3' }, 0],
])('%s with %j has %i colours', (name, env, colors) => expect(open(name, { env }).term.colors).toBe(colors));

it.each([
  [XTERM, { color: 'never' }, { FORCE_COLOR: '3' }, 0],
  [XTERM, { color: 'always' }, { FORCE_COLOR: '0', NO_COLOR: '1' }, 256],
  [XTERM, { color: 'always', pipe: 'plain' }, {}, 256],
  [XTERM, { color: 'always', pipe: 'plain' }, { COLORTERM: 'truecolor', NO_COLOR: '1' }, 1 << 24],
  ['vt100', { color: 'always', pipe: 'plain' }, {}, 16],
  ['../novel', { color: 'always', pipe: 'plain' }, {}, 16],
  [XTERM, {}, { NODE_DISABLE_COLORS: '1' }, 0],
  [XTERM, {}, { NODE_DISABLE_COLORS: '' }, 256],
  ['novel', { fallback: true }, { COLORTERM: 'truecolor' }, 1 << 24],
  ['novel', { fallback: true, color: 'always' }, { COLORTERM: 'truecolor' }, 1 << 24],
  ['novel', { fallback: true }, { COLORTERM: 'yes' }, 16],
  ['novel', { fallback: true }, { COLORTERM: 'truecolor', NO_COLOR: '1' }, 0],
  ['novel', { fallback: true, pipe: 'plain' }, { COLORTERM: 'truecolor' }, 0],
  ['dumb', { fallback: true }, { COLORTERM: 'truecolor' }, 0],
])('%s with %j and %j has %i colours', (name, options, env, colors) => {
  expect(open(name, { ...options, env }).term.colors).toBe(colors);
});

it('gives an entry of eight colours the bright ones where the terminal has 24-bit colour', () => {
  const { term, stream } = open('xterm', { env: { COLORTERM: 'truecolor' } });
  term.style({ foreground: 'brightWhite', background: 'gray' });
  expect(stream.take()).toBe('\x1b[0;97;100m');
  expect(term.styleText({ foreground: 'brightRed' }, 'a')).toBe('\x1b[91ma\x1b[39m');
});

describe("pipe: 'plain'", () => {
  const draw = (term) => {
    term.put('cup', 1, 2).title('t').style({ bold: true, foreground: 'red' }).link('http://a/', 'a').style({});
    term.text(term.styleText({}, '.'));
  };

  it.each([[XTERM], [undefined], ['no-such']])('writes only text, with TERM %s', (name) => {
    expect(written(name, draw, { pipe: 'plain', env: KITTY })).toBe('a.');
  });

  it('writes styles but no other escapes with FORCE_COLOR', () => {
    expect(written(XTERM, draw, { pipe: 'plain', env: { ...KITTY, FORCE_COLOR: '1' } })).toMatch(
      /^\x1b\[0?;1;31ma\x1b\[0?m\.$/,
    );
  });

  it('changes nothing on a tty', () => {
    const stream = Object.assign(new Recorder(), { isTTY: true });
    expect(written(XTERM, draw, { pipe: 'plain', stream })).toBe(written(XTERM, draw));
  });
});

it('docs/emulators.md has each row of the emulator table', () => {
  const page = readFileSync(`${ROOT}/docs/emulators.md`, 'utf8');
  for (const { name, since = {}, lacks = [] } of EMULATORS) {
    const cells = ['Tc', 'Smulx', 'Setulc', 'Hls', 'Sync', 'Ms'].map((feature) =>
      lacks.includes(feature) ? 'no' : since[feature]?.replace(/^0$/, 'yes'),
    );
    expect(page).toContain(`| ${[name, ...cells].map((cell) => (cell ? `${cell} ` : '')).join('| ')}|`);
  }
});
