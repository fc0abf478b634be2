// Builds dist/: declarations by tsc, and JavaScript by esbuild. docs/architecture.md has the layout.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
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

const importsOf = (file) => metafile.inputs[file].imports.filter(({ external }) => !external).map(({ path }) => path);

/** The source files that these entry points import, directly or not, without looking inside those of `stop`. */
function reachedFrom(entries, stop = new Set()) {
  const files = new Set(entries.map((entry) => `src/${entry}.ts`));
  for (const file of files) if (!stop.has(file)) for (const each of importsOf(file)) files.add(each);
  return files;
}

// esbuild cannot split CommonJS. So tinfo.js exports the modules that the optional files share with it, by their paths.
const inMain = reachedFrom(MAIN);
const shared = [...reachedFrom(OPTIONAL, inMain)].filter((file) => inMain.has(file));
const fromMain = {
  name: 'from-main',
  setup(plugin) {
    plugin.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
      if (path === './tinfo.js') return { path, external: true };
      const file = relative('.', join(resolveDir, path)).replaceAll(sep, '/').replace(/\.js$/, '.ts');
      return inMain.has(file) ? { path: file, namespace: 'main' } : undefined;
    });
    plugin.onLoad({ filter: /./, namespace: 'main' }, ({ path }) => ({
      contents: `module.exports = require('./tinfo.js')['${path}'];`,
    }));
  },
};
const namespaces = [...MAIN.map((entry) => [entry, `src/${entry}.ts`]), ...shared.map((file) => [`'${file}'`, file])];
await Promise.all([
  build({
    ...COMMON,
    stdin: {
      contents: namespaces.map(([name, file]) => `export * as ${name} from './${file}';`).join('\n'),
      resolveDir: '.',
    },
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
  const names = metafile.outputs[`dist/${entry}.js`].exports;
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
    [`node/${entry}.mjs`]: `export {\n${names.map((name) => `  ${name},\n`).join('')}} from './${entry}.js';\n`,
    [`node/${entry}.d.ts`]: `export * from './types/${entry}.js';\n`,
    [`${entry}.d.ts`]: `export * from './node/types/${entry}.js';\n`,
  };
}

writeFileSync('dist/node/package.json', '{ "type": "commonjs" }\n');
for (const [path, text] of ENTRIES.flatMap((entry) => Object.entries(entryShimsFor(entry))))
  writeFileSync(`dist/${path}`, text);
