// A full-screen program with the neighbour that its first argument names. `q` and return end it.
import { setupterm } from 'tinfo';
import { importTool } from '../tools/import-tool.js';

const term = setupterm();
const farewell = () => void console.log('farewell');

/** Each starts its library, and returns what stops it. */
const NEIGHBOURS = {
  none: () => {},
  ora: async () => {
    const spinner = (await importTool('ora')).default('spinning').start();
    return () => spinner.stop();
  },
  execa: async () => {
    const child = (await importTool('execa')).execa('sleep', ['600'], { reject: false });
    return () => child.kill();
  },
  'signal-exit': async () => void (await importTool('signal-exit')).onExit(farewell),
  'signal-exit3': async () => void (await importTool('signal-exit3')).default(farewell),
  'both-signal-exits': async () => {
    await NEIGHBOURS['signal-exit3']();
    await NEIGHBOURS['signal-exit']();
  },
  ink: async () => {
    const [{ render, Text }, { createElement }] = await Promise.all([importTool('ink'), importTool('react')]);
    const app = render(createElement(Text, null, 'inked'));
    return () => app.unmount();
  },
  'node-pty': async () => {
    const child = (await import('node-pty')).spawn('cat', [], {});
    child.onData(() => {});
    return () => child.kill();
  },
  copy: async (path) => {
    const other = (await import(path)).openTerminal();
    const { leave } = other.enter({ fullscreen: true, onResume: () => other.put('cup', 8, 0).text('copy is back') });
    other.put('BE');
    return leave;
  },
};

let round = 0;
const draw = () => term.put('cup', 4, 0).text(`round ${round++}. pid ${process.pid}\n`);
await term.fullscreen(
  async () => {
    term.put('civis').put('smkx');
    const stop = await NEIGHBOURS[process.argv[2]](...process.argv.slice(3));
    draw();
    await new Promise((quit) =>
      process.stdin.on('data', (keys) => {
        // ora makes the tty raw, and turns only Ctrl-C back into a signal.
        if (keys.includes('\x1a')) process.kill(process.pid, 'SIGTSTP');
        if (keys.includes('q')) quit();
      }),
    );
    process.stdin.pause();
    stop?.();
  },
  { onResume: draw },
);
