import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

/** Where `.ci/run` installs ncurses 6.6. */
export const PREFIX_6_6 = join(import.meta.dirname, '../../.ci/ncurses-6.6');

/** Makes the run's scratch directory, and builds in it the source's modules, and the C helpers if this machine can. */
export default function setup() {
  const scratch = mkdtempSync(join(tmpdir(), 'tinfo-test-'));
  process.env.TINFO_TEST_SCRATCH = scratch;
  const outdir = join(scratch, 'compiled');
  buildSync({ entryPoints: [join(import.meta.dirname, '../../src/**/*.ts')], outdir, target: 'node20.19' });
  writeFileSync(join(outdir, 'package.json'), '{ "type": "module" }');
  const oracle = join(import.meta.dirname, 'oracle.c');
  spawnSync('cc', ['-o', join(scratch, 'oracle'), oracle, '-lncurses', '-ltinfo']);
  if (existsSync(PREFIX_6_6)) {
    const paths = [`-I${PREFIX_6_6}/include`, `-L${PREFIX_6_6}/lib`, `-Wl,-rpath,${PREFIX_6_6}/lib`];
    // Only the wide libraries of this build have 32-bit numbers.
    spawnSync('cc', ['-o', join(scratch, 'oracle-6.6'), ...paths, oracle, '-lncursesw', '-ltinfow']);
  }
  spawnSync('cc', ['-o', join(scratch, 'db185'), join(import.meta.dirname, 'db185.c'), '-l:libdb.so.2']);
  spawnSync('cc', ['-shared', '-fPIC', '-o', join(scratch, 'repeat.so'), join(import.meta.dirname, 'repeat.c')]);
  return () => rmSync(scratch, { recursive: true });
}
