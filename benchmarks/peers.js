import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { TERM } from './harness.js';

const directory = mkdtempSync(join(tmpdir(), 'tinfo-bench-'));
process.on('exit', () => rmSync(directory, { recursive: true }));

/** The path of a C driver, or undefined if this machine cannot build it. */
function build(name, needs, ...libraries) {
  const driver = join(mkdtempSync(join(directory, 'driver-')), name);
  if (spawnSync('cc', ['-O2', '-o', driver, join(import.meta.dirname, `${name}.c`), ...libraries]).status === 0)
    return driver;
  console.error(`${name}.c is left out: it needs cc and ${needs}.`);
}

const nine = (parameters) => Array.from({ length: 9 }, (_, index) => parameters[index] ?? 0).join(' ');

let motionDriver;

/** ncurses' `mvcur` through these places: nanoseconds for a motion, and the bytes. Undefined with no driver. */
export function ncursesMotion(places) {
  motionDriver ??= build('motion', 'libncurses-dev', '-lncurses', '-ltinfo');
  if (!motionDriver) return undefined;
  const output = execFileSync(motionDriver, [TERM], { input: places.map((place) => place.join(' ')).join('\n') });
  const end = output.indexOf('\n');
  return { time: Number(output.subarray(0, end)), bytes: output.subarray(end + 1) };
}

const PREFIX_6_6 = join(import.meta.dirname, '../.ci/ncurses-6.6');
const RELEASES = {
  system: ['libncurses-dev', '-lncurses', '-ltinfo'],
  6.6: [
    'ncurses 6.6 in .ci/ncurses-6.6, for the rows that name it',
    `-I${PREFIX_6_6}/include`,
    `-L${PREFIX_6_6}/lib`,
    `-Wl,-rpath,${PREFIX_6_6}/lib`,
    // The full path, so that the system's older library cannot stand in.
    `${PREFIX_6_6}/lib/libncursesw.so`,
    '-ltinfow',
  ],
};
const loopDrivers = new Map();

/** A function that runs a loop of c-api.c, and returns its output and the nanoseconds for a call. Undefined with no driver. */
export function libtinfoLoops(release = 'system') {
  if (!loopDrivers.has(release)) loopDrivers.set(release, build('c-api', ...RELEASES[release]));
  const loopDriver = loopDrivers.get(release);
  if (!loopDriver) return undefined;
  return (loop, terminal, baudRate, calls) => {
    const input = calls.map(({ name, affected, p }) => `${name} ${affected} ${p.length} ${nine(p)}`).join('\n');
    const { status, signal, stdout, stderr } = spawnSync(loopDriver, [loop, terminal, baudRate], {
      input,
      encoding: 'latin1',
    });
    if (status !== 0) throw new Error(`c-api.c failed in ${loop}, with ${signal ?? status}: ${stderr}`);
    return { time: Number(stderr), output: stdout };
  };
}

let driver;

export function cPeers() {
  driver ??= build('peers', 'libncurses-dev and libunibilium-dev', '-ltinfo', '-lunibilium');
  return driver ? ['libtinfo', 'unibilium'] : [];
}

/** Nanoseconds for a call, and the results, from a C library. */
export function runPeer(peer, args, calls = []) {
  const input = calls.map(nine).join('\n');
  const output = execFileSync(driver, [peer, ...args], { input, encoding: 'latin1' });
  const [time, ...results] = output.slice(0, -1).split('\n');
  return { time: Number(time), results };
}
