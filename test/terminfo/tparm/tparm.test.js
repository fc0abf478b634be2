import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { ByteBuffer } from '../../../src/base/byte-buffer.ts';
import { generate } from '../../../src/terminfo/tparm/generate.ts';
import { interpret } from '../../../src/terminfo/tparm/interpret.ts';
import { createContext } from '../../../src/terminfo/tparm/parameters.ts';
import { parseFormat } from '../../../src/terminfo/tparm/parse.ts';
import { formats, nineNumbers, withStrings } from '../../support/formats.js';
import { runScript } from '../../support/system.js';
import { fixture, open, thrown } from '../../support/terminals.js';

const SETULC = '\x1b[58::2::%p1%{65536}%/%d::%p1%{256}%/%{255}%&%d::%p1%{255}%&%d%;m';

describe.each([
  ['tparm', (term, format, parameters) => term.tparm(format, ...parameters)],
  ['compile', (term, format, parameters) => term.compile(format)(...parameters)],
])('%s', (_, expand) => {
  it.each([
    ['%p1%.3d', [-5], '-005'],
    [SETULC, [0x123456], '\x1b[58::2::18::52::86m'],
    [fixture('xterm-256color').string('initc'), [1, 1000, 500, 0], '\x1b]4;1;rgb:FF/7F/00\x1b\\'],
    ['%p1%02dX', [3], '03X'],
    ['a%', [], 'a'],
    ['%p1%{1}%+%d', [0x7fffffff], '-2147483648'],
    ['%p1%{0}%/%d,%p1%{0}%m%d', [7], '0,0'],
    ['%p1%d%d', [7], '70'],
    [`${'%{1}'.repeat(20)}%p1%d`, [7], '1'],
    ['%i%i%p1%d', [1], '2'],
    ['%p1%c%p2%c!', [0, 256], '\x80\x80!'],
    ['a%zb%;c', [], 'abc'],
    ['%d;%d', [1, 2], '1;2'],
    ['%p1%d%p2%s|', [], '0|'],
    ['%p1%d%p2%d%p3%d%p4%d', [true, false, 2.9, -2.9], '102-2'],
    ['%p1%10001d', [5], '5'],
    ['%p1%l%d:%p1%4s', ['é'], '2:  \xc3\xa9'],
    ['%p1%s', [42], '42'],
    ['%p1%d$<5>', [1], '1$<5>'],
    ['%p2%d', ['unused', 2], '2'],
  ])('expands %j with %j', (format, parameters, expected) => {
    expect(expand(open('dumb').term, format, parameters)).toBe(expected);
  });

  it('keeps %PA for the terminal, and %Pa for the call', () => {
    const [{ term }, { term: other }] = [open('dumb'), open('dumb')];
    expand(term, '%p1%PA%p1%Pa', [7]);
    expect(expand(term, '%gA%d%ga%d', [])).toBe('70');
    expect(expand(other, '%gA%d%ga%d', [])).toBe('00');
  });

  it.each([NaN, Infinity, '5', {}, null, 5n])('refuses %s as a number', (value) => {
    expect(() => expand(open('dumb').term, '%p1%d%p2%d', [1, value])).toThrow(/^parameter 2 must be a finite number/);
  });

  it('refuses formats that are not bytes or are too long', () => {
    const { term } = open('dumb');
    expect(() => expand(term, '─', [])).toThrow(/U\+2500.*text\(\)/);
    expect(() => expand(term, 5, [])).toThrow(TypeError);
    expect(expand(term, 'x'.repeat(32_768), [])).toHaveLength(32_768);
    expect(thrown(() => expand(term, 'x'.repeat(32_769), [])).code).toBe('LIMIT');
  });

  it('expands thousands of conditionals', () => {
    const nested = `${'%?%p1%t'.repeat(3000)}x${'%;'.repeat(3000)}`;
    expect([1, 0].map((value) => expand(open('dumb').term, nested, [value]))).toEqual(['x', '']);
  });

  it('runs a format whose stack depth depends on its parameters', () => {
    const format = '%{1}%?%p1%t%{2}%;%d';
    expect(generate(parseFormat(format), 'string')).toBeUndefined();
    expect([1, 0].map((value) => expand(open('dumb').term, format, [value]))).toEqual(['2', '1']);
  });
});

describe('generated code', () => {
  it('equals the interpreter, as a string and as bytes', () => {
    let generated = 0;
    const property = fc.property(formats, nineNumbers, (format, numbers) => {
      const program = parseFormat(format);
      const [toString_, toBytes] = [generate(program, 'string'), generate(program, 'bytes')];
      if (!toString_) return;
      generated++;
      const parameters = withStrings(numbers, program.strings);
      const [a, b, c] = [0, 1, 2].map(() => createContext((text) => text));
      // The buffer grows only by the amount requested, so that each store exercises the capacity check.
      c.buffer = Object.assign(new ByteBuffer(), {
        reserve: (count) => c.buffer.resize(c.buffer.length + count),
      });
      const expected = interpret(program, a, parameters);
      expect(toString_.run(b, ...parameters)).toBe(expected);
      toBytes.bind(c, () => {})(...parameters);
      expect(Buffer.from(c.buffer.bytes.subarray(0, c.buffer.length)).toString('latin1')).toBe(expected);
      expect(b.variables).toEqual(a.variables);
      expect(c.variables).toEqual(a.variables);
    });
    fc.assert(property, { seed: 1, numRuns: 10_000 });
    expect(generated).toBeGreaterThan(5000);
  });

  it('caches results only when they cannot change', () => {
    const { term } = open('dumb');
    const [pure, counting] = [term.compile('%i%p1%02x'), term.compile('%gA%p1%+%PA%gA%d')];
    expect([1, 2, 1, 300, -2].map((n) => pure(n))).toEqual(['02', '03', '02', '12d', 'ffffffff']);
    expect([1, 1, 1].map((n) => counting(n))).toEqual(['1', '2', '3']);
  });

  it('replaces the interpreter for a hot format, and never contains the format text', () => {
    const spy = vi.spyOn(globalThis, 'Function');
    const { term } = open('dumb');
    const text = `");SECRET(\`${'.'.repeat(80)}`;
    for (let n = 0; n < 3000; n++) expect(term.tparm(`${text}%p1%dSECRET`, n)).toBe(`${text}${n}SECRET`);
    const sources = spy.mock.calls.flat().join();
    spy.mockRestore();
    expect(sources).toContain('buffer');
    expect(sources).not.toContain('SECRET');
  });

  it('falls back to the interpreter when eval is disabled', () => {
    const script = `import { setupterm } from 'tinfo';
      const term = setupterm('vt100', { env: { TERMINFO: 'test/fixtures/terminfo' } });
      term.writer('cup')(1, 2);
      term.raw(term.compile('%p1%x')(255));`;
    expect(runScript(script, { flags: ['--disallow-code-generation-from-strings'] }).stdout).toBe('\x1b[2;3Hff');
  });
});

it('keeps memory flat over many distinct formats', () => {
  const script = `import { tparm } from 'tinfo';
    const heapAfter = (from, to) => {
      for (let n = from; n < to; n++) tparm(n + ':%p1%d', n);
      gc();
      return process.memoryUsage().heapUsed;
    };
    const before = heapAfter(0, 10_000);
    console.log(heapAfter(10_000, 100_000) - before);`;
  expect(Number.parseInt(runScript(script, { flags: ['--expose-gc'] }).stdout, 10)).toBeLessThan(3e6);
});
