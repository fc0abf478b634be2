// The build script, on a small source tree with the same entry points.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { beforeAll, describe, expect, it } from 'vitest';
import { runIn } from '../support/installed.js';
import { directoryWith, ROOT } from '../support/system.js';

const counter = (step) => `export let count = 0; export const ${step} = () => ++count;`;
const FILES = {
  'package.json': readFileSync(join(ROOT, 'package.json')),
  'tsconfig.json': JSON.stringify({
    extends: join(ROOT, 'tsconfig.json'),
    compilerOptions: { types: [], rootDir: 'src', outDir: 'dist/node/types' },
    include: ['src'],
  }),
  'src/in-main.ts': `${counter('step')} export default class Thing {}`,
  'src/outside-main.ts': counter('stepOutside'),
  'src/barrel.ts': "export * from './in-main.js';",
  'src/core.ts': `export { default as Thing } from './in-main.js';
    export function isStrict(this: unknown) { return this === undefined; }`,
  'src/index.ts': "export * from './core.js'; export { step } from './barrel.js';",
  'src/input.ts': `import Thing, { count as renamed } from './in-main.js'; import * as barrel from './barrel.js';
    import { count } from './outside-main.js';
    export const counts = () => [renamed, barrel.count, count];
    export const make = () => new Thing();`,
  'src/source.ts': "export { stepOutside } from './outside-main.js';",
  'src/blessed.ts': 'export default () => {};',
  'src/cli/tinfo.ts': 'export {};',
};

let directory;
beforeAll(() => {
  directory = directoryWith(FILES);
  runIn(directory)(process.execPath, join(ROOT, 'scripts/build.js'));
});

describe.each([
  ['import', (entry) => `await import('tinfo${entry}')`],
  ['require', (entry) => `require('tinfo${entry}')`],
  ["the bundlers' files", (entry) => `await import('./dist${entry || '/index'}.js')`],
])('through %s', (_, load) => {
  function evaluate(expression) {
    const script = `(async () => {
      const [main, input, source] = [${['', '/input', '/source'].map(load)}];
      console.log(JSON.stringify((${expression})));
    })()`;
    return JSON.parse(runIn(directory)(process.execPath, '-e', script));
  }

  it("an optional entry point sees changes to the main file's variables", () =>
    expect(evaluate('main.step(), main.step(), input.counts()')).toEqual([2, 2, 0]));

  it('two optional entry points share a module that the main one does not import', () =>
    expect(evaluate('source.stepOutside(), input.counts()')).toEqual([0, 0, 1]));

  it('a class exists once', () => expect(evaluate('input.make() instanceof main.Thing')).toBe(true));

  it('the code is in strict mode', () => expect(evaluate('main.isStrict.call(undefined)')).toBe(true));
});

it.each(['', '/core', '/input', '/source', '/blessed'])('esbuild bundles tinfo%s with no warning', async (entry) => {
  const stdin = { contents: `import * as all from 'tinfo${entry}'; console.log(all);`, resolveDir: ROOT };
  const { warnings } = await build({ stdin, bundle: true, platform: 'node', conditions: ['module'], write: false });
  expect(warnings).toEqual([]);
});
