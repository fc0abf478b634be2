// Whether ten times as many scopes cost ten times as much.
import { openTerminal } from 'tinfo';
import { race, report, sink, TERM } from './harness.js';

const open = () => openTerminal(TERM, { stream: sink(), env: {} });

/** Each returns the work for `count` scopes, with its terminals opened beforehand. */
const WAYS = {
  'in a rolling pool, never more than two open': (count) => {
    const term = open();
    return () => {
      let older = term.enter();
      for (let index = 1; index < count; index++) {
        const newer = term.put('civis').enter();
        older.leave();
        older = newer;
      }
      older.leave();
    };
  },
  'open at once on one screen, and left oldest first': (count) => {
    const term = open();
    return () => {
      for (const scope of Array.from({ length: count }, () => term.put('civis').enter())) scope.leave();
    };
  },
  'open at once, each on a stream of its own': (count) => {
    const terminals = Array.from({ length: count }, open);
    return () => Promise.all(terminals.map((term) => term.fullscreen(() => term.put('civis').flush())));
  },
};

export default async function scopes() {
  for (const [title, prepare] of Object.entries(WAYS)) {
    const timer = (count) => async () => {
      const work = prepare(count);
      const start = performance.now();
      await work();
      return ((performance.now() - start) * 1000) / count;
    };
    const times = await race({ '1,000 scopes': timer(1000), '10,000 scopes': timer(10_000) }, 5);
    report(`Scopes ${title}, for each scope`, 'µs', times, '1,000 scopes');
  }
}
