// Varied calls for the suites that have one row for each function.
import { randomIntegers } from './random.js';

/** The makers of calls, on a sequence of random numbers that starts afresh. */
export function mixes() {
  const random = randomIntegers();
  const call = (name, p = [], affected = 1) => ({ name, p, affected });
  return {
    random,
    call,
    /** A thousand calls, each from one of these makers. */
    mix: (...makers) => Array.from({ length: 1000 }, () => makers[random(makers.length)]()),
    named: (names) => names.split(' ').map((name) => () => call(name)),
    cup: () => call('cup', [random(24), random(80)]),
    csr: () => call('csr', [random(12), 12 + random(12)]),
    setaf: () => call('setaf', [random(256)]),
  };
}
