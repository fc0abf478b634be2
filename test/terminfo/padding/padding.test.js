import { describe, expect, it } from 'vitest';
import { fixture, open, Recorder, written } from '../../support/terminals.js';

const nuls = (count) => '\0'.repeat(count);
const AT_9600 = { baudRate: 9600 };

describe('pad characters', () => {
  it('leaves the delay out of vt100 sgr0 on a pipe', () => {
    expect(written('vt100', (term) => term.put('sgr0'))).toBe('\x1b[m\x0f');
  });

  it.each(['\x1b[3$', '$<', '$<>', '$<x>', '$<5', '$<5ms>', '$$'])('keeps %j, which holds no delay', (string) => {
    expect(written('rxvt', (term) => term.tputs(string), { ...AT_9600, padding: 'always' })).toBe(string);
  });

  it("multiplies c100's clear by the lines of the screen", () => {
    expect(written('c100', (term) => term.put('clear'), AT_9600)).toBe(`\x1b?\x1b\x05${nuls(51)}`);
  });

  it('multiplies by the count where the capability has one', () => {
    const entry = fixture('c100').with({ dl: 'D%p1%d$<3*>' });
    expect(written(entry, (term) => term.put('dl', 5), AT_9600)).toBe(`D5${nuls(16)}`);
    expect(written(entry, (term) => term.writer('rep')(120, 50), AT_9600)).toBe(`\x1brxR${nuls(10)}`);
  });

  it.each([
    ['auto', 0],
    ['always', 53],
    ['none', 0],
  ])("pads vt100's clear, which has xon, under %s with %d", (padding, count) => {
    expect(written('vt100', (term) => term.put('clear'), { ...AT_9600, padding })).toBe(`\x1b[H\x1b[J${nuls(count)}`);
  });

  it.each([
    ['xon', 'vt100', AT_9600, 10],
    ['a line slower than pb', 'c100', { baudRate: 4800 }, 5],
    ['NCURSES_NO_PADDING', 'c100', { ...AT_9600, env: { NCURSES_NO_PADDING: '' } }, 10],
  ])('sends only mandatory delays with %s', (_, name, options, count) => {
    expect(written(name, (term) => term.tputs('a$<10>b$<10/>c'), options)).toBe(`ab${nuls(count)}c`);
  });

  it('pads flash even on a line slower than pb', () => {
    expect(written('c100', (term) => term.put('flash'), { baudRate: 1200 })).toBe(`\x1bk${nuls(26)}\x1bK`);
  });

  it('cuts to whole milliseconds after multiplying, and uses the first byte of pad', () => {
    const entry = fixture('adm3a').with({ pad: '\x7fx' });
    expect(written(entry, (term) => term.tputs('$<.9>|$<1.59*>', 3), { baudRate: 9000 })).toBe('|\x7f\x7f\x7f\x7f');
  });

  it('cuts the delays of a string to 30 seconds', () => {
    const string = `$<20000>|$<${'9'.repeat(400)}>|$<5>`;
    expect(written('adm3a', (term) => term.tputs(string), { baudRate: 9 })).toBe(`${nuls(20)}|${nuls(10)}|`);
  });

  it("takes the stream's speed, unless the option gives one", () => {
    const serial = () => Object.assign(new Recorder(), { baudRate: 90_000 });
    expect(written('adm3a', (term) => term.tputs('$<1>'), { stream: serial() })).toBe(nuls(10));
    expect(written('adm3a', (term) => term.tputs('$<1>'), { stream: serial(), baudRate: 9000 })).toBe(nuls(1));
  });
});

describe('put finds delays in the format', () => {
  it('so a column that prints as $ does not hide a delay', () => {
    expect(written('wy60-42', (term) => term.put('cup', 0, 4))).toBe('\x1b= $');
    expect(written('wy60-42', (term) => term.put('cup', 0, 4), AT_9600)).toBe(`\x1b= $${nuls(2)}`);
  });

  it("so pt100's flash has a delay", () => {
    expect(written('pt100', (term) => term.put('flash'), { baudRate: 900 })).toBe(`\x1b$${nuls(20)}\x1b$P`);
  });

  it('so a parameter cannot create a delay', () => {
    expect(written('xterm', (term) => term.put('Cs', '$<9000/>'), AT_9600)).toBe('\x1b]12;$<9000/>\x07');
  });

  it('and sends only the delays of the branch taken', () => {
    const entry = fixture('adm3a').with({ cuf: '%?%p1%ta$<1>%eb$<2>%;c' });
    expect(written(entry, (term) => term.put('cuf', 1).put('cuf', 0), { baudRate: 9000 })).toBe('a\0cb\0\0c');
  });
});

describe('timed delays', () => {
  it("let 100 ms pass between the halves of xterm's flash, with later output behind and the event loop free", async () => {
    const { term, stream } = open('xterm', AT_9600);
    term.put('flash').text('after');
    await new Promise(setImmediate);
    const early = stream.writes;
    await term.flush();
    expect(early[0]).toBe('\x1b[?5h');
    expect(stream.times[1] - stream.times[0]).toBeGreaterThanOrEqual(100);
    expect(stream.take()).toBe('\x1b[?5h\x1b[?5lafter');
  });

  it('replace mandatory padding when the speed is unknown, and other delays are dropped', async () => {
    const { term, stream } = open('adm3a');
    term.tputs('a$<5000>b$<5/>c$<5/>$<5/>d');
    expect(stream.writes).toEqual(['ab']);
    await term.flush();
    expect(stream.writes).toEqual(['ab', 'c', 'd']);
  });

  it('start when the bytes before them have been written', async () => {
    let finishedAt;
    const stream = new Recorder();
    stream._write = (chunk, encoding, done) => {
      Recorder.prototype._write.call(stream, chunk, encoding, () => {});
      setTimeout(() => {
        finishedAt ??= performance.now();
        done();
      }, 40);
    };
    await open('xterm', { stream }).term.tputs('a$<30/>b').flush();
    expect(stream.times[1] - finishedAt).toBeGreaterThanOrEqual(30);
  });

  it('split a batch, which still sends nothing before its end', async () => {
    const { term, stream } = open('xterm');
    term.batch(() => {
      term.text('a').tputs('$<1/>').text('b').text('c');
      expect(stream.writes).toEqual([]);
    });
    await term.flush();
    expect(stream.writes).toEqual(['a', 'bc']);
  });
});

describe('a character that is not a byte', () => {
  it.each(['ab\u0100', 'a$<5/>b\u0100', '$\u0100'])('is refused in %j, and nothing is written', async (string) => {
    const { term, stream } = open('xterm');
    expect(() => term.tputs(string)).toThrow(/byte string.*U\+0100/);
    await term.text('.').flush();
    expect(stream.take()).toBe('.');
  });
});

it('finds a mode that a delay or a dollar sign adjoins or interrupts', () => {
  for (const string of ['$\x1b[?25l', '\x1b[?25l$<5>', '$<5>\x1b[?25l', '\x1b[?$<5>2$<5>5$<5>l']) {
    const { term, stream } = open('xterm');
    term.tputs(string).enter().leave();
    // A scope leaves a cursor hidden if it knows that it was hidden before.
    expect(stream.take()).not.toContain('\x1b[?25h');
  }
});
