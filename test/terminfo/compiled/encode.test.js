import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { encodeEntry, parseEntry } from '../../../src/index.ts';
import { directoryWith, installedEntries, itWith } from '../../support/system.js';
import { fixture, thrown } from '../../support/terminals.js';

const magicOf = (entry) => Buffer.from(encodeEntry(entry)).readUInt16LE(0);

itWith('ncurses-term')('gives back each installed entry byte for byte', () => {
  const entries = installedEntries();
  const differs = ({ path }) => !readFileSync(path).equals(encodeEntry(parseEntry(readFileSync(path))));
  expect(entries.length).toBeGreaterThan(1500);
  expect(entries.filter(differs)).toEqual([]);
});

it('uses the 32-bit format only where a number needs it', () => {
  const entry = fixture('xterm-256color').with({ pairs: 32_767 });
  expect(magicOf(entry)).toBe(0o432);
  expect(magicOf(entry.with({ pairs: 32_768 }))).toBe(0o1036);
  expect(magicOf(entry.with({ Big: 2 ** 31 - 1 }))).toBe(0o1036);
});

itWith('ncurses 6.4')('writes changes and cancellations that infocmp reads back', () => {
  const bytes = encodeEntry(fixture('dumb').with({ am: null, cols: null, bel: null, Zz: 'z', Aa: 70_000, Mm: true }));
  const directory = directoryWith({ 'd/dumb': encodeEntry(parseEntry(bytes)) });
  const source = execFileSync('infocmp', ['-x', '-0', '-q', '-A', directory, 'dumb'], { encoding: 'utf8' });
  expect(source).toBe('dumb|80-column dumb tty,am@,Mm,cols@,Aa#70000,bel@,cr=\\r,cud1=\\n,ind=\\n,Zz=z,\n');
});

it('refuses what the format cannot hold', () => {
  expect(thrown(() => encodeEntry(fixture('dumb').with({ is1: 'x'.repeat(32_768) }))).code).toBe('LIMIT');
  expect(thrown(() => encodeEntry(fixture('dumb').with({ description: 'x'.repeat(512) }))).code).toBe('LIMIT');
  expect(() => encodeEntry(fixture('dumb').toJSON())).toThrow(TypeError);
});
