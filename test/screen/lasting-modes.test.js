// A scope undoes each capability that sets a lasting mode, however the program sends it.
import { describe, expect, it } from 'vitest';
import { putp, set_curterm, tputs } from '../../src/index.ts';
import { parseSource } from '../../src/source.ts';
import { Screen } from '../support/pty.js';
import { installedEntries, itWith } from '../support/system.js';
import { fixture, open } from '../support/terminals.js';

/** From terminfo(5) and user_caps(5): the capability that ends a mode, and the calls that set it. */
const ENDINGS = {
  rmcup: ['smcup'],
  mgc: ['smglr 2 30', 'smglp 2', 'smgrp 30', 'smgl', 'smgr', 'smgtb 2 9', 'smgtp 2', 'smgbp 9', 'smgt', 'smgb'],
  memu: ['meml'],
  oc: ['initc 1 200 400 600', 'initp 1 100 200 300 400 500 600'],
  cnorm: ['civis', 'cvvis'],
  Se: ['Ss 4'],
  Cr: ['Cs red'],
  rmir: ['smir'],
  rmdc: ['smdc'],
  smam: ['rmam'],
  smxon: ['rmxon'],
  rmkx: ['smkx'],
  rmm: ['smm'],
  rmsc: ['smsc'],
  rmpch: ['smpch'],
  rmln: ['smln'],
  rmclk: ['dclk'],
  rwidm: ['swidm'],
  rshm: ['sshm'],
  rsubm: ['ssubm'],
  rsupm: ['ssupm'],
  rmicm: ['smicm'],
  rlm: ['slm'],
  rum: ['sum'],
  snrmq: ['sdrfq', 'snlq'],
  BD: ['BE'],
  fd: ['fe'],
  mc4: ['mc5'],
};
const callOf = (words) => words.split(' ').map((word) => (Number.isNaN(Number(word)) ? word : Number(word)));
const CALLS = Object.entries(ENDINGS).flatMap(([ending, calls]) => calls.map((call) => [ending, callOf(call)]));

const WAYS = {
  put: (term, ...call) => term.put(...call),
  writer: (term, name, ...parameters) => term.writer(name)(...parameters),
  putp: (term, ...call) => [set_curterm(term), putp(term.expand(...call))],
  'tputs with a callback': (term, ...call) => {
    set_curterm(term);
    tputs(term.expand(...call), 1, (byte) => term.raw(Uint8Array.of(byte)));
  },
};

/** An entry in which each capability is an APC string with its own name and parameters. */
const SPELLING = (() => {
  const printed = (parameter, at) => `;%p${at + 1}%${typeof parameter === 'number' ? 'd' : 's'}`;
  const calls = [...Object.keys(ENDINGS).map((name) => [name]), ...CALLS.map(([, call]) => call)];
  const fields = calls.map(([name, ...parameters]) => `${name}=\\E_${name}${parameters.map(printed).join('')}\\007,`);
  return parseSource(`spelling|names its capabilities,\n\tam, xon,\n\t${fields.join('\n\t')}\n`)[0];
})();

/** The calls since the last look. `cnorm` is left out unless it is asked for, since the shell always gets it. */
const spelt = (stream, ending) =>
  [...stream.take().matchAll(/\x1b_(.*?)\x07/g)]
    .map(([, call]) => call.replaceAll(';', ' '))
    .filter((call) => call !== 'cnorm' || ending === 'cnorm');

describe.each(Object.entries(WAYS))('by %s', (_, send) => {
  it.each(CALLS)('%s ends %j for suspend and with the scope', async (ending, call) => {
    const { term, stream } = open(SPELLING);
    await term.scope(async () => {
      send(term, ...call);
      expect(spelt(stream)).toEqual([call.join(' ')]);
      expect(await term.suspend(() => spelt(stream, ending))).toEqual([ending]);
      expect(spelt(stream, ending)).toEqual([call.join(' ')]);
    });
    expect(spelt(stream, ending)).toEqual([ending]);
  });

  it('the last value of each of 256 colours is set again, and an inner scope takes only its own away', async () => {
    const { term, stream } = open(SPELLING);
    const palette = Array.from({ length: 256 }, (_, index) => `initc ${index} 7 8 9`);
    await term.scope(async () => {
      for (let round = 0; round < 10; round++) {
        for (let index = 0; index < 256; index++) send(term, 'initc', index, 7, 8, round);
      }
      await term.suspend(() => stream.take());
      expect(spelt(stream)).toEqual(palette);
      await term.scope(() => [send(term, 'initc', 300, 1, 1, 1), send(term, 'initc', 5, 1, 1, 1), stream.take()]);
      expect(spelt(stream)).toEqual(['oc', ...palette]);
    });
    expect(spelt(stream)).toEqual(['oc']);
  });

  it('margins are set again in the order in which they were set, but not once they are cleared', async () => {
    const { term, stream } = open(SPELLING);
    await term.scope(async () => {
      for (const call of ['smgtp 1', 'mgc', 'smglr 2 30', 'smglp 5']) send(term, ...callOf(call));
      await term.suspend(() => stream.take());
      expect(spelt(stream)).toEqual(['smglr 2 30', 'smglp 5']);
      await term.scope(() => [send(term, 'smglr', 9, 20), stream.take()]);
      expect(spelt(stream)).toEqual(['smglr 2 30', 'smglp 5']);
    });
  });

  it('the alternate screen is left with the scope, and the normal one is intact', async () => {
    const screen = new Screen();
    const { term } = open('xterm-256color', { stream: screen.emulator });
    await term.text('shell').scope(() => [send(term, 'smcup'), term.text('mine')]);
    expect([screen.buffer.type, screen.line(0), screen.cursor]).toEqual(['normal', 'shell', [0, 5]]);
  });
});

it.each(['\x1b[m', '\x1b[m\x0f'])('leaves the alternate character set if sgr0 is %j', async (sgr0) => {
  const entry = fixture('xterm-256color').with({ enacs: '\x1b)0', smacs: '\x0e', rmacs: '\x0f', sgr0 });
  for (const then of [() => {}, (term) => term.style({ bold: true })]) {
    const screen = new Screen();
    const { term } = open(entry, { stream: screen.emulator });
    await term.scope(() => then(term.put('enacs').put('smacs').text('q')));
    await screen.write('shell');
    expect(screen.line(0)).toBe('─shell');
  }
});

it('sends nothing to a printer that is on but the sequence that turns it off', async () => {
  const { term, stream } = open('xterm-256color');
  await term.scope(() => term.put('mc5'));
  expect(stream.take().startsWith('\x1b[5i\x1b[4i')).toBe(true);
});

it('keeps the cursor when it sets margins again, since DECSLRM sends it home', async () => {
  const { term, stream } = open('xterm-256color');
  await term.scope(async () => {
    await term.put('smglr', 2, 30).suspend(() => stream.take());
    expect(stream.take()).toContain('\x1b7\x1b[?69h\x1b[3;31s\x1b8');
  });
});

it('turns kittyKeyboard on for the alternate screen too, and pops each push on its own screen', async () => {
  const { term, stream } = open('foot');
  await term.mode('kittyKeyboard').fullscreen(() => term.text('inside'));
  const stacks = { l: 0, h: 0 };
  let screen = 'l';
  for (const [token, switched] of stream.take().matchAll(/\?1049([hl])|\[[<>]\d*u|inside/g)) {
    if (switched) screen = switched;
    else if (token === 'inside') expect([screen, stacks.h]).toEqual(['h', 1]);
    else stacks[screen] += token[1] === '>' ? 1 : -1;
  }
  expect(stacks).toEqual({ l: 1, h: 0 });
});

itWith('ncurses-term')('tputs leads to the same ending as put, on every installed entry', () => {
  const calls = [...CALLS.map(([, call]) => call), ['smam'], ['smxon'], ['csr', 3, 17], ['XM', 1]];
  const differing = [];
  for (const { name, directory } of installedEntries()) {
    const { term, stream } = open(name, { env: { TERMINFO: directory }, padding: 'none' });
    const endingAfter = (send) => {
      const { leave } = term.enter();
      send();
      stream.take();
      leave();
      return stream.take();
    };
    const present = calls.filter(([capability]) => term.has(capability));
    const bytesOf = ([capability, ...parameters]) =>
      parameters.length > 0 ? term.tparm(term.string(capability), ...parameters) : term.string(capability);
    const all = present.map(bytesOf);
    const endings = Object.keys(ENDINGS).map((ending) => term.string(ending));
    for (const [index, call] of present.entries()) {
      // Bytes that belong to two capabilities, such as hp2621b's `smkx` and `smln`, count as the first of them.
      const same = [...all, ...endings].filter((bytes) => bytes === all[index]);
      if (same.length > (call[0] in ENDINGS ? 2 : 1)) continue;
      const [byPut, byTputs] = [endingAfter(() => term.put(...call)), endingAfter(() => term.tputs(bytesOf(call)))];
      if (byPut !== byTputs) differing.push([name, call[0], byPut, byTputs]);
    }
  }
  expect(differing).toEqual([]);
});
