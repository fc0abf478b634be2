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

// esbuild also imports each chunk that an entry point reaches only through another. Since no chunk has side effects,
// users' bundlers would warn of those imports.
for (const path of Object.keys(metafile.outputs).filter((each) => /^dist\/[^/]+\.js$/.test(each)))
  writeFileSync(path, readFileSync(path, 'utf8').replace(/^import "\.\/chunk-\w+\.js";$/gm, ''));

/** The source files that these entry points import, directly or not. */
function reachedFrom(entries) {
  const files = new Set(entries.map((entry) => `src/${entry}.ts`));
  for (const file of files)
    for (const { path, external } of metafile.inputs[file].imports) if (!external) files.add(path);
  return files;
}

const sourceOf = (specifier, directory) =>
  relative('.', join(directory, specifier)).replaceAll(sep, '/').replace(/\.js$/, '.ts');

// esbuild cannot split CommonJS. So tinfo.js also exports the values that the optional files import from its modules.
const inMain = reachedFrom(MAIN);
const shared = new Map([...inMain].map((file) => [file, new Set()]));
for (const file of [...reachedFrom(OPTIONAL)].filter((each) => !inMain.has(each))) {
  for (const [, names, specifier] of readFileSync(file, 'utf8').matchAll(/^import \{([^}]*)\} from '(\..*)'/gm))
    for (const name of names.match(/(?<!type )\b(?!type )\w+/g) ?? [])
      shared.get(sourceOf(specifier, dirname(file)))?.add(name);
}

const fromMain = {
  name: 'from-main',
  setup(plugin) {
    plugin.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
      if (path === './tinfo.js') return { path, external: true };
      const file = sourceOf(path, resolveDir);
      return inMain.has(file) ? { path: file, namespace: 'main' } : undefined;
    });
    plugin.onLoad({ filter: /./, namespace: 'main' }, ({ path }) => ({
      contents: `export const { ${[...shared.get(path)]} } = require('./tinfo.js').internal;`,
    }));
  },
};
// Plain objects, since esbuild defines a getter for each export, and those take time at each start.
const exportsOf = (entry) => metafile.outputs[`dist/${entry}.js`].exports;
const mainExports = [
  ...MAIN.map((entry) => `import * as ${entry}Module from './src/${entry}.ts';`),
  ...MAIN.map(
    (entry) => `export const ${entry} = { ${exportsOf(entry).map((name) => `${name}: ${entry}Module.${name}`)} };`,
  ),
  ...[...shared].map(([file, names]) => (names.size > 0 ? `import { ${[...names]} } from './${file}';` : '')),
  `export const internal = { ${[...shared.values()].flatMap((names) => [...names])} };`,
];
await Promise.all([
  build({
    ...COMMON,
    stdin: { contents: mainExports.join('\n'), resolveDir: '.' },
    format: 'cjs',
    outfile: 'dist/node/tinfo.js',
  }),
  build({
    ...COMMON,
    entryPoints: Object.fromEntries(OPTIONAL.map((entry) => [`tinfo-${entry}`, `src/${entry}.ts`])),
    format: 'cjs',
    outdir: 'dist/node',
    plugins: [fromMain],
  }),
]);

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
