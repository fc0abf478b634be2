// Makes the built-in entries from Debian's ncurses-base and ncurses-term, with the help of ncurses-bin's tic.
// With --check it writes nothing, and fails if they are out of date.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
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

// These are bundled from src/, because the public API exposes neither cancelled capabilities nor those without a value.
const contents = `export { parseEntry } from './terminfo/compiled/parse.js'; export { Entry } from './terminfo/entry/entry.js';
  export { capabilitiesOf } from './terminfo/entry/capabilities.js'; export { writeField } from './terminfo/database/builtin/fields.js';`;
const { outputFiles } = buildSync({
  stdin: { contents, resolveDir: 'src' },
  bundle: true,
  format: 'esm',
  write: false,
});
const { parseEntry, Entry, capabilitiesOf, writeField } = await import(
  `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
);

function read(name) {
  const path = [scratch, '/lib/terminfo', '/usr/share/terminfo']
    .map((root) => join(root, name[0], name))
    .find(existsSync);
  if (!path) throw new Error(`no entry for ${name}: install ncurses-term`);
  return parseEntry(readFileSync(path));
}

if (NAMES.length > 53) throw new Error('the mask has 53 bits, so at most 53 entries can be built in');
const parsed = NAMES.map(read);
const links = parsed.flatMap(({ names }, index) => (names.includes(NAMES[index]) ? [] : [[NAMES[index], names[0]]]));
const entries = parsed.map(Entry.contents);
const owners = new Map();
entries.forEach(({ sections }, index) => {
  for (const [kind, values] of Object.entries(capabilitiesOf(sections)))
    for (const field of [...values].map(([name, value]) => writeField(kind, name, value)))
      owners.set(field, (owners.get(field) ?? 0) + 2 ** index);
});
const groups = new Map();
for (const [field, bits] of owners) groups.set(bits, [...(groups.get(bits) ?? []), field]);
const lines = [...groups.values()].map((fields) => `,${fields}\n`);
const rows = (texts) => texts.map((text) => `  ${JSON.stringify(text)},\n`).join('');

// `/*!` makes bundlers keep ncurses' notice, the file's first part, with the data.
const notice = readFileSync('NOTICE', 'utf8').split('\n---\n')[0].trimEnd();
writeOrCheck(
  'src/terminfo/database/builtin/entries.generated.ts',
  `// Made by \`npm run generate\` from Debian's ncurses packages.
/*!
${notice}
*/

export const HEADERS: readonly string[] = [
${rows(entries.map(({ header }) => header))}];

/** Additional names of an entry, which its header does not list. */
export const LINKS: readonly (readonly [name: string, primaryName: string])[] = ${JSON.stringify(links)};

/** Each line has a hexadecimal mask with one bit for each entry, then the fields that exactly those entries have. */
export const GROUPS: string =
${[...groups.keys()].map((bits, index) => `  ${JSON.stringify(bits.toString(16) + lines[index])}`).join(' +\n')};
`,
);
