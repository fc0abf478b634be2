// The package's main job, wherever it has been installed.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import * as tinfo from 'tinfo';
import * as core from 'tinfo/core';
import * as input from 'tinfo/input';
import * as source from 'tinfo/source';
import libraryJob from './library-job.cjs';

const require = createRequire(import.meta.url);
await libraryJob(tinfo, core, source, input);
assert.equal(require('tinfo').TerminfoError, core.TerminfoError);
assert.equal(require('tinfo/input').readInput, input.readInput);

const text = 'mine|a test,\n\tbel=ding,\n';
const directory = mkdtempSync(join(tmpdir(), 'tinfo-'));
const command = join(dirname(require.resolve('tinfo/package.json')), 'dist/cli/tinfo.js');
for (const [name, ...flags] of [['tree'], ['hashed.db', '--hashed']]) {
  const TERMINFO = join(directory, name);
  execFileSync(process.execPath, [command, 'tic', ...flags, '-o', TERMINFO, '-'], { input: text });
  assert.equal(tinfo.loadEntry('mine', { env: { TERMINFO } }).string('bel'), 'ding');
}
rmSync(directory, { recursive: true });

const own = tinfo.setupterm(undefined, { fallback: true, pipe: 'plain' });
await own.scope(() => own.put('civis').style({ foreground: '#ff8700' }).text('ok'));
own.text(` on ${process.platform} ${process.version}, as ${own.name} with ${own.colors} colours\n`);
