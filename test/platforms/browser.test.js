import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect } from 'vitest';
import { installed } from '../support/installed.js';
import { itWith, ROOT } from '../support/system.js';

const PAGE = `import { Terminal } from '@xterm/xterm';
  import { probeTerminal } from 'tinfo/core';

  const emulator = new Terminal({ cols: 40, rows: 10, theme: { background: '#102080' } });
  emulator.open(document.body);
  const term = await probeTerminal('xterm-256color', { stream: emulator, input: emulator });
  const seen = await term.fullscreen(async () => {
    term.writer('cup')(2, term.columns - 8);
    await term.style({ foreground: '#ff8701' }).drawLines('┌é┐').put('flash').flush();
    const { active } = emulator.buffer;
    return [active.type, active.getLine(2).translateToString(true), active.getLine(2).getCell(32).getFgColor()];
  });
  document.title = JSON.stringify([...seen, emulator.buffer.active.type, term.emulator]);`;

/** Bundles a page's code with the installed package, runs it, and returns the JSON that it leaves in the title. */
function resultOf(code) {
  const { directory, run } = installed({ 'page.js': code });
  symlinkSync(join(ROOT, 'node_modules/@xterm'), join(directory, 'node_modules/@xterm'));
  const [script] = buildSync({
    entryPoints: [`${directory}/page.js`],
    bundle: true,
    format: 'esm',
    write: false,
  }).outputFiles;
  writeFileSync(`${directory}/page.html`, `<body><script type="module">${script.text}</script>`);
  const flags = `--headless --disable-gpu --no-first-run --disable-background-networking --disable-component-update
    --disable-sync --virtual-time-budget=20000 --user-data-dir=profile --dump-dom`.split(/\s+/);
  // Chromium does not start as root with its sandbox.
  const page = run('chromium', ...flags, ...(process.getuid() === 0 ? ['--no-sandbox'] : []), 'page.html');
  return JSON.parse(/<title>(.*?)<\/title>/.exec(page)[1]);
}

itWith('chromium')('the installed tinfo/core probes and draws on xterm.js in Chromium', () => {
  expect(resultOf(PAGE)).toEqual([
    'alternate',
    `${' '.repeat(32)}┌é┐`,
    0xff8701,
    'normal',
    { name: 'xterm.js', background: [0x10, 0x20, 0x80] },
  ]);
});

const INPUT_PAGE = `import { Terminal } from '@xterm/xterm';
  import { openTerminal } from 'tinfo/core';
  import { createDecoder } from 'tinfo/input';

  const emulator = new Terminal({ cols: 40, rows: 10 });
  emulator.open(document.body);
  const term = openTerminal('xterm-256color', { stream: emulator });
  const decoder = createDecoder(term);
  const events = [];
  emulator.onData((data) => events.push(...decoder.push(data)));
  await term.put('smkx').mode('bracketedPaste').flush();
  const press = (key) => emulator.textarea.dispatchEvent(new KeyboardEvent('keydown', key));
  press({ key: 'ArrowUp', keyCode: 38 });
  press({ key: 'ArrowLeft', keyCode: 37, ctrlKey: true });
  press({ key: 'F5', keyCode: 116 });
  press({ key: 'x', keyCode: 88, altKey: true });
  emulator.input('é😀');
  emulator.paste('pasted €');
  press({ key: 'Escape', keyCode: 27 });
  const { pending } = decoder;
  document.title = JSON.stringify({ events, pending, flushed: decoder.flush() });`;

itWith('chromium')("the installed tinfo/input decodes xterm.js's onData in Chromium", () => {
  expect(resultOf(INPUT_PAGE)).toMatchObject({
    events: [
      { name: 'up', ctrl: false, capability: 'kcuu1' },
      { name: 'left', ctrl: true },
      { name: 'f5', capability: 'kf5' },
      { name: 'x', meta: true },
      { type: 'key', text: 'é' },
      { type: 'key', text: '😀' },
      { type: 'paste', text: 'pasted €' },
    ],
    pending: true,
    flushed: [{ name: 'escape' }],
  });
});
