// What a short command pays for its first coloured word, with each library installed as its users have it.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { median, report, TERM } from './harness.js';
import { onPty } from './on-pty.js';

const ROOT = join(import.meta.dirname, '..');
const ROUNDS = Number(process.env.ROUNDS ?? 101);

const WORD = "library.terminalFor().styleText({ foreground: 'red' }, 'word')";
const SCOPE = `const term = library.terminalFor();
  await term.scope(() => term.style({ foreground: 'red' }).link('https://example.com', 'word'))`;

/** The same from the packages that a scope and a link replace. */
const PEERS_SCOPE = `const [{ default: escapes }, { default: link }, { onExit }] = await Promise.all(
    ['ansi-escapes', 'terminal-link', 'signal-exit'].map((name) => import(name)));
  const restore = () => void write(escapes.cursorShow);
  const remove = onExit(restore);
  write(library.default.red(link('word', 'https://example.com')));
  restore();
  remove()`;
const PEERS =
  'chalk ansis blessed ansi-escapes environment terminal-link supports-hyperlinks supports-color has-flag signal-exit';

/** The module, and what makes the word from it. */
const WAYS = {
  'tinfo, a word': ['tinfo', `write(${WORD})`],
  'tinfo, scope and link': ['tinfo', SCOPE],
  chalk: ['chalk', "write(library.default.red('word'))"],
  'chalk and three more': ['chalk', PEERS_SCOPE],
  ansis: ['ansis', "write(library.default.red('word'))"],
  blessed: ['blessed', "write(new library.default.Tput(process.env.TERM).setaf(1) + 'word')"],
};

function install(directory) {
  const npm = (...args) => execFileSync('npm', [...args, '--silent'], { cwd: directory, encoding: 'utf8' }).trim();
  writeFileSync(join(directory, 'package.json'), '{}');
  npm('install', '--offline', '--no-audit', npm('pack', '--ignore-scripts', ROOT));
  for (const peer of PEERS.split(' '))
    cpSync(join(ROOT, 'node_modules', peer), join(directory, 'node_modules', peer), { recursive: true });
}

/** Milliseconds from before the import to after the write. */
function timer(path, [module, statement]) {
  const program = `const write = (text) => process.stdout.write(text);
    const start = performance.now();
    const library = await import('${module}');
    ${statement};
    write(' ' + (performance.now() - start));`;
  writeFileSync(path, program);
  return async () => {
    const [word, time] = (await onPty([path], { TERM, VTE_VERSION: '7006' })).split(' ');
    assert.match(word, /31m.*word/);
    assert.equal(stripVTControlCharacters(word), 'word');
    return Number(time);
  };
}

export default async function cold() {
  const directory = mkdtempSync(join(tmpdir(), 'tinfo-'));
  try {
    install(directory);
    const timers = Object.entries(WAYS).map(([name, way], index) => [
      name,
      timer(join(directory, `${index}.mjs`), way),
    ]);
    const times = timers.map(() => []);
    for (let round = 0; round < ROUNDS; round++)
      for (const [index, [, time]] of timers.entries()) times[index].push(await time());
    const medians = Object.fromEntries(timers.map(([name], index) => [name, median(times[index])]));
    report('Cold, on a pty: import, set up, one red word', 'ms', medians, 'chalk');
  } finally {
    rmSync(directory, { recursive: true });
  }
  const options = {
    entryPoints: [join(ROOT, 'dist/core.js')],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  };
  const [{ contents }] = buildSync(options).outputFiles;
  console.log(`\ntinfo/core: ${contents.length} bytes minified, ${gzipSync(contents).length} gzipped`);
}
