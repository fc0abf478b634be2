import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const directory = mkdtempSync(join(tmpdir(), 'tinfo-bench-'));
const driver = join(directory, 'peers');
process.on('exit', () => rmSync(directory, { recursive: true }));

const source = join(import.meta.dirname, 'peers.c');
const built = spawnSync('cc', ['-O2', '-o', driver, source, '-ltinfo', '-lunibilium']).status === 0;
if (!built) console.log('Skipping libtinfo and unibilium: they need cc, libncurses-dev and libunibilium-dev.\n');

export const C_PEERS = built ? ['libtinfo', 'unibilium'] : [];

/** Nanoseconds for a call, and the results, from a C library. */
export function runPeer(peer, args, calls = []) {
  const input = calls.map((call) => Array.from({ length: 9 }, (_, index) => call[index] ?? 0).join(' ')).join('\n');
  const output = execFileSync(driver, [peer, ...args], { input, encoding: 'latin1' });
  const [time, ...results] = output.slice(0, -1).split('\n');
  return { time: Number(time), results };
}
