/** Environment variables as a caller passes them, such as `process.env`. */
export type Environment = Readonly<Record<string, string | undefined>>;

/** An emulator sets one of these to identify a session, so the value is private and only its presence matters. */
export const SESSION_VARIABLES = [
  'KITTY_WINDOW_ID',
  'ALACRITTY_WINDOW_ID',
  'ALACRITTY_LOG',
  'WT_SESSION',
  'CURSOR_TRACE_ID',
  'TMUX',
  'STY',
  'ZELLIJ',
] as const;

/** The variables that describe a terminal, or how its user wants it to be used. */
export const TERMINAL_VARIABLES = [
  'TERM',
  'COLORTERM',
  'FORCE_COLOR',
  'NO_COLOR',
  'NODE_DISABLE_COLORS',
  'FORCE_HYPERLINK',
  'TINFO_PROBE',
  'TERMINAL_EMULATOR',
  'TERMUX_VERSION',
  'TERM_PROGRAM',
  'TERM_PROGRAM_VERSION',
  'LC_TERMINAL',
  'LC_TERMINAL_VERSION',
  'VTE_VERSION',
  'KONSOLE_VERSION',
  'XTERM_VERSION',
  'LINES',
  'COLUMNS',
  'LC_ALL',
  'LC_CTYPE',
  'LANG',
  'NCURSES_NO_PADDING',
  'ESCDELAY',
  ...SESSION_VARIABLES,
] as const;

/** The variables that name a database, or hold an entry. */
export const DATABASE_VARIABLES = ['TERMINFO', 'TERMINFO_DIRS', 'TERMCAP', 'TERMPATH'] as const;

/** The variables that decide which files a search for an entry reads. */
export const SEARCH_VARIABLES = [
  ...DATABASE_VARIABLES,
  'HOME',
  'USERPROFILE',
  'PREFIX',
  'CONDA_PREFIX',
  'HOMEBREW_PREFIX',
] as const;

type Variables<Name extends string> = { readonly [Key in Name]?: string | undefined };

/** Reading a variable that is not in the list is a compile error, since a snapshot would not have it. */
export type TerminalEnvironment = Variables<(typeof TERMINAL_VARIABLES)[number]>;
export type SearchEnvironment = Variables<(typeof SEARCH_VARIABLES)[number]>;

/** Copies the variables that are set. Reading them by name is several times faster than listing `process.env`. */
export function snapshot<Name extends string>(env: Environment, names: readonly Name[]): Variables<Name> {
  const copy: { [Key in Name]?: string } = {};
  for (const name of names) {
    const value = env[name];
    if (value !== undefined) copy[name] = value;
  }
  return copy;
}
