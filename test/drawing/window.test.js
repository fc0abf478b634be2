import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Screen } from '../support/pty.js';
import { runScript } from '../support/system.js';
import { ENV, fixture, open, written } from '../support/terminals.js';

describe('lines', () => {
  const drawn = (name, env, options) => written(name, (term) => term.drawLines('┌─lqk┐'), { env, ...options });
  const UNICODE = Buffer.from('┌─lqk┐').toString('latin1');

  it.each(['screen-256color', 'linux'])('are Unicode on %s in a UTF-8 locale', (name) => {
    expect(drawn(name, { LANG: 'en_US.UTF-8' })).toBe(UNICODE);
    expect(drawn(name, { LANG: 'C', LC_CTYPE: 'de_DE.utf8' })).toBe(UNICODE);
    expect(drawn(name, {}, { encoding: 'utf8' })).toBe(UNICODE);
  });

  it.each(['xterm', 'vt100', 'screen-256color', 'linux'])(
    'come from the alternate set on %s in other locales',
    async (name) => {
      const bytes = drawn(name, { LANG: 'en_US.UTF-8', LC_ALL: 'C' });
      const screen = new Screen();
      await screen.write(`${bytes}q`);
      expect(screen.line(0)).toBe('┌─lqk┐q');
      expect(bytes).toEqual(expect.not.stringMatching(/[\x80-\xff]/));
    },
  );

  it('go through acsc, and are ASCII where it has none', () => {
    expect(drawn(fixture('dumb').with({ acsc: 'l\xdaq\xc4' }), { LANG: 'C.UTF-8' }, { encoding: 'latin1' })).toBe(
      '\xda\xc4lqk+',
    );
    expect(written('dumb', (term) => term.drawLines('╔═╗│\x1b'))).toBe('+-+|^[');
  });

  it('enable the alternate set once, and again after a reset', () => {
    const bytes = written('vt100', (term) =>
      term.drawLines('─').put('cup', 1, 1).put('bold').drawLines('─').put('rs2').drawLines('─'),
    );
    expect(bytes.split('\x1b)0')).toHaveLength(3);
  });
});

describe('a synchronized batch', () => {
  it('is one write between the Sync sequences, even when nested or after a throw', () => {
    const { term, stream } = open('wezterm');
    const draw = () => {
      term.batch(() => term.text('a'), { synchronized: true });
      throw new Error('oops');
    };
    expect(() => term.batch(draw, { synchronized: true })).toThrow('oops');
    expect(stream.writes).toEqual(['\x1b[?2026ha\x1b[?2026l']);
  });

  it('is a plain batch with no Sync', () => {
    expect(written('xterm', (term) => term.batch(() => term.text('a'), { synchronized: true }))).toBe('a');
  });

  it('is closed by process.exit', () => {
    const script =
      "const term = (await import('tinfo')).setupterm('wezterm'); term.batch(() => term.text('a') && process.exit(), { synchronized: true })";
    expect(runScript(script, { env: ENV }).stdout).toBe('\x1b[?2026ha\x1b[?2026l');
  });
});

describe('title, link, clipboard and cursor shape', () => {
  const withLinks = fixture('tmux-256color').with({ Hls: '\x1b]8;%?%p1%l%tid=%p1%s%;;%p2%s\x1b\\' });
  const all = (term) => term.title('hi').link('https://example.com/é a', 'text').clipboard('é').cursorShape('bar');

  it('use the entry', () => {
    expect(written(withLinks, all)).toBe(
      '\x1b]0;hi\x07\x1b]8;;https://example.com/%C3%A9%20a\x1b\\text\x1b]8;;\x1b\\\x1b]52;c;w6k=\x07\x1b[6 q',
    );
    expect(
      written('xterm', (term) => term.title('hi').cursorShape('block', { blink: true }).cursorShape('default')),
    ).toBe('\x1b]2;hi\x07\x1b[1 q\x1b[2 q');
  });

  it("leave only a link's text where the entry has none of them", () => {
    expect(written('vt100', all)).toBe('text');
  });

  it('keep any text inside the sequence', async () => {
    const text = fc.string({
      unit: fc.constantFrom(
        '\x07',
        '\x1b',
        '\\',
        ']',
        '[2J',
        '\x9c',
        '\x9b',
        '\x18',
        '\n',
        '$<50/>',
        '%p1%s',
        ';',
        'Ü',
        '\ud800',
      ),
    });
    const screen = new Screen();
    const heard = [];
    for (const code of [0, 8, 52]) screen.emulator.parser.registerOscHandler(code, () => heard.push(code) > 0);
    for (const each of fc.sample(text, { seed: 5, numRuns: 200 })) {
      await screen.write(written(withLinks, (term) => term.title(each).link(each, '').clipboard(each)));
      expect(heard.splice(0)).toEqual([0, 8, 8, 52]);
      expect(screen.cursor).toEqual([0, 0]);
    }
  });

  it('sends no byte that an 8-bit terminal would take for the end of a title', () => {
    expect(written('xterm', (term) => term.title('Ü'), { env: { LANG: 'de_DE.ISO-8859-1' } })).toBe('\x1b]2;?\x07');
  });
});
