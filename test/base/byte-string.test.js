import { afterEach, describe, expect, it, vi } from 'vitest';

afterEach(() => vi.unstubAllGlobals());

describe.each([
  ['a browser', ['Buffer']],
  ["Jest's jsdom", ['TextEncoder', 'TextDecoder']],
])('UTF-8 in %s', (_, missing) => {
  async function load() {
    vi.resetModules();
    // The module reads `Buffer` once, as it loads, and Vitest needs it back afterwards.
    for (const name of missing) vi.stubGlobal(name, undefined);
    const module = await import('../../src/base/byte-string.ts');
    if (missing.includes('Buffer')) vi.unstubAllGlobals();
    return module;
  }

  it('replaces each malformed part, as in table 3-8 of the Unicode Standard, and keeps a byte order mark', async () => {
    const { decodeUtf8 } = await load();
    expect(decodeUtf8('\xc0\xaf\xe0\x80\xbf\xf0\x81\x82A')).toBe(`${'\ufffd'.repeat(8)}A`);
    expect(decodeUtf8('\xef\xbb\xbf\xc3\xa9')).toBe('\ufeffé');
  });

  it('reads a file as Latin-1 only if it is not UTF-8', async () => {
    const { decodeText } = await load();
    expect(['caf\xc3\xa9', 'caf\xe9', '\xef\xbf\xbd'].map(decodeText)).toEqual(['café', 'café', '\ufffd']);
  });
});
