import { expect, it } from 'vitest';
import { directoryWith, runScript } from '../support/system.js';

const times = (count, piece) => Array.from({ length: count }, (_, at) => piece(at)).join('');
const base = `base|b b,\n${times(8000, (at) => `\tX${at},\n`)}`;

it.each([
  ['many users of a large base', 'LIMIT', () => base + times(8000, (at) => `e${at}|e e,use=base,\n`)],
  ['one use= repeated', '2', () => `${base}t|t t,\n${'\tuse=base,\n'.repeat(20_000)}`],
  ['400,000 entries', 'LIMIT', () => times(400_000, (at) => `e${at}|e e,am,\n`)],
  ['a million aliases', 'LIMIT', () => `${times(1e6, (at) => `a${at}|`)}t t,am,\n`],
  ['ten million no-break spaces', '1', () => `t|t t,\n${'\xa0'.repeat(1e7)}am,${'\u200b'.repeat(1e7)}bw,\n`],
  ['ten million escapes', 'LIMIT', () => `t|t t,\n\tbel=${'\\E'.repeat(1e7)},\n`],
  [
    'many users of a long string',
    'LIMIT',
    () => `b|b b,u1=${'x'.repeat(1e6)},\n${times(999, (at) => `e${at},use=b,\n`)}`,
  ],
  ['many missing use=', 'SYNTAX', () => `t|t t,\n${times(100_000, (at) => `\tuse=no${at},\n`)}`],
])('with a heap of 512 MB, a source with %s gives the result %s', (_, outcome, source) => {
  const script = `
    import { readFileSync } from 'node:fs';
    import { loadEntry } from 'tinfo';
    import { parseSource } from 'tinfo/source';
    try {
      console.log(parseSource(readFileSync(process.env.SOURCE), { use: loadEntry }).length);
    } catch (error) {
      console.log(error.code);
    }`;
  const env = { SOURCE: `${directoryWith({ source: source() })}/source` };
  expect(runScript(script, { flags: ['--max-old-space-size=512'], env }).stdout).toBe(`${outcome}\n`);
});
