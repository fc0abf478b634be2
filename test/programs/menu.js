// An inline menu that sets its modes before its scope. Each key in KEYS gives the terminal back in another way.
import { spawnSync } from 'node:child_process';
import { setupterm } from 'tinfo';
import { readInput } from 'tinfo/input';

const term = setupterm();
let round = 0;
const draw = () => term.text(`menu ${round++}.`);
const erase = () => term.put('cr').put('el').text('erased\r\n');
const KEYS = {
  x: () => process.exit(3),
  k: () => process.kill(process.pid, 'SIGTERM'),
  t: () => setTimeout(() => null.fails),
  s: () => term.suspend(() => spawnSync('sh', ['-c', 'echo child; read line'], { stdio: 'inherit' })),
};

term.mode('mouseClicks').put('civis').put('initc', 1, 1000, 0, 0);
try {
  await term.scope(
    async () => {
      setImmediate(draw);
      for await (const { name } of readInput(term)) {
        if (name === 'q') break;
        await KEYS[name]?.();
      }
    },
    { onRestore: erase, onResume: draw },
  );
} finally {
  term.mode('mouseClicks', false).put('cnorm');
}
