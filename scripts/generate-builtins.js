// Makes the built-in entries from Debian's ncurses-base and ncurses-term, with the help of ncurses-bin's tic.
// With --check it writes nothing, and fails if they are out of date.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeOrCheck } from './write-or-check.js';

const NAMES = `xterm xterm-color xterm-16color xterm-256color xterm-direct
  screen screen-256color screen-bce screen-256color-bce screen.xterm-256color screen.linux tmux tmux-256color tmux-direct
  rxvt rxvt-256color rxvt-unicode rxvt-unicode-256color linux vt100 vt102 vt220 ansi dumb
  kitty alacritty alacritty-direct foot foot-direct st st-256color konsole konsole-256color vte vte-256color
  gnome-256color putty putty-256color mintty cygwin ms-terminal vscode iTerm2.app iTerm.app nsterm`.split(/\s+/);

// Debian leaves these two names to foot's own package, but ships the parts that ncurses builds them from.
const FOOT = `foot|foot terminal emulator,
  use=xterm+256color2, use=foot+base,
foot-direct|foot with direct color indexing,
  use=xterm+direct, use=foot+base,
`;

const scratch = mkdtempSync(join(tmpdir(), 'tinfo-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));
execFileSync('sh', ['-c', 'cat > foot.ti && tic -x -o . foot.ti'], {
  input: FOOT,
  cwd: scratch,
  env: { PATH: process.env.PATH },
});

function row(name) {
  const path = [scratch, '/lib/terminfo', '/usr/share/terminfo']
    .map((root) => join(root, name[0], name))
    .find(existsSync);
  if (!path) throw new Error(`no entry for ${name}: install ncurses-term`);
  const bytes = readFileSync(path);
  const aliases = bytes.toString('latin1', 12, bytes.indexOf(0, 12)).split('|').slice(0, -1);
  const names = [...new Set([name, ...aliases])].map((each) => `'${each}'`);
  return `  [[${names.join(', ')}], '${bytes.toString('base64')}'],\n`;
}

// `/*!` makes bundlers keep the notice with the data.
const notice = readFileSync('NOTICE', 'utf8').trimEnd().replace(/^/gm, ' * ').replace(/ +$/gm, '');
writeOrCheck(
  'src/database/builtin/entries.generated.ts',
  `// Made by \`npm run generate\` from Debian's ncurses packages.
/*!
${notice}
 */

/** Each entry's names, and its compiled form in base64. */
export const COMPILED: readonly (readonly [names: readonly string[], base64: string])[] = [
${NAMES.map(row).join('')}];
`,
);
