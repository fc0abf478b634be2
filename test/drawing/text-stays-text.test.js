import { expect, it, vi } from 'vitest';
import { loadEntry } from '../../src/index.ts';
import { Session } from '../support/pty.js';
import { inGnuScreen } from '../support/screen.js';
import { installedEntries, itWith, runScript } from '../support/system.js';
import { fixture, open, written } from '../support/terminals.js';

const utf8 = (text) => Buffer.from(text).toString('latin1');
const LATIN_LOCALE = { env: { LC_ALL: 'de_DE.ISO-8859-1' } };

it('sends no byte that opens a control sequence or string, in a locale that names another character set', () => {
  // ECMA-48's DCS, SOS, CSI, OSC, PM and APC.
  const opens = (character) => /[\x90\x98\x9b\x9d-\x9f]/.test(utf8(character));
  const characters = [...Array(0x3000).keys(), 0x1f600, 0x20000]
    .slice(0xa0)
    .map((point) => String.fromCodePoint(point));
  const [text, expected] = [characters.join(''), characters.map((each) => (opens(each) ? '?' : each)).join('')];
  expect(written('xterm', (term) => term.text(text), LATIN_LOCALE)).toBe(utf8(expected));
  expect(open('dumb', LATIN_LOCALE).term.styleText({}, text)).toBe(expected);
  expect(written('dumb', (term) => term.text('ÛH').drawLines('Û─').link('', 'Û').raw('Û'), LATIN_LOCALE)).toBe(
    utf8('?H?-?Û'),
  );
});

it.each([
  {},
  ...['C.UTF-8', 'C', 'POSIX', 'en_US', 'de_DE@euro', 'sr_RS.utf8@latin'].map((LANG) => ({ env: { LANG } })),
  { ...LATIN_LOCALE, pipe: 'plain' },
  { ...LATIN_LOCALE, encoding: 'utf8' },
])('keeps them with %j', (options) => {
  expect(written('xterm', (term) => term.text('ÛH'), options)).toBe(utf8('ÛH'));
});

it.each(['C', 'POSIX', 'en_US', 'en_US.UTF-8', 'de_DE.ISO-8859-1'])(
  'writes a pipe what console.log does, in the locale %s',
  (LC_ALL) => {
    const line = 'Привет, Straße, 日本語, Û';
    const script = `const term = (await import('tinfo')).terminalFor(), line = '${line}', red = { foreground: 'red' };
    console.log(line);
    term.text(line + '\\n').print(red, line + '\\n');
    console.log(term.styleText(red, line));`;
    expect(runScript(script, { env: { LC_ALL, TERM: 'xterm' } }).stdout).toBe(utf8(`${line}\n`).repeat(4));
  },
);

it('sends a Hazeltine no tilde', () => {
  const entry = fixture('dumb').with({ hz: true });
  const long = '~'.repeat(40);
  expect(written(entry, (term) => term.text('a~\x9b').text(long).drawLines('~⎺'))).toBe(`a\`\`[${'`'.repeat(42)}`);
  expect(open(entry).term.styleText({}, '~')).toBe('`');
});

it("lets no parameter end a capability's control string, while tparm and pfkey keep their bytes", () => {
  const { term, stream } = open(
    fixture('xterm').with({ pfkey: '\x1b&f%p1%dk%p2%l%dL%p2%s', Title: '\x1bk%p1%s\x1b\\' }),
  );
  term.put('Ms', 'c', 'a\x07\x1b\\\x9c\x18\n').writer('Title')('\x1b\\');
  expect(stream.take()).toBe('\x1b]52;c;a^G^[\\~\\^X^J\x07\x1bk^[\\\x1b\\');
  expect(term.expand('Cs', '\x07')).toBe('\x1b]12;^G\x07');
  expect(term.tparm(term.string('Cs'), '\x07')).toBe('\x1b]12;\x07\x07');
  expect(term.expand('pfkey', 1, '\x1b\r')).toBe('\x1b&f1k2L\x1b\r');
  expect(open('xterm', LATIN_LOCALE).term.expand('Cs', 'Ü')).toBe('\x1b]12;?\x07');
});

itWith('ncurses-term')('lets no parameter end a control string in any installed entry', () => {
  let tried = 0;
  for (const { directory, name } of installedEntries()) {
    const entry = loadEntry(name, { env: { TERMINFO: directory } });
    for (const [capability, format] of Object.entries(entry.toJSON().strings)) {
      if (!/^\x1b[\]P].*%p2%s/s.test(format)) continue;
      expect(open(entry).term.expand(capability, 1, '\x1b[2J'), name).not.toContain('\x1b[2J');
      tried++;
    }
  }
  expect(tried).toBeGreaterThan(50);
});

itWith('screen')('gets a long clipboard through GNU screen, and shows nothing of it or of a long title', async () => {
  const script = `(await import("tinfo")).setupterm().clipboard("é".repeat(4000)).title("t".repeat(4000)).text("done")`;
  const session = new Session(inGnuScreen(`$NODE --input-type=module -e '${script}'`));
  const copied = [];
  session.emulator.parser.registerOscHandler(52, (data) => copied.push(data) > 0);
  await session.shows('done');
  await vi.waitFor(() => expect(copied).toEqual([`c;${Buffer.from('é'.repeat(4000)).toString('base64')}`]));
  expect(session.text.trim()).toBe('done');
  session.child.write('\r');
  await session.ended;
});
