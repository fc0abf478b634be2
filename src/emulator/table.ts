// The table of known emulators. A row lists only features that its cited source documents. Those that are off by default
// are in `lacks`.
import type { TerminalEnvironment } from '../base/environment.js';
import type { Feature } from './features.js';

/** An emulator's version: `''` if it reports none, and undefined if the evidence is not for this emulator. */
type Version = string | undefined;

export interface EmulatorInfo {
  /** Also the name that the emulator reports in XTVERSION, ignoring case. */
  readonly name: string;
  /** Prefixes of the TERM values that only this emulator uses. */
  readonly term?: readonly string[];
  /** The emulator sets such a TERM itself, so TERM alone identifies it. */
  readonly setsTerm?: true;
  /** TERM values that belong to other terminals, but that a program inside this emulator may see. */
  readonly borrows?: RegExp;
  /** The emulator's TERM_PROGRAM. The version is then in TERM_PROGRAM_VERSION. */
  readonly program?: string;
  /** The emulator is usually started from a shell in another terminal, and overwrites TERM and TERM_PROGRAM. */
  readonly nests?: true;
  /** Detects the emulator and its version from other environment variables. */
  readonly variables?: (env: TerminalEnvironment) => Version;
  /** Detects the emulator and its version from the secondary device attributes and the first primary one (`level`). */
  readonly secondary?: (type: number, firmware: number, option: number, level: number) => Version;
  /** The version from `secondary` or `variables` is only a lower bound. */
  readonly inexact?: true;
  /** Converts a version from TERM_PROGRAM_VERSION or XTVERSION to the numbering that this table uses. */
  readonly rescale?: (reported: string, env: TerminalEnvironment) => Version;
  /** The emulator that this one is built on, and that a probe identifies it as. */
  readonly engine?: string;
  /** Whether to trust COLORTERM in this emulator. If absent, it is trusted unless an outer emulator may have set it. */
  readonly colorterm?: boolean;
  /** Older versions print some queries that they do not recognize, so a probe does not ask them about features. */
  readonly printsBefore?: string;
  /** The emulator misreads even the first round of queries, and prints unknown styles as text. It is never probed. */
  readonly noProbe?: true;
  /** The emulator forwards a DCS, and the query for the background colour, to the outer terminal. */
  readonly forwards?: true;
  /** The limit on a control string, in bytes. The emulator prints the excess as text. */
  readonly longestString?: number;
  /** The first version that is known to have each feature. An older one lacks a capability, whatever its entry says. */
  readonly since?: Partial<Record<Feature, string>>;
  /** Features that are missing or off by default, although the emulator's entry may list them. */
  readonly lacks?: readonly Feature[];
  /** Modes that are on when the emulator starts. */
  readonly startsWith?: readonly Feature[];
}

const ALWAYS = '0';
/** Later than any version. */
const NEVER = 'never';

/** 7006 is 70.6, and 220403 is 22.4.3. */
function dottedVersion(digits: string | number | undefined): Version {
  return digits && /^\d{4,6}$/.test(`${digits}`)
    ? `${digits}`
        .match(/\d\d?(?=(?:\d\d)*$)/g)!
        .map(Number)
        .join('.')
    : undefined;
}

/** 7006 is 0.70.6. */
const zeroDottedVersion = (digits?: string | number): Version => dottedVersion(digits)?.replace(/^/, '0.');

/** xterm's modes for bracketed paste, focus reports and the mouse. */
const inputModes = (version: string): NonNullable<EmulatorInfo['since']> => ({
  bracketedPaste: version,
  focusReports: version,
  mouseClicks: version,
  mouseDrags: version,
  mouseMotion: version,
  sgrMouse: version,
});

export const EMULATORS: readonly EmulatorInfo[] = [
  {
    // xterm.log, where modifyOtherKeys is older than the input modes. Its clipboard is off by default: ctlseqs, on allowWindowOps.
    name: 'xterm',
    variables: (env) => env.XTERM_VERSION && (/\((\d+)\)/.exec(env.XTERM_VERSION)?.[1] ?? ALWAYS),
    since: { Tc: '331', ...inputModes('305'), extendedKeys: '305', titleStack: '251' },
    lacks: ['Ms'],
  },
  {
    // docs/changelog.rst. 0.26 answers for SGR 58 and for the modes.
    name: 'kitty',
    term: ['kitty', 'xterm-kitty'],
    setsTerm: true,
    variables: (env) => (env.KITTY_WINDOW_ID ? '' : undefined),
    secondary: (type, firmware, minor) => (type === 1 && firmware === 4000 && minor > 0 ? `0.${minor}` : undefined),
    colorterm: true,
    since: {
      Tc: ALWAYS,
      Smulx: '0.12.1',
      Setulc: '0.26',
      Sync: '0.26',
      Hls: '0.19',
      Ms: '0.10',
      ...inputModes('0.26'),
      kittyKeyboard: '0.20',
      titleStack: '0.26',
      defaultCursor: ALWAYS,
    },
  },
  {
    // src/terminfo/ghostty.zig, src/terminal/modes.zig and hyperlink.zig, and the reference of options.
    name: 'Ghostty',
    term: ['ghostty', 'xterm-ghostty'],
    setsTerm: true,
    program: 'ghostty',
    colorterm: true,
    since: {
      Smol: '1.0',
      Tc: ALWAYS,
      Smulx: ALWAYS,
      Setulc: ALWAYS,
      Sync: ALWAYS,
      Hls: '1.0',
      Ms: ALWAYS,
      kittyKeyboard: '1.0',
      defaultCursor: ALWAYS,
    },
  },
  {
    // docs/features.md, docs/changelog.md, docs/config/key-encoding.md and termwiz/data/wezterm.terminfo. kitty's
    // protocol is off by default. Nix calls a build 0-unstable-2025-01-03.
    name: 'WezTerm',
    term: ['wezterm'],
    setsTerm: true,
    program: 'WezTerm',
    rescale: (reported) => /^0-unstable-(.+)/.exec(reported)?.[1]?.replaceAll('-', ''),
    colorterm: true,
    since: {
      Smol: '20210203',
      Tc: ALWAYS,
      Smulx: '20210203',
      Setulc: '20210203',
      Sync: '20210814',
      Hls: ALWAYS,
      Ms: ALWAYS,
      extendedKeys: '20221119',
      defaultCursor: ALWAYS,
    },
  },
  {
    // CHANGELOG.md. Only its older versions set TERM_PROGRAM.
    name: 'foot',
    term: ['foot'],
    setsTerm: true,
    program: 'foot',
    colorterm: true,
    since: {
      Tc: '1.5',
      Smulx: '1.18',
      Setulc: '1.18',
      Sync: '1.8',
      Hls: '1.7',
      Ms: '1.5',
      defaultCursor: ALWAYS,
      kittyKeyboard: '1.10.3',
      graphemes: '1.16',
      resizeReports: '1.18',
      colorSchemeReports: '1.23',
    },
    startsWith: ['graphemes'],
  },
  {
    // CHANGELOG.md. Its device attributes give the version of its library: alacritty 0.11 reports 0.17.
    name: 'alacritty',
    term: ['alacritty'],
    setsTerm: true,
    variables: (env) => (env.ALACRITTY_WINDOW_ID ? '0.11' : env.ALACRITTY_LOG ? '0.5' : undefined),
    secondary: (type, library, option) =>
      type !== 0 || option !== 1 || library < 500 ? undefined : library < 1700 ? '0.5' : '0.11',
    inexact: true,
    colorterm: true,
    since: {
      Tc: '0.5',
      Smulx: '0.11',
      Setulc: '0.11',
      Sync: '0.13',
      Hls: '0.11',
      Ms: '0.5',
      titleStack: '0.5',
      defaultCursor: '0.5',
    },
  },
  {
    // NEWS and its git log. Since 0.54 it parses sequences as DEC's terminals do.
    name: 'VTE',
    term: ['vte', 'gnome', 'xfce'],
    variables: (env) => zeroDottedVersion(env.VTE_VERSION),
    secondary: (type, firmware) =>
      (type === 1 ? firmware < 5400 : type === 61 || type === 65) && firmware >= 2000
        ? zeroDottedVersion(firmware)
        : undefined,
    rescale: zeroDottedVersion,
    colorterm: true,
    printsBefore: '0.54',
    since: {
      Smol: '0.52',
      Tc: '0.36',
      Smulx: '0.52',
      Setulc: '0.52',
      Hls: '0.50',
      ...inputModes('0.42'),
      titleStack: '0.54',
      defaultCursor: '0.40',
    },
    lacks: ['Ms'],
  },
  {
    // GNOME Console is built on a version of VTE that has all of these features.
    name: 'GNOME Console',
    program: 'kgx',
    engine: 'VTE',
    colorterm: true,
    since: {
      Smol: ALWAYS,
      Tc: ALWAYS,
      Smulx: ALWAYS,
      Setulc: ALWAYS,
      Hls: ALWAYS,
      ...inputModes(ALWAYS),
      titleStack: ALWAYS,
      defaultCursor: ALWAYS,
    },
    lacks: ['Ms'],
  },
  {
    // src/Vt102Emulation.cpp, and KDE bug 372116 for the clipboard.
    // Its links are off by default. It printed DECRQM's last byte: notcurses issue 1888.
    name: 'Konsole',
    term: ['konsole'],
    variables: (env) => dottedVersion(env.KONSOLE_VERSION),
    colorterm: true,
    printsBefore: '22.12',
    since: {
      Smol: '22.12',
      Tc: ALWAYS,
      Smulx: '22.12',
      Setulc: '22.12',
      Ms: '24.12',
      ...inputModes('22.12'),
      defaultCursor: '18.08',
    },
  },
  {
    // Its change logs, and VT100Terminal.m for DECSCUSR 0. LC_TERMINAL passes through ssh. Its clipboard is off by
    // default. Its modifyOtherKeys is left out, since it loses Ctrl-C on a layout that is not Latin.
    name: 'iTerm2',
    term: ['iterm', 'iTerm'],
    program: 'iTerm.app',
    variables: (env) => (env.LC_TERMINAL === 'iTerm2' ? (env.LC_TERMINAL_VERSION ?? '') : undefined),
    colorterm: true,
    since: { Tc: '3.2', Smulx: '3.4', Setulc: '3.5', Sync: '3.5', Hls: '3.1', defaultCursor: '3.4' },
    lacks: ['Ms'],
  },
  {
    // Apple lists no sequences. It prints DECRQM, DECRQSS and XTGETTCAP: neovim issues 28453 and 28776.
    name: 'Apple Terminal',
    term: ['nsterm', 'Apple_Terminal'],
    program: 'Apple_Terminal',
    secondary: (type, firmware) => (type === 1 && firmware === 95 ? '' : undefined),
    printsBefore: NEVER,
    lacks: ['Ms'],
  },
  {
    // The release notes of 1.4 and 1.20, pull requests 5823, 7379 and 18826, and adaptDispatch.cpp.
    name: 'Windows Terminal',
    term: ['ms-terminal'],
    variables: (env) => (env.WT_SESSION ? '' : undefined),
    secondary: (type, firmware, option, level) =>
      level === 61 && type === 0 && firmware === 10 && option === 1 ? '1.18' : undefined,
    inexact: true,
    since: {
      Smol: '1.4',
      Tc: ALWAYS,
      Smulx: '1.20',
      Setulc: '1.20',
      Sync: '1.24',
      Hls: '1.4',
      Ms: '1.2',
      ...inputModes('1.18'),
      defaultCursor: '1.4',
    },
  },
  {
    // Its issues 39278 and 156983, and the release notes of 1.91 and 1.108. The Cursor editor claims to be VS Code, but
    // reports its own version number.
    name: 'VS Code',
    term: ['vscode'],
    program: 'vscode',
    nests: true,
    rescale: (_, env) => env.CURSOR_TRACE_ID && '1.91',
    engine: 'xterm.js',
    colorterm: true,
    since: {
      Smol: '1.80',
      Tc: '1.72',
      Smulx: '1.72',
      Setulc: '1.72',
      Sync: '1.108',
      Hls: '1.72',
      Ms: '1.91',
      ...inputModes('1.72'),
      defaultCursor: '1.108',
    },
  },
  {
    // src/common/InputHandler.ts. Links, titles and the clipboard depend on the page that embeds it.
    name: 'xterm.js',
    secondary: (type, firmware, option) => (type === 0 && firmware === 276 && option === 0 ? ALWAYS : undefined),
    inexact: true,
    since: { Smol: '6.0', Tc: ALWAYS, Sync: '6.0', ...inputModes(ALWAYS), defaultCursor: '6.0' },
  },
  {
    // crates/terminal and crates/terminal_view. An underline always has the colour of its text.
    name: 'Zed',
    program: 'zed',
    nests: true,
    engine: 'alacritty',
    colorterm: true,
    since: { Tc: ALWAYS, Smulx: ALWAYS, Hls: ALWAYS, Ms: ALWAYS, defaultCursor: ALWAYS },
  },
  {
    // control_sequence_parameters.rs, and pull request 9850. Its clipboard is off by default.
    name: 'Warp',
    program: 'WarpTerminal',
    colorterm: true,
    since: { Tc: ALWAYS, Sync: '0.2026.8', Hls: '0.2026.8' },
    lacks: ['Ms'],
  },
  {
    // JediEmulator.java and ControlSequence.java. It answers the query for secondary attributes with its primary ones.
    name: 'JediTerm',
    variables: (env) => (env.TERMINAL_EMULATOR === 'JetBrains-JediTerm' ? '' : undefined),
    printsBefore: NEVER,
    noProbe: true,
    since: { Tc: ALWAYS, Hls: ALWAYS, titleStack: ALWAYS },
  },
  {
    // TerminalEmulator.java, and the release notes of 0.118.2. It answers as xterm 320 does.
    name: 'Termux',
    variables: (env) => env.TERMUX_VERSION,
    secondary: (type, firmware, _, level) => (level === 64 && type === 41 && firmware === 320 ? ALWAYS : undefined),
    inexact: true,
    colorterm: true,
    printsBefore: '0.118.2',
    longestString: 8000,
    since: { Tc: '0.96' },
  },
  {
    // wiki/Changelog.md. Its clipboard is off by default.
    name: 'mintty',
    term: ['mintty'],
    program: 'mintty',
    secondary: (type, firmware) => (type === 77 ? dottedVersion(firmware) : undefined),
    since: {
      Smol: '2.9',
      Tc: '2.0.1',
      Smulx: '2.9',
      Setulc: '2.9',
      Sync: '3.5.1',
      Hls: '2.9.7',
      ...inputModes('2.9'),
      titleStack: '1.0.3',
      defaultCursor: '2.9',
    },
    lacks: ['Ms'],
  },
  {
    // CHANGES. tmux converts colours for the outer terminal, and drops other features that the outer terminal lacks.
    // options-table.c: extended-keys and focus-events are off by default, and set-clipboard keeps programs out.
    // tty.c: DECSCUSR 0 resets the outer terminal's cursor.
    name: 'tmux',
    term: ['tmux'],
    borrows: /^screen(?!\.)/,
    program: 'tmux',
    nests: true,
    variables: (env) => env.TMUX && ALWAYS,
    secondary: (type) => (type === 84 ? '2.2' : undefined),
    inexact: true,
    colorterm: false,
    since: {
      Smol: '3.0',
      Tc: '2.2',
      Smulx: '3.0',
      Setulc: '3.0',
      Sync: '3.7',
      Hls: '3.4',
      ...inputModes('3.2'),
      extendedKeys: '3.2',
      titleStack: '2.7',
      defaultCursor: '3.2',
    },
    lacks: ['Ms', 'focusReports', 'extendedKeys'],
  },
  {
    // CHANGELOG.md. It leaves TERM as it is, and passes colours on unchanged. 4403 is 0.44.3.
    name: 'Zellij',
    borrows: /^/,
    variables: (env) => (env.ZELLIJ ? '' : undefined),
    rescale: zeroDottedVersion,
    colorterm: true,
    since: {
      Smulx: '0.39',
      Setulc: '0.39',
      Sync: '0.40',
      Hls: '0.21',
      Ms: '0.31.2',
      ...inputModes('0.42'),
      kittyKeyboard: '0.41',
    },
  },
  {
    // Its manual, "Control Sequences": no 24-bit colour. It keeps 768 bytes of a control string.
    name: 'GNU screen',
    term: ['screen'],
    variables: (env) => (env.STY ? '' : undefined),
    secondary: (type, firmware) => (type === 83 ? (dottedVersion(firmware) ?? '') : undefined),
    colorterm: false,
    printsBefore: NEVER,
    forwards: true,
    longestString: 700,
  },
  {
    // urxvt(7). It sets COLORTERM, but to a value that says nothing about colours.
    name: 'urxvt',
    term: ['rxvt'],
    secondary: (type) => (type === 85 ? '' : undefined),
    colorterm: false,
  },
  {
    // console_codes(4): it accepts 24-bit colours, but shows one of its 16. Older kernels print the queries.
    name: 'Linux console',
    term: ['linux'],
    setsTerm: true,
    colorterm: false,
    printsBefore: NEVER,
    noProbe: true,
  },
];

export const knownAs = (name: string): EmulatorInfo | undefined =>
  EMULATORS.find((known) => known.name.toLowerCase() === name.toLowerCase());

export const namedBy = (term: string): EmulatorInfo | undefined =>
  EMULATORS.find((known) => known.term?.some((start) => term.startsWith(start)));

/** An empty version counts as the latest one. */
export function isAtLeast(version: string, least: string): boolean {
  if (least === NEVER || version === '') return least !== NEVER;
  const parts = version.match(/\d+/g)?.map(Number) ?? [];
  const differences = least.split('.').map((part, index) => (parts[index] ?? 0) - Number(part));
  return (differences.find((difference) => difference !== 0) ?? 0) >= 0;
}

export function featuresOf({ since = {} }: EmulatorInfo, version: Version): Feature[] {
  if (version === undefined) return [];
  return (Object.keys(since) as Feature[]).filter((feature) => isAtLeast(version, since[feature]!));
}

/** Whether this version is certain to be older than the first that has a feature. */
export const predates = ({ since, inexact }: EmulatorInfo, version = '', feature?: Feature): boolean =>
  !inexact && !isAtLeast(version, since?.[feature!] ?? ALWAYS);
