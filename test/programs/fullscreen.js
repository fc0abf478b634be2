// Goes full screen, and then runs the code in its argument.
import { setupterm } from 'tinfo';

const term = setupterm();
const forever = () => new Promise(() => setInterval(() => {}, 1000));
const AsyncFunction = (async () => {}).constructor;

console.log('before');
await term.fullscreen(() => {
  term.put('civis').put('smkx').style({ bold: true, foreground: 'red' }).text('inside');
  return new AsyncFunction('term', 'forever', process.argv[2])(term, forever);
});
