import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { listEntries } from 'tinfo';
import { formatSource } from 'tinfo/source';
import { race, report } from './harness.js';

const TINFO = fileURLToPath(new URL('../dist/cli/tinfo.js', import.meta.url));

export default async function tic() {
  if (spawnSync('tic', ['-V']).status !== 0) return console.log('\ntic is left out: the system has none.');
  const entries = new Map(listEntries({ builtin: false }).map((entry) => [entry.names[0], entry]));
  const scratch = mkdtempSync(join(tmpdir(), 'tinfo-bench-'));
  const [source, tree] = [join(scratch, 'all.ti'), join(scratch, 'tree')];
  writeFileSync(source, [...entries.values()].map((entry) => formatSource(entry)).join(''));
  const timed =
    (program, ...args) =>
    () => {
      rmSync(tree, { recursive: true, force: true });
      const start = performance.now();
      execFileSync(program, args, { stdio: 'ignore' });
      return performance.now() - start;
    };
  const times = await race(
    {
      'tinfo tic': timed(process.execPath, TINFO, 'tic', '-x', '-o', tree, source),
      'an empty Node program': timed(process.execPath, '-e', ''),
      ncurses: timed('tic', '-x', '-o', tree, source),
    },
    7,
  );
  rmSync(scratch, { recursive: true });
  report(`Compiling ${entries.size} entries`, 'ms', times, 'ncurses');
}
