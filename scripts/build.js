// Builds dist/: declarations by tsc, and JavaScript by esbuild, since loading a few files is much faster than many.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';

const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'));
// Less to parse takes a tenth off a cold start. Names stay, and lines stay short, for stack traces.
const COMPACT = { minifyWhitespace: true, minifySyntax: true, lineLimit: 120 };
const COMMON = { ...COMPACT, bundle: true, format: 'esm', platform: 'node', target: 'node20.19', write: false };

rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, [join(typescript, 'bin/tsc')], { stdio: 'inherit' });
const builds = await Promise.all([
  // The entry points share their chunks, so that each class exists once.
  build({ ...COMMON, entryPoints: ['src/index.ts', 'src/core.ts', 'src/source.ts'], outdir: 'dist', splitting: true }),
  // The command stands apart, or it would cut the library into many more.
  build({ ...COMMON, entryPoints: ['src/cli/tinfo.ts'], outfile: 'dist/cli/tinfo.js' }),
]);
for (const { path, text } of builds.flatMap(({ outputFiles }) => outputFiles)) {
  mkdirSync(dirname(path), { recursive: true });
  // Chunks have no side effects, and users' bundlers warn of an import that is there only for those.
  writeFileSync(path, text.replace(/\bimport\s*"\.\/chunk-\w+\.js";/g, ''), {
    mode: text.startsWith('#!') ? 0o755 : 0o644,
  });
}
