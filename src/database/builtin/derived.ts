// Terminals that ncurses 6.4 does not know, or knows by another name. The extensions are those that each one's own
// terminfo source declares.
import type { Overrides } from '../../entry/overrides.js';

const SYNC = '\x1b[?2026%?%p1%{1}%-%tl%eh%;';
const TITLE = { hs: true, tsl: '\x1b]2;', fsl: '\x07', dsl: '\x1b]2;\x07' };
const RGB = { setrgbf: '\x1b[38:2:%p1%d:%p2%d:%p3%dm', setrgbb: '\x1b[48:2:%p1%d:%p2%d:%p3%dm' };
const UNDERLINES = {
  Smulx: '\x1b[4:%p1%dm',
  Setulc: '\x1b[58:2::%p1%{65536}%/%d:%p1%{256}%/%{255}%&%d:%p1%{255}%&%dm',
};

export const DERIVED: readonly (Overrides & { base: string; names: readonly string[] })[] = [
  { base: 'kitty', names: ['xterm-kitty'] },
  {
    base: 'xterm-256color',
    names: ['xterm-ghostty', 'ghostty'],
    description: 'Ghostty',
    ...TITLE,
    ...RGB,
    ...UNDERLINES,
    Tc: true,
    Su: true,
    fullkbd: true,
    Sync: SYNC,
    fe: '\x1b[?1004h',
    fd: '\x1b[?1004l',
  },
  {
    base: 'xterm-256color',
    names: ['wezterm'],
    description: 'WezTerm',
    ...TITLE,
    ...UNDERLINES,
    Tc: true,
    Sync: SYNC,
    Smol: '\x1b[53m',
  },
  { base: 'xterm-256color', names: ['rio', 'xterm-rio'], description: 'Rio', ...TITLE, ...RGB, Tc: true, Su: true },
  { base: 'xterm-256color', names: ['contour'], description: 'Contour', ...RGB, Tc: true, Su: true, Sync: SYNC },
];
