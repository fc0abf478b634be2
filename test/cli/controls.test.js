import { describe, expect, it } from 'vitest';
import { encodeEntry } from '../../src/index.ts';
import { tinfo } from '../support/commands.js';
import { directoryWith } from '../support/system.js';
import { fixture } from '../support/terminals.js';

const CONTROL = /[\0-\x08\v-\x1f\x7f-\x9f]/;
const RAW = '\x1b[2J\x07\x7f\x9b\r\n';
/** As unctrl(3) prints them. */
const SHOWN = '^[[2J^G^?~[^M^J';

/** An entry with control characters in its description, an alias, a capability name and its directory name. */
function database() {
  const slot = 'X'.repeat(Buffer.byteLength(RAW));
  const entry = fixture('vt52').with({ names: ['odd', `a${slot}`], description: `é€ ${slot}`, [`c${slot}`]: 'v' });
  const bytes = Buffer.from(encodeEntry(entry)).toString('latin1');
  const patched = Buffer.from(bytes.replaceAll(slot, Buffer.from(RAW).toString('latin1')), 'latin1');
  return `${directoryWith({ [`${RAW}/o/odd`]: patched, [`${RAW}/b/bad${RAW}`]: 'no entry' })}/${RAW}`;
}

function printed(args) {
  const { stdout, stderr } = tinfo(args, { env: { TERMINFO: database() }, encoding: 'utf8' });
  return stdout + stderr;
}

describe('control characters are escaped', () => {
  it.each([
    'toe -h',
    'toe -s -a',
    'tput -T odd longname',
    'infocmp -x odd',
    'infocmp -x -L odd',
    'infocmp -x -C -T odd',
    'infocmp -x -u odd vt100',
    'infocmp -x -d odd vt100',
    'infocmp -Q1 odd',
    'infocmp -D',
    'infocmp nosuch',
  ])('by %s', (line) => {
    const text = printed(line.split(' '));
    expect(text).not.toMatch(CONTROL);
    expect(text).toContain(line.endsWith('nosuch') ? '^[[2J' : SHOWN);
  });

  it.each([['toe'], ['toe', '-u'], ['infocmp', 'odd', '-A']])('in a path that %s cannot find', (...args) => {
    expect(printed([...args, `/nowhere${RAW}`])).toContain(`/nowhere${SHOWN}`);
  });

  it('while other characters are unchanged', () => {
    expect(printed(['tput', '-T', 'odd', 'longname'])).toBe(`é€ ${SHOWN}`);
    expect(printed(['infocmp', '-q', 'odd'])).toContain(`odd|a${SHOWN}|é€ ${SHOWN},\n`);
  });

  it('in JSON, which parses to the original text', () => {
    const text = printed(['infocmp', '--json', 'odd']);
    expect(text).not.toMatch(CONTROL);
    expect(JSON.parse(text).description).toBe(`é€ ${RAW}`);
  });
});
