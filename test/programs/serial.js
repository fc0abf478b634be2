// Draws while it reads keys, and shows the name of each. `s` runs a child, and `q` quits.
import { execFileSync } from 'node:child_process';
import { setupterm } from 'tinfo';
import { readInput } from 'tinfo/input';

const term = setupterm();
let [round, frame] = [0, 0];
const onResume = () => term.put('cup', 0, 0).text(`round ${round++}.`);

if (process.argv[2] === 'raw') process.stdin.setRawMode(true);
await term.scope(
  async () => {
    const timer = setInterval(() => term.put('cup', 1, 0).text(`frame ${frame++}`), 10);
    setImmediate(onResume);
    for await (const { name, ctrl } of readInput(term)) {
      if (name === 'q') break;
      if (name === 's' && !ctrl) await term.suspend(() => execFileSync('true'));
      else term.put('cup', 2, 0).text(`key ${ctrl ? '^' : ''}${name}.`);
    }
    clearInterval(timer);
  },
  { onResume },
);
