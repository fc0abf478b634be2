import { availableParallelism } from 'node:os';
import { join, relative, resolve } from 'node:path';

/** The folders of `npm run test:long` and `test:platforms`. `npm test` has the rest. */
const SUITES = { long: ['sweeps', 'neighbours', 'tools'], platforms: ['platforms'] };
const testsIn = (folders) => folders.map((folder) => `test/${folder}/**/*.test.js`);
const SOURCE = join(import.meta.dirname, 'src');

/** Tests name the source, and get it as `setup.js` has compiled it: under Vitest's own loader it is far slower. */
const compiledSource = {
  name: 'compiled-source',
  enforce: 'pre',
  resolveId(id, importer) {
    if (!/^\.\.\/.*src\/.*\.ts$/.test(id)) return undefined;
    const file = relative(SOURCE, resolve(importer, '..', id)).replace(/\.ts$/, '.js');
    return join(process.env.TINFO_TEST_SCRATCH, 'compiled', file);
  },
};

export default ({ mode }) => ({
  plugins: [compiledSource],
  test: {
    include: testsIn(SUITES[mode] ?? ['*']),
    exclude: ['**/node_modules/**', ...(SUITES[mode] ? [] : testsIn(Object.values(SUITES).flat()))],
    server: { deps: { external: [/tinfo-test-.*\/compiled\//] } },
    // Much of the time is spent waiting for children, and Vitest would use one core of two.
    maxWorkers: Math.max(availableParallelism(), 4),
    // Starting a worker and loading the modules anew takes longer than most files do.
    isolate: false,
    // The collector's threads only take the cores from other workers.
    execArgv: ['--single-threaded-gc'],
    unstubEnvs: true,
    globalSetup: 'test/support/setup.js',
    // Some tests walk the whole installed database.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
