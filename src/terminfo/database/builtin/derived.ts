// Terminals that ncurses 6.4 does not know, or knows by another name. The extensions are those that each one's own
// terminfo source declares.
import { EXTENSIONS } from '../../entry/ansi.js';
import type { Overrides } from '../../entry/overrides.js';

const { Smulx, Setulc, Sync } = EXTENSIONS;
const TITLE = { hs: true, tsl: '\x1b]2;', fsl: '\x07', dsl: '\x1b]2;\x07' };
const RGB = { setrgbf: '\x1b[38:2:%p1%d:%p2%d:%p3%dm', setrgbb: '\x1b[48:2:%p1%d:%p2%d:%p3%dm' };

export const DERIVED: readonly (Overrides & { base: string; names: readonly string[] })[] = [
  { base: 'kitty', names: ['xterm-kitty'] },
  {
    base: 'xterm-256color',
    names: ['xterm-ghostty', 'ghostty'],
    description: 'Ghostty',
    ...TITLE,
    ...RGB,
    Smulx,
    Setulc,
    Tc: true,
    Su: true,
    fullkbd: true,
    Sync,
    fe: '\x1b[?1004h',
    fd: '\x1b[?1004l',
  },
  {
    base: 'xterm-256color',
    names: ['wezterm'],
    description: 'WezTerm',
    ...TITLE,
    Smulx,
    Setulc,
    Tc: true,
    Sync,
    Smol: '\x1b[53m',
  },
  { base: 'xterm-256color', names: ['rio', 'xterm-rio'], description: 'Rio', ...TITLE, ...RGB, Tc: true, Su: true },
  { base: 'xterm-256color', names: ['contour'], description: 'Contour', ...RGB, Tc: true, Su: true, Sync },
];
