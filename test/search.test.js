import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { searchPath } from '../src/database/search-path.ts';
import { loadEntry } from '../src/index.ts';
import { directoryWith, itWith } from './support/system.js';
import { FIXTURES, thrown } from './support/terminals.js';

const bytesOf = (name) => readFileSync(`${FIXTURES}/${name[0]}/${name}`);
const found = (name, env) => loadEntry(name, { env }).names[0];

describe('directory trees', () => {
  it('are searched in the order TERMINFO, ~/.terminfo, TERMINFO_DIRS', () => {
    const [TERMINFO, first, second] = ['vt52', 'adm3', 'dumb'].map((name) =>
      directoryWith({ 'm/mine': bytesOf(name) }),
    );
    const HOME = directoryWith({ '.terminfo/m/mine': bytesOf('kermit') });
    const TERMINFO_DIRS = `${first}:${second}`;
    expect(found('mine', { TERMINFO, HOME, TERMINFO_DIRS })).toBe('vt52');
    expect(found('mine', { HOME, TERMINFO_DIRS })).toBe('kermit');
    expect(found('mine', { TERMINFO_DIRS })).toBe('adm3');
  });

  it('put the system places where TERMINFO_DIRS has an empty item', () => {
    const path = searchPath({ TERMINFO_DIRS: '/first::/last' });
    expect([path[0], path[1], path.at(-1)]).toEqual(['/first', '/etc/terminfo', '/last']);
  });

  itWith('ncurses-term')("leave the system's entries in reach", () => {
    expect(found('wy60', { TERMINFO_DIRS: '/nonexistent:' })).toBe('wy60');
    expect(found('wy60', { TERMINFO_DIRS: '/nonexistent' })).toBe('wy60');
    expect(found('wy60', { TERMINFO: directoryWith() })).toBe('wy60');
  });

  it('may have hexadecimal or capital subdirectories', () => {
    const TERMINFO = directoryWith({ '78/xterm': bytesOf('vt52'), 'E/Eterm': bytesOf('adm3') });
    expect([found('xterm', { TERMINFO }), found('Eterm', { TERMINFO })]).toEqual(['vt52', 'adm3']);
  });

  it.each([
    ['PREFIX', 'share'],
    ['CONDA_PREFIX', 'share'],
    ['HOME', '.nix-profile/share'],
  ])('are found under %s', (variable, path) => {
    expect(found('mine', { [variable]: directoryWith({ [`${path}/terminfo/m/mine`]: bytesOf('vt52') }) })).toBe('vt52');
  });

  it('go on past a damaged file', () => {
    const TERMINFO = directoryWith({ 'v/vt52': bytesOf('adm3').subarray(0, 40) });
    expect(found('vt52', { TERMINFO, TERMINFO_DIRS: FIXTURES })).toBe('vt52');
  });
});

describe.each([
  ['b64', 'base64url'],
  ['b64', 'base64'],
  ['hex', 'hex'],
])('a %s: value in %s', (prefix, encoding) => {
  const value = `${prefix}:${bytesOf('vt52').toString(encoding)}`;

  it('is an entry, in TERMINFO or in TERMINFO_DIRS', () => {
    const mine = Buffer.from(bytesOf('vt52').toString('latin1').replace('vt52', 'mine'), 'latin1');
    const own = `${prefix}:${mine.toString(encoding)}`;
    expect([found('mine', { TERMINFO: own }), found('mine', { TERMINFO_DIRS: `/x:${own}:/y` })]).toEqual([
      'mine',
      'mine',
    ]);
  });

  it('does not answer to another name', () => {
    expect(thrown(() => found('mine', { TERMINFO: value })).message).toContain('holds "vt52"');
  });
});
