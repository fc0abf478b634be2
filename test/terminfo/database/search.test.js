import { execFileSync } from 'node:child_process';
import { readFileSync, symlinkSync, truncateSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { listEntries, loadEntry } from '../../../src/index.ts';
import { searchPath } from '../../../src/terminfo/database/search-path.ts';
import { directoryWith, itWith } from '../../support/system.js';
import { FIXTURES, thrown } from '../../support/terminals.js';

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
    expect(path[0]).toBe('/first');
    expect(path[1]).toBe('/etc/terminfo');
    expect(path.at(-1)).toBe('/last');
  });

  itWith('ncurses-term')("leave the system's entries in reach", () => {
    expect(found('wy60', { TERMINFO_DIRS: '/nonexistent:' })).toBe('wy60');
    expect(found('wy60', { TERMINFO_DIRS: '/nonexistent' })).toBe('wy60');
    expect(found('wy60', { TERMINFO: directoryWith() })).toBe('wy60');
  });

  it('may have hexadecimal or capital subdirectories', () => {
    const TERMINFO = directoryWith({ '78/xterm': bytesOf('vt52'), 'E/Eterm': bytesOf('adm3') });
    expect(found('xterm', { TERMINFO })).toBe('vt52');
    expect(found('Eterm', { TERMINFO })).toBe('adm3');
  });

  it.each([
    ['PREFIX', 'share'],
    ['CONDA_PREFIX', 'share'],
    ['HOMEBREW_PREFIX', 'share'],
    ['HOME', '.nix-profile/share'],
    ['HOME', '.guix-profile/share'],
    ['HOME', '.guix-home/profile/share'],
    ['HOME', '.linuxbrew/share'],
  ])('are found under %s', (variable, path) => {
    expect(found('mine', { [variable]: directoryWith({ [`${path}/terminfo/m/mine`]: bytesOf('vt52') }) })).toBe('vt52');
  });

  it.each([
    ['Entware', '/opt/share/terminfo'],
    ['Homebrew', '/opt/homebrew/share/terminfo'],
    ['Linuxbrew', '/home/linuxbrew/.linuxbrew/share/terminfo'],
    ['Guix System', '/run/current-system/profile/share/terminfo'],
    ['Nix', '/nix/var/nix/profiles/default/share/terminfo'],
  ])('are searched where %s installs them', (_, path) => {
    expect(searchPath({})).toContain(path);
  });

  it('are searched past a damaged file', () => {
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
    expect(found('mine', { TERMINFO: own })).toBe('mine');
    expect(found('mine', { TERMINFO_DIRS: `/x:${own}:/y` })).toBe('mine');
  });

  it('is not found under another name', () => {
    expect(thrown(() => found('mine', { TERMINFO: value })).message).toContain('holds "vt52"');
  });
});

describe('origins', () => {
  it('name the file or the environment', () => {
    expect(loadEntry('vt52', { env: { TERMINFO: FIXTURES } }).origin).toEqual({
      kind: 'file',
      path: `${FIXTURES}/v/vt52`,
    });
    const TERMINFO = `hex:${bytesOf('vt52').toString('hex')}`;
    expect(loadEntry('vt52', { env: { TERMINFO } }).origin).toEqual({ kind: 'environment' });
  });

  it('are listed once for each entry of each place, however many aliases it has', () => {
    const first = directoryWith({
      'v/vt100': bytesOf('vt100'),
      'v/vt100-am': bytesOf('vt100'),
      'b/bad': 'x',
      README: '',
    });
    const second = directoryWith({ '76/vt100': bytesOf('vt100') });
    const origins = listEntries({ env: { TERMINFO: first, TERMINFO_DIRS: second } })
      .filter(({ names }) => names[0] === 'vt100')
      .map(({ origin }) => origin.path ?? origin.kind);
    expect(origins[0]).toBe(`${first}/v/vt100`);
    expect(origins[1]).toBe(`${second}/76/vt100`);
    expect(origins.at(-1)).toBe('builtin');
  });
});

describe('UNKNOWN_TERMINAL', () => {
  it('names each place and what was wrong there, and says how to install an entry', () => {
    const [damaged, empty] = [directoryWith({ 'm/mine': 'junk' }), directoryWith()];
    const { code, attempts, message } = thrown(() =>
      found('mine', { TERMINFO: damaged, TERMINFO_DIRS: `${empty}:/nonexistent` }),
    );
    expect(code).toBe('UNKNOWN_TERMINAL');
    expect(attempts[0]).toEqual({
      place: damaged,
      reason: expect.stringMatching(/^m\/mine: corrupt entry.*header, offset 0/),
    });
    expect(attempts[1]).toEqual({ place: empty, reason: 'no such entry' });
    expect(attempts[2]).toEqual({ place: '/nonexistent', reason: 'does not exist' });
    expect(attempts.at(-1).place).toBe('the built-in entries');
    for (const { place, reason } of attempts) expect(message).toContain(`${place}: ${reason}`);
    expect(message).toContain('tic -x');
  });

  it.each([
    ['xterm-256colour', 'xterm-256color'],
    ['xtrem', 'xterm'],
    ['VT100', 'vt100'],
    ['tmux-future-256color', 'tmux-256color'],
  ])('for %s suggests %s', (name, suggestion) => {
    expect(thrown(() => found(name, {})).message).toContain(`did you mean ${suggestion}`);
  });
});

describe('limits', () => {
  it.each([
    '',
    '.',
    '..',
    '../x',
    '/dev/zero',
    'a\\b',
    'a:b',
    'a\0',
    'a\x1b[2J',
    'a\x9b',
    'x'.repeat(513),
    'é'.repeat(257),
  ])('refuse the name %j, with or without a fallback', (name) => {
    const { code, message } = thrown(() => loadEntry(name, { fallback: true }));
    expect(code).toBe('INVALID_NAME');
    expect(message).toEqual(expect.not.stringMatching(/[\0-\x1f\x7f-\x9f]/));
  });

  it('allow a name of 512 bytes', () => {
    expect(thrown(() => found('x'.repeat(512), { TERMINFO: FIXTURES })).code).toBe('UNKNOWN_TERMINAL');
  });

  const firstReason = (TERMINFO) => thrown(() => found('mine', { TERMINFO })).attempts[0].reason;

  it('skip FIFOs, devices and directories', () => {
    const directory = directoryWith({ 'directory/m/mine/x': '', 'fifo/m/x': '', 'device/m/x': '' });
    execFileSync('mkfifo', [`${directory}/fifo/m/mine`, `${directory}/pipe.db`]);
    symlinkSync('/dev/zero', `${directory}/device/m/mine`);
    for (const place of ['directory', 'fifo', 'device', 'pipe'])
      expect(firstReason(`${directory}/${place}`)).toMatch(/not a regular file/);
  });

  it('skip an entry over 32,768 bytes and a database over 64 MiB', () => {
    const directory = directoryWith({ 'm/mine': Buffer.concat([bytesOf('vt52')], 32_769), 'big.db': '' });
    truncateSync(`${directory}/big.db`, 2 ** 26 + 1);
    expect(firstReason(directory)).toBe('m/mine: too large: 32769 bytes, where the limit is 32768');
    expect(firstReason(`${directory}/big`)).toBe('too large: 67108865 bytes, where the limit is 67108864');
  });
});
