// The tarball, under the real tools that load, trace or bundle other people's packages.
import { cpSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { nodeFileTrace } from '@vercel/nft';
import { beforeAll, describe, expect, it } from 'vitest';
import { installed, runIn } from '../support/installed.js';
import { directoryWith, ROOT } from '../support/system.js';

const tool = (name) => join(import.meta.dirname, 'node_modules', name);

const IMPORTS = `import * as tinfo from 'tinfo'; import * as core from 'tinfo/core'; import * as source from 'tinfo/source';
  import * as input from 'tinfo/input';`;
const REQUIRES = `const tinfo = require('tinfo'); const core = require('tinfo/core'); const source = require('tinfo/source');
  const input = require('tinfo/input');`;
const TEST = `test('the job', async () => expect(await job(tinfo, core, source, input)).toBe('ok'));`;

const FILES = {
  'job.mjs': `${IMPORTS} import job from './library-job.cjs'; job(tinfo, core, source, input).then(console.log);`,
  'job.cjs': `${REQUIRES} require('./library-job.cjs')(tinfo, core, source, input).then(console.log);`,
  'both.cjs': `const assert = require('node:assert');
    const required = require('tinfo');
    Promise.all([import('tinfo'), import('tinfo/input')]).then(([imported, { readInput }]) => {
      imported.setupterm('vt100');
      assert.equal(required.termname(), 'vt100');
      assert.equal(required.TerminfoError, imported.TerminfoError);
      assert.equal(require('tinfo/input').readInput, readInput);
      console.log('ok');
    });`,
  'required.test.js': `${REQUIRES} const job = require('./library-job.cjs'); ${TEST}`,
  'imported.test.mjs': `${IMPORTS} import job from './library-job.cjs'; ${TEST}`,
  'typed.test.ts': `${IMPORTS} const job = require('./library-job.cjs'); ${TEST}
    // @ts-expect-error: so the types were found
    () => tinfo.setupterm({ fallBack: true });
    // @ts-expect-error: so were those of tinfo/input
    () => input.createDecoder('xterm');`,
  'tsconfig.json': '{ "compilerOptions": { "strict": true, "target": "es2022", "module": "commonjs" } }',
};
const JOBS = ['job.mjs', 'job.cjs'];

let project;
beforeAll(() => {
  project = installed(FILES);
});

it.each([[[]], [['--no-experimental-require-module']]])(
  'runs by import, by require and by both, on node %j',
  (flags) => {
    for (const program of [...JOBS, 'both.cjs']) expect(project.run('node', ...flags, program)).toBe('ok\n');
  },
);

it('loads nothing after the import, however much is drawn', () => {
  const { run } = installed({
    'late.mjs': `${IMPORTS} import job from './library-job.cjs'; import { rmSync } from 'node:fs';
      rmSync('node_modules', { recursive: true });
      const term = tinfo.openTerminal('xterm', { stream: { write() {} } });
      for (let row = 0; row < 10_000; row++) term.put('cup', row, 0).link('https://example.com/').drawLines('─');
      console.log(await job(tinfo, core, source, input));`,
  });
  expect(run('node', 'late.mjs')).toBe('ok\n');
});

it.each([
  ['import', (name) => `(await import('${name}'))`],
  ['require', (name) => `require('${name}')`],
])('loads tinfo/input, tinfo/source and tinfo/blessed only for a program that asks for them, by %s', (_, load) => {
  const script = `import { createRequire } from 'node:module'; import { basename } from 'node:path';
    const require = createRequire(import.meta.url);
    const loaded = () => Object.keys(require.cache).map((path) => basename(path)).filter((name) => /^tinfo/.test(name));
    ${load('tinfo/core')};
    const term = ${load('tinfo')}.openTerminal('xterm', { stream: { write() {} } });
    term.fullscreen(() => term.style({ bold: true }).text('é').moveBy(1, 1).scroll(1));
    const printing = loaded();
    ${['input', 'source', 'blessed'].map((entry) => load(`tinfo/${entry}`)).join('; ')};
    console.log(JSON.stringify({ printing, asking: loaded() }));`;
  expect(JSON.parse(project.run('node', '--input-type=module', '-e', script))).toEqual({
    printing: ['tinfo.js'],
    asking: ['tinfo.js', 'tinfo-input.js', 'tinfo-source.js', 'tinfo-blessed.js'],
  });
});

it.each(JOBS)('%s runs from a copy of the files that @vercel/nft traces', async (job) => {
  const { fileList } = await nodeFileTrace([join(project.directory, job)], { base: project.directory });
  const copy = directoryWith();
  for (const file of fileList) cpSync(join(project.directory, file), join(copy, file));
  expect(runIn(copy)('node', job)).toBe('ok\n');
});

describe.each(JOBS)('%s runs with no node_modules, bundled by', (job) => {
  it.each(['cjs', 'esm'])('esbuild, as %s', (format) => {
    const bundle = join(directoryWith(), format === 'cjs' ? 'bundle.cjs' : 'bundle.mjs');
    // The job itself is CommonJS, and esbuild leaves it to the user to give that a `require`.
    const banner = `--banner:js=import { createRequire as own } from 'node:module'; const require = own(import.meta.url);`;
    const flags = ['--bundle', '--minify', '--platform=node', `--format=${format}`, `--outfile=${bundle}`];
    project.run(join(ROOT, 'node_modules/.bin/esbuild'), job, ...flags, ...(format === 'esm' ? [banner] : []));
    expect(project.run('node', bundle)).toBe('ok\n');
  });

  it('webpack, with no warning', () => {
    const path = directoryWith();
    const options = { entry: `./${job}`, target: 'node', mode: 'production', output: { path } };
    const script = `require(${JSON.stringify(tool('webpack'))})(${JSON.stringify(options)}, (error, stats) =>
      process.stdout.write(String(error ?? stats.toString('errors-warnings'))));`;
    expect(project.run('node', '-e', script)).toBe('webpack compiled successfully');
    expect(runIn(path)('node', 'main.js')).toBe('ok\n');
  });
});

describe('passes, with no configuration for it, in', () => {
  const jest = (flags, ...args) =>
    JSON.parse(project.run('node', ...flags, tool('jest/bin/jest.js'), '--json', '--no-cache', ...args)).numPassedTests;

  it('Jest', () => expect(jest([], 'required')).toBe(1));

  it('Jest on ES modules', () => expect(jest(['--experimental-vm-modules'], 'imported')).toBe(1));

  it('ts-jest', () => {
    for (const name of ['ts-jest', '@types']) symlinkSync(tool(name), join(project.directory, 'node_modules', name));
    expect(jest([], '--preset', 'ts-jest', 'typed')).toBe(1);
  });
});

it("has the guide's tests of a program pass in vitest and in Jest", () => {
  const guide = readFileSync(join(ROOT, 'docs/guide.md'), 'utf8');
  const [forVitest, requires] = guide.match(/(?<=^```js\n).*?(?=^```)/gms);
  const forJest = requires + forVitest.replace(/^import .*/gm, '');
  const { directory, run } = installed({ 'a.test.mjs': forVitest, 'b.test.js': forJest });
  for (const name of ['vitest', '@xterm'])
    symlinkSync(join(ROOT, 'node_modules', name), join(directory, 'node_modules', name));
  const reports = [
    run(join(ROOT, 'node_modules/.bin/vitest'), 'run', '--reporter=json', 'a.test'),
    run(tool('.bin/jest'), '--json', 'b.test'),
  ];
  expect(reports.map((report) => JSON.parse(report).numPassedTests)).toEqual([2, 2]);
});

it("runs by import, by require and by both under Yarn's Plug'n'Play", () => {
  const directory = directoryWith({
    ...FILES,
    'package.json': JSON.stringify({ dependencies: { tinfo: `file:${project.tarball}` } }),
    'yarn.lock': '',
    '.yarnrc.yml': 'enableTelemetry: false\nenableGlobalCache: false\nenableImmutableInstalls: false\n',
  });
  cpSync(join(project.directory, 'library-job.cjs'), join(directory, 'library-job.cjs'));
  const yarn = (...args) => runIn(directory)('node', tool('@yarnpkg/cli-dist/bin/yarn.js'), ...args);
  yarn('install');
  expect(readdirSync(directory).filter((name) => /^\.pnp\.cjs|node_modules/.test(name))).toEqual(['.pnp.cjs']);
  for (const program of [...JOBS, 'both.cjs']) expect(yarn('node', program)).toBe('ok\n');
});

it('installs from a git URL', () => {
  // A commit of the files as they are now.
  const repository = directoryWith();
  cpSync(ROOT, repository, { recursive: true, filter: (path) => !/\/(?:node_modules|dist|\.git)$/.test(path) });
  const git = (...args) => runIn(repository)('git', '-c', 'user.name=test', '-c', 'user.email=test@localhost', ...args);
  git('init');
  git('add', '.');
  git('commit', '-m', 'All');
  const { run } = installed(FILES, `git+file://${repository}`);
  expect(JOBS.map((job) => run('node', job))).toEqual(['ok\n', 'ok\n']);
});

it('passes publint', () => {
  expect(project.run(tool('.bin/publint'), 'run', '--strict', project.tarball)).not.toMatch(/Errors|Warnings/);
});

it('passes attw', () => {
  expect(project.run(tool('.bin/attw'), project.tarball)).toContain('No problems found');
});
