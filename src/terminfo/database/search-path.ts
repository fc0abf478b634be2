import type { SearchEnvironment } from '../../base/environment.js';

const SYSTEM_PLACES = [
  '/etc/terminfo',
  '/lib/terminfo',
  '/usr/share/terminfo',
  '/usr/lib/terminfo',
  '/usr/share/lib/terminfo',
  '/usr/local/share/terminfo',
  '/usr/local/share/site-terminfo',
  '/usr/local/share/misc/terminfo.db',
  '/usr/pkg/share/terminfo',
  '/opt/local/share/terminfo',
  '/opt/homebrew/opt/ncurses/share/terminfo',
  '/usr/local/opt/ncurses/share/terminfo',
  '/run/current-system/sw/share/terminfo',
  '/nix/var/nix/profiles/default/share/terminfo',
  // Guix.
  '/run/current-system/profile/share/terminfo',
  '/opt/homebrew/share/terminfo',
  '/home/linuxbrew/.linuxbrew/share/terminfo',
  // Entware.
  '/opt/share/terminfo',
  // NetBSD.
  '/usr/share/misc/terminfo.cdb',
];

/** Where package managers install for one user, under the home directory. */
const USER_PROFILES = ['.nix-profile', '.guix-profile', '.guix-home/profile', '.linuxbrew'];

const SYSTEM_TERMCAPS = ['/etc/termcap', '/usr/share/misc/termcap'];

const onWindows = (): boolean => process.platform === 'win32';

/** On Windows these paths would resolve under a drive's root, where any user can create files. */
const onUnix = (paths: readonly string[]): readonly string[] => (onWindows() ? [] : paths);

const under = (root: string | undefined, path: string): string[] => (root ? [`${root}/${path}`] : []);

export function homeOf(env: SearchEnvironment): string | undefined {
  return env.HOME || (onWindows() ? env.USERPROFILE : undefined);
}

function* eachSystemPlace(env: SearchEnvironment): Iterable<string> {
  yield* onUnix(SYSTEM_PLACES);
  for (const profile of USER_PROFILES) yield* under(homeOf(env), `${profile}/share/terminfo`);
  // Termux, conda and Homebrew.
  for (const prefix of [env.PREFIX, env.CONDA_PREFIX, env.HOMEBREW_PREFIX]) yield* under(prefix, 'share/terminfo');
}

export const systemPlaces = (env: SearchEnvironment): string[] => [...eachSystemPlace(env)];

/** The terminfo databases to search, in order, each once. Most searches end early, so the paths are made on demand. */
export function* eachDatabase(env: SearchEnvironment): Iterable<string> {
  const { TERMINFO, TERMINFO_DIRS } = env;
  // Splits at colons, except the one in an inline entry's `b64:` or `hex:`.
  const listed = TERMINFO_DIRS ? TERMINFO_DIRS.split(onWindows() ? ';' : /(?<!(?:^|:)(?:b64|hex)):/) : [];
  const seen: string[] = [];
  // An empty item stands for the system places.
  for (const item of [...(TERMINFO ? [TERMINFO] : []), ...under(homeOf(env), '.terminfo'), ...listed, '']) {
    for (const path of item === '' ? eachSystemPlace(env) : [item]) {
      if (seen.includes(path)) continue;
      seen.push(path);
      yield path;
    }
  }
}

export const searchPath = (env: SearchEnvironment): string[] => [...eachDatabase(env)];

/** The termcap entry in `$TERMCAP`, if that variable is not a path, and the termcap files to search. */
export function termcapPath(env: SearchEnvironment): { inline: string | undefined; paths: string[] } {
  const { TERMCAP, TERMPATH } = env;
  const isPath = TERMCAP && (/^(?:\/|[A-Za-z]:[\\/])/.test(TERMCAP) || !TERMCAP.includes(':'));
  const listed = TERMPATH?.split(onWindows() ? ';' : /[: ]/).filter(Boolean) ?? [];
  const usual = [...under(homeOf(env), '.termcap'), ...onUnix(SYSTEM_TERMCAPS)];
  return {
    inline: isPath ? undefined : TERMCAP,
    paths: [...new Set([...(isPath ? [TERMCAP] : []), ...listed, ...usual])],
  };
}
