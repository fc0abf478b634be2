import { describe, expect, it } from 'vitest';
import { featureRows } from '../../src/cli/commands/doctor.ts';
import { probeTerminal } from '../../src/index.ts';
import { answering } from '../support/answers.js';
import { ENV, open, written } from '../support/terminals.js';

const XTERM = 'xterm-256color';
// From kitty's protocol, and from XTMODKEYS, XTSAVE and XTRESTORE in xterm's "Control Sequences".
const KITTY = ['\x1b[>5u', '\x1b[<u'];
const OTHER_KEYS = ['\x1b[?1036s\x1b[?1036h\x1b[>4;2m', '\x1b[>4m\x1b[?1036r'];
const IN_XTERM = { XTERM_VERSION: 'XTerm(379)' };

it.each([
  ['xterm-kitty', {}, KITTY, true],
  ['foot', {}, KITTY, true],
  [XTERM, IN_XTERM, OTHER_KEYS, true],
  [XTERM, { TERM_PROGRAM: 'WezTerm', TERM_PROGRAM_VERSION: '20240203' }, OTHER_KEYS, true],
  ['tmux-256color', { TERM_PROGRAM: 'tmux', TERM_PROGRAM_VERSION: '3.3a' }, OTHER_KEYS, false],
  [XTERM, { VTE_VERSION: '7006' }, [], false],
  [XTERM, {}, [], false],
])('on %s with %j, extendedKeys is %j', (name, env, sequences, supported) => {
  const twice = (term) => [false, true, true, false, false].map((on) => term.mode('extendedKeys', on));
  expect(written(name, twice, { env })).toBe(sequences.join(''));
  expect(written(name, twice, { env, pipe: 'plain' })).toBe('');
  expect(open(name, { env }).term.supports('extendedKeys')).toBe(supported);
});

it("prefers kitty's protocol if a probe finds it", async () => {
  const { stream, input } = answering({ primary: '\x1b[?62c', mode: '\x1b[?0u' });
  const env = { ...ENV, TERM_PROGRAM: 'WezTerm', TERM_PROGRAM_VERSION: '20240203' };
  const term = await probeTerminal(XTERM, { stream, input, env, timeout: 20_000 });
  stream.take();
  await term.mode('extendedKeys').mode('extendedKeys', false).flush();
  expect(stream.take()).toBe(KITTY.join(''));
  expect(featureRows(term)).toContainEqual(['extendedKeys', 'yes: answer']);
});

describe('is restored', () => {
  /** The mode's sequences, with `[` and `]` for entering and leaving the alternate screen. */
  async function steps(name, env, run) {
    const { term, stream } = open(name, { env });
    await term.scope(() => run(term));
    const words = { '[>5u': 'push', '[<u': 'pop', '[?1036s': 'on', '[?1036r': 'off', '[?1049h': '[', '[?1049l': ']' };
    return (stream.take().match(/\[[<>?]\d*[a-z]/g) ?? []).flatMap((each) => words[each] ?? []).join(' ');
  }
  const suspended = (term) => term.mode('extendedKeys').fullscreen(() => term.suspend(() => {}));

  it('on each screen in kitty', async () => {
    expect(await steps('xterm-kitty', {}, suspended)).toBe('push pop [ push pop ] [ push pop ] push pop');
  });

  it('for both screens at once in xterm', async () => {
    expect(await steps(XTERM, IN_XTERM, suspended)).toMatch(/^on \[ (off \]|\] off) (on \[|\[ on) \] off$/);
  });

  it('apart from kittyKeyboard', async () => {
    const both = (term) => term.mode('kittyKeyboard').scope(() => term.mode('extendedKeys'));
    expect(await steps('xterm-kitty', {}, both)).toBe('push push pop pop');
  });
});
