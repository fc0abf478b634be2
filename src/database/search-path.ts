import type { Environment } from './environment.js';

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
];

const under = (root: string | undefined, path: string): string[] => (root ? [`${root}/${path}`] : []);

/** The terminfo databases to search, in order, each once. */
export function searchPath(env: Environment): string[] {
  const windows = process.platform === 'win32';
  const home = env.HOME || (windows ? env.USERPROFILE : undefined);
  const system = [
    // On Windows these would lie under a drive's root, where any user may write.
    ...(windows ? [] : SYSTEM_PLACES),
    ...under(home, '.nix-profile/share/terminfo'),
    // Termux and conda.
    ...under(env.PREFIX, 'share/terminfo'),
    ...under(env.CONDA_PREFIX, 'share/terminfo'),
  ];
  const listed = splitList(env.TERMINFO_DIRS, windows).flatMap((item) => (item === '' ? system : item));
  return [...new Set([...(env.TERMINFO ? [env.TERMINFO] : []), ...under(home, '.terminfo'), ...listed, ...system])];
}

/** A list of paths from the environment. The colon of `b64:` and `hex:` parts no items. */
export function splitList(list: string | undefined, windows: boolean): string[] {
  return list ? list.split(windows ? ';' : /(?<!(?:^|:)(?:b64|hex)):/) : [];
}
