import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Makes the run's scratch directory, and builds the C helpers in it if this machine can. */
export default function setup() {
  const scratch = mkdtempSync(join(tmpdir(), 'tinfo-test-'));
  process.env.TINFO_TEST_SCRATCH = scratch;
  spawnSync('cc', ['-o', join(scratch, 'oracle'), join(import.meta.dirname, 'oracle.c'), '-lncurses', '-ltinfo']);
  spawnSync('cc', ['-o', join(scratch, 'db185'), join(import.meta.dirname, 'db185.c'), '-l:libdb.so.2']);
  return () => rmSync(scratch, { recursive: true });
}
