// npm run bench [-- SUITE...]
import { cpus } from 'node:os';

const SUITES = [
  'c-api',
  'methods',
  'expansion',
  'interpreter',
  'drawing',
  'first',
  'pty',
  'input',
  'loading',
  'cold',
  'scaling',
  'scopes',
  'tic',
];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : SUITES;
const unknown = chosen.find((suite) => !SUITES.includes(suite));
if (unknown) throw new RangeError(`no suite ${unknown}; there are ${SUITES.join(', ')}`);

console.log(`Node ${process.version} on ${cpus().length} x ${cpus()[0].model}. A ratio above 1 is faster.`);
for (const suite of chosen) await (await import(`./${suite}.js`)).default();
