// The child of cold.js.
const WAYS = {
  async tinfo() {
    const { setupterm } = await import('tinfo');
    setupterm().put('cup', 5, 10);
  },
  async blessed() {
    const { default: blessed } = await import('blessed');
    process.stdout.write(new blessed.Tput({ terminal: process.env.TERM }).cup(5, 10));
  },
  async "blessed's tput.js"() {
    const { default: Tput } = await import('blessed/lib/tput.js');
    process.stdout.write(new Tput({ terminal: process.env.TERM }).cup(5, 10));
  },
};

// Node makes this stream on first use, at the same cost to all.
process.stdout.write('');
const start = performance.now();
await WAYS[process.argv[2]]();
process.stdout.write(` ${performance.now() - start}`);
