// Drawing does not depend on the age of the host's database.
import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { encodeEntry, loadEntry, setupterm, tigetstr } from '../../src/index.ts';
import { Screen } from '../support/pty.js';
import { directoryWith, ROOT } from '../support/system.js';
import { fixture, open, Recorder, written } from '../support/terminals.js';

const XTERM = 'xterm-256color';
const without = (names) => Object.fromEntries(names.split(' ').map((name) => [name, undefined]));

/** An environment whose database has this entry. `with` drops the name of a capability that it removes. */
function databaseOf(entry) {
  const [name] = entry.names;
  return { TERMINFO: directoryWith({ [`${name[0]}/${name}`]: encodeEntry(entry) }) };
}

const OF_2015 = { ...without('BE BD XM smxx rmxx'), kmous: '\x1b[M', smcup: '\x1b[?1049h', rmcup: '\x1b[?1049l' };
const OF_2008 = { ...OF_2015, ...without('XT dim sitm ritm Ms Ss Se') };
const OLD = [
  [XTERM, 2015, OF_2015],
  [XTERM, 2008, OF_2008],
  ['screen-256color', 2008, { ncv: 3, dim: undefined }],
];

const EMULATORS = {
  Terminal: { TERM_PROGRAM: 'Apple_Terminal' },
  iTerm2: { TERM_PROGRAM: 'iTerm.app', TERM_PROGRAM_VERSION: '3.5.4' },
  'VS Code': { TERM_PROGRAM: 'vscode', TERM_PROGRAM_VERSION: '1.96.2' },
  WezTerm: { TERM_PROGRAM: 'WezTerm', TERM_PROGRAM_VERSION: '20240203' },
  Zed: { TERM_PROGRAM: 'zed' },
  'an unknown emulator': {},
};

function drawing(name, env) {
  const { term, stream } = open(name, { env });
  const scope = term.enter();
  const styles = ['dim', 'italic', 'strikethrough', 'underline', 'reverse'].map((field) => ({
    [field]: true,
    foreground: 208,
  }));
  for (const style of styles) term.style(style).text('x');
  const modes = ['bracketedPaste', 'focusReports', 'mouseClicks'];
  for (const mode of modes) term.mode(mode);
  term.title('title').cursorShape('bar').clipboard('text');
  scope.leave();
  const supported = [...modes, 'title', 'cursorShape', 'clipboard'].filter((feature) => term.supports(feature));
  return { bytes: stream.take(), strings: styles.map((style) => term.styleText(style, 'x')), supported };
}

describe.each(OLD)('%s as it was in %i', (name, _, changes) => {
  const old = databaseOf(fixture(name).with(changes));

  it.each(Object.entries(EMULATORS))('draws in %s as the current entry does', (_, env) => {
    expect(drawing(name, { ...env, ...old })).toEqual(drawing(name, env));
  });
});

it.each([
  ['xterm-kitty', 'Ss Se', 'cursorShape'],
  ['wezterm', 'Ss Se', 'cursorShape'],
  ['xterm-rio', 'XT TS tsl fsl', 'title'],
  ['rxvt', 'kmous', 'mouseClicks'],
])('%s without %s is filled in from its derived or linked entry, and has %s', (name, missing, feature) => {
  const old = fixture(XTERM).with({ ...without(`XM ${missing}`), names: [name] });
  expect(open(name, { env: databaseOf(old) }).term.supports(feature)).toBe(true);
});

it('is reported by doctor, with the source of each feature and what the emulator lacks', () => {
  const env = { ...databaseOf(fixture(XTERM).with(OF_2008)), ...EMULATORS.Terminal, TERM: XTERM };
  const { stdout } = spawnSync(process.execPath, [`${ROOT}/dist/cli/tinfo.js`, 'doctor'], { env, encoding: 'utf8' });
  expect(stdout).toMatch(/italics +yes: built-in entry/);
  expect(stdout).toMatch(/clipboard +no: the emulator lacks it/);
});

describe('an old entry is left as it is', () => {
  const old = fixture(XTERM).with(OF_2008);
  const struck = (term) => term.styleText({ strikethrough: true, italic: true }, 'x');

  it('where it cancels a capability', () => {
    const { term } = open(XTERM, { env: databaseOf(old.with({ smxx: null, sitm: null, kmous: null })) });
    expect(struck(term)).toBe('x');
    expect(term.supports('mouseClicks')).toBe(false);
    expect(term.supports('bracketedPaste')).toBe(true);
  });

  it('when the caller passes it', () => {
    expect(struck(open(loadEntry(XTERM, { env: databaseOf(old) })).term)).toBe('x');
  });

  it('where it has a value of its own', () => {
    const env = databaseOf(old.with({ sitm: '\x1b[7m', ritm: '\x1b[27m' }));
    expect(open(XTERM, { env }).term.styleText({ italic: true }, 'x')).toBe('\x1b[7mx\x1b[27m');
  });

  it('for put, has and the C-named functions', () => {
    const stream = new Recorder();
    const term = setupterm(XTERM, { env: databaseOf(old), stream }).put('sitm');
    expect(stream.take()).toBe('');
    expect(term.has('sitm')).toBe(false);
    expect(tigetstr('sitm')).toBe(null);
  });

  it('where it has no smcup', () => {
    const env = databaseOf(old.with(without('smcup rmcup')));
    expect(written(XTERM, (term) => term.enter({ fullscreen: true }).leave(), { env })).not.toContain('1049');
  });
});

it.each([
  [{ TERM_PROGRAM: 'Apple_Terminal' }, false],
  [{ VTE_VERSION: '7006' }, false],
  [{ KITTY_WINDOW_ID: '1' }, true],
  [{}, true],
])('with %j, supports returns %s for the clipboard, and clipboard() still writes', (env, expected) => {
  const { term, stream } = open(XTERM, { env });
  expect(term.clipboard('a').supports('clipboard')).toBe(expected);
  expect(stream.take()).toBe('\x1b]52;c;YQ==\x07');
});

it.each(['\x1b]52;%s;%s\x07', '\x1b]52;c;%s\x07'])("sets the clipboard through termcap's %j", (Ms) => {
  expect(written(fixture(XTERM).with({ Ms }), (term) => term.clipboard('a'))).toBe('\x1b]52;c;YQ==\x07');
});

it("restores the user's own cursor shape if the emulator supports that", async () => {
  const screen = new Screen({ cursorStyle: 'underline' });
  const { term } = open(XTERM, {
    stream: screen.emulator,
    env: { TERM_PROGRAM: 'vscode', TERM_PROGRAM_VERSION: '1.108' },
  });
  await term.scope(() => term.cursorShape('bar'));
  // xterm.js keeps a program's choice here, and otherwise uses its option.
  expect(screen.emulator._core.coreService.decPrivateModes).toMatchObject({ cursorStyle: undefined });
  expect(written(XTERM, (plain) => plain.cursorShape('default'))).toBe('\x1b[2 q');
});

it.each([true, false])("leaves foot's graphemes on after a scope that sets them to %s", (on) => {
  const bytes = written('foot', (term) => {
    const scope = term.enter();
    term.mode('graphemes', on);
    scope.leave();
  });
  expect(bytes.match(/(?<=2027)[hl]/g).at(-1)).toBe('h');
});

it.each([
  ['colors#16777216 with an indexed setaf', { colors: 1 << 24 }, '38;5;208'],
  ['the same with setrgbf', { colors: 1 << 24, setrgbf: '\x1b[38;2;%p1%d;%p2%d;%p3%dm' }, '38;2;255;135;0'],
  ['the same with RGB', { colors: 1 << 24, RGB: true }, '38;2;255;135;0'],
  ["Emacs's setf24", { setf24: '\x1b[38:2:%p1%{65536}%/%d:%p1%{256}%/%{255}%&%d:%p1%{255}%&%dm' }, '38:2:255:135:0'],
])('shows orange on an entry with %s', (_, changes, parameters) => {
  expect(written(fixture(XTERM).with(changes), (term) => term.style({ foreground: '#ff8700' }))).toContain(
    `${parameters}m`,
  );
});
