import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Screen } from '../support/pty.js';
import { fixture, open, written } from '../support/terminals.js';

const XTERM = 'xterm-256color';
/** According to its change log, foot has every named mode. */
const FOOT = 'foot';
const [PUSH, POP] = ['\x1b[>5u', '\x1b[<u'];

async function during(name, run, options) {
  const { term, stream } = open(name, options);
  await run(term);
  return stream.take();
}

describe('mode', () => {
  // The numbers are those of xterm's "Control Sequences", and of the specifications of 2027, 2031 and 2048.
  it.each([
    ['bracketedPaste', '\x1b[?2004h', '\x1b[?2004l'],
    ['focusReports', '\x1b[?1004h', '\x1b[?1004l'],
    ['mouseClicks', '\x1b[?1006h\x1b[?1000h', '\x1b[?1000l\x1b[?1006l'],
    ['mouseDrags', '\x1b[?1006h\x1b[?1002h', '\x1b[?1002l\x1b[?1006l'],
    ['mouseMotion', '\x1b[?1006h\x1b[?1003h', '\x1b[?1003l\x1b[?1006l'],
    ['graphemes', '\x1b[?2027h', '\x1b[?2027l'],
    ['colorSchemeReports', '\x1b[?2031h', '\x1b[?2031l'],
    ['resizeReports', '\x1b[?2048h', '\x1b[?2048l'],
    ['kittyKeyboard', PUSH, POP],
    [{ set: '\x1b[?7727h$<5>\xe9', reset: '\x1b[?7727l' }, '\x1b[?7727h$<5>\xe9', '\x1b[?7727l'],
  ])('%j is sent once each way, and never to a plain pipe', (mode, set, reset) => {
    const twice = (term) => term.mode(mode).mode(mode).mode(mode, false).mode(mode, false);
    expect(written(FOOT, twice)).toEqual(set + reset);
    expect(written(FOOT, twice, { pipe: 'plain' })).toBe('');
  });

  it.each([
    ['vt100', {}, ''],
    ['vt100', { BE: '\x1b[?2004h' }, 'bracketedPaste'],
    ['vt100', { fe: '\x1b[?1004h' }, 'focusReports'],
    ['vt100', { kmous: '\x1b[M' }, 'focusReports mouseDrags'],
    ['vt100', { kmous: '\x1b[>M' }, ''],
    [XTERM, {}, 'bracketedPaste focusReports mouseDrags'],
  ])('on %s with %j is sent for "%s" alone', (name, additions, expected) => {
    const entry = fixture(name).with(additions);
    const modes = ['bracketedPaste', 'focusReports', 'mouseDrags', 'graphemes', 'kittyKeyboard'];
    expect(modes.filter((mode) => written(entry, (term) => term.mode(mode))).join(' ')).toBe(expected);
    expect(modes.filter((mode) => open(entry).term.supports(mode)).join(' ')).toBe(expected);
  });

  it('asks for SGR coordinates only where they are known', () => {
    expect(written('screen-256color', (term) => term.mode('mouseClicks'))).toBe('\x1b[?1000h');
  });

  it('shares its state with the capability for the same mode', () => {
    expect(written(XTERM, (term) => term.put('BE').mode('bracketedPaste').put('BD').mode('bracketedPaste'))).toBe(
      '\x1b[?2004h\x1b[?2004l\x1b[?2004h',
    );
  });

  it("does not pop another program's keyboard flags", () => {
    expect(written(FOOT, (term) => term.mode('kittyKeyboard', false))).toBe('');
  });

  it('lists the valid names when given an unknown one', () => {
    const { term } = open('dumb');
    expect(() => term.mode('mouse')).toThrow(/mode must be one of "bracketedPaste".*"kittyKeyboard", not "mouse"/);
    expect(() => term.supports('link')).toThrow(/feature must be one of "links".*"kittyKeyboard", not "link"/);
    expect(() => term.supports('constructor')).toThrow(RangeError);
    expect(() => term.mode({ set: 'a' })).toThrow('reset must be a string');
    expect(() => term.mode({ set: '→', reset: '' })).toThrow('set must be a byte string, but has U+2192');
    expect(() => term.mode('graphemes', 0)).toThrow('on must be a boolean');
  });
});

describe('a scope', () => {
  it('leaves xterm.js in the modes that were on before it, whatever was set in it', async () => {
    const names = ['bracketedPaste', 'focusReports', 'mouseClicks', 'mouseDrags', 'mouseMotion'];
    const changes = fc.array(fc.tuple(fc.constantFrom(...names), fc.boolean()), { maxLength: 5 });
    for (const levels of fc.sample(fc.array(fc.tuple(changes, fc.boolean()), { maxLength: 3 }), {
      seed: 7,
      numRuns: 80,
    })) {
      const [{ term, stream }, screen] = [open(XTERM), new Screen()];
      const expectModes = async (on) => {
        await screen.write(stream.take());
        const tracking = on.mouseMotion ? 'any' : on.mouseDrags ? 'drag' : on.mouseClicks ? 'vt200' : 'none';
        expect(screen.emulator.modes).toMatchObject({
          bracketedPasteMode: on.bracketedPaste === true,
          sendFocusMode: on.focusReports === true,
          mouseTrackingMode: tracking,
        });
        expect(screen.emulator._core.coreMouseService.activeEncoding).toBe(tracking === 'none' ? 'DEFAULT' : 'SGR');
      };
      const nest = async ([level, ...inner], outer) => {
        if (!level) return;
        const { leave } = term.enter({ fullscreen: level[1] && inner.length === 0 });
        for (const change of level[0]) term.mode(...change);
        const on = { ...outer, ...Object.fromEntries(level[0]) };
        await expectModes(on);
        await term.suspend(() => expectModes({}));
        await expectModes(on);
        await nest(inner, on);
        leave();
        await expectModes(outer);
      };
      await nest(levels, {});
    }
  });

  it('undoes its modes in reverse order, and leaves one that was on before', async () => {
    const [a, b, c] = ['a', 'b', 'c'].map((name) => ({ set: `<${name}`, reset: `${name}>` }));
    const bytes = await during('dumb', (term) => term.mode(a).scope(() => term.mode(a).mode(b).mode(c)));
    expect(bytes).toBe('<a<b<cc>b>');
  });

  const keyboard = (bytes) => bytes.match(/\x1b\[[<>]5?u|1049[hl]/g);

  it('carries the keyboard flags to the alternate screen and back, and pops each push on its own screen', async () => {
    const bytes = await during(FOOT, (term) =>
      term.scope(() => term.mode('kittyKeyboard').fullscreen(() => term.suspend(() => {}))),
    );
    const onAlternate = ['1049h', PUSH, POP, '1049l'];
    expect(keyboard(bytes)).toEqual([PUSH, POP, ...onAlternate, ...onAlternate, PUSH, POP]);
  });

  it('pops the flags of both screens if the program has switched screens by itself', async () => {
    const bytes = await during(FOOT, (term) =>
      term.scope(() => term.mode('kittyKeyboard').put('smcup').mode('kittyKeyboard')),
    );
    expect(keyboard(bytes)).toEqual([PUSH, '1049h', PUSH, POP, '1049l', POP]);
  });

  it('carries flags that were pushed while it was suspended over to the alternate screen', async () => {
    const bytes = await during(FOOT, (term) => term.fullscreen(() => term.suspend(() => term.mode('kittyKeyboard'))));
    expect(keyboard(bytes)).toEqual(['1049h', '1049l', PUSH, POP, '1049h', PUSH, POP, '1049l']);
  });

  it('puts the title back, and sets its own again after suspend', async () => {
    const screen = new Screen({ windowOptions: { pushTitle: true, popTitle: true } });
    const titles = [];
    screen.emulator.onTitleChange((title) => titles.push(title));
    const bytes = await during(XTERM, (term) =>
      term.title('shell').scope(async () => {
        await term
          .title('a')
          .title('b')
          .scope(() => term.title('inner'));
        await term.suspend(() => {});
      }),
    );
    await screen.write(bytes);
    expect(titles).toEqual(['shell', 'a', 'b', 'inner', 'b', 'shell', 'b', 'shell']);
  });

  it('pushes no title where no stack is known', async () => {
    expect(await during('tmux-256color', (term) => term.scope(() => term.title('a')))).not.toMatch(/\[2[23];/);
  });
});

it.each([
  ['links', (term) => term.link('http://a/', '')],
  ['clipboard', (term) => term.clipboard('a')],
  ['title', (term) => term.title('a')],
  ['cursorShape', (term) => term.cursorShape('bar')],
  ['synchronized', (term) => term.batch(() => {}, { synchronized: true })],
  ['curlyUnderline', (term) => term.style({ underline: 'curly' }), /4:3/],
  ['underlineColor', (term) => term.style({ underline: true, underlineColor: 1 }), /58[:;]/],
])('supports reports whether %s takes effect', (feature, use, sign = /./) => {
  const cases = [[FOOT], [FOOT, { env: { NO_COLOR: '1' } }], [FOOT, { pipe: 'plain' }], [XTERM], ['vt100']];
  const reported = cases.map(([name, options]) => open(name, options).term.supports(feature));
  expect(reported).toEqual(cases.map(([name, options]) => sign.test(written(name, use, options))));
  expect(reported[0]).toBe(true);
  expect(reported.at(-1)).toBe(false);
});
