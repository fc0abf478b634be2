// The package as its users get it.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { VERSION } from '../../src/base/version.ts';
import { Screen } from '../support/pty.js';
import { ROOT, runScript } from '../support/system.js';

// The names that the user docs show.
const CORE = 'TerminfoError encodeEntry openTerminal probeTerminal parseEntry';
const API = {
  'tinfo/core': CORE,
  'tinfo/input': 'createDecoder cursorPosition readInput',
  'tinfo/source': 'formatSource parseSource',
  tinfo: `${CORE} terminalFor loadEntry listEntries setupterm set_curterm del_curterm termname longname baudrate
    tigetflag tigetnum tigetstr tparm tiparm tputs putp delay_output mvcur vidputs vidattr
    restartterm use_env use_tioctl tiparm_s tiscan_s OK ERR
    tgetent tgetflag tgetnum tgetstr tgoto
    boolnames boolfnames boolcodes numnames numfnames numcodes strnames strfnames strcodes
    A_NORMAL A_STANDOUT A_UNDERLINE A_REVERSE A_BLINK A_DIM A_BOLD A_ALTCHARSET A_INVIS A_PROTECT A_ITALIC`,
  Entry: 'names description origin flag number string toJSON with',
  Terminal: `entry name emulator lines columns baudRate has flag number string put writer expand text raw tparm compile tputs
    batch flush mvcur style styler styleText colors drawLines scope fullscreen enter suspend title link clipboard cursorShape
    mode supports print textStyler linkText moveBy scroll`,
};

describe('the public API', () => {
  const script = `const term = (await import('tinfo')).openTerminal('dumb');
    const members = (value) => [...Object.keys(value), ...Object.getOwnPropertyNames(Object.getPrototypeOf(value)).slice(1)];
    const found = { Terminal: members(term), Entry: members(term.entry) };
    for (const name of ['tinfo', 'tinfo/core', 'tinfo/input', 'tinfo/source']) found[name] = Object.keys(await import(name));
    console.log(JSON.stringify(found));`;
  const found = JSON.parse(runScript(script).stdout);

  it.each(Object.entries(API))('of %s is as listed, and documented', (name, list) => {
    const names = list.split(/\s+/);
    const manual = readFileSync(join(ROOT, 'docs/api.md'), 'utf8');
    expect(found[name].sort()).toEqual(names.sort());
    expect(names.filter((each) => !new RegExp(`[\`.]${each}\\b`).test(manual))).toEqual([]);
  });
});

it('tinfo/core is at most 66 kB, minified and gzipped', async () => {
  const stdin = { contents: "export * from 'tinfo/core'", resolveDir: ROOT };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThanOrEqual(66_000);
});

it('tinfo/core has no signals, job control or /proc in it', async () => {
  const stdin = { contents: "export * from 'tinfo/core'", resolveDir: ROOT };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  expect(outputFiles[0].text.match(/SIG[A-Z]{3,}|\/proc|getBuiltinModule|\bstty/g)).toBe(null);
});

it('shares its state under the version that package.json has', () => {
  expect(VERSION).toBe(JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).version);
});

it('tinfo/core, bundled for a browser, drives xterm.js', async () => {
  const contents = `import { openTerminal } from 'tinfo/core';
    const term = openTerminal('xterm-256color', { stream: emulator });
    globalThis.done = term.fullscreen(async () => {
      term.put('cup', 2, term.columns - 8).style({ foreground: '#ff8700' }).drawLines('┌é┐').put('flash');
      await term.flush();
      look();
    });`;
  const { outputFiles, warnings } = await build({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    platform: 'browser',
    write: false,
  });
  expect([warnings, /node:/.test(outputFiles[0].text)]).toEqual([[], false]);

  const screen = new Screen({ cols: 40 });
  let seen;
  const look = () => {
    seen = [screen.buffer.type, screen.line(2), screen.cell(2, 32).getFgColor()];
  };
  // A browser's globals, and none of Node's.
  const page = {
    emulator: screen.emulator,
    look,
    TextEncoder,
    TextDecoder,
    atob,
    btoa,
    performance,
    setTimeout,
    clearTimeout,
  };
  runInNewContext(outputFiles[0].text, page);
  await page.done;
  expect([seen, screen.buffer.type]).toEqual([['alternate', `${' '.repeat(32)}┌é┐`, 208], 'normal']);
});

it.each([
  'Object.freeze(Error.prototype)',
  'Object.preventExtensions(globalThis)',
  'Object.preventExtensions(globalThis); Object.preventExtensions(process)',
])('works after %s', (hardening) => {
  const script = `${hardening}; const { openTerminal } = await import('tinfo');
    const term = openTerminal('dumb');
    await term.scope(() => term.text('drawn '));
    try { openTerminal('no-such-terminal') } catch (error) { console.log(error.name, error.code, error.message.length > 0) }`;
  expect(runScript(script).stdout).toBe('drawn TerminfoError UNKNOWN_TERMINAL true\n');
});

describe('imports', () => {
  const LAYERS = 'cli curses blessed terminal drawing emulator input screen node terminfo base';
  const source = join(ROOT, 'src');
  const files = readdirSync(source, { recursive: true }).filter((file) => file.endsWith('.ts'));
  const importsOf = (file) =>
    [...readFileSync(join(source, file), 'utf8').matchAll(/(?:from |import\()'(\.[^']+)\.js'/g)].map(([, target]) =>
      join(dirname(file), `${target}.ts`),
    );

  it('point down the layers only', () => {
    const layerOf = (file) => LAYERS.split(' ').indexOf(file.split('/')[0]);
    expect(files.filter((file) => file.includes('/') && layerOf(file) < 0)).toEqual([]);
    const upward = files.flatMap((file) =>
      importsOf(file).flatMap((target) => (layerOf(target) < layerOf(file) ? `${file} -> ${target}` : [])),
    );
    expect(upward).toEqual([]);
  });

  it('make no circle, not even for types', () => {
    const cleared = new Set();
    const visit = (file, path) => {
      expect(path).not.toContain(file);
      if (!cleared.has(file)) for (const target of importsOf(file)) visit(target, [...path, file]);
      cleared.add(file);
    };
    for (const file of files) visit(file, []);
  });
});
