import { getHeapSpaceStatistics } from 'node:v8';
import { tparm } from 'tinfo';
import { painters } from './frame.js';
import { median, race, report, sink, time } from './harness.js';

const young = () => getHeapSpaceStatistics().find((space) => space.space_name === 'new_space').space_used_size;

/** Bytes that `work` leaves in the young generation, which is emptied first. */
function allocated(work) {
  globalThis.gc({ type: 'minor' });
  const before = young();
  work();
  return young() - before;
}

export default async function scaling() {
  const [small, large] = [painters(sink(), 50, 200), painters(sink(), 500, 200)];
  for (const way of ['put', 'writer']) {
    const times = await race(
      {
        '10,000 cells': async () => (await time(small[way])) / 1e4,
        '100,000 cells': async () => (await time(large[way])) / 1e5,
      },
      5,
    );
    report(`A frame through ${way}, for each cell`, 'ns', times, '10,000 cells');
  }

  await time(small['hard-coded']);
  const perCell = (paint) => median(Array.from({ length: 9 }, () => allocated(paint))) / 1e4;
  const garbage = Object.entries(small).map(([name, paint]) => [name, perCell(paint)]);
  report('Heap allocation for each cell', 'bytes', Object.fromEntries(garbage));

  console.log('\nDistinct formats');
  for (let done = 0; done < 1e6; ) {
    const start = performance.now();
    for (const end = done + 2e5; done < end; done++) tparm(`\x1b[${done};%p1%dm`, 1);
    const each = ((performance.now() - start) / 2e5) * 1000;
    globalThis.gc();
    const heap = process.memoryUsage().heapUsed / 2 ** 20;
    console.log(`  up to ${`${done}`.padEnd(16)}${each.toFixed(1).padStart(9)} µs each, heap ${heap.toFixed(1)} MiB`);
  }
}
