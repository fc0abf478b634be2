import { readdirSync } from 'node:fs';
import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { encodeEntry, loadEntry, parseEntry } from '../../../src/index.ts';
import { formatSource, parseSource } from '../../../src/source.ts';
import { search } from '../../../src/terminfo/database/search.ts';
import { tinfo } from '../../support/commands.js';
import { directoryWith } from '../../support/system.js';
import { thrown } from '../../support/terminals.js';

const CLEAN = 't|a test,\n\tam, xenl,\n\tcols#80,\n\tbel=^G, el=\\E[K,\n';
const CONTROL = /[^\n\t -~\xa0-\uffff]/;

function warningsOf(source) {
  const messages = [];
  parseSource(source, { onWarning: ({ message }) => messages.push(message) });
  return messages;
}

describe('lost indentation', () => {
  it.each([
    CLEAN.replaceAll('\t', ''),
    CLEAN.replace('\tcols', 'cols'),
    CLEAN.replaceAll('\t', '\u200b'),
    't|a test,\nAb, Cd,\n',
    't|a test,\n\tam,\nTc,\n\tcols#80,\n',
    't|a test,\n\tsetaf=\\E[38;\n5;%p1%dm,\n',
    't|a test:\n\t:am:\nco#80:\n',
  ])('is reported in %j', (source) => {
    expect(thrown(() => parseSource(source)).message).toMatch(/^<source>:\d:1: the indentation/);
  });

  it('is not reported for entries that have no description', () => {
    expect(parseSource('a|b c,\n\tam,\nd,\n\tam,\ne, am,\nf:am:\n').map(({ names }) => names[0])).toEqual([...'adef']);
  });
});

describe('a string', () => {
  it.each(['cr=\\r', 'am', 'cols#80', 'Ms=x', 'Zz', 'el@', 'use=t'])('that runs on into %s gets a warning', (field) => {
    expect(warningsOf(`t|a test,\n\tbel=^G\n\t${field},\n`)).toEqual([expect.stringMatching(/^bel .*missing comma/)]);
  });

  it('that runs on within a line, or in termcap, gets a warning', () => {
    expect(warningsOf('t|a test,\n\tbel=^G cr=\\r,\n')).toEqual([expect.stringContaining('missing comma')]);
    expect(warningsOf('t|a test:bl=^G\\\n\tco#80:\n')).toEqual([expect.stringContaining('missing colon')]);
  });

  it('may be wrapped anywhere', () => {
    expect(warningsOf('t|a test,\n\tcup=\\E[%p1%d;%p2%\n\tdH,\n\tacsc=aa\n\t     ffgg,\n')).toEqual([]);
  });

  it.each([
    ['\\E[2\xa0q', 'U+00A0'],
    ['%’a’%c', 'U+2019'],
    ['ˆG', 'U+02C6'],
    ['¥E[K', 'U+00A5'],
    ['\\E[3～', 'U+FF5E'],
    ['%p1%{8}%–', 'U+2013'],
    ['\\\u200bE', 'U+200B'],
    ['\\E[\u041a', 'U+041A'],
    ['\\\u0415[K', 'U+0415'],
    ['$&lt;5>', '&lt;'],
  ])('%j gets a warning that names %s', (value, name) => {
    expect(warningsOf(`t|a test,\n\tu1=${value},\n`)).toEqual([expect.stringContaining(name)]);
    expect(warningsOf(`t|a test:u1=${value}:\n`)).toEqual([expect.stringContaining(name)]);
  });
});

describe('Unicode spaces', () => {
  it.each([...'\u200b\xa0\u2003\u3000\ufeff\u2060'])('%j is ignored between fields', (blank) => {
    for (const pasted of [CLEAN.replaceAll(',', `,${blank}`), CLEAN.replaceAll('\t', `${blank} `)])
      expect(parseSource(pasted)[0].toJSON()).toEqual(parseSource(CLEAN)[0].toJSON());
  });

  it('are reported within a name', () => {
    expect(() => parseSource('t\u200b|a test,\n\tam,\n')).toThrow('U+200B');
    expect(() => parseSource('t|a test,\n\tco\u200bls#80,\n')).toThrow('U+200B');
  });
});

describe('input that is not source', () => {
  it.each([
    ['404: Not Found', '"404: Not Found" is text'],
    ['Sorry, try later\n', 'is text'],
    [`Output:\n${CLEAN}`, 'is text'],
    ['<!DOCTYPE html>\n<html>\n', 'HTML'],
    ['{"message": "Not Found"}', 'JSON'],
    [`\`\`\`\n${CLEAN}\`\`\`\n`, 'Markdown'],
    [`me@host:~$ infocmp\n${CLEAN}`, 'shell prompt'],
    ['1 t|a test,\n2   am,\n', 'line numbers'],
  ])('%j is an error, and installs nothing', (input, cause) => {
    const directory = directoryWith();
    const { status, stderr } = tinfo(['tic', '-x', '-o', directory, '-'], { input });
    expect(status).toBe(1);
    expect(stderr).toContain(cause);
    expect(readdirSync(directory)).toEqual([]);
  });

  it('is not read as an entry of a termcap file', () => {
    const TERMCAP = `${directoryWith({ termcap: '404: Not Found' })}/termcap`;
    expect(() => loadEntry('404', { env: { TERMCAP } })).toThrow('is text');
  });

  it.each([
    ['', 'is empty'],
    ['# nothing\n', 'only comments'],
  ])('%j is reported as having no entries', (input, cause) => {
    expect(warningsOf(input)).toEqual([expect.stringContaining(cause)]);
    expect(tinfo(['tic', '-o', directoryWith(), '-'], { input }).stderr).toContain(cause);
  });
});

describe('control characters', () => {
  it('are not in messages', () => {
    const { message } = thrown(() => parseSource('a\x07|b c,\n\tuse=a\x07,\n', { file: '\x1b[2J\x9b' }));
    expect(message).toContain('circular');
    expect(message).not.toMatch(CONTROL);
  });

  it('are not in the names and descriptions that are written', () => {
    const bytes = Buffer.from(encodeEntry(parseSource('t|a\x1b\x9b Û,\n\tZq,\n')[0]));
    bytes[bytes.indexOf('Zq')] = 7;
    expect(formatSource(parseEntry(bytes))).toBe('t|a^[~[ Û,\n\t^Gq,\n');
    expect(tinfo(['infotocap', '-'], { input: '#\x1b[2J\nt|a\x07 b,\n\tam,\n' }).stdout).not.toMatch(CONTROL);
  });
});

describe('an unknown terminal', () => {
  it('lists the places only when its suggestions are read, and once', () => {
    let listings = 0;
    const names = () => ++listings && ['xterm'];
    const error = thrown(() => search([{ label: 'here', find: () => 'no', names }], 'xtrem'));
    expect(error.code).toBe('UNKNOWN_TERMINAL');
    expect(listings).toBe(0);
    expect(inspect(error)).toMatch(/did you mean xterm\?.*suggestions: \[ 'xterm' \]/s);
    expect(error.message).toContain('did you mean xterm?');
    expect(listings).toBe(1);
  });
});
