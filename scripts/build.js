// Builds dist/: declarations by tsc, and JavaScript by esbuild. docs/architecture.md has the layout.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import { build } from 'esbuild';

/** Node gets these in one file, since each that it has to find and load delays the first word. */
const MAIN = ['index', 'core'];
/** A program that only prints does not load these. */
const OPTIONAL = ['input', 'source', 'blessed'];
const ENTRIES = [...MAIN, ...OPTIONAL];
// The package holds src/, so the maps only point to it.
const COMMON = { bundle: true, platform: 'node', target: 'node20.19', sourcemap: true, sourcesContent: false };

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist/node', { recursive: true });
const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'));
execFileSync(process.execPath, [join(typescript, 'bin/tsc')], { stdio: 'inherit' });

const [{ metafile }] = await Promise.all([
  build({
    ...COMMON,
    entryPoints: ENTRIES.map((entry) => `src/${entry}.ts`),
    format: 'esm',
    outdir: 'dist',
    splitting: true,
    metafile: true,
  }),
  build({ ...COMMON, entryPoints: ['src/cli/tinfo.ts'], format: 'esm', outfile: 'dist/cli/tinfo.js' }),
]);

// esbuild makes an entry point import even the chunks that it takes nothing from, and users' bundlers warn of such
// imports in a package without side effects. A second pass drops them.
const pureChunks = {
  name: 'pure-chunks',
  setup(plugin) {
    plugin.onResolve({ filter: /./ }, ({ path, kind }) =>
      kind === 'entry-point' ? undefined : { path, external: true, sideEffects: false },
    );
  },
};
await build({
  ...COMMON,
  entryPoints: ENTRIES.map((entry) => `dist/${entry}.js`),
  format: 'esm',
  outdir: 'dist',
  allowOverwrite: true,
  plugins: [pureChunks],
  logOverride: { 'ignored-bare-import': 'silent' },
});

const exportsOf = (entry) => metafile.outputs[`dist/${entry}.js`].exports;
const importsOf = (file) => metafile.inputs[file].imports.flatMap(({ path, external }) => (external ? [] : path));

/** The source files that an entry point imports, directly or not. */
function reachedFrom(entry) {
  const files = new Set([`src/${entry}.ts`]);
  for (const file of files) for (const imported of importsOf(file)) files.add(imported);
  return [...files];
}

// esbuild cannot split CommonJS. So an optional file holds only the modules that no other entry point reaches, and
// takes the rest from tinfo.js.
const reached = ENTRIES.flatMap(reachedFrom);
const optional = OPTIONAL.flatMap(reachedFrom).filter((file) => reached.indexOf(file) === reached.lastIndexOf(file));
const sharedFiles = new Set(optional.flatMap(importsOf).filter((file) => !optional.includes(file)));

// A metafile lists the exports of entry points only.
const { metafile: listing } = await build({
  ...COMMON,
  entryPoints: [...sharedFiles],
  format: 'esm',
  outdir: 'dist',
  splitting: true,
  sourcemap: false,
  metafile: true,
  write: false,
});
/** The exports of each shared module, with the key that each has in tinfo.js. Two modules may export the same name. */
const shared = new Map(
  Object.values(listing.outputs)
    .filter(({ entryPoint }) => sharedFiles.has(entryPoint))
    .map(({ entryPoint: file, exports }, index) => [
      file,
      exports.map((name) => ({ file, name, key: `${name}$${index}` })),
    ]),
);

const sharedFromMain = {
  name: 'shared-from-main',
  setup(plugin) {
    plugin.onLoad({ filter: /./ }, ({ path }) => {
      const names = shared.get(relative('.', path).replaceAll(sep, '/'));
      return (
        names && { contents: `export { ${names.map(({ name, key }) => `${key} as ${name}`)} } from './tinfo.js';` }
      );
    });
  },
};
await build({
  ...COMMON,
  entryPoints: Object.fromEntries(OPTIONAL.map((entry) => [`tinfo-${entry}`, `src/${entry}.ts`])),
  format: 'cjs',
  outdir: 'dist/node',
  external: ['./tinfo.js'],
  plugins: [sharedFromMain],
});

// Each key adds to the start, so those that esbuild has dropped as unused are left out.
const optionalCode = OPTIONAL.map((entry) => readFileSync(`dist/node/tinfo-${entry}.js`, 'utf8')).join('');
const used = [...shared.values()].flat().filter(({ key }) => optionalCode.includes(key));
const mainSource = [
  "'use strict';",
  ...MAIN.map((entry) => `import * as ${entry} from './src/${entry}.ts';`),
  ...used.map(({ file, name, key }) => `import { ${name} as ${key} } from './${file}';`),
  // A literal, since esbuild's own exports are defined one by one at each start.
  'module.exports = {',
  ...MAIN.map((entry) => `${entry}: { ${exportsOf(entry).map((name) => `${name}: ${entry}.${name}`)} },`),
  // Getters keep an `export let` live. They are on the prototype, where V8 reads them faster: as own properties, they
  // made decoding input take over a tenth longer.
  `__proto__: { ${used.map(({ key }) => `get ${key}() { return ${key}; }`)} },`,
  '};',
].join('\n');
await build({
  ...COMMON,
  stdin: { contents: mainSource, resolveDir: '.' },
  format: 'cjs',
  outfile: 'dist/node/tinfo.js',
});

/** The small files that lead to one entry point's code, and to its types. */
function entryShimsFor(entry) {
  const names = exportsOf(entry);
  const part = MAIN.includes(entry)
    ? `const { ${entry} } = require('./tinfo.js');\n`
    : `const ${entry} = require('./tinfo-${entry}.js');\n`;
  // It is a function, and no namespace.
  if (entry === 'blessed') {
    return {
      'node/blessed.js': `${part}module.exports = blessed.default;\n`,
      'node/blessed.mjs': "export { default } from './blessed.js';\n",
      'node/blessed.d.ts': "import adapt from './types/blessed.js';\nexport = adapt;\n",
      'blessed.d.ts': "export { adapt as default } from './node/types/blessed/adapter.js';\n",
    };
  }
  return {
    [`node/${entry}.js`]: part + names.map((name) => `exports.${name} = ${entry}.${name};\n`).join(''),
    // An `import` of CommonJS would have Node start its lexer for that, which takes longer than opening a terminal.
    [`node/${entry}.mjs`]: `import { createRequire } from 'node:module';\n\nconst require = createRequire(import.meta.url);\n${part}export const {\n${names.map((name) => `  ${name},\n`).join('')}} = ${entry};\n`,
    [`node/${entry}.d.ts`]: `export * from './types/${entry}.js';\n`,
    [`${entry}.d.ts`]: `export * from './node/types/${entry}.js';\n`,
  };
}

writeFileSync('dist/node/package.json', '{ "type": "commonjs" }\n');
for (const [path, text] of ENTRIES.flatMap((entry) => Object.entries(entryShimsFor(entry))))
  writeFileSync(`dist/${path}`, text);
