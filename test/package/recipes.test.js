// Runs the recipes of docs/migrating.md on xterm.js. Those for ansi-escapes must display what ansi-escapes does.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import xterm from '@xterm/headless';
import ansiEscapes from 'ansi-escapes';
import { transformSync } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { ROOT } from '../support/system.js';
import { open } from '../support/terminals.js';

const PAGE = readFileSync(join(ROOT, 'docs/migrating.md'), 'utf8');
const ROWS = 6;

/** The exports of the first snippet under a heading. */
function recipesUnder(heading) {
  const [, source] = /^```ts\n(.*?)^```/ms.exec(PAGE.slice(PAGE.indexOf(`\n## ${heading}\n`)));
  const module = {};
  new Function('module', transformSync(source, { loader: 'ts', format: 'cjs' }).code)(module);
  return module.exports;
}

/** A terminal on xterm.js, which turns `\n` into `\r\n` as a tty does. */
function emulate(name) {
  const stream = new xterm.Terminal({ cols: 20, rows: ROWS, convertEol: true, allowProposedApi: true });
  const { term } = open(name, { stream });
  async function displayed() {
    await term.flush();
    const { active } = stream.buffer;
    const lines = Array.from({ length: active.length }, (_, row) => active.getLine(row).translateToString().trimEnd());
    return {
      scrollback: lines.slice(0, active.baseY),
      rows: lines.slice(active.baseY),
      cursor: { row: active.cursorY, column: active.cursorX },
    };
  }
  return { term, stream, displayed };
}

describe.each(['xterm-256color', 'linux', 'vt100', 'screen-256color'])('on %s', (name) => {
  describe('the recipe for ansi-escapes', () => {
    const recipes = recipesUnder('From ansi-escapes');
    const CURSOR_ROW = 3;
    const CASES = [
      ['cursorTo', [0], ansiEscapes.cursorTo(0)],
      ['cursorTo', [12], ansiEscapes.cursorTo(12)],
      ['cursorNextLine', [], ansiEscapes.cursorNextLine],
      ['cursorPrevLine', [], ansiEscapes.cursorPrevLine],
      ['eraseLine', [], ansiEscapes.eraseLine],
      ['eraseLines', [0], ansiEscapes.eraseLines(0)],
      ['eraseLines', [1], ansiEscapes.eraseLines(1)],
      ['eraseLines', [3], ansiEscapes.eraseLines(3)],
      ['eraseUp', [CURSOR_ROW], ansiEscapes.eraseUp],
      ['clearTerminal', [], ansiEscapes.clearTerminal],
    ];

    /** Fills the screen and some scrollback, puts the cursor inside the text, and runs `action`. */
    function displayedAfter(action) {
      const { term, displayed } = emulate(name);
      term.text(Array.from({ length: ROWS + 2 }, (_, line) => `this is line ${line}`).join('\n'));
      action(term.put('cup', CURSOR_ROW, 5));
      return displayed();
    }

    it.each(CASES)('%s with %j displays what ansi-escapes does', async (recipe, parameters, sequence) => {
      const expected = await displayedAfter((term) => term.raw(sequence));
      // These entries have no E3, so the scrollback stays, as the page says.
      if (recipe === 'clearTerminal' && ['vt100', 'screen-256color'].includes(name))
        expected.scrollback = ['this is line 0', 'this is line 1'];
      expect(await displayedAfter((term) => recipes[recipe](term, ...parameters))).toEqual(expected);
    });

    it('has no function without a case here', () => {
      expect(new Set(Object.keys(recipes))).toEqual(new Set(CASES.map(([recipe]) => recipe)));
    });
  });

  describe('the recipe for log-update', () => {
    const { createLogUpdate } = recipesUnder('From log-update');

    /** Runs `action` below the text `above`, and returns the text of the scrollback and the screen. */
    async function textAfter(action, above = 'above\n') {
      const { term, displayed } = emulate(name);
      const log = createLogUpdate(term.text(above));
      action(log, term);
      log.done();
      const { scrollback, rows } = await displayed();
      return [...scrollback, ...rows].join('\n').trimEnd();
    }

    it('keeps the line above the first frame', async () => {
      expect(await textAfter((log) => log.update('one\ntwo'))).toBe('above\none\ntwo');
    });

    it('leaves nothing of a wider and taller frame', async () => {
      const text = await textAfter((log) => {
        log.update('a long first line\nsecond\nthird');
        log.update('short');
      });
      expect(text).toBe('above\nshort');
    });

    it('replaces a frame that scrolled the screen', async () => {
      const text = await textAfter((log) => {
        log.update('one\ntwo\nthree');
        log.update('four\nfive');
      }, 'above\n'.repeat(ROWS));
      expect(text).toBe(`${'above\n'.repeat(ROWS)}four\nfive`);
    });

    it('erases only the frame on clear, even when called twice', async () => {
      const text = await textAfter((log, term) => {
        log.update('one\ntwo');
        log.clear();
        log.clear();
        term.text('next');
      });
      expect(text).toBe('above\nnext');
    });

    it('keeps the last frame after done', async () => {
      const text = await textAfter((log) => {
        log.update('first');
        log.done();
        log.update('second');
      });
      expect(text).toBe('above\nfirst\nsecond');
    });

    // A VT100 cannot hide its cursor.
    it.skipIf(name === 'vt100')('hides the cursor until done', async () => {
      const { term, stream } = emulate(name);
      const cursorReport = () =>
        new Promise((resolve) => {
          stream.onData(resolve);
          term.raw('\x1b[?25$p');
        });
      const log = createLogUpdate(term);
      log.update('frame');
      // In the answer to DECRQM, 1 means set and 2 means reset.
      expect(await cursorReport()).toBe('\x1b[?25;2$y');
      log.done();
      expect(await cursorReport()).toBe('\x1b[?25;1$y');
    });
  });
});
