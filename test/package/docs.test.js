// Each snippet of the docs is type-checked and run. `expression; // => value` is an assertion.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ansiEscapes from 'ansi-escapes';
import { transformSync } from 'esbuild';
import { expect, it } from 'vitest';
import { directoryWith, ROOT, runScript } from '../support/system.js';
import { ENV } from '../support/terminals.js';

const PAGES = [
  'README.md',
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];
const read = (page) => readFileSync(join(ROOT, page), 'utf8');
const SNIPPETS = PAGES.flatMap((page) =>
  [...read(page).matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], index) => [
    `${page.replace('/', '-')}-${index + 1}`,
    code,
  ]),
);

it('the snippets compile under strict types', () => {
  const directory = directoryWith({
    'node_modules/.keep': '',
    ...Object.fromEntries(SNIPPETS.map(([name, code]) => [`${name}.mts`, code])),
  });
  symlinkSync(ROOT, join(directory, 'node_modules/tinfo'));
  symlinkSync(join(ROOT, 'node_modules/@types'), join(directory, 'node_modules/@types'));
  const args = [
    '--strict',
    '--noEmit',
    '--module',
    'nodenext',
    '--types',
    'node',
    ...SNIPPETS.map(([name]) => `${name}.mts`),
  ];
  expect(spawnSync(join(ROOT, 'node_modules/.bin/tsc'), args, { cwd: directory, encoding: 'utf8' })).toMatchObject({
    status: 0,
    stdout: '',
  });
  expect(SNIPPETS.length).toBeGreaterThan(10);
});

it.each(SNIPPETS)('%s runs', (_, code) => {
  const checked = `import assert from 'node:assert/strict';\n${code.replace(/^(.*); \/\/ => (.*)$/gm, 'assert.deepEqual($1, $2);')}`;
  const { status, stderr } = runScript(transformSync(checked, { loader: 'ts' }).code, {
    env: { ...ENV, TERM: 'xterm-256color' },
  });
  expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
});

it('each link leads to a file', () => {
  const links = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, target]) => join(dirname(page), target)),
  );
  expect(links.filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
});

it('each link to a section leads to a heading', () => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  const anchorsOf = (page) => [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) => anchorOf(heading));
  const broken = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#([^)]+)\)/g)]
      .filter(([, file, anchor]) => !anchorsOf(file ? join(dirname(page), file) : page).includes(anchor))
      .map(([, file, anchor]) => `${page} links to ${file}#${anchor}`),
  );
  expect(broken).toEqual([]);
});

it('the migration page covers each export of ansi-escapes', () => {
  const page = read('docs/migrating.md');
  expect(Object.keys(ansiEscapes).filter((name) => !new RegExp(`\`${name}[(\`]`).test(page))).toEqual([]);
});
