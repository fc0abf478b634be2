// Waits for its window to be closed. Its arguments: where it waits (`plain` is without tinfo), whether it listens for
// SIGHUP, and a file for what happens.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { isatty } from 'node:tty';
import { probeTerminal, setupterm } from 'tinfo';

const [where, listens, file] = process.argv.slice(2);
const log = (line) => appendFileSync(file, `${line}\n`);
process.on('uncaughtExceptionMonitor', (error) => log(`uncaught ${error.message}`));
for (const name of ['stdin', 'stdout', 'stderr']) process[name].on('error', (error) => log(`${name} ${error.message}`));
if (where !== 'probe') process.stdin.setRawMode(true);

const alive = setInterval(() => {}, 1000);
const saved = new Promise((resolve) => listens === 'true' && process.on('SIGHUP', () => sleep(100).then(resolve)));
const wait = () => {
  process.stdout.write(`pid ${process.pid}.\r\n`);
  return saved;
};
const child = () => once(spawn('sh', ['-c', `echo pid ${process.pid}.; read line`], { stdio: 'inherit' }), 'exit');
const term = where === 'plain' ? undefined : setupterm();
const options = { onResume: () => process.stdout.write('drawn again') };
const places = {
  plain: wait,
  scope: () => term.scope(wait, options),
  fullscreen: () => term.fullscreen(wait, options),
  suspend: () => term.fullscreen(() => term.suspend(child).then(() => saved), options),
  probe: () => Promise.all([probeTerminal({ timeout: 20_000 }), sleep(100).then(wait)]),
};
await places[where]();
log(`saved ${isatty(1) ? 'with' : 'without'} a tty`);
clearInterval(alive);
